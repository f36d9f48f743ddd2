package org.h2arc.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.h2arc.store.text.Terminal;

/**
 * How a file's schema departs from the one that the migrations make.
 *
 * @param names in words, such as "the view MINE"
 * @param onlyAdded whether all of h2arc's own schema is still there
 */
record ForeignObjects(List<String> names, boolean onlyAdded) {
  private static final Pattern STATISTICS = Pattern.compile(" SELECTIVITY \\d+");

  private static final Pattern OBJECT =
      Pattern.compile(
          "(?:CREATE|ALTER) (?:(?:FORCE|CACHED|MEMORY|UNIQUE|NULLS|NOT|DISTINCT|GLOBAL|TEMPORARY) )*([A-Z ]+?)(?: IF NOT EXISTS)?"
              + " (?:\"PUBLIC\"\\.)?\"([^\"]{0,40})|SET (\\w{1,40})");

  /** Where the fingerprints differ, this runs the migrations in a temporary file. */
  static ForeignObjects in(StoreContents contents, Format format, int number) throws IOException {
    if (Guard.fingerprint(contents.statements()).equals(format.schemas().get(number - 1))) {
      return new ForeignObjects(List.of(), true);
    }
    Set<String> own = new HashSet<>(format.statements(number));
    Set<String> names = new TreeSet<>();
    for (String statement : Guard.comparable(contents.statements())) {
      String plain = STATISTICS.matcher(statement).replaceAll("");
      if (!plain.equals(statement)) {
        names.add("statistics from ANALYZE");
      }
      if (!own.remove(plain)) {
        names.add(name(plain));
      }
    }
    Set<String> changed =
        own.stream().map(ForeignObjects::name).collect(Collectors.toCollection(TreeSet::new));
    List<String> all =
        new ArrayList<>(
            names.stream()
                .map(name -> changed.contains(name) ? "a change to " + name : name)
                .toList());
    changed.stream()
        .filter(name -> !names.contains(name))
        .forEach(name -> all.add("a change to " + name));
    return new ForeignObjects(all, own.isEmpty());
  }

  private static String name(String statement) {
    Matcher object = OBJECT.matcher(statement);
    if (!object.lookingAt()) {
      return "a statement of another kind";
    }
    return Terminal.safe(
        object.group(3) != null
            ? "the setting " + object.group(3)
            : "the " + object.group(1).toLowerCase(Locale.ROOT) + " " + object.group(2));
  }
}
