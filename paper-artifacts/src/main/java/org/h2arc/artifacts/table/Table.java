package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Summary;
import org.jspecify.annotations.Nullable;

/**
 * A table for people to read, the same for a terminal, a page and a manuscript.
 *
 * @param rows a row shorter than the header has its last cell span the remaining columns; a row of
 *     one cell heads a section to which the header does not apply
 * @param notes sentences to print below
 */
public record Table(Text title, List<Text> header, List<List<Cell>> rows, List<Text> notes) {

  private static final int COLUMN_GAP = 3;
  private static final int NOTE_WIDTH = 100;

  /** What a cell shows, and the result behind it where there is one. */
  public record Cell(Text text, @Nullable Result result) {

    static Cell of(Text text) {
      return new Cell(text, null);
    }
  }

  public Table {
    header = List.copyOf(header);
    rows = rows.stream().map(List::copyOf).toList();
    notes = List.copyOf(notes);
  }

  /** A title that ends in the component and the sightline, and says if they are simulated. */
  static Text titled(Text start, Summary summary, String component) {
    boolean saysSo = summary.name().toLowerCase(Locale.ROOT).contains("(simulated)");
    String simulated = summary.simulated() && !saysSo ? " (simulated data)" : "";
    return Text.of("%s %s toward %s%s", start, component, summary.name(), simulated);
  }

  static boolean isHeading(List<?> row) {
    return row.size() == 1;
  }

  /** Whether any cell holds a result, and so has its own marks of caveats. */
  boolean hasResults() {
    return rows.stream().flatMap(List::stream).anyMatch(cell -> cell.result() != null);
  }

  /** Title, aligned columns and notes, safe for a terminal; every line ends in a newline. */
  public String plain() {
    List<List<Text>> all = new ArrayList<>(List.of(header));
    rows.forEach(row -> all.add(row.stream().map(Cell::text).toList()));
    int[] widths = new int[header.size()];
    for (List<Text> row : all) {
      for (int i = 0; i < row.size() - 1; i++) {
        widths[i] = Math.max(widths[i], row.get(i).plain().length() + COLUMN_GAP);
      }
    }
    StringBuilder out = new StringBuilder(title.plain()).append('\n');
    for (List<Text> row : all) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String cell = row.get(i).plain();
        line.append(cell).append(" ".repeat(Math.max(0, widths[i] - cell.length())));
      }
      out.append("  ")
          .append(line.toString().stripTrailing())
          .append(isHeading(row) ? ":\n" : "\n");
    }
    notes.forEach(note -> out.append(wrapped(note.plain())));
    return out.toString();
  }

  private static String wrapped(String sentence) {
    return sentence.replaceAll("(\\S.{0," + (NOTE_WIDTH - 3) + "}|\\S+)(?: +|$)", "  $1\n");
  }
}
