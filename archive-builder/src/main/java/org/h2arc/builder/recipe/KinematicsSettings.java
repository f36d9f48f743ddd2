package org.h2arc.builder.recipe;

import java.util.List;
import java.util.stream.Collectors;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.SkyPosition;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A component's {@code kinematics} table.
 *
 * @param radialKms the values of V_R, one per panel
 * @param distancesKpc where to quote the motions, along the sightline
 * @param heightsKpc the same, as distances from the Galactic plane
 * @param projectAtKpc the distances at which separations become lengths
 * @param place the recipe's file and line, for errors
 */
public record KinematicsSettings(
    Rotation rotation,
    List<Double> radialKms,
    double maxDistanceKpc,
    double maxVerticalKms,
    List<Double> distancesKpc,
    List<Double> heightsKpc,
    List<Landmark> landmarks,
    List<Neighbour> neighbours,
    List<Double> projectAtKpc,
    @Nullable Covering covering,
    String place) {
  static final List<String> KEYS =
      List.of(
          "r0",
          "v0",
          "lag",
          "lag_error",
          "radial_velocities",
          "max_distance",
          "max_vertical_velocity",
          "distances",
          "heights",
          "landmark.name",
          "landmark.role",
          "landmark.ra",
          "landmark.dec",
          "landmark.distance",
          "neighbour.name",
          "neighbour.ra",
          "neighbour.dec",
          "neighbour.arcmin",
          "project_at",
          "covering.detections",
          "covering.sightlines");

  private static final int MAX_LIST = 9;
  private static final double MAX_SIZE = 1e4;

  /** A flat rotation curve in the plane, which slows by the lag with distance from the plane. */
  public record Rotation(
      double solarRadiusKpc, double solarSpeedKms, double lagKmsPerKpc, double lagErrorKmsPerKpc) {}

  /** An object at a known distance, for the schematic of the cloud's origin. */
  public record Landmark(
      String name, Kinematics.Role role, SkyPosition position, double distanceKpc) {}

  /** Another sightline, by its position or else by its separation. */
  public record Neighbour(String name, @Nullable SkyPosition position, double separationArcmin) {}

  /** How many sightlines were searched, and how many showed H2. */
  public record Covering(int detections, int sightlines) {}

  public KinematicsSettings {
    radialKms = List.copyOf(radialKms);
    distancesKpc = List.copyOf(distancesKpc);
    heightsKpc = List.copyOf(heightsKpc);
    landmarks = List.copyOf(landmarks);
    neighbours = List.copyOf(neighbours);
    projectAtKpc = List.copyOf(projectAtKpc);
  }

  static KinematicsSettings read(RecipeTable table, String place) {

    return new KinematicsSettings(
        new Rotation(
            number(table, "r0", 8.2, 1),
            number(table, "v0", 220, 1),
            number(table, "lag", 15, 0),
            number(table, "lag_error", 4, 0)),
        radialKms(table),
        number(table, "max_distance", 15, 0.01),
        number(table, "max_vertical_velocity", 300, 1),
        list(table, "distances", 0),
        list(table, "heights", 0),
        named(table, "landmark").stream().map(KinematicsSettings::landmark).toList(),
        named(table, "neighbour").stream().map(KinematicsSettings::neighbour).toList(),
        list(table, "project_at", 0),
        table.has("covering") ? covering(table.table("covering")) : null,
        place);
  }

  private static List<Double> radialKms(RecipeTable table) {
    List<Double> given = list(table, "radial_velocities", -MAX_SIZE);
    List<Double> radial = given.isEmpty() ? List.of(-50.0, 0.0, 50.0) : given;
    table.record(
        "radial_velocities",
        radial.stream().map(Numbers::shortest).collect(Collectors.joining(", ")));
    return radial;
  }

  private static double number(RecipeTable table, String key, double fallback, double min) {
    return checked(table, key, table.number(key, fallback), min);
  }

  private static List<Double> list(RecipeTable table, String key, double min) {
    List<Double> values =
        table.numbers(key).stream().map(v -> checked(table, key, v + 0.0, min)).distinct().toList();
    if (values.size() > MAX_LIST) {
      throw table.error(key, "there are too many values. Give at most " + MAX_LIST + ".");
    }
    return values;
  }

  private static double checked(RecipeTable table, String key, double value, double min) {
    if (value < min || value > MAX_SIZE) {
      throw table.error(
          key,
          "a value is out of range. Keep between "
              + Numbers.shortest(min)
              + " and 10000, in kpc or km/s.");
    }
    return value;
  }

  private static List<RecipeTable> named(RecipeTable table, String key) {
    return table.tables(key, entry -> entry.requiredText("name"));
  }

  private static Landmark landmark(RecipeTable table) {
    return new Landmark(
        table.requiredText("name"),
        table
            .choice("role", Kinematics.Role.class)
            .orElseThrow(() -> table.missing("role", "Give \"host\" or \"distance-bound\".")),
        table.position().orElseThrow(() -> table.missing("ra", "Give ra and dec.")),
        checked(table, "distance", table.requiredNumber("distance"), 0.01));
  }

  private static Neighbour neighbour(RecipeTable table) {
    SkyPosition position = table.position().orElse(null);
    if ((position == null) != table.has("arcmin")) {
      throw table.error("name", "a neighbour needs its place. Give ra and dec, or else arcmin.");
    }
    return new Neighbour(
        table.requiredText("name"), position, table.positive("arcmin").orElse(Double.NaN));
  }

  private static Covering covering(RecipeTable table) {
    for (String key : List.of("detections", "sightlines")) {
      if (!table.has(key)) {
        throw table.missing(key, "Write covering = { detections = 2, sightlines = 67 }.");
      }
    }
    int sightlines = table.integer("sightlines", 1, 1, 10_000_000);
    return new Covering(table.integer("detections", 0, 0, sightlines), sightlines);
  }
}
