package org.h2arc.builder.profile.fit;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.h2arc.builder.profile.model.LevelLines;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Interval;

/**
 * A level's chi-square over a whole grid, from a few hundred evaluations. It is interpolated in
 * strength and b, where it is smooth, between sections at some of the grid's b. Sections are added
 * until the interpolation agrees with itself wherever the likelihood is not negligible.
 */
final class SurfaceTable {
  private static final int FIRST_SECTIONS = 7;

  /** The first nodes of a section, as multiples of the best fit's strength. */
  private static final double[] SEEDS = {0, 0.6, 0.9, 1.1};

  /** Further nodes grow by this factor, until chi-square is {@link #HOPELESS} above the best. */
  private static final double SEED_GROWTH = 1.6;

  private static final double HOPELESS = 3000;

  /** Cells this far above the best are not checked. */
  private static final double NEGLIGIBLE = 200;

  /** A column so low that it serves as a scale for the strength of an undetected level. */
  private static final double FAINT_LOG_N = 12.5;

  /** Reaches far enough that every b of a grid can match any strength on it. */
  private static final Interval LOG_N = new Interval(5, 24);

  private final LevelLines lines;
  private final DoubleBinaryOperator chiSquare;
  private final Axis logN;
  private final Axis bKms;
  private final double ofNone;
  private final double best;
  private final double[] seeds;
  private final NavigableMap<Integer, Section> byColumn = new TreeMap<>();
  private double[] sectionBKms = {};
  private List<Section> sections = List.of();

  /**
   * Tabulates a function of log N and b.
   *
   * @param ofNone its value for a zero column
   */
  SurfaceTable(
      LevelLines lines,
      DoubleBinaryOperator chiSquare,
      double ofNone,
      GridSettings grid,
      double bestLogN,
      double bestBKms) {
    this.lines = lines;
    this.chiSquare = chiSquare;
    this.ofNone = ofNone;
    logN = grid.logN();
    bKms = grid.bKms();
    best = chiSquare.applyAsDouble(bestLogN, bestBKms);
    seeds = seeds(lines.strength(Math.max(bestLogN, FAINT_LOG_N), bestBKms), bestBKms);
    for (int[] wanted = firstColumns(bestBKms); wanted.length > 0; wanted = doubtfulColumns()) {
      for (int column : wanted) {
        byColumn.put(column, Section.of(strength -> exact(strength, bKms.at(column)), seeds, best));
      }
      sectionBKms = byColumn.keySet().stream().mapToDouble(bKms::at).toArray();
      sections = List.copyOf(byColumn.values());
    }
  }

  private double exact(double strength, double b) {
    return strength == 0 ? ofNone : chiSquare.applyAsDouble(lines.logNOf(strength, b, LOG_N), b);
  }

  private double[] seeds(double bestStrength, double bestBKms) {
    double strongest = lines.strength(logN.max() + logN.step(), bKms.max() + bKms.step());
    double scale = Math.min(bestStrength, strongest / SEEDS[SEEDS.length - 1]);
    DoubleStream.Builder all = DoubleStream.builder();
    Arrays.stream(SEEDS).forEach(seed -> all.add(seed * scale));
    double strength = scale * SEEDS[SEEDS.length - 1];
    double growth = SEED_GROWTH;
    do {
      strength *= growth;
      growth *= SEED_GROWTH;
      all.add(strength);
    } while (strength < strongest && exact(strength, bestBKms) < best + HOPELESS);
    return all.build().toArray();
  }

  /** Closer together at small b, and including the best fit's. */
  private int[] firstColumns(double bestBKms) {
    double span = (bKms.count() - 1.0) / (FIRST_SECTIONS - 1) / (FIRST_SECTIONS - 1);
    return IntStream.concat(
            IntStream.range(0, FIRST_SECTIONS).map(k -> (int) Math.round(span * k * k)),
            IntStream.of(bKms.nearest(bestBKms)))
        .distinct()
        .toArray();
  }

  private int[] doubtfulColumns() {
    int[] columns = byColumn.keySet().stream().mapToInt(Integer::intValue).toArray();
    return IntStream.range(1, columns.length)
        .filter(k -> columns[k] - columns[k - 1] > 1)
        .map(k -> (columns[k - 1] + columns[k]) / 2)
        .filter(this::isDoubtful)
        .toArray();
  }

  private boolean isDoubtful(int column) {
    double b = bKms.at(column);
    Parabolas across = Parabolas.at(b, sectionBKms, Vectors.intervalOf(b, sectionBKms));
    double[] values = new double[sections.size()];
    double[][] near = sectionsAt(across, lines.strength(logN, b));
    for (int i = 0; i < logN.count(); i++) {
      pick(near, i, across, values);
      double excess = across.value(values) - across.error(values) - best;
      if (excess < NEGLIGIBLE && across.error(values) > Parabolas.tolerance(excess)) {
        return true;
      }
    }
    return false;
  }

  /** The few sections that an interpolation uses, each at all of some strengths. */
  private double[][] sectionsAt(Parabolas across, double[] strengths) {
    double[][] near = new double[across.blend().length][];
    for (int k = 0; k < near.length; k++) {
      near[k] = sections.get(across.first() + k).at(strengths);
    }
    return near;
  }

  /** Puts their values at one of the strengths in their places among all sections. */
  private static void pick(double[][] near, int strength, Parabolas across, double[] values) {
    for (int k = 0; k < near.length; k++) {
      values[across.first() + k] = near[k][strength];
    }
  }

  /** Chi-square along any axis of log N, at any b in or just beside the grid. */
  double[] along(Axis columns, double b) {
    double[] strengths = lines.strength(columns, b);
    if (sections.size() == 1) {
      return sections.get(0).at(strengths);
    }
    int below = Vectors.intervalOf(b, sectionBKms);
    Parabolas across = Parabolas.at(b, sectionBKms, below);
    double[] values = new double[sections.size()];
    double[] result = new double[strengths.length];
    double[][] near = sectionsAt(across, strengths);
    for (int i = 0; i < result.length; i++) {
      pick(near, i, across, values);
      result[i] = across.value(values);
      // Far from the best fit the sections are rough, or jump where the continuum's floor sets in.
      // A parabola through them can then plunge.
      double beside = Math.min(values[below], values[below + 1]);
      if (result[i] < beside
          && strengths[i] > seeds[SEEDS.length]
          && (beside > best + NEGLIGIBLE
              || across.error(values) > Parabolas.tolerance(result[i] - best))) {
        result[i] = beside;
      }
    }
    return result;
  }
}
