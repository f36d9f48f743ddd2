package org.h2arc.store.model;

/** How to read a result's numbers. */
public enum Status implements Labelled {
  MEASURED,
  /** The limit is the 95th percentile. */
  UPPER_LIMIT,
  LOWER_LIMIT,
  /** The ends are in the 16th and 84th percentiles. */
  RANGE,
  NOT_MEASURED
}
