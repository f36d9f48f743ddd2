package org.h2arc.builder.statistics;

import java.util.Arrays;

/** Order statistics, linear between neighbouring values. */
public final class Quantiles {
  private Quantiles() {}

  /** Interpolates between the nearest of the values, of which there must be at least one. */
  public static double of(double[] values, double fraction) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return ofSorted(sorted, 0, fraction);
  }

  public static double median(double[] values) {
    return of(values, 0.5);
  }

  /** Among values in ascending order, from an index on. */
  public static double ofSorted(double[] sorted, int from, double fraction) {
    double rank = from + fraction * (sorted.length - 1 - from);
    int below = (int) rank;
    return below == rank
        ? sorted[below]
        : sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]);
  }
}
