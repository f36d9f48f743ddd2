package org.h2arc.builder.kinematics;

import org.h2arc.builder.recipe.KinematicsSettings.Rotation;

/**
 * The one constraint that an observed velocity puts on a cloud's Galactocentric motion:
 *
 * <pre>
 * V_LSR = (V_phi R0 / R - V0) sin l cos b + V_R (d cos b - R0 cos l) cos b / R + V_z sin b
 * </pre>
 *
 * with d the distance from the Sun, R the cylindrical radius, V_R positive outward, V_phi in the
 * sense of rotation and V_z toward the north pole. A component that does not project onto the
 * sightline has no solution, and is NaN.
 */
final class LineOfSight {
  private static final double MIN_PROJECTION = 1e-6;

  private final double sinL;
  private final double cosL;
  private final double sinB;
  private final double cosB;
  private final Rotation rotation;

  /** The observed velocity with the Sun's rotation taken out. */
  private final double galacticRestKms;

  LineOfSight(double longitudeDeg, double latitudeDeg, double lsrKms, Rotation rotation) {
    this.sinL = StrictMath.sin(StrictMath.toRadians(longitudeDeg));
    this.cosL = StrictMath.cos(StrictMath.toRadians(longitudeDeg));
    this.sinB = StrictMath.sin(StrictMath.toRadians(latitudeDeg));
    this.cosB = StrictMath.cos(StrictMath.toRadians(latitudeDeg));
    this.rotation = rotation;
    this.galacticRestKms = lsrKms + rotation.solarSpeedKms() * sinL * cosB;
  }

  /** The distance from the plane, whichever side. */
  double heightKpc(double distanceKpc) {
    return distanceKpc * Math.abs(sinB);
  }

  double distanceKpc(double heightKpc) {
    return over(heightKpc, Math.abs(sinB));
  }

  /** V_phi of gas that lags the disk in proportion to its height, until it stands still. */
  double laggedRotationKms(double distanceKpc, double lagKmsPerKpc) {
    return Math.max(0, rotation.solarSpeedKms() - lagKmsPerKpc * heightKpc(distanceKpc));
  }

  /** The V_phi that matches the observed velocity. */
  double rotationKms(double distanceKpc, double radialKms, double verticalKms) {
    return over(
        galacticRestKms - radialKms * radialShare(distanceKpc) - verticalKms * sinB,
        rotationShare(distanceKpc));
  }

  /** The V_z that matches the observed velocity. */
  double verticalKms(double distanceKpc, double radialKms, double rotationKms) {
    return over(
        galacticRestKms
            - radialKms * radialShare(distanceKpc)
            - rotationKms * rotationShare(distanceKpc),
        sinB);
  }

  private double radialShare(double distanceKpc) {
    return cosB * over(distanceKpc * cosB - rotation.solarRadiusKpc() * cosL, radius(distanceKpc));
  }

  private double rotationShare(double distanceKpc) {
    return cosB * over(rotation.solarRadiusKpc() * sinL, radius(distanceKpc));
  }

  private double radius(double distanceKpc) {
    double inPlane = distanceKpc * cosB;
    return StrictMath.hypot(inPlane * cosL - rotation.solarRadiusKpc(), inPlane * sinL);
  }

  private static double over(double value, double divisor) {
    return Math.abs(divisor) < MIN_PROJECTION ? Double.NaN : value / divisor;
  }
}
