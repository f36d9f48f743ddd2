package org.h2arc.builder.profile.foreign;

import static org.h2arc.builder.profile.foreign.Regime.MEMORY;
import static org.h2arc.builder.profile.foreign.Regime.TERMS;

import org.h2arc.builder.profile.model.BandCholesky;
import org.h2arc.builder.profile.model.Spline;

/**
 * The Gaussian posterior of the light at a run of knots, given the continuum and how each knot
 * follows from those before it.
 */
final class ForeignLight {
  /** The spread of a coefficient, in continua. It only keeps the prior proper. */
  static final double LOOSE_SIGMA = 10;

  /** A knot is seen if its own bins could tell black from clear at one sigma. */
  private static final double SEEN_SIGNAL_TO_NOISE = 1;

  private final KnotData data;
  private final double[] continuum;
  private final double[] mean;
  private final double[][] covariance;
  private final double logDeterminant;

  /**
   * Solves for the light.
   *
   * @param continuum at each of the data's knots
   * @param forms at each of them, a {@link Regime#form} or a mean of several
   */
  ForeignLight(KnotData data, double[] continuum, double[][] forms) {
    this.data = data;
    this.continuum = continuum;
    double[][] band = priorBand(forms, continuum);
    double[] pull = data.pull.clone();
    for (int knot = 0; knot < band.length; knot++) {
      for (int k = 0; k < Spline.ORDER; k++) {
        band[knot][k] += data.precision[knot][k];
      }
      for (int back = 0; knot >= MEMORY && back <= MEMORY; back++) {
        pull[knot - back] -= forms[knot][Regime.index(TERMS - 1, back)] / continuum[knot];
      }
    }
    BandCholesky factor = new BandCholesky(band);
    mean = factor.solve(pull);
    covariance = factor.inverseBand();
    logDeterminant = factor.logDeterminant();
  }

  /** The coefficients' prior precision, with the continuum held. */
  static double[][] priorBand(double[][] forms, double[] continuum) {
    double[][] band = new double[continuum.length][Math.max(MEMORY + 1, Spline.ORDER)];
    for (int knot = 0; knot < band.length; knot++) {
      double scale = 1 / (continuum[knot] * continuum[knot]);
      band[knot][0] += scale / (LOOSE_SIGMA * LOOSE_SIGMA);
      for (int earlier = 0; knot >= MEMORY && earlier <= MEMORY; earlier++) {
        for (int later = 0; later <= earlier; later++) {
          band[knot - later][earlier - later] += scale * forms[knot][Regime.index(earlier, later)];
        }
      }
    }
    return band;
  }

  int size() {
    return mean.length;
  }

  double[] mean() {
    return mean;
  }

  /** The share of the continuum that arrives. */
  double share(int knot) {
    return mean[knot] / continuum[knot];
  }

  /** Whether a knot has predecessors, and data enough to tell its regime. */
  boolean isSeen(int knot) {
    return knot >= MEMORY
        && data.precision[knot - 1][0] * continuum[knot] * continuum[knot]
            > SEEN_SIGNAL_TO_NOISE * SEEN_SIGNAL_TO_NOISE;
  }

  /** The expected products of a knot's terms. */
  double[] products(int knot) {
    return products(knot, 1);
  }

  /** The same, with only a part of the posterior's covariance. */
  double[] products(int knot, double ofCovariance) {
    double[] products = new double[Regime.PRODUCTS];
    double scale = 1 / continuum[knot];
    for (int earlier = 0; earlier <= MEMORY; earlier++) {
      for (int later = 0; later <= earlier; later++) {
        products[Regime.index(earlier, later)] =
            scale
                * scale
                * (mean[knot - earlier] * mean[knot - later]
                    + ofCovariance * covariance[knot - later][earlier - later]);
      }
      products[Regime.index(TERMS - 1, earlier)] = scale * mean[knot - earlier];
    }
    products[Regime.PRODUCTS - 1] = 1;
    return products;
  }

  /** The expected chi-square less twice the entropy, up to a constant. */
  double cost() {
    return chiSquare(data) + logDeterminant;
  }

  /** That which this light is expected to have, for any data at the same knots. */
  double chiSquare(KnotData other) {
    return other.expectedChiSquare(mean, covariance);
  }
}
