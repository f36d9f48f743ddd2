package org.h2arc.builder.table;

import java.util.Optional;
import java.util.stream.Collectors;
import org.h2arc.store.error.H2arcException;

/** A row of an {@link InputTable}. Its refusals name the file, the line and the column. */
public final class InputRow {
  /** More than the lines of one band. */
  private static final int ROWS_UNDER_A_HEADING = 50;

  private final InputTable table;
  private final int index;

  InputRow(InputTable table, int index) {
    this.table = table;
    this.index = index;
  }

  /** Without the spaces and quotes around it. */
  public String text(Column column) {
    String text = verbatim(column);
    if (text.indexOf(TextFiles.UNREADABLE) >= 0) {
      throw error(column, Excerpt.quoted(text) + " cannot be read. " + TextFiles.UNREADABLE_ADVICE);
    }
    return text;
  }

  /** A finite number. */
  public double number(Column column) {
    return optionalNumber(column)
        .orElseThrow(() -> error(column, "the cell has no value. Fill it in or remove the row."));
  }

  /**
   * A finite number, or none if the cell is empty or holds the like of {@code NaN} or {@code --}.
   */
  Optional<Double> optionalNumber(Column column) {
    return numberIn(column, text(column));
  }

  public H2arcException error(Column column, String causeAndWayOut) {
    return table.error(index, column, causeAndWayOut);
  }

  /** For an empty cell, the nearest text a few rows above it: papers print a heading only once. */
  String textOrAbove(Column column) {
    int row = index;
    while (row > Math.max(0, index - ROWS_UNDER_A_HEADING) && table.text(row, column).isEmpty()) {
      row--;
    }
    return table.text(row, column);
  }

  /** Such as {@code line 12}. */
  String place() {
    return table.place(index);
  }

  boolean isBetween(InputRow before, InputRow after) {
    return before.index < index && index < after.index;
  }

  /** As it would be listed among the lines that were left out. */
  SkippedLine skipped() {
    String text = table.columns().stream().map(this::verbatim).collect(Collectors.joining(" "));
    return new SkippedLine(place(), text.strip(), false);
  }

  /** As {@link #text}, for a cell that is only being looked at. */
  String verbatim(Column column) {
    return table.text(index, column);
  }

  /** Reads a part of a cell in the table's style of numbers. */
  Optional<Double> numberIn(Column column, String part) {
    double number = table.number(index, column, part);
    if (Double.isInfinite(number)) {
      throw error(column, Excerpt.quoted(part) + " is too large. Correct it or remove the row.");
    }
    return Double.isNaN(number) ? Optional.empty() : Optional.of(number + 0.0);
  }
}
