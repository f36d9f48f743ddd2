package org.h2arc.builder.profile.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.Samples;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;

/**
 * A line that is seen on nearly every sightline, and the positions that it spoils. Weaker lines,
 * and rarer ions, are masked only where the residuals show them.
 *
 * @param species the cloud and the ion
 */
record StrongAtomicLine(String species, double restA, Interval rangeKms) {
  /** The oscillator strength from which an ion's lines count. */
  private static final Map<String, Double> WEAKEST =
      Map.ofEntries(
          Map.entry("H I", 0.0),
          Map.entry("O I", 2e-4),
          Map.entry("N I", 1e-3),
          Map.entry("N II", 0.0),
          Map.entry("C II", 0.0),
          Map.entry("C II*", 0.0),
          Map.entry("C III", 0.0),
          Map.entry("Si II", 0.0),
          Map.entry("Ar I", 0.0),
          Map.entry("P II", 0.3),
          Map.entry("Fe II", 4e-3));

  /** Half widths, before blurring. */
  private static final double LYMAN_REACH_KMS = 60;

  private static final double METAL_REACH_KMS = 15;

  /**
   * Atomic gas spans more velocities than molecules do, so a mask follows a trough this dark, this
   * far.
   */
  private static final double DARK = 0.35;

  private static final double LONGEST_TROUGH_KMS = 150;

  /**
   * Those in a window that are not fitted, of every cloud and of the gas at rest that lies on any
   * sightline.
   */
  static List<StrongAtomicLine> in(Parameters parameters, int index) {
    Problem problem = parameters.problem();
    List<StrongAtomicLine> lines = new ArrayList<>();
    boolean localIsListed = false;
    for (int cloud = 0; cloud < problem.clouds().size(); cloud++) {
      double shiftKms =
          Positions.of(problem.observation().restFactor())
              + parameters.shiftKms(parameters.cloudVelocityKms(cloud), index);
      localIsListed |= Math.abs(shiftKms) < LYMAN_REACH_KMS;
      int own = cloud;
      Predicate<String> fitted =
          ion ->
              problem.absorbers().stream()
                  .anyMatch(a -> a.isOf(own, ion) && !a.species().isFittedByWings());
      lines.addAll(
          of(
              problem,
              problem.windows().get(index),
              problem.clouds().get(cloud).name(),
              shiftKms,
              fitted));
    }
    if (!localIsListed) {
      lines.addAll(
          of(
              problem,
              problem.windows().get(index),
              "local",
              parameters.offsetKms(index),
              ion -> false));
    }
    return lines;
  }

  private static List<StrongAtomicLine> of(
      Problem problem, Window window, String cloud, double shiftKms, Predicate<String> fitted) {
    List<StrongAtomicLine> lines = new ArrayList<>();
    for (LineList.AtomicLine line : problem.lineList().atomic()) {
      if (line.f() >= WEAKEST.getOrDefault(line.ion(), Double.POSITIVE_INFINITY)
          && !fitted.test(line.ion())) {
        double reachKms =
            window.fwhmKms() + (line.ion().equals("H I") ? LYMAN_REACH_KMS : METAL_REACH_KMS);
        Interval coreKms = Positions.around(Positions.of(line.wavelengthA()) + shiftKms, reachKms);
        if (coreKms.overlaps(window.rangeKms())) {
          Interval rangeKms =
              new Interval(
                  endOfTrough(window, coreKms.min(), -1), endOfTrough(window, coreKms.max(), 1));
          lines.add(new StrongAtomicLine(cloud + " " + line.ion(), line.wavelengthA(), rangeKms));
        }
      }
    }
    return lines;
  }

  /** A resolution element beyond the last dark bin in a direction, or the start if it is bright. */
  private static double endOfTrough(Window window, double startKms, int direction) {
    Samples bins = window.bins();
    double endKms = startKms;
    for (int i = bins.firstBeyond(startKms); i > 0 && i < bins.count() - 1; i += direction) {
      double flux = (bins.flux()[i - 1] + bins.flux()[i] + bins.flux()[i + 1]) / 3;
      if (flux > DARK || Math.abs(bins.centreKms()[i] - startKms) > LONGEST_TROUGH_KMS) {
        break;
      }
      endKms = bins.centreKms()[i] + direction * window.fwhmKms();
    }
    return endKms;
  }
}
