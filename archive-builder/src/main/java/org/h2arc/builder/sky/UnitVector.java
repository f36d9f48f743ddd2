package org.h2arc.builder.sky;

import org.h2arc.store.model.SkyPosition;

/** A direction in J2000 equatorial axes. */
record UnitVector(double x, double y, double z) {
  static UnitVector toward(SkyPosition position) {
    double ra = StrictMath.toRadians(position.raDeg());
    double dec = StrictMath.toRadians(position.decDeg());
    double cosDec = StrictMath.cos(dec);
    return new UnitVector(
        cosDec * StrictMath.cos(ra), cosDec * StrictMath.sin(ra), StrictMath.sin(dec));
  }

  double dot(UnitVector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** From both the sine and the cosine, so that it stays accurate near 0 and 180 degrees. */
  double angleDeg(UnitVector other) {
    double crossX = y * other.z - z * other.y;
    double crossY = z * other.x - x * other.z;
    double crossZ = x * other.y - y * other.x;
    double sine = Math.sqrt(crossX * crossX + crossY * crossY + crossZ * crossZ);
    return StrictMath.toDegrees(StrictMath.atan2(sine, dot(other)));
  }
}
