package org.h2arc.store.grid;

/**
 * One level's natural log likelihood over log N (rows) and b (columns), less its largest value.
 *
 * @param logN log10 of the column density in cm^-2
 */
public record LikelihoodGrid(Axis logN, Axis bKms, NumericArray logLikelihood) {
  /** Far below anything that can carry mass, yet finite in single precision. */
  private static final double FLOOR = -1e30;

  /** From values indexed {@code [logNIndex * bKms.count() + bIndex]}, with any common offset. */
  public static LikelihoodGrid of(Axis logN, Axis bKms, double[] logLikelihood) {
    double peak = Double.NEGATIVE_INFINITY;
    for (double value : logLikelihood) {
      peak = Math.max(peak, value);
    }
    if (!Double.isFinite(peak)) {
      throw new IllegalArgumentException("a log likelihood must have a finite peak, not " + peak);
    }
    double[] relative = new double[logLikelihood.length];
    for (int i = 0; i < relative.length; i++) {
      relative[i] = Math.max(FLOOR, logLikelihood[i] - peak);
    }
    return new LikelihoodGrid(
        logN, bKms, NumericArray.float32(relative, logN.count(), bKms.count()));
  }

  /** The grid of a level that nothing constrains. */
  public static LikelihoodGrid flat(Axis logN, Axis bKms) {
    return of(logN, bKms, new double[logN.count() * bKms.count()]);
  }

  /** The likelihood normalised to a sum of one: the posterior under flat priors. */
  public ProbabilityMap normalised() {
    return ProbabilityMap.fromLogs(logN, bKms, logLikelihood.toDoubles());
  }

  /** The posterior: this likelihood times a Doppler model's weight over b, given as its log. */
  public ProbabilityMap times(NumericArray logWeightOverB) {
    double[] logs = logLikelihood.toDoubles();
    double[] weights = logWeightOverB.toDoubles();
    for (int row = 0; row < logs.length; row += weights.length) {
      for (int b = 0; b < weights.length; b++) {
        logs[row + b] += weights[b];
      }
    }
    return ProbabilityMap.fromLogs(logN, bKms, logs);
  }
}
