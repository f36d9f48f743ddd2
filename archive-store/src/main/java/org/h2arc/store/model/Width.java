package org.h2arc.store.model;

/** A rest-frame equivalent width and its standard error. Non-detections may be negative. */
public record Width(double milliAngstrom, double errorMilliAngstrom) {
  public double inverseVariance() {
    return 1 / (errorMilliAngstrom * errorMilliAngstrom);
  }
}
