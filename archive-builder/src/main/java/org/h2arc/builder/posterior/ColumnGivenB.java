package org.h2arc.builder.posterior;

import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.LikelihoodGrid;

/**
 * One level's likelihood split in two: its sum over log N at each b, and log N's distribution
 * there.
 */
final class ColumnGivenB {
  private final Axis logN;
  private final double[] logLikelihoodOverB;

  /** Indexed [b][edge of a cell of log N]; each row has its own scale. */
  private final double[][] cumulative;

  ColumnGivenB(LikelihoodGrid grid) {
    logN = grid.logN();
    int columns = grid.bKms().count();
    logLikelihoodOverB = new double[columns];
    cumulative = new double[columns][logN.count() + 1];
    double[] logs = grid.logLikelihood().toDoubles();
    for (int b = 0; b < columns; b++) {
      logLikelihoodOverB[b] = accumulate(logs, b, columns, cumulative[b]);
    }
  }

  private static double accumulate(double[] logs, int first, int stride, double[] sums) {
    double peak = LogSums.ZERO;
    for (int i = first; i < logs.length; i += stride) {
      peak = Math.max(peak, logs[i]);
    }
    for (int n = 1; n < sums.length; n++) {
      double relative = logs[first + (n - 1) * stride] - peak;
      sums[n] = sums[n - 1] + (relative > LogSums.NEGLIGIBLE ? StrictMath.exp(relative) : 0);
    }
    return peak + StrictMath.log(sums[sums.length - 1]);
  }

  double[] logLikelihoodOverB() {
    return logLikelihoodOverB.clone();
  }

  /** The log N at a probability in [0, 1), with each cell's mass spread evenly over the cell. */
  double quantile(int bCell, double probability) {
    double[] sums = cumulative[bCell];
    double target = probability * sums[sums.length - 1];
    int low = 0;
    int high = sums.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (sums[middle] <= target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return logN.at(low) + logN.step() * ((target - sums[low]) / (sums[high] - sums[low]) - 0.5);
  }
}
