package org.h2arc.builder.profile.structure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.store.model.Interval;

/** What stays fixed about one level while structures are sampled. */
final class SampledLevel {
  /** Any column will do for a structure whose columns are about to be scaled. */
  static final double STARTING_LOG_N = 15;

  /** How far the main part may lie from the centre of the absorption. */
  static final double FURTHEST_SHIFT_KMS = 25;

  /** The blurred lines are so smooth that the trapezoidal rule is exact at this spacing. */
  private static final double WIDEST_STEP_CELLS = 2;

  /**
   * Examples must be right in every cell, since the sharp lines of other absorbers multiply them.
   */
  private static final double FINE_STEP_CELLS = 0.3;

  /** The first guess of the width's error, in its formal errors and as a share of the width. */
  private static final double GUESS_SIGMAS = 3;

  private static final double GUESS_SHARE = 0.08;
  private static final double GUESS_REACH = 4;

  /** At 16 equivalent widths from its centre, a damping wing absorbs 0.03 %. */
  private static final double WING_WIDTHS = 16;

  /** A broad trough's wings change too little, far out, for the continuum not to follow. */
  private static final double TROUGH_WIDTHS = 4;

  private static final double TROUGH_MARGIN_KMS = 3000;

  /** The room left for a column that lies beyond the recipe's grid. */
  private static final double BEYOND_GRID_DEX = 1.5;

  private final int level;
  private final Line[] lines;
  private final Line typical;
  private final ProfileCells cells;
  private final double bestWidthKms;
  private final double guessKms;
  private final double centreWeight;
  private final Interval logN;

  /**
   * For a level with at least one line.
   *
   * @param coreKms how far from the centre the parts' Doppler cores may reach
   * @param gridLogN the range of the prior on the summed column
   */
  SampledLevel(CloudData data, int level, double coreKms, Interval gridLogN) {
    this.level = level;
    lines = data.levels().get(level).toArray(Line[]::new);
    typical = typical(data.levels().get(level));
    Structure best = data.best();
    Quadrature rough =
        new Quadrature(
            best.offsetsKms(), best.bKms(level), coreKms, WIDEST_STEP_CELLS * data.cellKms());
    bestWidthKms =
        FastMath.exp(new GrowthCurve(rough, best.columns(level), typical).at(0).lnWidth());
    double errorKms = Math.sqrt((1.5 * data.fwhmKms() + bestWidthKms) / typical.information());
    guessKms = GUESS_SIGMAS * errorKms + GUESS_SHARE * bestWidthKms;
    double widestKms = bestWidthKms + GUESS_REACH * guessKms;
    double reachKms =
        Math.min(WING_WIDTHS * widestKms, TROUGH_MARGIN_KMS + TROUGH_WIDTHS * widestKms);
    cells = new ProfileCells(data.cellKms(), coreKms, reachKms);
    double depthKms = Math.min(bestWidthKms, data.fwhmKms());
    centreWeight = typical.information() * depthKms * depthKms;
    double bestLogN = best.totalLogN(level);
    logN =
        new Interval(
            Math.min(gridLogN.min(), FastMath.log10((bestWidthKms + errorKms) / thinWidthKms(1))),
            bestLogN > gridLogN.max() ? bestLogN + BEYOND_GRID_DEX : gridLogN.max());
  }

  /** The lines' geometric mean, with all their information. */
  private static Line typical(List<Line> lines) {
    double information = 0;
    double lnStrength = 0;
    double lnDamping = 0;
    for (Line line : lines) {
      information += line.information();
      lnStrength += line.information() * FastMath.log(line.strength());
      lnDamping += line.information() * FastMath.log(Math.max(line.dampingKms(), 1e-9));
    }
    return new Line(
        "typical",
        FastMath.exp(lnStrength / information),
        FastMath.exp(lnDamping / information),
        information);
  }

  private double thinWidthKms(double column) {
    return Math.sqrt(Math.PI) * typical.strength() * column;
  }

  int level() {
    return level;
  }

  /** The range of the prior on the summed column. */
  Interval logN() {
    return logN;
  }

  /** How well this level locates the cloud. */
  double centreWeight() {
    return centreWeight;
  }

  /** Right once blurred, though not cell by cell. */
  Quadrature quadrature(double[] offsetsKms, double[] bKms) {
    return quadrature(offsetsKms, bKms, WIDEST_STEP_CELLS);
  }

  private Quadrature quadrature(double[] offsetsKms, double[] bKms, double widestCells) {
    return new Quadrature(
        offsetsKms, bKms, cells.edgeKms() + FURTHEST_SHIFT_KMS, widestCells * cells.cellKms());
  }

  GrowthCurve growth(Quadrature quadrature, double[] columns) {
    return new GrowthCurve(quadrature, columns, typical);
  }

  /** A broad guess at the likelihood of the typical line's width, from which annealing starts. */
  double logGuess(double lnWidth) {
    double sigmas = (FastMath.exp(lnWidth) - bestWidthKms) / guessKms;
    return -sigmas * sigmas / 2;
  }

  /** A draw of ln W, with the density that {@link #logGuess} gives. */
  double drawLnWidth(RandomGenerator random) {
    double high = FastMath.log(bestWidthKms + GUESS_REACH * guessKms);
    double low =
        FastMath.log(
            Math.max(
                bestWidthKms - GUESS_REACH * guessKms,
                Math.min(
                    thinWidthKms(FastMath.pow(10, logN.min())),
                    bestWidthKms + guessKms / GUESS_SIGMAS)));
    while (true) {
      double lnWidth = low + (high - low) * random.nextDouble();
      if (FastMath.log(random.nextDouble()) < logGuess(lnWidth)) {
        return lnWidth;
      }
    }
  }

  /** The basis that describes these structures' profiles as departures from the best fit's. */
  LevelBasis learn(CloudData data, List<Structure> examples) {
    return new LevelBasis(
        lines,
        cells,
        data.fwhmKms(),
        asFitted(data.best()),
        examples.stream().map(this::absorption).toList());
  }

  /**
   * The best fit's absorption as the fit itself has it. That multiplies the parts' transmissions
   * cell by cell, which is not exact where two sharp edges share a cell.
   */
  private double[] asFitted(Structure best) {
    double[] blend = absorption(best);
    double[] product = Vectors.filled(blend.length, 1);
    for (Structure.Part part : best.parts()) {
      double[] absorbed = absorption(new Structure(best.model(), List.of(part)));
      Arrays.setAll(product, i -> product[i] * (1 - absorbed[i]));
    }
    Arrays.setAll(blend, i -> cells.isClearOfTaper(i % cells.size()) ? 1 - product[i] : blend[i]);
    return blend;
  }

  private double[] absorption(Structure structure) {
    return quadrature(structure.offsetsKms(), structure.bKms(level), FINE_STEP_CELLS)
        .absorption(structure.columns(level), lines, cells, structure.main().velocityKms());
  }

  Line strongest() {
    return Arrays.stream(lines).max(Comparator.comparingDouble(Line::strength)).orElseThrow();
  }
}
