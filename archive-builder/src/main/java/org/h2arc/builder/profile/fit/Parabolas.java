package org.h2arc.builder.profile.fit;

/**
 * Interpolation between uneven nodes by a blend of two parabolas, each through the interval's ends
 * and one more node. Half their difference is a cautious estimate of its error.
 *
 * @param first the first of the up to four nodes that the weights apply to
 */
record Parabolas(int first, double[] blend, double[] disagreement) {
  /**
   * The weights at x, which lies between node {@code interval} and the next. Two nodes are enough.
   */
  static Parabolas at(double x, double[] nodes, int interval) {
    int order = Math.min(3, nodes.length);
    int left = Math.max(0, Math.min(interval - 1, nodes.length - 4));
    int right = Math.min(left + 1, nodes.length - order);
    double rightShare = rightShare(x, nodes, interval, left, right);
    double[] blend = new double[right - left + order];
    double[] disagreement = new double[blend.length];
    for (int k = 0; k < order; k++) {
      double fromLeft = lagrange(x, nodes, left, order, k);
      double fromRight = lagrange(x, nodes, right, order, k);
      blend[k] += (1 - rightShare) * fromLeft;
      blend[right - left + k] += rightShare * fromRight;
      disagreement[k] += fromLeft / 2;
      disagreement[right - left + k] -= fromRight / 2;
    }
    return new Parabolas(left, blend, disagreement);
  }

  /**
   * The weight of the right-hand parabola, which grows from 0 to 1 across an interval that both
   * parabolas span. The first and the last interval are spanned by one only, and the other serves
   * just to estimate the error.
   *
   * @param left the first node of the left-hand parabola; likewise {@code right}
   */
  private static double rightShare(double x, double[] nodes, int interval, int left, int right) {
    boolean onlyLeftSpans = interval < right;
    boolean onlyRightSpans = interval > left + 1;
    if (onlyLeftSpans) {
      return 0;
    } else if (onlyRightSpans) {
      return 1;
    }
    return (x - nodes[interval]) / (nodes[interval + 1] - nodes[interval]);
  }

  /**
   * The blend across a whole interval, which is a cubic in the share t of the way through it.
   *
   * @return the coefficients of 1, t, t^2 and t^3
   */
  static double[] cubic(double[] nodes, double[] atNodes, int interval) {
    double third = (nodes[interval + 1] - nodes[interval]) / 3;
    double start = atNodes[interval];
    double first = at(nodes[interval] + third, nodes, interval).value(atNodes) - start;
    double second = at(nodes[interval] + 2 * third, nodes, interval).value(atNodes) - start;
    double end = atNodes[interval + 1] - start;
    return new double[] {
      start,
      9 * first - 4.5 * second + end,
      18 * second - 22.5 * first - 4.5 * end,
      13.5 * (first - second) + 4.5 * end
    };
  }

  private static double lagrange(double x, double[] nodes, int from, int order, int k) {
    double above = 1;
    double below = 1;
    for (int m = 0; m < order; m++) {
      if (m != k) {
        above *= x - nodes[from + m];
        below *= nodes[from + k] - nodes[from + m];
      }
    }
    return above / below;
  }

  double value(double[] atNodes) {
    return sum(blend, atNodes);
  }

  double error(double[] atNodes) {
    return Math.abs(sum(disagreement, atNodes));
  }

  private double sum(double[] weights, double[] atNodes) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * atNodes[first + k];
    }
    return sum;
  }

  /**
   * The interpolation error allowed in a chi-square that exceeds the best by {@code excess}. Near
   * the best fit it is 0.1, or 5 % in likelihood. It grows where the likelihood is negligible, but
   * never by more than a quarter of the excess.
   */
  static double tolerance(double excess) {
    double above = Math.max(0, excess);
    return 0.1 + Math.min(0.25 * above, 0.02 * above + 0.001 * above * above);
  }
}
