package org.h2arc.builder.recipe;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.h2arc.builder.Limits;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Method;

/** Reads the {@code [[component]]} tables, and decides where each enters the analysis. */
final class ComponentReader {
  private static final int LONGEST_NAME = 200;

  /** A tenth of the speed of light: past it, a velocity is a redshift given in the wrong key. */
  private static final double FASTEST_KMS = 30_000;

  private ComponentReader() {}

  static List<ComponentSettings> read(RecipeTable recipe, boolean hasSpectra) {
    Method method = recipe.choice("method", Method.class, Method.WIDTHS);
    List<RecipeTable> tables = recipe.tables("component", ComponentReader::name);
    Limits.COMPONENTS.check(tables.size(), recipe.place("component"));
    if (tables.isEmpty()) {
      throw recipe.missing(
          "component",
          "Add a [[component]] with a name and a velocity; `h2arc init` finds them in a spectrum.");
    }
    List<ComponentSettings> components =
        tables.stream().map(table -> component(table, method, hasSpectra)).toList();
    if (components.stream().allMatch(component -> component.entry() == Cloud.Entry.NOT_FITTED)) {
      throw tables
          .get(0)
          .error("fit", "every component has fit = false, so there is nothing to fit.");
    }
    requireDistinctVelocities(tables, components);
    // The other settings are sorted by key, and the order of components is that of the results.
    recipe.record(
        "components",
        components.stream().map(ComponentSettings::name).collect(Collectors.joining(", ")));
    return components;
  }

  /**
   * The name of a sightline or a component: one line of text, or a number such as a catalogue's.
   */
  static String name(RecipeTable table) {
    String name =
        table
            .parsed("name", text -> text, text -> text)
            .filter(text -> !text.isEmpty())
            .orElseThrow(() -> table.missing("name", "Add name = \"...\"."));
    if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
      throw table.error(
          "name", "a name is one line of at most " + LONGEST_NAME + " printable characters.");
    }
    return name;
  }

  private static ComponentSettings component(RecipeTable table, Method method, boolean hasSpectra) {
    String name = name(table);
    Cloud.Entry entry = entry(table);
    if (entry == Cloud.Entry.SPECTRA && !hasSpectra) {
      throw table.error(
          "name",
          Excerpt.quoted(name)
              + " has nothing to fit. Put spectra = [...] at the top of the"
              + " recipe, or give the component widths or columns.");
    }
    Double velocityKms =
        table.within("velocity", -FASTEST_KMS, FASTEST_KMS, "km/s about the redshift").orElse(null);
    if (velocityKms == null && (entry == Cloud.Entry.SPECTRA || entry == Cloud.Entry.NOT_FITTED)) {
      throw table.missing("velocity", "Give it in km/s; `h2arc init` finds it in a spectrum.");
    }
    return new ComponentSettings(
        name,
        entry,
        velocityKms,
        table.file("widths").orElse(null),
        InterpretationSettings.read(table),
        StructureReader.read(table, method, entry, velocityKms),
        WidthFormatReader.read(table));
  }

  private static Cloud.Entry entry(RecipeTable table) {
    boolean fit = table.flag("fit", true);
    boolean widths = table.has("widths");
    boolean columns = table.has("columns");
    if (widths && columns) {
      throw table.error("columns", "a component takes widths or columns, not both. Remove one.");
    }
    if (!fit && (widths || columns)) {
      throw table.error(
          widths ? "widths" : "columns",
          "a component with fit = false is not analysed. Remove one of the two keys.");
    }
    if (!fit) {
      return Cloud.Entry.NOT_FITTED;
    }
    if (widths) {
      return Cloud.Entry.WIDTHS;
    }
    return columns ? Cloud.Entry.COLUMNS : Cloud.Entry.SPECTRA;
  }

  private static void requireDistinctVelocities(
      List<RecipeTable> tables, List<ComponentSettings> components) {
    for (int i = 0; i < components.size(); i++) {
      ComponentSettings component = components.get(i);
      for (ComponentSettings earlier : components.subList(0, i)) {
        if (inSpectra(component)
            && inSpectra(earlier)
            && Objects.equals(component.velocityKms(), earlier.velocityKms())) {
          throw tables
              .get(i)
              .error(
                  "velocity",
                  Excerpt.quoted(earlier.name())
                      + " has the same velocity, so no spectrum can tell"
                      + " them apart. Change or remove one.");
        }
      }
    }
  }

  private static boolean inSpectra(ComponentSettings component) {
    return component.entry() == Cloud.Entry.SPECTRA || component.entry() == Cloud.Entry.NOT_FITTED;
  }
}
