package org.h2arc.builder.lines;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The equivalent width of a Voigt line in Doppler widths, F = the integral of 1 - exp(-tau0 H(a,
 * x)) over x, tabulated against log10 tau0 for evenly spaced log10 a. Columns are made on first
 * use.
 */
final class UniversalCurve {
  /** Every fifth row doubles tau0, which squares the transmission: no further exponentials. */
  private static final int ROWS_PER_DOUBLING = 5;

  static final double LOG_DEPTH_STEP = StrictMath.log10(2) / ROWS_PER_DOUBLING;

  /** Below the first row F is linear in tau0, and above the last it goes as its square root. */
  private static final double LOG_DEPTH_MIN = -7;

  private static final int ROWS = 340;

  private static final double LOG_DAMPING_MIN = -8;
  private static final double LOG_DAMPING_STEP = 0.125;
  private static final int COLUMNS = 112;

  /** Columns blended by Lagrange's formula; six keep its error under 1e-5. */
  private static final int STENCIL = 6;

  /**
   * The midpoint rule over t, with x = sinh(sinh t), resolves both the core's edge and the wings.
   */
  private static final double NODE_STEP = 0.01;

  private static final int NODES = 420;

  private static final AtomicReferenceArray<double @Nullable []> TABLE =
      new AtomicReferenceArray<>(COLUMNS);

  private UniversalCurve() {}

  /** The fractional row of a central depth. */
  static double row(double logDepth) {
    return (logDepth - LOG_DEPTH_MIN) / LOG_DEPTH_STEP;
  }

  /** F times a scale at consecutive rows, which may lie beyond the table's ends. */
  static double[] rows(double logDamping, int firstRow, int count, double scale) {
    double position =
        Math.max(0, Math.min(COLUMNS - 1, (logDamping - LOG_DAMPING_MIN) / LOG_DAMPING_STEP));
    int firstColumn = Math.max(0, Math.min(COLUMNS - STENCIL, (int) position - (STENCIL / 2 - 1)));
    int from = Math.max(0, Math.min(count, -firstRow));
    int to = Math.max(from, Math.min(count, ROWS - firstRow));
    double[] curve = new double[count];
    for (int k = 0; k < STENCIL; k++) {
      double weight = scale * lagrangeWeight(k, position - firstColumn);
      double[] column = column(firstColumn + k);
      for (int i = 0; i < from; i++) {
        curve[i] += weight * column[0] * depthRatio(firstRow + i);
      }
      for (int i = from; i < to; i++) {
        curve[i] += weight * column[firstRow + i];
      }
      for (int i = to; i < count; i++) {
        curve[i] += weight * column[ROWS - 1] * Math.sqrt(depthRatio(firstRow + i - (ROWS - 1)));
      }
    }
    return curve;
  }

  private static double lagrangeWeight(int node, double position) {
    double numerator = 1;
    double denominator = 1;
    for (int other = 0; other < STENCIL; other++) {
      if (other != node) {
        numerator *= position - other;
        denominator *= node - other;
      }
    }
    return numerator / denominator;
  }

  private static double depthRatio(int rows) {
    return StrictMath.pow(10, rows * LOG_DEPTH_STEP);
  }

  /** Threads that race here make equal columns, so either may win. */
  private static double[] column(int index) {
    double[] column = TABLE.get(index);
    if (column == null) {
      column = integrate(StrictMath.pow(10, LOG_DAMPING_MIN + index * LOG_DAMPING_STEP));
      TABLE.set(index, column);
    }
    return column;
  }

  private static double[] integrate(double damping) {
    double[] profile = new double[NODES];
    double[] weights = new double[NODES];
    for (int i = 0; i < NODES; i++) {
      double t = (i + 0.5) * NODE_STEP;
      double u = StrictMath.sinh(t);
      profile[i] = Voigt.hjerting(damping, StrictMath.sinh(u));
      weights[i] = 2 * NODE_STEP * StrictMath.cosh(u) * StrictMath.cosh(t);
    }
    double[] column = new double[ROWS];
    double[] absorbed = new double[NODES];
    for (int start = 0; start < ROWS_PER_DOUBLING; start++) {
      double depth = StrictMath.pow(10, LOG_DEPTH_MIN) * depthRatio(start);
      Arrays.setAll(absorbed, i -> -StrictMath.expm1(-depth * profile[i]));
      for (int row = start; row < ROWS; row += ROWS_PER_DOUBLING) {
        column[row] = sumAndDouble(absorbed, weights);
      }
    }
    return column;
  }

  private static double sumAndDouble(double[] absorbed, double[] weights) {
    double sum = 0;
    for (int i = 0; i < absorbed.length; i++) {
      sum += weights[i] * absorbed[i];
      absorbed[i] *= 2 - absorbed[i];
    }
    return sum;
  }
}
