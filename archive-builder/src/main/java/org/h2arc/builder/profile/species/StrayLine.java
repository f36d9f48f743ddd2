package org.h2arc.builder.profile.species;

import org.apache.commons.math3.util.FastMath;

/**
 * A line of the star or of a forest that may lie on one wing of a trough. Such lines are rare and
 * deep, so light that is smooth elsewhere does not rule one out. Beside a black or masked core only
 * one side of it shows, and that looks like more H I.
 *
 * @param depth the optical depth at its centre; zero, half of the time
 */
record StrayLine(double depth, double centreKms, double sigmaKms) {
  /** How many numbers stand for one in a sampler. */
  static final int SIZE = 3;

  /** Further out, a wing spans so many blocks that one line cannot move it. */
  private static final double REACH_KMS = 1200;

  /** From a slow rotator or one cloud of a forest, to a fast rotator or a blend of clouds. */
  private static final double NARROWEST_KMS = 40;

  private static final double BROADEST_KMS = 200;

  /** The means of the exponential prior on the depth: a star's lines are shallow. */
  private static final double STELLAR_DEPTH = 0.25;

  private static final double FOREST_DEPTH = 3;

  private static final double NEGLIGIBLE_SIGMAS = 4;

  /**
   * From the numbers at an offset, each between 0 and 1 and uniform under the prior.
   *
   * @param side -1 for the blue wing of a cloud at that velocity, and 1 for the red
   */
  static StrayLine at(double[] unit, int from, double cloudKms, int side, boolean inForest) {
    return new StrayLine(
        Math.max(0, -FastMath.log(2 * (1 - unit[from])))
            * (inForest ? FOREST_DEPTH : STELLAR_DEPTH),
        cloudKms + side * REACH_KMS * unit[from + 1],
        NARROWEST_KMS * FastMath.pow(BROADEST_KMS / NARROWEST_KMS, unit[from + 2]));
  }

  void dim(Trough trough, double[] transmission) {
    for (int i = 0; depth > 0 && i < transmission.length; i++) {
      double sigmas = (trough.velocityKms()[i] - centreKms) / sigmaKms;
      if (Math.abs(sigmas) < NEGLIGIBLE_SIGMAS) {
        transmission[i] *= FastMath.exp(-depth * FastMath.exp(-sigmas * sigmas / 2));
      }
    }
  }
}
