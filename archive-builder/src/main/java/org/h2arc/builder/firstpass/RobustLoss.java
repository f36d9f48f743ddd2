package org.h2arc.builder.firstpass;

/**
 * Chi-square for a small residual, levelling off for a large one. Too much absorption costs less
 * than too little, because a blend explains the first and nothing explains the second.
 */
final class RobustLoss {
  /** The most that a line deeper than the model costs: the chi-square of three sigma. */
  private static final double MOST_FOR_EXCESS = 9;

  /** A line shallower than the model may cost twice as much. */
  private static final double MOST_FOR_SHORTFALL = 18;

  /** What a species must gain over having no column at all, to be thought present. */
  static final double PRESENCE = 6;

  private RobustLoss() {}

  /**
   * The loss of a residual, which is the observed absorption less the model's, in standard errors.
   */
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
