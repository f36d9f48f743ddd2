package org.h2arc.store.model;

/**
 * How much a notice should worry whoever quotes the results that it concerns; the mildest first.
 */
public enum Severity implements Labelled {
  /** What a stage took as given. */
  NOTE,
  /** Something to look at or mend, which casts no doubt on a number. */
  ADVICE,
  /** The number may be wrong by more than its error, and is marked wherever it appears. */
  CAUTION,
  /** The number should not be quoted, and tables withhold it. */
  WITHHOLD
}
