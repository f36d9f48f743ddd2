package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Matches a line's cells to a table's columns, where spaces or padding leave that in doubt. */
final class RowFitter {
  private final Delimiter delimiter;
  private final boolean padded;
  private final int width;
  private final int fewestCells;

  RowFitter(Delimiter delimiter, boolean padded, int width, TextLine typical) {
    this.delimiter = delimiter;
    this.padded = padded;
    this.width = width;
    // Between spaces a missing cell shifts the rest, so a row may end early only after its numbers.
    this.fewestCells =
        padded ? width : delimiter == Delimiter.SPACES ? throughLastNumber(joinWords(typical)) : 0;
  }

  /** None if the line has too many cells, or too few to tell which is missing. */
  Optional<List<String>> fit(TextLine line) {
    List<String> row =
        padded
            ? line.filledCells()
            : delimiter == Delimiter.SPACES ? joinWords(line) : line.cells();
    return Optional.of(row).filter(cells -> cells.size() >= fewestCells && cells.size() <= width);
  }

  private int throughLastNumber(List<String> row) {
    int count = Math.min(width, row.size());
    while (count > 0 && isWord(row.get(count - 1))) {
      count--;
    }
    return count;
  }

  /** Puts together the words of a name that spaces have cut up, as in {@code L7-0 R(1)}. */
  private List<String> joinWords(TextLine line) {
    if (line.cells().size() <= width) {
      return line.cells();
    }
    List<String> spaced = Delimiter.splitAtWideGaps(line.text());
    if (spaced.size() == width) {
      return spaced;
    }
    List<String> row = new ArrayList<>(line.cells());
    for (int i = 0; i + 1 < row.size() && row.size() > width; ) {
      if (isWord(row.get(i)) && isWord(row.get(i + 1))) {
        row.set(i, row.get(i) + " " + row.remove(i + 1));
      } else {
        i++;
      }
    }
    return row;
  }

  private static boolean isWord(String cell) {
    return !NumberStyle.isNumber(cell) && !NumberStyle.isNoValue(cell);
  }
}
