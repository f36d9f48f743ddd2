package org.h2arc.builder.table;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells a column of coordinates from one of measurements. */
public final class Trend {
  private Trend() {}

  /** Whether the values, apart from NaN, strictly rise or strictly fall, as noisy data cannot. */
  public static boolean runsOneWay(double[] values) {
    double[] known = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    return known.length > 2
        && IntStream.range(1, known.length)
            .allMatch(
                i -> Math.signum(known[i] - known[i - 1]) * Math.signum(known[1] - known[0]) > 0);
  }
}
