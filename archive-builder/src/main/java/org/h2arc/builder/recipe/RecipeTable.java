package org.h2arc.builder.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.h2arc.builder.sky.Sexagesimal;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.SkyPosition;
import org.h2arc.store.text.Numbers;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlTable;

/**
 * One table of a recipe. Each getter records what it returns, default or not, as a canonical
 * setting, so two recipes that mean the same have the same settings.
 */
final class RecipeTable {
  private final RecipeDocument document;
  private final TomlTable table;
  private final String keyPrefix;
  private final String settingPrefix;
  private final int line;

  /**
   * The key prefix is as in {@link RecipeKeys}, such as {@code component.}; the setting prefix also
   * says which table, as in {@code component.HVC.}. The line is 0 for the whole recipe.
   */
  RecipeTable(
      RecipeDocument document, TomlTable table, String keyPrefix, String settingPrefix, int line) {
    this.document = document;
    this.table = table;
    this.keyPrefix = keyPrefix;
    this.settingPrefix = settingPrefix;
    this.line = line;
  }

  boolean has(String key) {
    return peek(key).isPresent();
  }

  boolean isTable(String key) {
    return table.isTable(List.of(key));
  }

  boolean isList(String key) {
    return table.isArray(List.of(key));
  }

  /** How many items a list has; a lone value is one. */
  int count(String key) {
    return peek(key).map(value -> value.items().size()).orElse(0);
  }

  boolean isText(String key) {
    return table.isString(List.of(key));
  }

  Optional<String> text(String key) {
    return recorded(key, value(key).map(RecipeValue::text), text -> text);
  }

  String text(String key, String otherwise) {
    return text(key).orElseGet(() -> defaulted(key, otherwise, text -> text, text -> text));
  }

  String requiredText(String key) {
    return text(key)
        .filter(text -> !text.isEmpty())
        .orElseThrow(() -> missing(key, "Add " + key + " = \"...\"."));
  }

  Optional<Double> number(String key) {
    return recorded(key, value(key).map(RecipeValue::number), Numbers::shortest);
  }

  double number(String key, double otherwise) {
    return number(key)
        .orElseGet(() -> defaulted(key, otherwise, Double::valueOf, Numbers::shortest));
  }

  double requiredNumber(String key) {
    return number(key).orElseThrow(() -> missing(key, "Add " + key + " = and a number."));
  }

  Optional<Double> positive(String key) {
    if (number(key).filter(number -> number <= 0).isPresent()) {
      throw wrongType(key, "above zero");
    }
    return number(key);
  }

  double positive(String key, double otherwise) {
    return positive(key).orElseGet(() -> number(key, otherwise));
  }

  /** A number within bounds that only a mistake would pass; the unit is for the message. */
  Optional<Double> within(String key, double min, double max, String unit) {
    if (number(key).filter(number -> number < min || number > max).isPresent()) {
      String range = "from " + Numbers.shortest(min) + " to " + Numbers.shortest(max);
      throw wrongType(key, (range + " " + unit).strip());
    }
    return number(key);
  }

  int integer(String key, int otherwise, int min, int max) {
    return recorded(key, value(key).map(value -> value.integer(min, max)), String::valueOf)
        .orElseGet(
            () ->
                defaulted(
                    key,
                    otherwise,
                    text -> Math.max(min, Math.min(max, Integer.parseInt(text))),
                    String::valueOf));
  }

  Optional<Boolean> flag(String key) {
    return recorded(key, value(key).map(RecipeValue::flag), String::valueOf);
  }

  boolean flag(String key, boolean otherwise) {
    return flag(key).orElseGet(() -> defaulted(key, otherwise, Boolean::valueOf, String::valueOf));
  }

  <E extends Enum<E> & Labelled> Optional<E> choice(String key, Class<E> type) {
    String labels =
        Arrays.stream(type.getEnumConstants())
            .map(choice -> '"' + choice.label() + '"')
            .collect(Collectors.joining(" or "));
    Optional<E> choice =
        value(key)
            .map(value -> value.content() instanceof String ? value.text() : "")
            .map(text -> text.toLowerCase(Locale.ROOT).replace('_', '-'))
            .map(label -> Labelled.find(type, label).orElseThrow(() -> wrongType(key, labels)));
    return recorded(key, choice, chosen -> chosen.label());
  }

  <E extends Enum<E> & Labelled> E choice(String key, Class<E> type, E otherwise) {
    return choice(key, type)
        .orElseGet(
            () ->
                defaulted(
                    key,
                    otherwise,
                    label -> Labelled.find(type, label).orElse(otherwise),
                    chosen -> chosen.label()));
  }

  List<Double> numbers(String key) {
    return list(key, RecipeValue::number, Numbers::shortest);
  }

  /** {@code [min, max]}, or one number for both ends. */
  Optional<Interval> range(String key) {
    if (!has(key)) {
      return Optional.empty();
    }
    List<Double> ends = numbers(key);
    if (ends.isEmpty() || ends.size() > 2) {
      throw wrongType(key, "[min, max]");
    }
    Interval range = new Interval(ends.get(0), ends.get(ends.size() - 1));
    if (range.length() < 0) {
      throw error(key, "the range is reversed. Put the smaller end first.");
    }
    record(key, Numbers.shortest(range.min()) + ", " + Numbers.shortest(range.max()));
    return Optional.of(range);
  }

  /** The parser gets text, or a number as text, and refuses with the cause alone. */
  <T> Optional<T> parsed(String key, Function<String, T> parser, Function<T, String> canonical) {
    return recorded(key, value(key).map(value -> parse(value, parser)), canonical);
  }

  <T> List<T> parsedList(String key, Function<String, T> parser, Function<T, String> canonical) {
    return list(key, value -> parse(value, parser), canonical);
  }

  /** From the keys {@code ra} and {@code dec}. */
  Optional<SkyPosition> position() {
    if (has("ra") != has("dec")) {
      throw error(has("ra") ? "ra" : "dec", "a position needs both ra and dec. Add the other.");
    }
    Optional<Double> dec = parsed("dec", Sexagesimal::declinationDeg, Numbers::shortest);
    return parsed("ra", Sexagesimal::rightAscensionDeg, Numbers::shortest)
        .map(ra -> new SkyPosition(ra, dec.orElseThrow()));
  }

  /** An empty table if the key is absent, so that its defaults are recorded all the same. */
  RecipeTable table(String key) {
    return value(key)
        .map(value -> child(key, value, key))
        .orElseGet(
            () ->
                new RecipeTable(
                    document,
                    MutableTomlTable.create(),
                    keyPrefix + key + ".",
                    settingPrefix + key + ".",
                    line));
  }

  /** The {@code [[key]]} tables, whose settings go under names that must differ. */
  List<RecipeTable> tables(String key, Function<RecipeTable, String> naming) {
    List<RecipeTable> tables = new ArrayList<>();
    Map<String, Integer> lines = new HashMap<>();
    String unnamed = key + ".\0";
    for (RecipeValue item : items(key)) {
      String name = naming.apply(child(key, item, unnamed));
      document.forget(settingPrefix + unnamed);
      Integer first = lines.putIfAbsent(name, item.line());
      if (first != null) {
        throw item.error(
            Excerpt.quoted(name)
                + " is already given on line "
                + first
                + ". Change or remove one.");
      }
      tables.add(child(key, item, key + "." + name));
    }
    return tables;
  }

  /** The one file that a path or glob names. */
  Optional<InputFile> file(String key) {
    List<InputFile> files = find(key);
    if (has(key) && files.size() != 1) {
      throw error(key, "this takes one file, but " + files.size() + " match. Name just one.");
    }
    Optional<InputFile> file =
        files.stream()
            .findFirst()
            .map(f -> new InputFile(settingPrefix + key, f.pattern(), f.name(), f.content()));
    file.ifPresent(found -> document.add(new RecipeDocument.PathKey(table, key, List.of(found))));
    return file;
  }

  /** The files of a list of paths and globs, numbered through the whole list. */
  List<InputFile> files(String key) {
    List<InputFile> files = find(key);
    if (!files.isEmpty()) {
      document.add(new RecipeDocument.PathKey(table, key, files));
    }
    return files;
  }

  /** Sets a setting of this table, replacing what a getter recorded. */
  void record(String key, String canonical) {
    document.record(settingPrefix + key, canonical);
  }

  /**
   * The file, line and key, to start an error with. It holds a path, so it must not be archived.
   */
  String place(String key) {
    return peek(key).map(RecipeValue::place).orElse(ownPlace() + ": " + keyPrefix + key);
  }

  H2arcException error(String key, String causeAndWayOut) {
    return new H2arcException(place(key) + ": " + causeAndWayOut);
  }

  H2arcException missing(String key, String wayOut) {
    return new H2arcException(
        place(key) + " is " + (has(key) ? "empty" : "missing") + ". " + wayOut);
  }

  private H2arcException wrongType(String key, String expected) {
    return peek(key).orElseThrow().wrongType(expected);
  }

  private String ownPlace() {
    return line == 0 ? document.label() : document.label() + ", line " + line;
  }

  private Optional<RecipeValue> peek(String key) {
    if (!RecipeKeys.within(keyPrefix).contains(key)) {
      throw new IllegalArgumentException(keyPrefix + key + " is not in RecipeKeys");
    }
    return document.peek(table, keyPrefix, key);
  }

  private Optional<RecipeValue> value(String key) {
    document.markRead(table, key);
    return peek(key);
  }

  private List<RecipeValue> items(String key) {
    return value(key).map(RecipeValue::items).orElse(List.of());
  }

  private <T> List<T> list(
      String key, Function<RecipeValue, T> read, Function<T, String> canonical) {
    List<T> list = items(key).stream().map(read).toList();
    if (!list.isEmpty()) {
      record(key, list.stream().map(canonical).collect(Collectors.joining(", ")));
    }
    return list;
  }

  private List<InputFile> find(String key) {
    List<String> patterns = items(key).stream().map(RecipeValue::verbatim).toList();
    if (patterns.stream().anyMatch(String::isBlank)) {
      throw missing(key, "Give a file's path.");
    }
    return value(key)
        .map(value -> value.placing(() -> document.find(settingPrefix + key, patterns)))
        .orElse(List.of());
  }

  private RecipeTable child(String key, RecipeValue value, String settingKey) {
    String prefix = keyPrefix + key + ".";
    if (!(value.content() instanceof TomlTable child)) {
      throw value.wrongType(
          "a table with the keys " + String.join(", ", RecipeKeys.within(prefix)));
    }
    return new RecipeTable(document, child, prefix, settingPrefix + settingKey + ".", value.line());
  }

  private static <T> T parse(RecipeValue value, Function<String, T> parser) {
    String text = value.textOrNumber();
    return value.placing(() -> parser.apply(text));
  }

  private <T> Optional<T> recorded(String key, Optional<T> value, Function<T, String> canonical) {
    value.map(canonical).ifPresent(text -> record(key, text));
    return value;
  }

  /** The default that an archive recorded, if the recipe is from one, or else today's. */
  private <T> T defaulted(
      String key, T today, Function<String, T> parser, Function<T, String> canonical) {
    T value;
    try {
      value = document.archivedSetting(settingPrefix + key).map(parser).orElse(today);
    } catch (NumberFormatException e) {
      value = today; // so that the rerun differs in this setting
    }
    record(key, canonical.apply(value));
    return value;
  }
}
