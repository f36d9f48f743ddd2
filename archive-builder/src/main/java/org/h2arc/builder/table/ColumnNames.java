package org.h2arc.builder.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The names by which files call one quantity, the most usual first. They are matched against {@link
 * Column#plainName}, so case, punctuation and a unit in brackets do not matter.
 */
public final class ColumnNames {
  private final List<Pattern> ranks;

  public ColumnNames(String... patterns) {
    this.ranks = Arrays.stream(patterns).map(Pattern::compile).toList();
  }

  public boolean includes(Column column) {
    return !among(List.of(column)).isEmpty();
  }

  /** The columns with the most usual name that any has; more than one is an ambiguity. */
  public List<Column> among(List<Column> columns) {
    for (Pattern rank : ranks) {
      List<Column> found =
          columns.stream().filter(column -> rank.matcher(column.plainName()).matches()).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }
}
