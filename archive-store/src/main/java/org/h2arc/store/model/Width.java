package org.h2arc.store.model;

/**
 * A rest-frame equivalent width and its standard error. Non-detections may be negative.
 *
 * @param upperLimit whether all that is known is that a measurement with this error fell below the
 *     value; only a table of widths can say so
 */
public record Width(double milliAngstrom, double errorMilliAngstrom, boolean upperLimit) {
  /** A measurement. */
  public Width(double milliAngstrom, double errorMilliAngstrom) {
    this(milliAngstrom, errorMilliAngstrom, false);
  }

  public double inverseVariance() {
    return 1 / (errorMilliAngstrom * errorMilliAngstrom);
  }
}
