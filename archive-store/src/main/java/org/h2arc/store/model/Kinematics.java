package org.h2arc.store.model;

import java.util.List;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.jspecify.annotations.Nullable;

/**
 * The Galactocentric motions that match a cloud's LSR velocity, and its place on the sky.
 *
 * @param panels one per radial velocity
 * @param landmarks objects for the schematic of the cloud's origin
 * @param figures single values, such as a separation or the covering fraction
 */
public record Kinematics(
    double longitudeDeg,
    double latitudeDeg,
    double lsrVelocityKms,
    double solarRadiusKpc,
    double solarSpeedKms,
    Axis distanceKpc,
    Axis verticalKms,
    List<Panel> panels,
    List<Landmark> landmarks,
    List<Figure> figures) {
  /**
   * The solutions at one V_R, positive outward.
   *
   * @param rotationKms the V_phi that matches, with the shape [distance][V_z]
   */
  public record Panel(double radialKms, NumericArray rotationKms, List<LagCurve> lagCurves) {
    public Panel {
      lagCurves = List.copyOf(lagCurves);
    }
  }

  /** V_z against distance where V_phi falls with height by this (positive) lag. */
  public record LagCurve(double lagKmsPerKpc, NumericArray verticalKms) {}

  /** What a landmark is to the cloud. */
  public enum Role implements Labelled {
    /** The galaxy of the background star, from which the cloud may flow. */
    HOST,
    /** A star that shows gas at the cloud's velocity, which bounds that gas's distance. */
    DISTANCE_BOUND
  }

  /** An object at a known distance from the Sun, in Galactic coordinates. */
  public record Landmark(
      String name, Role role, double longitudeDeg, double latitudeDeg, double distanceKpc) {}

  /** A value with a stable id, and its 68 % interval where it has one. */
  public record Figure(
      String id, String description, double value, @Nullable Interval interval, String unit) {}

  public Kinematics {
    panels = List.copyOf(panels);
    landmarks = List.copyOf(landmarks);
    figures = List.copyOf(figures);
  }
}
