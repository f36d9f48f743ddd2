package org.h2arc.store.model;

/**
 * Pixels of one segment kept out of the continuum or profile fit. Masks may overlap.
 *
 * @param label what is masked, such as {@code HVC L7-0 R(1)} or {@code O I 1039.23}
 */
public record Mask(String segment, Interval wavelengthA, Kind kind, String label) {
  /** Why the pixels are masked. */
  public enum Kind implements Labelled {
    H2,
    ATOMIC,
    AIRGLOW,
    GAP,
    UNEXPLAINED,
    RECIPE
  }
}
