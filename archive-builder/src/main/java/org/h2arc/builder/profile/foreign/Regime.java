package org.h2arc.builder.profile.foreign;

import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.BandCholesky;
import org.h2arc.builder.profile.model.Vectors;

/**
 * One way in which the light goes on from knot to knot: a coefficient is a linear function of those
 * before it and of the continuum, plus Gaussian noise. A knot's <i>terms</i> are its coefficient,
 * the earlier ones and the continuum, all in units of the continuum. Products of terms are held as
 * a lower triangle, row after row.
 *
 * @param form minus twice the log density is the quadratic form with these elements, plus the log
 *     of the variance
 */
record Regime(double[] form, double logVariance) {
  /** How many earlier coefficients are remembered: enough for a value and a slope. */
  static final int MEMORY = 2;

  static final int TERMS = MEMORY + 2;
  static final int PRODUCTS = TERMS * (TERMS + 1) / 2;

  /** No spectrum is known to be smoother than this share of its continuum. */
  private static final double LEAST_SIGMA = 1e-3;

  /** Where the product of two terms is held, for {@code column <= row}. */
  static int index(int row, int column) {
    return row * (row + 1) / 2 + column;
  }

  /** By least squares, from the summed products of a number of knots. */
  static Regime fitted(double[] products, double knots) {
    double[][] normal = new double[TERMS - 1][];
    double[] target = new double[TERMS - 1];
    for (int row = 1; row < TERMS; row++) {
      normal[row - 1] = new double[row];
      for (int column = 1; column <= row; column++) {
        normal[row - 1][row - column] = products[index(row, column)];
      }
      normal[row - 1][0] += knots * LEAST_SIGMA * LEAST_SIGMA;
      target[row - 1] = products[index(row, 0)];
    }
    double[] slopes = new BandCholesky(normal).solve(target);
    double variance =
        Math.max(0, products[0] - Vectors.dot(slopes, target)) / knots + LEAST_SIGMA * LEAST_SIGMA;
    double[] form = new double[PRODUCTS];
    for (int row = 0; row < TERMS; row++) {
      for (int column = 0; column <= row; column++) {
        form[index(row, column)] = weight(slopes, row) * weight(slopes, column) / variance;
      }
    }
    return new Regime(form, FastMath.log(variance));
  }

  private static double weight(double[] slopes, int term) {
    return term == 0 ? 1 : -slopes[term - 1];
  }

  /** Minus twice the expected log density of a knot, up to a constant. */
  double cost(double[] products) {
    return quadratic(form, products) + logVariance;
  }

  static double quadratic(double[] form, double[] products) {
    double sum = 0;
    for (int row = 0, at = 0; row < TERMS; row++, at++) {
      for (int column = 0; column < row; column++, at++) {
        sum += 2 * form[at] * products[at];
      }
      sum += form[at] * products[at];
    }
    return sum;
  }
}
