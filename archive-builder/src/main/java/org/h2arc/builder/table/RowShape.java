package org.h2arc.builder.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What the data of delimited text is like, by which its rows are told from the text around them.
 */
record RowShape(TextLine typical, List<TextLine> sample) {
  /** None if no line holds a number. */
  static Optional<RowShape> of(List<String> lines, Delimiter delimiter) {
    List<TextLine> rows =
        lines.stream()
            .map(line -> new TextLine(0, line, false, delimiter.split(line)))
            .filter(line -> line.numbers() > 0)
            .sorted(
                Comparator.comparingLong(TextLine::numbers)
                    .thenComparing(line -> line.cells().size()))
            .toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(new RowShape(rows.get(rows.size() / 2), rows));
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
