package org.h2arc.builder.recipe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.builder.table.Excerpt;

/** Every key that a recipe may hold. */
@API(status = API.Status.INTERNAL)
public final class RecipeKeys {
  private static final List<String> SIGHTLINE =
      List.of(
          "name",
          "spectra",
          "frame",
          "method",
          "model",
          "robustness",
          "resolution",
          "redshift",
          "ra",
          "dec",
          "lsr_correction",
          "simulated",
          "line_spread",
          "scale_errors",
          "fit_offsets",
          "claims",
          "licence",
          "doi",
          "if_missing");
  private static final List<String> AXIS = List.of("min", "max", "step");
  private static final List<String> REGION = List.of("wavelength", "segment", "reason");

  private static final List<String> ALL =
      Stream.of(
              SIGHTLINE.stream(),
              ProfileSettings.KEYS.stream(),
              under("authors", CreditReader.AUTHOR_KEYS),
              under("format", SpectrumFormat.KEYS),
              under("grid.log_n", AXIS),
              under("grid.b", AXIS),
              Stream.of("grid.j_max", "figure.lines", "figure.bands"),
              under("mask", REGION),
              under("unmask", REGION),
              under("line", List.of("name", "use", "component", "segment", "reason")),
              under("component", List.of("name", "velocity", "fit", "widths")),
              under("component", StructureReader.KEYS),
              under("component.format", WidthFormatReader.KEYS),
              under("component", InterpretationSettings.KEYS),
              under("component.hydrogen", EmissionFormat.KEYS),
              under("claim", ClaimSettings.KEYS))
          .flatMap(Function.identity())
          .distinct()
          .toList();

  private static final Map<String, List<String>> BY_TABLE = byTable();

  /** Other words for a key, which no measure of spelling would find. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("z", "redshift"),
          Map.entry("v", "velocity"),
          Map.entry("fwhm", "resolution"),
          Map.entry("lsf", "line_spread"),
          Map.entry("file", "spectra"),
          Map.entry("files", "spectra"),
          Map.entry("target", "name"),
          Map.entry("cloud", "component"),
          Map.entry("range", "wavelength"));

  private RecipeKeys() {}

  /**
   * The dotted keys that take values, such as {@code grid.b.min} and {@code component.velocity}.
   */
  public static List<String> all() {
    return ALL;
  }

  /** The keys of the table with this prefix: empty at the top, otherwise ending in a dot. */
  static List<String> within(String prefix) {
    return BY_TABLE.getOrDefault(prefix, List.of());
  }

  /** The way out for a key that the table with this prefix does not have. */
  static String advice(String prefix, String key) {
    if (!prefix.isEmpty()
        && ((SIGHTLINE.contains(key) || ProfileSettings.KEYS.contains(key))
            || key.equals("authors"))) {
      return "It belongs at the top of the recipe: move it above the first [table] or [[table]].";
    }
    List<String> valid = within(prefix);
    return Optional.ofNullable(SYNONYMS.get(key))
        .filter(valid::contains)
        .or(() -> Spelling.nearest(key, valid))
        .map(nearest -> "Did you mean \"" + nearest + "\"?")
        .or(() -> home(key).map(table -> "It belongs in the table \"" + table + "\"."))
        .orElse("The keys here are " + String.join(", ", valid) + ".");
  }

  static String unknown(String prefix, String key) {
    String table = prefix.isEmpty() ? "" : " in " + prefix.substring(0, prefix.length() - 1);
    return "unknown key " + Excerpt.quoted(key) + table + ". " + advice(prefix, key);
  }

  private static Optional<String> home(String key) {
    List<String> homes =
        ALL.stream()
            .filter(path -> (path + ".").contains("." + key + "."))
            .map(path -> path.substring(0, (path + ".").indexOf("." + key + ".")))
            .distinct()
            .toList();
    return homes.size() == 1 ? Optional.of(homes.get(0)) : Optional.empty();
  }

  private static Map<String, List<String>> byTable() {
    Map<String, List<String>> tables = new HashMap<>();
    for (String path : ALL) {
      String prefix = "";
      for (String key : path.split("\\.", -1)) {
        List<String> keys = tables.computeIfAbsent(prefix, unused -> new ArrayList<>());
        if (!keys.contains(key)) {
          keys.add(key);
        }
        prefix = prefix + key + ".";
      }
    }
    return tables;
  }

  private static Stream<String> under(String table, List<String> keys) {
    return keys.stream().map(key -> table + "." + key);
  }
}
