package org.h2arc.store.model;

import java.util.function.DoubleUnaryOperator;

/** A summary of one distribution. NaN stands for no value; an unbounded temperature is infinite. */
public record Percentiles(
    double p2point5, double p16, double median, double p84, double p95, double p97point5) {
  public static final Percentiles NONE = exactly(Double.NaN);

  /** From a quantile function, which takes probabilities between 0 and 1. */
  public static Percentiles of(DoubleUnaryOperator quantile) {
    return new Percentiles(
        quantile.applyAsDouble(0.025),
        quantile.applyAsDouble(0.16),
        quantile.applyAsDouble(0.5),
        quantile.applyAsDouble(0.84),
        quantile.applyAsDouble(0.95),
        quantile.applyAsDouble(0.975));
  }

  public static Percentiles exactly(double value) {
    return of(probability -> value);
  }

  /** For {@link Status#RANGE}: the ends in p16 and p84, and nothing else. */
  public static Percentiles range(Interval range) {
    return new Percentiles(
        Double.NaN, range.min(), Double.NaN, range.max(), Double.NaN, Double.NaN);
  }
}
