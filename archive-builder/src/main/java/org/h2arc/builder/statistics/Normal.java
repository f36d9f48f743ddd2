package org.h2arc.builder.statistics;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** The normal distribution, and so the shape of a Gaussian line. */
public final class Normal {
  /** sqrt(8 ln 2). */
  public static final double FWHM_PER_SIGMA = 2.3548200450309493;

  /** A Gaussian's area, over its height times its standard deviation. */
  public static final double SQRT_TWO_PI = Math.sqrt(2 * Math.PI);

  /** The median of |x| in standard deviations, to the four digits that robust estimates need. */
  public static final double MEDIAN_PER_SIGMA = 0.6745;

  /** The standard deviation over the median of |x|, likewise. */
  public static final double SIGMA_PER_MEDIAN = 1.4826;

  private Normal() {}

  /** The number of standard deviations from the mean below which this probability lies. */
  public static double quantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  /** The natural log of the density at a distance from the mean. */
  public static double logDensity(double distance, double sigma) {
    return -distance * distance / (2 * sigma * sigma) - FastMath.log(SQRT_TWO_PI * sigma);
  }
}
