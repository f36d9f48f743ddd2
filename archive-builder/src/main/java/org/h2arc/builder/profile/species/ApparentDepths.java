package org.h2arc.builder.profile.species;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.lines.Voigt;
import org.h2arc.builder.posterior.Posteriors;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.LevelLines;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Weighting;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Transition;

/**
 * What the depths of one level's lines say, with no model of their shape. The apparent optical
 * depth, -ln(flux / continuum), integrates to the column in a thin line, and to less in a saturated
 * one (Savage and Sembach 1991). Only its shape says how much less, and the shape of a strong metal
 * line is set by warm gas and by blends, which pass for damping wings.
 */
final class ApparentDepths {
  private static final double DETECTED = Posteriors.DETECTION_DELTA_CHI_SQUARE;

  /** A line of less apparent depth is thin, if one of another strength is there to test that. */
  private static final double THIN = 1;

  private static final double THIN_ALONE = 0.5;

  /** Lines test each other if their strengths differ by this factor. */
  private static final double OTHER_STRENGTH = 1.5;

  /** A line's core reaches this far, and half a resolution element further. */
  private static final double CORE_KMS = 20;

  /** Another line of the level that lies within this may have gas in the core. */
  private static final double BLENDED_KMS = 120;

  /** Under this transmission of all other lines, a bin says more of those. */
  private static final double CLEAR = 0.5;

  /**
   * One line's core, in one window.
   *
   * @param strength the integral of optical depth over velocity per unit column, with its blends
   * @param isOwn whether the line is the strongest of those blends
   * @param isUnexplained whether the fit masked its centre as unexplained
   * @param light the squared signal-to-noise ratio of the light behind it
   * @param depth the greatest apparent optical depth of the best fit
   * @param expected the squared signal-to-noise ratio of the best fit's absorption
   * @param found the same sum, with the data's absorption as one of its two factors, so that the
   *     fit gains 2 found - expected in chi-square over no line
   * @param leastKms the integral of the data's apparent depth, with every bin raised by its error
   */
  private record Core(
      Transition line,
      double strength,
      boolean isOwn,
      boolean isUnexplained,
      double light,
      double depth,
      double expected,
      double found,
      double leastKms) {
    double leastLogN() {
      return FastMath.log10(leastKms / strength);
    }
  }

  /** A lower limit on a column, and the line that sets it. */
  record Limit(double logN, Transition line) {}

  private final JointFit fit;
  private final int absorber;
  private final List<Core> cores = new ArrayList<>();

  /** For the level of an absorber, in all parts of its cloud. */
  ApparentDepths(JointFit fit, int absorber) {
    this.fit = fit;
    this.absorber = absorber;
    Absorber it = fit.problem().absorbers().get(absorber);
    IntPredicate isLevel =
        a -> {
          Absorber other = fit.problem().absorbers().get(a);
          return other.isOf(it.cloud(), it.species().name()) && other.level() == it.level();
        };
    for (int w = 0; w < fit.problem().windows().size(); w++) {
      double[] others = fit.model().part(w).blur().transmit(fit.model().cellsWithout(isLevel, w));
      for (int line = 0; line < it.lines().size(); line++) {
        addCore(line, w, others);
      }
    }
  }

  private void addCore(int line, int w, double[] others) {
    Window window = fit.problem().windows().get(w);
    LevelLines lines = fit.problem().linesOf(absorber);
    Interval coreKms =
        Positions.around(
            lines.positionKms(line)
                + fit.parameters().shiftKms(fit.parameters().velocityKms(absorber), w),
            CORE_KMS + fit.parameters().fwhmKms(w) / 2);
    if (!coreKms.overlaps(window.rangeKms())) {
      return;
    }
    SpectrumModel.Part part = fit.model().part(w);
    // A line that the fit could not explain is no less deep for that.
    List<Mask> known =
        part.weighting().masks().stream()
            .filter(mask -> mask.kind() != Mask.Kind.UNEXPLAINED)
            .toList();
    double[] weight = Weighting.of(window, known, part.weighting().noiseFactor()).weight();
    double light = 0;
    double depth = 0;
    double expected = 0;
    double found = 0;
    double leastKms = 0;
    for (int i : window.bins().within(coreKms).toArray()) {
      double behind = part.continuum().mean()[i] * others[i];
      if (weight[i] > 0 && others[i] > CLEAR && behind > 0) {
        double passed = Math.max(Double.MIN_NORMAL, part.transmission()[i] / others[i]);
        double absorbed = behind * (1 - passed);
        double precision = part.weighting().weight()[i] * part.weighting().weight()[i];
        double brightest = Math.max(0, window.bins().flux()[i]) + 1 / weight[i];
        light += behind * behind * weight[i] * weight[i];
        depth = Math.max(depth, -FastMath.log(passed));
        expected += precision * absorbed * absorbed;
        found += precision * absorbed * (absorbed - part.continuum().residual()[i]);
        leastKms -= window.bins().widthKms()[i] * FastMath.log(brightest / behind);
      }
    }
    double[] blends =
        IntStream.range(0, lines.lines().size())
            .filter(k -> Math.abs(lines.positionKms(k) - lines.positionKms(line)) < BLENDED_KMS)
            .mapToDouble(k -> strength(lines.lines().get(k)))
            .toArray();
    Transition own = lines.lines().get(line);
    if (light > 0) {
      cores.add(
          new Core(
              own,
              Arrays.stream(blends).reduce(0, Double::sum),
              Arrays.stream(blends).allMatch(other -> other <= strength(own)),
              part.weighting().masks().stream()
                  .filter(mask -> mask.kind() == Mask.Kind.UNEXPLAINED)
                  .anyMatch(mask -> Positions.of(mask.wavelengthA()).contains(coreKms.centre())),
              light,
              depth,
              expected,
              found,
              leastKms));
    }
  }

  private static double strength(Transition line) {
    return Math.sqrt(Math.PI) * Voigt.centralDepth(1, line.f(), line.wavelengthA(), 1);
  }

  private Stream<Core> own() {
    return cores.stream().filter(Core::isOwn);
  }

  /** Whether a black line would be detected there. */
  boolean isLit(Transition line) {
    return cores.stream().anyMatch(core -> core.line.equals(line) && core.light >= DETECTED);
  }

  /**
   * The fewest thin lines that must be lost before the rest no longer detect the fit's absorption.
   * Only they can bound the column from above.
   */
  int thinLines() {
    DoubleSummaryStatistics seen =
        own()
            .filter(core -> core.expected >= DETECTED)
            .mapToDouble(Core::strength)
            .summaryStatistics();
    double thinDepth = seen.getMax() >= OTHER_STRENGTH * seen.getMin() ? THIN : THIN_ALONE;
    Map<Transition, Double> gains = new LinkedHashMap<>();
    own()
        .filter(core -> core.depth < thinDepth)
        .forEach(core -> gains.merge(core.line, 2 * core.found - core.expected, Double::sum));
    double[] rising = gains.values().stream().mapToDouble(gain -> gain).sorted().toArray();
    double left = Arrays.stream(rising).reduce(0, Double::sum);
    int lost = 0;
    while (left >= DETECTED) {
      left -= rising[rising.length - ++lost];
    }
    return lost;
  }

  /**
   * A thin line that the fit masked, and whose apparent column lies in a range. It is a blend, or
   * else shows a narrow part that the stronger lines hide.
   */
  Optional<Limit> maskedLineWithin(Interval logN) {
    return own()
        .filter(core -> core.isUnexplained && core.depth < THIN && core.leastKms > 0)
        .map(core -> new Limit(core.leastLogN(), core.line))
        .filter(limit -> logN.contains(limit.logN))
        .min(Comparator.comparingDouble(Limit::logN));
  }

  boolean hasDeepLines() {
    return own().anyMatch(core -> core.depth >= THIN_ALONE);
  }

  /**
   * From the lines that are deep in the fit, each where it is best seen. The second highest counts,
   * so that no one blend can set it.
   */
  Optional<Limit> lowerLimit() {
    List<Limit> limits =
        own()
            .sorted(Comparator.comparingDouble(core -> -core.light))
            .collect(
                Collectors.toMap(
                    Core::line, core -> core, (best, rest) -> best, LinkedHashMap::new))
            .values()
            .stream()
            .filter(core -> core.depth >= THIN_ALONE && core.leastKms > 0)
            .map(core -> new Limit(core.leastLogN(), core.line))
            .sorted(Comparator.comparingDouble(limit -> -limit.logN))
            .toList();
    return limits.stream().limit(2).reduce((highest, second) -> second);
  }
}
