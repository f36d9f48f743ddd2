package org.h2arc.builder.profile.model;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The factor L of a symmetric positive definite band matrix, M = L L^T. A band is held by rows:
 * {@code band[i][k]} is the element k places left of the diagonal. Rows may differ in length.
 */
public final class BandCholesky {
  /** Keeps a pivot positive where rounding has cancelled it. */
  private static final double SMALLEST_PIVOT = 1e-14;

  /** A tail that decays past this is dropped before it reaches slow subnormal numbers. */
  private static final double NEGLIGIBLE = 1e-100;

  private final double[][] factor;

  /** Overwrites the band with its factor. */
  public BandCholesky(double[][] band) {
    factor = band;
    for (int i = 0; i < band.length; i++) {
      double[] row = band[i];
      int reach = reach(i);
      double pivot = row[0];
      for (int k = reach; k > 0; k--) {
        double[] above = band[i - k];
        double sum = row[k];
        int last = Math.min(reach, k + reach(i - k));
        for (int m = k + 1; m <= last; m++) {
          sum -= row[m] * above[m - k];
        }
        row[k] = sum / above[0];
        pivot -= row[k] * row[k];
      }
      row[0] = Math.sqrt(Math.max(pivot, SMALLEST_PIVOT * row[0]));
    }
  }

  private BandCholesky(BandCholesky whole, int size) {
    factor = Arrays.copyOf(whole.factor, size);
  }

  /** The factor of the matrix's first rows and columns. */
  BandCholesky leading(int size) {
    return size == factor.length ? this : new BandCholesky(this, size);
  }

  private int reach(int row) {
    return Math.min(row, factor[row].length - 1);
  }

  /** Replaces v by L^-1 v, whose squared length is v^T M^-1 v. */
  public void whiten(double[] v) {
    for (int i = 0; i < v.length; i++) {
      double[] row = factor[i];
      double sum = v[i];
      for (int k = reach(i); k > 0; k--) {
        sum -= row[k] * v[i - k];
      }
      v[i] = Math.abs(sum) < NEGLIGIBLE ? 0 : sum / row[0];
    }
  }

  /** M^-1 v. */
  public double[] solve(double[] v) {
    double[] x = v.clone();
    whiten(x);
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = factor[i];
      x[i] /= row[0];
      for (int k = reach(i); k > 0; k--) {
        x[i - k] -= row[k] * x[i];
      }
    }
    return x;
  }

  public double logDeterminant() {
    double sum = 0;
    for (double[] row : factor) {
      sum += 2 * FastMath.log(row[0]);
    }
    return sum;
  }

  /** The elements of M^-1 inside a band of even width, by Takahashi's recurrence. */
  public double[][] inverseBand() {
    int size = factor.length;
    int width = factor[size - 1].length - 1;
    double[][] inverse = new double[size][width + 1];
    for (int column = size - 1; column >= 0; column--) {
      int last = Math.min(size - 1, column + width);
      double pivot = factor[column][0];
      for (int row = last; row >= column; row--) {
        double sum = row == column ? 1 / pivot : 0;
        for (int k = column + 1; k <= last; k++) {
          sum -= factor[k][k - column] * inverse[Math.max(row, k)][Math.abs(row - k)];
        }
        inverse[row][row - column] = sum / pivot;
      }
    }
    return inverse;
  }
}
