package org.h2arc.builder.recipe;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.builder.Limits;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * Assignments such as {@code grid.b.min=2}, written into a recipe's text so that an archive holds
 * the recipe that was run. Comments and layout are kept.
 */
@API(status = API.Status.INTERNAL)
public record RecipeEdits(List<String> assignments) {
  /** Lists of tables, to which a lone table is added. */
  private static final List<String> LISTS = List.of("mask", "unmask", "line", "component", "part");

  public RecipeEdits {
    assignments = List.copyOf(assignments);
  }

  /** A path in an assignment starts from the recipe's folder, like those in the recipe. */
  public Recipe read(Path path) {
    InputSource.Match match = FolderSource.read(path, Limits.RECIPE_BYTES);
    InputFile recipe = new InputFile("recipe", match.name(), match.name(), match.content());
    return read(recipe, InputSource.folder(path.resolveSibling("")), path.toString());
  }

  /**
   * From an archive's own files. The disk is read only for a path that an assignment gives: an
   * archived recipe must not be able to draw other files into the next version.
   */
  public Recipe read(Inputs archived) {
    InputSource frozen = InputSource.frozen(archived);
    InputSource source =
        pattern ->
            frozen.find(pattern).isEmpty() && assigns(pattern)
                ? InputSource.folder(Path.of("")).find(pattern)
                : frozen.find(pattern);
    return read(archived.recipe(), source, TextFiles.label(archived.recipe()));
  }

  /** Any text as a value in an assignment. */
  public static String literal(String text) {
    return "\"" + Toml.tomlEscape(text) + "\"";
  }

  private Recipe read(InputFile recipe, InputSource source, String label) {
    RecipeDocument original = new RecipeDocument(recipe, source, label);
    if (assignments.isEmpty()) {
      return RecipeReader.read(original);
    }
    assignments.forEach(assignment -> apply((MutableTomlTable) original.toml(), assignment));
    Blob text = Blob.of(original.toml().toToml().getBytes(StandardCharsets.UTF_8));
    InputFile edited = new InputFile(recipe.key(), recipe.pattern(), recipe.name(), text);
    return RecipeReader.read(new RecipeDocument(edited, source, label + " (as changed by --set)"));
  }

  private boolean assigns(String pattern) {
    return assignments.stream()
        .flatMap(assignment -> value(assignment).stream())
        .anyMatch(value -> holds(value, pattern));
  }

  private static boolean holds(Object value, String text) {
    if (value instanceof TomlArray array) {
      return array.toList().stream().anyMatch(item -> holds(item, text));
    } else if (value instanceof TomlTable table) {
      return table.toMap().values().stream().anyMatch(item -> holds(item, text));
    }
    return value.equals(text);
  }

  private static void apply(MutableTomlTable recipe, String assignment) {
    if (assignment.indexOf('=') < 1) {
      throw refusal(assignment, "write KEY=VALUE, as in grid.b.min=2.");
    }
    String key = assignment.substring(0, assignment.indexOf('=')).strip();
    MutableTomlTable table = recipe;
    String prefix = "";
    if (key.startsWith("component.")) {
      prefix = "component.";
      String rest = key.substring(prefix.length());
      table = component(recipe, rest, assignment);
      key =
          rest.startsWith(nameOf(table) + ".") ? rest.substring(nameOf(table).length() + 1) : rest;
    }
    List<String> path = List.of(key.split("\\.", -1));
    for (String word : path) {
      if (!RecipeKeys.within(prefix).contains(word)) {
        throw refusal(assignment, RecipeKeys.unknown(prefix, word));
      }
      prefix += word + ".";
    }
    try {
      assign(table, path, value(assignment));
    } catch (RuntimeException e) {
      throw new H2arcException(
          quoted(assignment)
              + ": the recipe has no single table there. Give the whole value, as in"
              + " mask={wavelength=[1025,1026]}.",
          e);
    }
  }

  private static void assign(MutableTomlTable table, List<String> path, Optional<Object> value) {
    if (value.isEmpty()) {
      table.remove(path);
    } else if (value.get() instanceof TomlTable item && LISTS.contains(String.join(".", path))) {
      List<Object> items = new ArrayList<>(tables(table, path.get(0)));
      items.add(item);
      if (table.isArray(path)) {
        table.getOrCreateArray(path).add(MutableTomlTable.copyOf(item));
      } else {
        table.set(path, MutableTomlArray.copyOf(items));
      }
    } else {
      table.set(path, value.get());
    }
  }

  /** The one that the key names, or else the only one that is analysed. */
  private static MutableTomlTable component(TomlTable recipe, String rest, String assignment) {
    List<MutableTomlTable> all = tables(recipe, "component");
    List<MutableTomlTable> fitted =
        all.stream().filter(table -> !Boolean.FALSE.equals(table.get("fit"))).toList();
    boolean namesNone = RecipeKeys.within("component.").contains(rest.split("\\.", -1)[0]);
    return all.stream()
        .filter(table -> rest.startsWith(nameOf(table) + "."))
        .max(Comparator.comparingInt(table -> nameOf(table).length()))
        .or(() -> fitted.stream().findFirst().filter(only -> namesNone && fitted.size() == 1))
        .orElseThrow(
            () ->
                refusal(
                    assignment,
                    "write component.NAME.KEY, where NAME is one of "
                        + Excerpt.list(all.stream().map(RecipeEdits::nameOf).toList())
                        + "."));
  }

  private static List<MutableTomlTable> tables(TomlTable parent, String key) {
    Object value = parent.get(key);
    Stream<Object> items =
        value instanceof TomlArray array ? array.toList().stream() : Stream.ofNullable(value);
    return items
        .filter(MutableTomlTable.class::isInstance)
        .map(MutableTomlTable.class::cast)
        .toList();
  }

  private static String nameOf(TomlTable component) {
    return String.valueOf(component.get("name"));
  }

  /** TOML where it is valid, and otherwise text; nothing removes the key. */
  private static Optional<Object> value(String assignment) {
    String text = assignment.substring(assignment.indexOf('=') + 1).strip();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    TomlParseResult parsed = Toml.parse("value = " + text);
    return parsed.hasErrors() || parsed.size() != 1
        ? Optional.of(text)
        : Optional.ofNullable(parsed.get("value"));
  }

  private static H2arcException refusal(String assignment, String causeAndWayOut) {
    return new H2arcException(quoted(assignment) + ": " + causeAndWayOut);
  }

  private static String quoted(String assignment) {
    return "--set " + Excerpt.quoted(assignment);
  }
}
