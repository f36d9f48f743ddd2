package org.h2arc.builder.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column of an {@link InputTable}.
 *
 * @param index its place in a row, from 0
 * @param name as the file writes it, or its number from 1 if the file has no names
 * @param unit as the file states it apart from the name; empty if it does not
 */
public record Column(int index, String name, String unit) {
  private static final Pattern BRACKETED_UNIT = Pattern.compile("(.+?)\\s*[(\\[](.*)[)\\]]");
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

  /** The name without a unit in brackets after it. */
  public String bareName() {
    Matcher match = BRACKETED_UNIT.matcher(name);
    return match.matches() ? match.group(1) : name;
  }

  /** The unit stated apart, or else what follows the name in brackets. */
  public String statedUnit() {
    Matcher match = BRACKETED_UNIT.matcher(name);
    return unit.isEmpty() && match.matches() ? match.group(2).strip() : unit;
  }

  /** Its place in a row, from 1, as a recipe gives it. */
  public int number() {
    return index + 1;
  }

  /** Whether its name is only a number, as programs give to a column that has none. */
  public boolean isUnnamed() {
    return name.matches("(?i)(col(umn)?_?)?\\d*");
  }

  /** The name without its unit, as {@link #plain} leaves it. */
  public String plainName() {
    return plain(bareName());
  }

  /** Whether a recipe's keys, of which any may be unset or a number, give its name. */
  public boolean isAmong(@Nullable String... wanted) {
    return Arrays.stream(wanted)
        .anyMatch(
            key -> key != null && !key.matches("\\d+") && !answering(key, List.of(this)).isEmpty());
  }

  /** For the record of what was read, such as {@code column 2 (flux)}. */
  public String describe() {
    return "column " + number() + (isUnnamed() ? "" : " (" + Excerpt.of(name) + ")");
  }

  /** A name's letters and digits alone, in lower case and without accents. */
  public static String plain(String name) {
    String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD);
    return NOT_ALPHANUMERIC.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /**
   * The columns that answer best to a name: those that spell it exactly, or else those that differ
   * in case or punctuation, or else those that also add a unit.
   */
  public static List<Column> answering(String wanted, List<Column> columns) {
    String plain = plain(wanted);
    List<Predicate<Column>> tests =
        List.of(
            column -> column.name.equals(wanted),
            column -> !plain.isEmpty() && plain(column.name).equals(plain),
            column -> !plain.isEmpty() && column.plainName().equals(plain));
    return tests.stream()
        .map(test -> columns.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
