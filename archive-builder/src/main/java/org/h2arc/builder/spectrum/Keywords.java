package org.h2arc.builder.spectrum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file says about itself: FITS keywords, or the {@code key = value} comments of a table. */
record Keywords(Map<String, String> values, List<String> comments) {
  static final Keywords NONE = new Keywords(Map.of(), List.of());

  private static final Pattern PAIR = Pattern.compile("([A-Za-z][\\w-]{0,30})\\s*[=:]\\s*(.*)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");
  private static final Pattern QUOTED = Pattern.compile("['\"](.*?)['\"](\\s*/.*)?");
  private static final int LONGEST_VALUE = 200;

  Keywords {
    values = Map.copyOf(values);
    comments = List.copyOf(comments);
  }

  static Keywords ofNotes(List<String> notes) {
    Map<String, String> values = new HashMap<>();
    for (String note : notes) {
      Matcher pair = PAIR.matcher(note.replaceFirst("^comments = ", ""));
      if (note.length() <= LONGEST_VALUE && pair.matches()) {
        Matcher quoted = QUOTED.matcher(pair.group(2));
        String value =
            quoted.matches() ? quoted.group(1) : pair.group(2).replaceFirst("\\s/\\s.*", "");
        values.putIfAbsent(pair.group(1).toUpperCase(Locale.ROOT), value.strip());
      }
    }
    return new Keywords(values, notes);
  }

  /** These, and the other's where these are silent: an extension's keywords over the primary's. */
  Keywords over(Keywords other) {
    Map<String, String> merged = new HashMap<>(other.values);
    merged.putAll(values);
    List<String> all = new ArrayList<>(other.comments);
    all.addAll(comments);
    return new Keywords(merged, all);
  }

  /** The value of the first of these keys that has one. */
  Optional<String> text(String... keys) {
    return present(keys).findFirst();
  }

  /** In upper case; empty if absent. */
  String word(String... keys) {
    return text(keys).orElse("").toUpperCase(Locale.ROOT);
  }

  /** Absent, never zero, if no key holds a finite number. */
  Optional<Double> number(String... keys) {
    return present(keys)
        .filter(NUMBER.asMatchPredicate())
        .map(text -> Double.parseDouble(text.replaceFirst("[dD]", "e")))
        .filter(Double::isFinite)
        .findFirst();
  }

  Optional<Boolean> flag(String key) {
    return switch (word(key)) {
      case "T", "TRUE", "YES", "Y", "1" -> Optional.of(true);
      case "F", "FALSE", "NO", "N", "0" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  boolean mentions(Pattern phrase) {
    return comments.stream().anyMatch(phrase.asPredicate());
  }

  private Stream<String> present(String... keys) {
    return Stream.of(keys).map(key -> values.getOrDefault(key, "")).filter(text -> !text.isEmpty());
  }
}
