package org.h2arc.builder.kinematics;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.recipe.KinematicsSettings;
import org.h2arc.builder.sky.Separation;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Kinematics.Figure;
import org.h2arc.store.model.SkyPosition;
import org.h2arc.store.text.Numbers;

/** The single values that a paper would quote. Claims name them by id, so the ids are stable. */
final class QuotedFigures {
  private final KinematicsSettings settings;
  private final LineOfSight sight;
  private final List<Figure> figures = new ArrayList<>();

  private QuotedFigures(KinematicsSettings settings, LineOfSight sight) {
    this.settings = settings;
    this.sight = sight;
  }

  static List<Figure> of(KinematicsSettings settings, LineOfSight sight, SkyPosition position) {
    QuotedFigures quoted = new QuotedFigures(settings, sight);
    settings.distancesKpc().forEach(quoted::atDistance);
    settings.heightsKpc().forEach(quoted::atHeight);
    settings.neighbours().forEach(neighbour -> quoted.separation(neighbour, position));
    if (settings.covering() != null) {
      quoted.covering(settings.covering());
    }
    return quoted.figures;
  }

  private void atDistance(double distanceKpc) {
    String kpc = Numbers.shortest(distanceKpc);
    String id = "@d=" + kpc;
    String where = " at a distance of " + kpc + " kpc";
    add("height" + id, "Distance from the plane" + where, sight.heightKpc(distanceKpc), "kpc");
    motions(distanceKpc, id, where);
  }

  private void atHeight(double heightKpc) {
    String kpc = Numbers.shortest(heightKpc);
    String id = "@z=" + kpc;
    String where = " at " + kpc + " kpc from the plane";
    double distanceKpc = sight.distanceKpc(heightKpc);
    add("distance" + id, "Distance from the Sun" + where, distanceKpc, "kpc");
    motions(distanceKpc, id, where);
  }

  private void motions(double distanceKpc, String id, String where) {
    double lag = settings.rotation().lagKmsPerKpc();
    String lagging = ", lag " + Numbers.shortest(lag) + " km/s/kpc";
    double rotation = sight.laggedRotationKms(distanceKpc, lag);
    add("V_phi" + id, "V_phi" + where + lagging, rotation, "km/s");
    for (double radial : settings.radialKms()) {
      String kms = Numbers.shortest(radial);
      add(
          "V_z" + id + ",V_R=" + kms,
          "V_z" + where + lagging + ", V_R = " + kms + " km/s",
          sight.verticalKms(distanceKpc, radial, rotation),
          "km/s");
    }
  }

  /** A projected separation is the arc at that distance. */
  private void separation(KinematicsSettings.Neighbour neighbour, SkyPosition position) {
    SkyPosition other = neighbour.position();
    double degrees =
        other == null ? neighbour.separationArcmin() / 60 : Separation.degrees(position, other);
    String id = "separation:" + neighbour.name();
    if (other != null) {
      add(id, "Angle to " + neighbour.name(), degrees, "deg");
    }
    String angle =
        other == null ? " (" + Numbers.shortest(neighbour.separationArcmin()) + "')" : "";
    for (double distanceKpc : settings.projectAtKpc()) {
      String kpc = Numbers.shortest(distanceKpc);
      add(
          id + "@d=" + kpc,
          "Projected separation from " + neighbour.name() + angle + " at " + kpc + " kpc",
          1000 * distanceKpc * StrictMath.toRadians(degrees),
          "pc");
    }
  }

  private void covering(KinematicsSettings.Covering counts) {
    CoveringFraction covering = CoveringFraction.of(counts.detections(), counts.sightlines());
    figures.add(
        new Figure(
            "covering_fraction",
            "Covering fraction, %s of %s sightlines (Jeffreys interval)"
                .formatted(counts.detections(), counts.sightlines()),
            100 * covering.fraction(),
            new Interval(100 * covering.interval().min(), 100 * covering.interval().max()),
            "%"));
  }

  private void add(String id, String description, double value, String unit) {
    figures.add(new Figure(id, description, value, null, unit));
  }
}
