package org.h2arc.artifacts.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.artifacts.plot.Point;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.Kinematics.Landmark;

/**
 * The vertical plane through a sightline, in kpc from the Sun: x runs along the Galactic plane at
 * the sightline's longitude, and y is the height above it.
 */
record SideView(Kinematics kinematics) {

  static final Point SUN = new Point(0, 0);

  private static final int CORNERS = 64;

  Point place(Landmark landmark) {
    return project(landmark.longitudeDeg(), landmark.latitudeDeg(), landmark.distanceKpc());
  }

  Point galacticCentre() {
    return project(0, 0, kinematics.solarRadiusKpc());
  }

  /** This far along the sightline, and this far to the side of it on which the plane lies. */
  Point bySightline(double alongKpc, double asideKpc) {
    double latitude = Math.toRadians(kinematics.latitudeDeg());
    double towardPlane = Math.copySign(1, -latitude) * asideKpc;
    return project(kinematics.longitudeDeg(), kinematics.latitudeDeg(), alongKpc)
        .plus(-StrictMath.sin(latitude) * towardPlane, StrictMath.cos(latitude) * towardPlane);
  }

  /** An ellipse that lies across the sightline, with these semi-axes. */
  List<Point> sheet(Point centre, double acrossKpc, double alongKpc) {
    return ellipse(SUN, alongKpc, acrossKpc).stream()
        .map(p -> bySightline(p.x(), p.y()).plus(centre.x(), centre.y()))
        .toList();
  }

  static List<Point> ellipse(Point centre, double semiX, double semiY) {
    return IntStream.rangeClosed(0, CORNERS)
        .mapToDouble(i -> 2 * Math.PI * i / CORNERS)
        .mapToObj(
            angle -> centre.plus(semiX * StrictMath.sin(angle), semiY * StrictMath.cos(angle)))
        .toList();
  }

  /** The quadratic Bézier curve with this control point. */
  static List<Point> arc(Point from, Point bend, Point to) {
    return IntStream.rangeClosed(0, CORNERS)
        .mapToDouble(i -> (double) i / CORNERS)
        .mapToObj(share -> from.toward(bend, share).toward(bend.toward(to, share), share))
        .toList();
  }

  private Point project(double longitudeDeg, double latitudeDeg, double distanceKpc) {
    double latitude = Math.toRadians(latitudeDeg);
    double aside = Math.toRadians(longitudeDeg - kinematics.longitudeDeg());
    return new Point(
        distanceKpc * StrictMath.cos(latitude) * StrictMath.cos(aside),
        distanceKpc * StrictMath.sin(latitude));
  }
}
