package org.h2arc.builder.cloudy;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The not-a-knot cubic spline on given nodes, which through three is the parabola. Its value is
 * linear in the values at the nodes, so one set of weights serves every column of every model.
 * Commons Math has only the natural spline, which is less accurate in the outer intervals.
 */
final class CubicSpline {
  private final double[] nodes;

  /** Row i gives the second derivative at node i from the values. */
  private final RealMatrix curvature;

  /** On three or more ascending nodes. */
  CubicSpline(double[] nodes) {
    this.nodes = nodes.clone();
    int last = nodes.length - 1;
    double[][] left = new double[last + 1][last + 1];
    double[][] right = new double[last + 1][last + 1];
    for (int i = 1; i < last; i++) {
      left[i][i - 1] = width(i - 1) / 6;
      left[i][i] = (width(i - 1) + width(i)) / 3;
      left[i][i + 1] = width(i) / 6;
      right[i][i - 1] = 1 / width(i - 1);
      right[i][i] = -1 / width(i - 1) - 1 / width(i);
      right[i][i + 1] = 1 / width(i);
    }
    // The third derivative of each outer interval equals its neighbour's, or is zero in a parabola.
    addThirdDerivative(left[0], 0, 1);
    addThirdDerivative(left[last], last - 1, 1);
    if (last > 2) {
      addThirdDerivative(left[0], 1, -1);
      addThirdDerivative(left[last], last - 2, -1);
    }
    curvature =
        new LUDecomposition(MatrixUtils.createRealMatrix(left))
            .getSolver()
            .solve(MatrixUtils.createRealMatrix(right));
  }

  /** The weight of each node's value. A point that rounding puts past an end is taken at it. */
  double[] weightsAt(double x) {
    int below = 0;
    while (below < nodes.length - 2 && nodes[below + 1] < x) {
      below++;
    }
    double up = Math.max(0, Math.min(1, (x - nodes[below]) / width(below)));
    double down = 1 - up;
    double bend = width(below) * width(below) / 6;
    double[] weights = new double[nodes.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          bend * (down * down * down - down) * curvature.getEntry(below, i)
              + bend * (up * up * up - up) * curvature.getEntry(below + 1, i);
    }
    weights[below] += down;
    weights[below + 1] += up;
    return weights;
  }

  private void addThirdDerivative(double[] equation, int interval, int sign) {
    equation[interval] -= sign / width(interval);
    equation[interval + 1] += sign / width(interval);
  }

  private double width(int interval) {
    return nodes[interval + 1] - nodes[interval];
  }
}
