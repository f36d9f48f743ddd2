package org.h2arc.builder.posterior;

import java.util.Arrays;
import org.apiguardian.api.API;

/** Sums of numbers held as natural logs, which real likelihoods need: they underflow. */
@API(status = API.Status.INTERNAL)
public final class LogSums {
  static final double ZERO = Double.NEGATIVE_INFINITY;
  static final double HALF = StrictMath.log(0.5);

  /** A term this far below another, in the log, is lost in rounding. */
  static final double NEGLIGIBLE = -40;

  private LogSums() {}

  static double add(double a, double b) {
    double larger = Math.max(a, b);
    double gap = Math.min(a, b) - larger;
    return gap > NEGLIGIBLE ? larger + StrictMath.log1p(StrictMath.exp(gap)) : larger;
  }

  public static double sum(double[] logs) {
    double peak = Arrays.stream(logs).max().orElse(ZERO);
    double sum = 0;
    for (double log : logs) {
      sum += log - peak > NEGLIGIBLE ? StrictMath.exp(log - peak) : 0;
    }
    return peak + StrictMath.log(sum);
  }

  /** The product of two vectors, element by element. */
  static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    Arrays.setAll(product, i -> a[i] + b[i]);
    return product;
  }
}
