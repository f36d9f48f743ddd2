package org.h2arc.builder.sky;

import org.h2arc.store.model.SkyPosition;

/**
 * The kinematic local standard of rest, that of 21 cm surveys and of FUSE's V_LSRSTD: the Sun moves
 * at 20 km/s toward RA 18h, Dec +30 degrees (B1900).
 */
public final class Lsr {
  private static final double SOLAR_SPEED_KMS = 20;
  private static final UnitVector APEX = UnitVector.toward(new SkyPosition(270.959542, 30.004667));

  private Lsr() {}

  /** What to add to a heliocentric velocity in this direction to get the LSR velocity. */
  public static double correctionKms(SkyPosition position) {
    return SOLAR_SPEED_KMS * APEX.dot(UnitVector.toward(position));
  }
}
