package org.h2arc.builder.firstpass;

import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.store.grid.Axis;

/** The column of a heavily damped level, from how far its lines stay over half deep. */
final class DampedCores {
  private static final Axis LOG_N = Axis.spanning(17.5, 22, 0.1);

  /** Damping wings are half deep at this many times the distance where they have unit depth. */
  private static final double HALF_DEPTH_WINGS = 1.2;

  /** How far from a line's centre its half depth is looked for. */
  private static final double FURTHEST_KMS = 2000;

  /** A line whose depth has a larger error cannot be told from half deep, and is left out. */
  private static final double WORST_DEPTH_ERROR = 0.25;

  /** The error that a line's half width is given, as a fraction. */
  private static final double RELATIVE_ERROR = 0.15;

  private static final int HIGHEST_J = 3;

  /**
   * The gain in loss that a damped level needs. It is more than three lines can give, because the
   * three of one band may all lie in the troughs of C II.
   */
  private static final double LEAST_EVIDENCE = 28;

  private DampedCores() {}

  /**
   * The column of each level; minus infinity unless it lies above {@link LineGroup#LOG_N}.
   *
   * @param coreKms how wide the cloud's lines are without damping, at half maximum
   */
  static double[] logN(
      Overview overview,
      List<LineGroup> levels,
      double shiftKms,
      double coreKms,
      ExpectedLines known) {
    double[] logN = new double[levels.size()];
    Arrays.fill(logN, Double.NEGATIVE_INFINITY);
    double evidence = 0;
    for (int j = 0; j <= HIGHEST_J && j < logN.length; j++) {
      double[] loss = loss(overview, levels.get(j), shiftKms, coreKms, known);
      int best = RobustLoss.best(loss);
      double gain = loss[0] - loss[best];
      if (RoughCloud.tooDamped(LOG_N.at(best)) && gain > RobustLoss.PRESENCE) {
        logN[j] = LOG_N.at(best);
        evidence += gain;
      }
    }
    if (evidence < LEAST_EVIDENCE) {
      Arrays.fill(logN, Double.NEGATIVE_INFINITY);
    }
    return logN;
  }

  private static double[] loss(
      Overview overview, LineGroup level, double shiftKms, double coreKms, ExpectedLines known) {
    double narrowest = 0.85 * coreKms;
    double[] loss = new double[LOG_N.count()];
    double growthPerStep = StrictMath.pow(10, LOG_N.step());
    double lowestColumn = StrictMath.pow(10, LOG_N.min());
    for (LineGroup.Line line : level.lines()) {
      double position = line.restPosition + shiftKms;
      if (overview.depthBelowEnvelope(position, coreKms / 2).error() > WORST_DEPTH_ERROR
          || known.widthWithin(Positions.around(position, coreKms)) > coreKms / 2) {
        continue;
      }
      double observed = Math.max(narrowest, halfWidthKms(overview, position));
      double wing = HALF_DEPTH_WINGS * ExpectedLine.wingKms(line.transition, lowestColumn);
      double wingSquared = wing * wing;
      for (int n = 0; n < loss.length; n++) {
        double model = Math.sqrt(wingSquared + narrowest * narrowest);
        loss[n] += RobustLoss.of((observed - model) / (RELATIVE_ERROR * (observed + model) / 2));
        wingSquared *= growthPerStep;
      }
    }
    return loss;
  }

  /**
   * The half width at half depth. It is taken on the narrower side, since a blend can only widen a
   * line.
   */
  private static double halfWidthKms(Overview overview, double position) {
    double smoothing = overview.resolutionKms() / 2;
    double distance = 0;
    while (distance < FURTHEST_KMS
        && !recovered(overview.depthBelowEnvelope(position - distance, smoothing))
        && !recovered(overview.depthBelowEnvelope(position + distance, smoothing))) {
      distance += overview.stepKms();
    }
    return distance;
  }

  private static boolean recovered(Estimate depth) {
    return depth.known() && depth.value() < 0.5;
  }
}
