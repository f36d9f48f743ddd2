package org.h2arc.builder.continuum;

import static org.h2arc.store.model.Observation.LIGHT_KMS;

import org.h2arc.store.model.Interval;

/**
 * A position is c ln(wavelength in Angstrom), in km/s. On this scale a Doppler shift is an
 * addition, all of a cloud's lines are equally wide, and a width does not depend on redshift.
 */
public final class Positions {
  private Positions() {}

  public static double of(double wavelengthA) {
    return LIGHT_KMS * StrictMath.log(wavelengthA);
  }

  public static Interval of(Interval wavelengthA) {
    return new Interval(of(wavelengthA.min()), of(wavelengthA.max()));
  }

  public static double wavelengthA(double position) {
    return StrictMath.exp(position / LIGHT_KMS);
  }

  public static Interval wavelengthA(Interval positions) {
    return new Interval(wavelengthA(positions.min()), wavelengthA(positions.max()));
  }

  public static Interval around(double position, double halfWidthKms) {
    return new Interval(position - halfWidthKms, position + halfWidthKms);
  }

  /** The rest-frame size of one km/s at a line. */
  public static double milliAngstromPerKms(double restA) {
    return 1e3 * restA / LIGHT_KMS;
  }
}
