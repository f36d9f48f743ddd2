package org.h2arc.builder.firstpass;

import org.h2arc.builder.continuum.Positions;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;

/** Where geocoronal emission may lie. */
public final class Airglow {
  /** Half the 0.4 Angstrom of FUSE's widest aperture, and some of the Earth's orbital motion. */
  private static final double HALF_WIDTH_KMS = 75;

  private Airglow() {}

  public static Interval extent(LineList.AirglowLine line) {
    return Positions.around(Positions.of(line.wavelengthA()), HALF_WIDTH_KMS);
  }
}
