package org.h2arc.builder.claims;

import org.h2arc.builder.RangeText;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Status;
import org.h2arc.store.text.Numbers;

/**
 * The program's value of a claimed quantity.
 *
 * @param basis what it was computed from
 * @param untestable why comparing it would prove nothing, or empty
 */
record Recomputed(
    Status status,
    Percentiles value,
    boolean multimodal,
    String unit,
    String basis,
    String untestable) {
  static Recomputed missing(String why) {
    return new Recomputed(Status.NOT_MEASURED, Percentiles.NONE, false, "", "", why);
  }

  static Recomputed exactly(double value, String unit, String basis) {
    return new Recomputed(Status.MEASURED, Percentiles.exactly(value), false, unit, basis, "");
  }

  Recomputed untestableBecause(String why) {
    return new Recomputed(status, value, multimodal, unit, basis, why);
  }

  boolean isLog() {
    return unit.startsWith("log ");
  }

  boolean isLimit() {
    return status == Status.UPPER_LIMIT || status == Status.LOWER_LIMIT;
  }

  double limit() {
    return status == Status.UPPER_LIMIT ? value.p95() : value.p16();
  }

  /** The central 68 or 95 % of a posterior; a range has only its ends. */
  Interval interval(int credibleLevel) {
    return credibleLevel == 95 && status != Status.RANGE
        ? new Interval(value.p2point5(), value.p97point5())
        : new Interval(value.p16(), value.p84());
  }

  /** In the form of a published value, without the unit. */
  String text() {
    double median = value.median();
    return switch (status) {
      case NOT_MEASURED -> "";
      case UPPER_LIMIT -> "<" + text(limit());
      case LOWER_LIMIT -> ">" + text(limit());
      case RANGE -> text(interval(68));
      case MEASURED ->
          value.p16() == value.p84() || Double.isInfinite(median)
              ? text(median)
              : "%s +%s -%s"
                  .formatted(
                      text(median),
                      Numbers.fixed(value.p84() - median, decimals(median)),
                      Numbers.fixed(median - value.p16(), decimals(median)));
    };
  }

  String text(Interval range) {
    return RangeText.of(range, this::text);
  }

  String text(double number) {
    return Numbers.fixed(number, decimals(number));
  }

  /** Three significant digits, two under 1, none after the point of a whole number. */
  private int decimals(double number) {
    if (isLog()) {
      return 2;
    } else if (!Double.isFinite(number) || number == Math.rint(number)) {
      return 0;
    }
    int magnitude = (int) Math.floor(StrictMath.log10(Math.abs(number)));
    return Math.max(0, (magnitude < 0 ? 1 : 2) - magnitude);
  }
}
