package org.h2arc.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.store.text.Terminal;

/** Aligned columns for a terminal. Cells may hold any text. */
final class TextTable {
  private static final String GAP = "  ";

  private final List<List<String>> rows = new ArrayList<>();
  private final int[] widths;

  TextTable(List<String> header) {
    widths = new int[header.size()];
    add(header);
  }

  /** Adds a row, which may be shorter than the header. */
  void add(List<String> cells) {
    List<String> row = cells.stream().map(Terminal::safe).toList();
    for (int column = 0; column < row.size(); column++) {
      widths[column] = Math.max(widths[column], width(row.get(column)));
    }
    rows.add(row);
  }

  void print(PrintWriter out) {
    out.println(line(rows.get(0)));
    out.println(line(IntStream.of(widths).mapToObj("-"::repeat).toList()));
    rows.stream().skip(1).map(this::line).forEach(out::println);
  }

  private String line(List<String> row) {
    return IntStream.range(0, row.size())
        .mapToObj(column -> row.get(column) + " ".repeat(widths[column] - width(row.get(column))))
        .collect(Collectors.joining(GAP))
        .stripTrailing();
  }

  private static int width(String cell) {
    return (int)
        cell.codePoints().filter(c -> Character.getType(c) != Character.NON_SPACING_MARK).count();
  }
}
