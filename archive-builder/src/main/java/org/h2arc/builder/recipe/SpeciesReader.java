package org.h2arc.builder.recipe;

import java.util.List;
import java.util.stream.Collectors;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.lines.OtherSpecies;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.LineList;

/** Reads a component's {@code species}: what absorbs in it besides H2. */
final class SpeciesReader {
  static final String KEY = "species";

  private SpeciesReader() {}

  /** Named as in the line list, each once, and in order of name. */
  static List<String> read(RecipeTable component) {
    List<String> names =
        component.parsedList(KEY, SpeciesReader::name, name -> name).stream()
            .distinct()
            .sorted()
            .toList();
    if (!names.isEmpty()) {
      component.record(KEY, String.join(", ", names));
    }
    return names;
  }

  private static String name(String typed) {
    LineList lines = LineCatalogue.standard();
    return OtherSpecies.named(typed, lines)
        .map(OtherSpecies::name)
        .orElseThrow(() -> new H2arcException(Excerpt.quoted(typed) + advice(typed, lines)));
  }

  private static String advice(String typed, LineList lines) {
    if (typed.strip().equalsIgnoreCase("H2")) {
      return " is always fitted. List only the other species.";
    } else if (typed.contains(",")) {
      return " is several species. Quote each, as in [\"H I\", \"O I\"].";
    }
    return OtherSpecies.in(lines).stream()
        .map(OtherSpecies::name)
        .collect(Collectors.joining(", ", " is not in the line lists. Choose from ", "."));
  }
}
