package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Matches a line's cells to a table's columns, where spaces or padding leave that in doubt. */
final class RowFitter {
  private static final Set<String> LIMIT_SIGNS = Set.of("<", "<=", "≤", ">", ">=", "≥");
  private static final Set<String> ERROR_SIGNS = Set.of("±", "+/-", "+-");

  private final Delimiter delimiter;
  private final boolean padded;
  private final int width;
  private final boolean bandsApart;
  private final int fewestCells;

  RowFitter(Delimiter delimiter, boolean padded, List<Column> columns, TextLine typical) {
    this.delimiter = delimiter;
    this.padded = padded;
    this.width = columns.size();
    this.bandsApart = columns.stream().anyMatch(LineColumn.BANDS::includes);
    this.fewestCells = fewestCells(typical);
  }

  private int fewestCells(TextLine typical) {
    if (padded) {
      return width;
    }
    // Between spaces a missing cell shifts the rest, so a row may end early only after its numbers.
    return delimiter == Delimiter.SPACES ? throughLastNumber(joinWords(typical)) : 0;
  }

  /** None if the line has too many cells, or too few to tell which is missing. */
  Optional<List<String>> fit(TextLine line) {
    List<String> row = cells(line);
    boolean enough = row.size() >= fewestCells || endsInLimit(row);
    return enough && row.size() <= width ? Optional.of(row) : Optional.empty();
  }

  private List<String> cells(TextLine line) {
    if (padded) {
      return line.filledCells();
    }
    return delimiter == Delimiter.SPACES ? joinWords(line) : line.cells();
  }

  /** A limit has no error to follow it. */
  private static boolean endsInLimit(List<String> row) {
    return QuotedCell.of(row.get(row.size() - 1)).bound() != QuotedCell.Bound.NONE;
  }

  private int throughLastNumber(List<String> row) {
    int count = Math.min(width, row.size());
    while (count > 0 && isWord(row.get(count - 1))) {
      count--;
    }
    return count;
  }

  /** Puts together the words of a cell that spaces have cut up. */
  private List<String> joinWords(TextLine line) {
    if (line.cells().size() > width) {
      List<String> spaced = Delimiter.splitAtWideGaps(line.text());
      if (spaced.size() == width) {
        return spaced;
      }
    }
    List<String> row = new ArrayList<>();
    for (String word : line.cells()) {
      int last = row.size() - 1;
      if (last >= 0 && continues(row.get(last), word)) {
        row.set(last, row.get(last) + " " + word);
      } else {
        row.add(word);
      }
    }
    for (int i = 0; i + 1 < row.size() && row.size() > width; ) {
      if (ERROR_SIGNS.contains(row.get(i + 1)) && i + 2 < row.size()) {
        // The sign stays with the error, which has a cell of its own if there is room for one.
        row.set(i + 1, "±" + row.remove(i + 2));
      } else if (row.get(i + 1).startsWith("±") || (isWord(row.get(i)) && isWord(row.get(i + 1)))) {
        row.set(i, row.get(i) + " " + row.remove(i + 1));
      } else {
        i++;
      }
    }
    return row;
  }

  /** Whether a word belongs to the cell before it, as in {@code < 12} and {@code L7-0 R(1)}. */
  private boolean continues(String cell, String word) {
    if (LIMIT_SIGNS.contains(cell)) {
      return NumberStyle.isNumber(word);
    }
    return !bandsApart
        && !word.isEmpty()
        && "PQR".indexOf(word.charAt(0)) >= 0
        && isWord(cell)
        && LineName.parse(cell + " " + word).isPresent();
  }

  private static boolean isWord(String cell) {
    return !QuotedCell.holdsNumber(cell) && !NumberStyle.isNoValue(cell);
  }
}
