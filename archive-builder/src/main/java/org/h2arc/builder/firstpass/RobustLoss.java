package org.h2arc.builder.firstpass;

/**
 * Chi-square for a small residual, levelling off for a large one. Too much absorption costs less
 * than too little, because a blend explains the first and nothing explains the second.
 */
final class RobustLoss {
  private static final double MOST_FOR_EXCESS = 9;
  private static final double MOST_FOR_SHORTFALL = 18;

  /** What a species must gain over having no column at all, to be thought present. */
  static final double PRESENCE = 6;

  private RobustLoss() {}

  /** Of observed less model absorption, in standard errors. */
  static double of(double residual) {
    double square = residual * residual;
    double most = residual > 0 ? MOST_FOR_EXCESS : MOST_FOR_SHORTFALL;
    return most * square / (most + square);
  }

  /** The first index of the least value. */
  static int best(double[] losses) {
    int best = 0;
    for (int i = 1; i < losses.length; i++) {
      if (losses[i] < losses[best]) {
        best = i;
      }
    }
    return best;
  }
}
