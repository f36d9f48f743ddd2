package org.h2arc.builder.profile.structure;

import java.util.Arrays;

/**
 * A structure with all that has been computed of it. The arrays are by sampled level.
 *
 * @param driftKms what is added to every part's velocity to centre the absorption on the best fit's
 * @param logDrift the density of the drift, given the rest
 * @param logGuess of the levels' widths
 * @param logGrowth the log of the volume of log N per volume of ln W
 */
record Particle(
    Structure structure,
    double driftKms,
    Quadrature[] quadratures,
    GrowthCurve.Point[] points,
    double[][] vectors,
    double logPrior,
    double logDrift,
    double logGuess,
    double logGrowth,
    double chiSquare) {
  /**
   * What annealing brings in: the log of the posterior over the distribution that it starts from.
   */
  double logExcess() {
    return logGrowth - chiSquare / 2 - logGuess;
  }

  /**
   * Up to a constant, over the structure and each level's ln W, a share of the way to the
   * posterior.
   */
  double logDensity(double annealed) {
    return logPrior + logGuess + annealed * logExcess();
  }

  double[] lnWidths() {
    double[] lnWidths = new double[points.length];
    Arrays.setAll(lnWidths, place -> points[place].lnWidth());
    return lnWidths;
  }

  /** With its velocities counted from the centre of the cells. */
  Structure placed() {
    return structure.withAll(part -> part.movedBy(driftKms));
  }
}
