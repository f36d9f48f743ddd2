package org.h2arc.builder.recipe;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A component's published columns, and its settings for the optional stages after excitation. */
public record InterpretationSettings(
    List<ColumnSet> columns,
    @Nullable HydrogenSettings hydrogen,
    @Nullable CloudySettings cloudy,
    @Nullable KinematicsSettings kinematics) {
  static final List<String> KEYS =
      Stream.of(
              ColumnSet.KEYS.stream(),
              HydrogenSettings.KEYS.stream().map(key -> "hydrogen." + key),
              CloudySettings.KEYS.stream().map(key -> "cloudy." + key),
              KinematicsSettings.KEYS.stream().map(key -> "kinematics." + key))
          .flatMap(keys -> keys)
          .toList();

  public InterpretationSettings {
    columns = List.copyOf(columns);
  }

  static InterpretationSettings read(RecipeTable component) {
    return new InterpretationSettings(
        ColumnSet.readAll(component),
        stage(
            component,
            "hydrogen",
            (table, place) -> HydrogenSettings.read(table, place, SpeciesReader.read(component))),
        stage(component, "cloudy", CloudySettings::read),
        stage(component, "kinematics", KinematicsSettings::read));
  }

  private static <T> @Nullable T stage(
      RecipeTable component, String key, BiFunction<RecipeTable, String, T> reader) {
    return component.has(key) ? reader.apply(component.table(key), component.place(key)) : null;
  }
}
