package org.h2arc.builder.table;

import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.Limits;

/** Rows of text in one buffer: a string for each cell would take several times the file's size. */
final class CellBuffer {
  private final String label;
  private final int width;
  private final StringBuilder characters = new StringBuilder();
  private int[] ends = new int[1024];
  private int[] places = new int[256];
  private int rows;

  CellBuffer(int width, String label) {
    Limits.TABLE_COLUMNS.check(width, label);
    this.width = width;
    this.label = label;
  }

  /**
   * Pads a short row with blanks. The place is its line, or its number in a format without lines.
   */
  void add(List<String> row, int place) {
    int start = rows * width;
    Limits.TABLE_CELLS.check((long) start + width, label);
    if (start + width > ends.length) {
      ends = Arrays.copyOf(ends, (start + width) * 3 / 2);
    }
    if (rows == places.length) {
      places = Arrays.copyOf(places, rows * 3 / 2);
    }
    for (int column = 0; column < width; column++) {
      characters.append(column < row.size() ? row.get(column) : "");
      ends[start + column] = characters.length();
    }
    Limits.UNPACKED_BYTES.check(characters.length(), label);
    places[rows++] = place;
  }

  String get(int row, int column) {
    int cell = row * width + column;
    return characters.substring(cell == 0 ? 0 : ends[cell - 1], ends[cell]);
  }

  int place(int row) {
    return places[row];
  }

  int rows() {
    return rows;
  }

  int width() {
    return width;
  }

  boolean contains(String text) {
    return characters.indexOf(text) >= 0;
  }
}
