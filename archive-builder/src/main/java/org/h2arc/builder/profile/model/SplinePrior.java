package org.h2arc.builder.profile.model;

/**
 * A Gaussian prior on the coefficients of a segment's spline. It may have unknowns of its own,
 * which follow the coefficients in every vector and are marginalised with them.
 */
public interface SplinePrior {
  Knots knots();

  /** The precision matrix, in new rows as {@link BandCholesky} takes them. */
  double[][] precision();

  /** The precision matrix times the mean, in a new array. */
  double[] pull();

  /** Minus twice the log density, up to a constant. */
  double cost(double[] coefficients);

  /** What the segment's log likelihood is multiplied by, where it would claim too much. */
  default double temper() {
    return 1;
  }

  /** About how much of a narrow line's information is left once the spline is marginalised. */
  default double informationShare() {
    return 1;
  }

  /** The variance of each coefficient, given those before it. */
  double[] roughness();

  /** With the length over which the continuum is smoothed multiplied by a factor. */
  SplinePrior stiffened(double factor);

  /** One step nearer to the prior of greatest marginal likelihood. */
  SplinePrior revised(double[] coefficients, double[][] covariance, double[] noiseFactors);
}
