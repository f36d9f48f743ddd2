package org.h2arc.builder.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What the data of delimited text is like, by which its rows are told from the text around them.
 */
record RowShape(TextLine typical, List<TextLine> sample) {
  /** None if no line holds a number. */
  static Optional<RowShape> of(List<TextLine> lines) {
    List<TextLine> rows = lines.stream().filter(line -> line.numbers() > 0).toList();

    // The commonest count of cells; among those, or in a tie, the row richest in numbers.
    Map<Integer, Long> frequency =
        rows.stream()
            .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
    return rows.stream()
        .max(
            Comparator.comparingLong(
                    (TextLine row) -> frequency.getOrDefault(row.cells().size(), 0L))
                .thenComparingLong(TextLine::numbers)
                .thenComparingInt(row -> -row.cells().size()))
        .map(typical -> new RowShape(typical, rows));
  }

  int cells() {
    return typical.cells().size();
  }

  long numbers() {
    return typical.numbers();
  }

  boolean admits(TextLine line) {
    return !line.comment() && 2 * line.numbers() > numbers();
  }

  /**
   * Whether blank cells are only tabs that line the columns up, several to a gap. They are if some
   * occur, yet every row has a value for each name.
   */
  boolean isPadded(Heading heading) {
    long names = heading.columns().stream().filter(column -> !column.name().isEmpty()).count();
    long expected = heading.named() ? names : typical.filledCells().size();
    boolean blanks =
        names < heading.columns().size()
            || sample.stream().anyMatch(row -> row.cells().contains(""));
    return blanks && sample.stream().allMatch(row -> row.filledCells().size() == expected);
  }
}
