package org.h2arc.store.model;

import org.apiguardian.api.API;

/** What one variation does to one headline result. */
@API(status = API.Status.INTERNAL)
public record Shift(Variation variation, Result before, Result after) {
  /** Whether a detection, a limit or a measurement came or went. */
  public boolean flips() {
    return before.status() != after.status();
  }

  /** Of the number that is quoted, in its own unit; NaN where the two are of different kinds. */
  public double size() {
    return flips() ? Double.NaN : finite(quoted(after) - quoted(before));
  }

  /**
   * The distance between the two centres, over the larger of the two errors that face each other:
   * leaving data out moves a result by up to its new error through chance alone. NaN without
   * errors, and between a lower limit and a value above it, since those agree.
   */
  public double sigmas() {
    double distance = centre(after) - centre(before);
    Result lower = distance > 0 ? before : after;
    Result upper = distance > 0 ? after : before;
    if (lower.status() == Status.LOWER_LIMIT && upper.status() != Status.LOWER_LIMIT) {
      return Double.NaN;
    }
    double error =
        Math.max(lower.value().p84() - centre(lower), centre(upper) - upper.value().p16());
    return finite(distance / error);
  }

  /** For ranking; zero where there is no measure. */
  double weight() {
    return Double.isNaN(sigmas()) ? 0 : Math.abs(sigmas());
  }

  private static double quoted(Result result) {
    return switch (result.status()) {
      case UPPER_LIMIT -> result.value().p95();
      case LOWER_LIMIT -> result.value().p16();
      case MEASURED, RANGE, NOT_MEASURED -> centre(result);
    };
  }

  private static double centre(Result result) {
    Percentiles value = result.value();
    return result.status() == Status.RANGE ? (value.p16() + value.p84()) / 2 : value.median();
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
