package org.h2arc.builder.firstpass;

/** A value and its standard error, which is infinite where there are no data. */
public record Estimate(double value, double error) {
  public static final Estimate UNKNOWN = new Estimate(0, Double.POSITIVE_INFINITY);

  public boolean known() {
    return error < Double.POSITIVE_INFINITY;
  }

  double significance() {
    return value / error;
  }

  public Estimate times(double factor) {
    return new Estimate(value * factor, error * factor);
  }
}
