package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.KINEMATICS;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS_FIGURE;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS_LAG;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS_LANDMARK;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS_PANEL;

import org.h2arc.store.model.Kinematics;

/** A {@link Kinematics} as rows. */
final class KinematicsRows {
  private KinematicsRows() {}

  static void write(Row component, Kinematics kinematics) {
    Row row =
        component
            .addChild(KINEMATICS)
            .set(KINEMATICS.LONGITUDE_DEG, kinematics.longitudeDeg())
            .set(KINEMATICS.LATITUDE_DEG, kinematics.latitudeDeg())
            .set(KINEMATICS.LSR_VELOCITY_KMS, kinematics.lsrVelocityKms())
            .set(KINEMATICS.SOLAR_RADIUS_KPC, kinematics.solarRadiusKpc())
            .set(KINEMATICS.SOLAR_SPEED_KMS, kinematics.solarSpeedKms())
            .axis(KINEMATICS.DISTANCE_MIN_KPC, kinematics.distanceKpc())
            .axis(KINEMATICS.VERTICAL_MIN_KMS, kinematics.verticalKms());
    for (int i = 0; i < kinematics.panels().size(); i++) {
      write(
          row.addChild(KINEMATICS_PANEL).set(KINEMATICS_PANEL.PANEL, i),
          kinematics.panels().get(i));
    }
    for (Kinematics.Landmark landmark : kinematics.landmarks()) {
      row.addChild(KINEMATICS_LANDMARK)
          .set(KINEMATICS_LANDMARK.NAME, landmark.name())
          .label(KINEMATICS_LANDMARK.ROLE, landmark.role())
          .set(KINEMATICS_LANDMARK.LONGITUDE_DEG, landmark.longitudeDeg())
          .set(KINEMATICS_LANDMARK.LATITUDE_DEG, landmark.latitudeDeg())
          .set(KINEMATICS_LANDMARK.DISTANCE_KPC, landmark.distanceKpc());
    }
    for (Kinematics.Figure figure : kinematics.figures()) {
      row.addChild(KINEMATICS_FIGURE)
          .set(KINEMATICS_FIGURE.FIGURE, figure.id())
          .set(KINEMATICS_FIGURE.DESCRIPTION, figure.description())
          .set(KINEMATICS_FIGURE.AMOUNT, figure.value())
          .interval(KINEMATICS_FIGURE.MIN_AMOUNT, figure.interval())
          .set(KINEMATICS_FIGURE.UNIT, figure.unit());
    }
  }

  private static void write(Row row, Kinematics.Panel panel) {
    row.set(KINEMATICS_PANEL.RADIAL_KMS, panel.radialKms())
        .array(KINEMATICS_PANEL.ROTATION_KMS_ARRAY, panel.rotationKms());
    for (Kinematics.LagCurve curve : panel.lagCurves()) {
      row.addChild(KINEMATICS_LAG)
          .set(KINEMATICS_LAG.LAG_KMS_PER_KPC, curve.lagKmsPerKpc())
          .array(KINEMATICS_LAG.VERTICAL_KMS_ARRAY, curve.verticalKms());
    }
  }

  static Kinematics read(Row row) {
    return new Kinematics(
        row.number(KINEMATICS.LONGITUDE_DEG),
        row.number(KINEMATICS.LATITUDE_DEG),
        row.number(KINEMATICS.LSR_VELOCITY_KMS),
        row.number(KINEMATICS.SOLAR_RADIUS_KPC),
        row.number(KINEMATICS.SOLAR_SPEED_KMS),
        row.axis(KINEMATICS.DISTANCE_MIN_KPC),
        row.axis(KINEMATICS.VERTICAL_MIN_KMS),
        row.children(KINEMATICS_PANEL).map(KinematicsRows::panel).toList(),
        row.children(KINEMATICS_LANDMARK).map(KinematicsRows::landmark).toList(),
        row.children(KINEMATICS_FIGURE).map(KinematicsRows::figure).toList());
  }

  private static Kinematics.Panel panel(Row row) {
    return new Kinematics.Panel(
        row.number(KINEMATICS_PANEL.RADIAL_KMS),
        row.array(KINEMATICS_PANEL.ROTATION_KMS_ARRAY),
        row.children(KINEMATICS_LAG).map(KinematicsRows::lagCurve).toList());
  }

  private static Kinematics.LagCurve lagCurve(Row row) {
    return new Kinematics.LagCurve(
        row.number(KINEMATICS_LAG.LAG_KMS_PER_KPC), row.array(KINEMATICS_LAG.VERTICAL_KMS_ARRAY));
  }

  private static Kinematics.Landmark landmark(Row row) {
    return new Kinematics.Landmark(
        row.get(KINEMATICS_LANDMARK.NAME),
        row.label(KINEMATICS_LANDMARK.ROLE, Kinematics.Role.class),
        row.number(KINEMATICS_LANDMARK.LONGITUDE_DEG),
        row.number(KINEMATICS_LANDMARK.LATITUDE_DEG),
        row.number(KINEMATICS_LANDMARK.DISTANCE_KPC));
  }

  private static Kinematics.Figure figure(Row row) {
    return new Kinematics.Figure(
        row.get(KINEMATICS_FIGURE.FIGURE),
        row.get(KINEMATICS_FIGURE.DESCRIPTION),
        row.number(KINEMATICS_FIGURE.AMOUNT),
        row.intervalOrNull(KINEMATICS_FIGURE.MIN_AMOUNT),
        row.get(KINEMATICS_FIGURE.UNIT));
  }
}
