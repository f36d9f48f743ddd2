package org.h2arc.builder.recipe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.h2arc.builder.Limits;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** One reading of a recipe: its parsed text, and the settings and files taken from it so far. */
final class RecipeDocument {
  /** A key that holds paths, and the files that they found. */
  record PathKey(TomlTable table, String key, List<InputFile> files) {}

  /** Says what is wrong with a key of a table, if anything. */
  private interface KeyCheck {
    Optional<String> fault(TomlTable table, String prefix, String key);
  }

  private final InputFile recipe;
  private final InputSource source;
  private final String label;
  private final FoldedText text;
  private final TomlParseResult toml;
  private final SortedMap<String, String> settings;
  private final String missingAdvice;
  private final List<RecipeDocument> included = new ArrayList<>();
  private final Map<String, String> archivedSettings = new HashMap<>();
  private final List<PathKey> pathKeys = new ArrayList<>();
  private final IdentityHashMap<TomlTable, Set<String>> keysRead = new IdentityHashMap<>();

  /**
   * Parses, and refuses unknown keys at once: a slip in a key would otherwise read as its absence.
   */
  RecipeDocument(InputFile recipe, InputSource source, String label) {
    this(recipe, source, label, new TreeMap<>());
  }

  private RecipeDocument(
      InputFile recipe, InputSource source, String label, SortedMap<String, String> settings) {
    Limits.RECIPE_BYTES.check(recipe.content().size(), label);
    this.recipe = recipe;
    this.source = source;
    this.label = label;
    this.settings = settings;
    InputFile labelled = new InputFile(recipe.key(), "", label, recipe.content());
    this.text = new FoldedText(TextFiles.decode(labelled));
    this.toml = TomlSyntax.parse(text, label);
    check(
        toml,
        "",
        (table, prefix, key) ->
            RecipeKeys.within(prefix).contains(key)
                ? Optional.empty()
                : Optional.of(RecipeKeys.unknown(prefix, key)));
    // Not a setting: like a comment, it changes no result.
    markRead(toml, "if_missing");
    this.missingAdvice =
        peek(toml, "", "if_missing").map(RecipeValue::text).orElse("").replaceAll("\\s+", " ");
  }

  RecipeTable root() {
    return new RecipeTable(this, toml, "", "", 0);
  }

  TomlParseResult toml() {
    return toml;
  }

  /** The recipe as text, with whatever has been set in {@link #toml} since it was read. */
  String edited() {
    return text.unfold(toml.toToml());
  }

  String label() {
    return label;
  }

  /**
   * The files of some patterns. The recipe's {@code if_missing} says where to get one that is
   * absent.
   */
  List<InputFile> find(String key, List<String> patterns) {
    try {
      return source.files(key, patterns);
    } catch (MissingInputException e) {
      throw missingAdvice.isEmpty() ? e : e.advising(missingAdvice);
    }
  }

  /** Another TOML file, whose settings join this one's. */
  RecipeTable include(InputFile file) {
    RecipeDocument part = new RecipeDocument(file, source, TextFiles.label(file), settings);
    part.archivedSettings.putAll(archivedSettings);
    included.add(part);
    return part.root();
  }

  List<PathKey> pathKeys() {
    return Collections.unmodifiableList(pathKeys);
  }

  /** Looks at a value without counting it as read. */
  Optional<RecipeValue> peek(TomlTable table, String prefix, String key) {
    return Optional.ofNullable(table.get(List.of(key)))
        .map(content -> new RecipeValue(content, label, text, lineOf(table, key), prefix + key));
  }

  void markRead(TomlTable table, String key) {
    keysRead.computeIfAbsent(table, unused -> new HashSet<>()).add(key);
  }

  void record(String key, String value) {
    settings.put(key, value);
  }

  /** Makes these stand in for today's defaults. */
  void takeDefaultsFrom(List<Inputs.Setting> archived) {
    archived.forEach(setting -> archivedSettings.put(setting.key(), setting.value()));
  }

  Optional<String> archivedSetting(String key) {
    return Optional.ofNullable(archivedSettings.get(key));
  }

  /** Drops every setting under a prefix. */
  void forget(String prefix) {
    settings.subMap(prefix, prefix + Character.MAX_VALUE).clear();
  }

  void add(PathKey pathKey) {
    pathKeys.add(pathKey);
    List<InputFile> files = files();
    Limits.FILES.check(files.size(), label);
    Limits.INPUT_BYTES.check(files.stream().mapToLong(file -> file.content().size()).sum(), label);
  }

  /** Ends the reading. A key that nothing read would be ignored silently, so it is refused. */
  Inputs finish() {
    included.forEach(RecipeDocument::finish);
    check(
        toml,
        "",
        (table, prefix, key) ->
            keysRead.getOrDefault(table, Set.of()).contains(key)
                ? Optional.empty()
                : Optional.of(prefix + key + " has no effect here. Remove it."));
    return new Inputs(recipe, settings.entrySet().stream().map(this::setting).toList(), files());
  }

  private Inputs.Setting setting(Map.Entry<String, String> entry) {
    return new Inputs.Setting(entry.getKey(), entry.getValue());
  }

  private List<InputFile> files() {
    return pathKeys.stream().flatMap(pathKey -> pathKey.files().stream()).toList();
  }

  private void check(TomlTable table, String prefix, KeyCheck check) {
    List<String> keys =
        table.keySet().stream().sorted(Comparator.comparingInt(key -> lineOf(table, key))).toList();
    for (String key : keys) {
      Optional<String> fault = check.fault(table, prefix, key);
      if (fault.isPresent()) {
        throw new H2arcException(label + ", line " + lineOf(table, key) + ": " + fault.get());
      }
      String inner = prefix + key + ".";
      for (RecipeValue item : peek(table, prefix, key).orElseThrow().items()) {
        if (item.content() instanceof TomlTable child && !RecipeKeys.within(inner).isEmpty()) {
          check(child, inner, check);
        }
      }
    }
  }

  private int lineOf(TomlTable table, String key) {
    return text.sourceLine(Objects.requireNonNull(table.inputPositionOf(List.of(key))).line());
  }
}
