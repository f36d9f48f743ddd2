package org.h2arc.web.page;

import java.util.List;
import java.util.Objects;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.Kinematics.Figure;
import org.h2arc.store.model.Kinematics.Landmark;
import org.h2arc.store.model.Stage;
import org.h2arc.store.text.Numbers;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;

/** The Galactocentric motions that match a cloud's velocity. */
public final class KinematicsPage extends InterpretationPage {
  private static final int DIGITS = 3;

  private final Kinematics kinematics;

  KinematicsPage(Visit visit) {
    super(visit, "Kinematics", Stage.KINEMATICS, "kinematics");
    kinematics = Objects.requireNonNull(component.kinematics());
  }

  public Text byline() {
    return Text.of(
        "*l* = %s° · *b* = %s° · *v*_{LSR} = %s km s^{−1} · *R*_{0} = %s kpc · *V*_{0} = %s km s^{−1}",
        PageTable.fixed(kinematics.longitudeDeg(), 3),
        PageTable.fixed(kinematics.latitudeDeg(), 3),
        PageTable.fixed(kinematics.lsrVelocityKms(), 1),
        PageTable.fixed(kinematics.solarRadiusKpc(), 2),
        PageTable.fixed(kinematics.solarSpeedKms(), 0));
  }

  public PageTable<Figure> values() {
    return new PageTable<>("values", kinematics.figures())
        .data("id", Figure::id)
        .text("description", "Quantity", Figure::description)
        .styled("prose")
        .number("value", "Value", 0, Figure::value)
        .shown(figure -> rounded(figure.value()))
        .number("p16", "Central 68 %", 0, f -> f.interval() == null ? null : f.interval().min())
        .shown(KinematicsPage::interval)
        .data("p84", f -> f.interval() == null ? null : f.interval().max())
        .text("unit", "Unit", Figure::unit);
  }

  public PageTable<Landmark> landmarks() {
    return new PageTable<>("landmarks", kinematics.landmarks())
        .text("name", "Landmark", Landmark::name)
        .text("role", "Role", Landmark::role)
        .number("longitude_deg", "*l* [°]", 2, Landmark::longitudeDeg)
        .number("latitude_deg", "*b* [°]", 2, Landmark::latitudeDeg)
        .number("distance_kpc", "Distance [kpc]", 1, Landmark::distanceKpc);
  }

  @Override
  List<Tabular> tables() {
    return List.of(values(), landmarks(), settings());
  }

  @Override
  void describe(Json json) {
    json.put("longitude_deg", kinematics.longitudeDeg())
        .put("latitude_deg", kinematics.latitudeDeg());
    json.put("lsr_velocity_kms", kinematics.lsrVelocityKms());
    json.put("distance_kpc", kinematics.distanceKpc())
        .put("vertical_kms", kinematics.verticalKms());
    json.put("panels", kinematics.panels().stream().map(KinematicsPage::describe).toList());
  }

  private static Json describe(Kinematics.Panel panel) {
    List<Json> curves =
        panel.lagCurves().stream()
            .map(
                c ->
                    new Json()
                        .put("lag_kms_per_kpc", c.lagKmsPerKpc())
                        .put("vertical_kms", c.verticalKms()))
            .toList();
    return new Json()
        .put("radial_kms", panel.radialKms())
        .put("rotation_kms", panel.rotationKms())
        .put("lag_curves", curves);
  }

  private static Text interval(Figure figure) {
    Interval interval = figure.interval();
    return interval == null
        ? Text.EMPTY
        : Text.of("%s to %s", rounded(interval.min()), rounded(interval.max()));
  }

  private static Text rounded(double value) {
    return Math.abs(value) >= 100
        ? PageTable.fixed(value, 0)
        : Text.number(Numbers.significant(value, DIGITS));
  }
}
