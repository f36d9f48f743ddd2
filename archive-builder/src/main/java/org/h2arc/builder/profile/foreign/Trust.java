package org.h2arc.builder.profile.foreign;

/**
 * How far a forest's likelihood can be trusted for one shape of absorption. A depth is estimated
 * where the data's pull on it vanishes, so its true variance is B / A^2, which is Huber's sandwich.
 * With the forest frozen the likelihood claims 1 / H, from its own curvature H, and with the forest
 * free it claims 1 / A.
 *
 * @param scatter B / H, where B is the variance of the pull from place to place
 * @param answer A / H, where A is how fast the pull answers a change of depth when the forest
 *     answers too
 */
record Trust(double scatter, double answer) {
  static final Trust FULL = new Trust(1, 1);

  /** A forest that takes over more than this of a change leaves too little to measure. */
  private static final double LEAST_ANSWER = 0.25;

  /** A / H, from the change of the pull with the forest free and with it frozen. */
  static double answer(double free, double frozen) {
    return frozen > 0 ? Math.min(1, Math.max(LEAST_ANSWER, free / frozen)) : 1;
  }

  /** The factor on the log likelihood with the forest frozen: A^2 / (B H), but at most one. */
  double frozen() {
    return Math.min(1, answer * answer / scatter);
  }

  /** The factor on the log likelihood with the forest free: A / B, but at most one. */
  double free() {
    return Math.min(1, answer / scatter);
  }
}
