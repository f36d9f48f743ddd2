package org.h2arc.builder.kinematics;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.h2arc.store.model.Interval;

/**
 * The share of sightlines with a detection, between 0 and 1.
 *
 * @param interval the central 68 % of the Jeffreys posterior, Beta(k + 1/2, n - k + 1/2); it
 *     reaches 0 where nothing is detected and 1 where everything is
 */
public record CoveringFraction(double fraction, Interval interval) {
  private static final double ACCURACY = 1e-12;

  public static CoveringFraction of(int detections, int sightlines) {
    if (sightlines < 1 || detections < 0 || detections > sightlines) {
      throw new IllegalArgumentException(detections + " of " + sightlines + " is no fraction");
    }
    BetaDistribution posterior =
        new BetaDistribution(detections + 0.5, sightlines - detections + 0.5, ACCURACY);
    return new CoveringFraction(
        (double) detections / sightlines,
        new Interval(
            detections == 0 ? 0 : posterior.inverseCumulativeProbability(0.16),
            detections == sightlines ? 1 : posterior.inverseCumulativeProbability(0.84)));
  }
}
