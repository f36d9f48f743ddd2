package org.h2arc.builder.sky;

import org.h2arc.store.model.SkyPosition;

/** Galactic coordinates, with the longitude from 0 up to 360 degrees. */
public record Galactic(double longitudeDeg, double latitudeDeg) {
  // The Galactic axes in the ICRS, as the Hipparcos catalogue defines them (ESA 1997).
  private static final UnitVector CENTRE =
      new UnitVector(-0.0548755604, -0.8734370902, -0.4838350155);
  private static final UnitVector ROTATION =
      new UnitVector(0.4941094279, -0.4448296300, 0.7469822445);
  private static final UnitVector POLE = new UnitVector(-0.8676661490, -0.1980763734, 0.4559837762);

  public static Galactic of(SkyPosition position) {
    UnitVector direction = UnitVector.toward(position);
    double longitudeDeg =
        StrictMath.toDegrees(StrictMath.atan2(direction.dot(ROTATION), direction.dot(CENTRE)));
    return new Galactic((longitudeDeg + 360) % 360, 90 - direction.angleDeg(POLE));
  }
}
