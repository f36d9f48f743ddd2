package org.h2arc.store.model;

/**
 * A Lyman or Werner line of H2.
 *
 * @param name such as {@code L7-0 R(1)}
 * @param j the lower level
 * @param wavelengthA at rest, in vacuum
 */
public record Transition(String name, int j, double wavelengthA, double f, double gammaPerS) {
  /** The line's strength: log10 of f times the wavelength in Angstrom. */
  public double logStrength() {
    return StrictMath.log10(f * wavelengthA);
  }
}
