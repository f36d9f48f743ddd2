package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.h2arc.builder.Limits;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;
import org.jspecify.annotations.Nullable;

/**
 * Reads rest-frame equivalent widths from a table with a line, a width and an error in each row.
 */
public final class WidthTable {
  private WidthTable() {}

  /** In the order of the line list, whatever the table's. A line's rows are averaged. */
  public static List<LineWidth> read(InputFile file, LineList lines) {
    Table table = table(file);
    List<Row> rows = table.rows();
    Limits.WIDTH_ROWS.check(rows.size(), table.label());
    LineColumn names = LineColumn.of(table, lines);
    WidthColumns widths = WidthColumns.of(table);
    Map<Transition, List<SegmentWidth>> byLine = new HashMap<>();
    for (Row row : rows) {
      Optional<Width> width = widths.read(row);
      // A row with no line and no width is a heading or a note between the measurements.
      if (width.isPresent() || names.namesLine(row)) {
        LineColumn.Reading line = names.read(row);
        List<SegmentWidth> segments =
            byLine.computeIfAbsent(line.transition(), unused -> new ArrayList<>());
        segments.add(segment(segments.size() + 1, width.orElse(null), line.takenAsLyman()));
      }
    }
    List<LineWidth> means =
        lines.h2().stream()
            .filter(byLine::containsKey)
            .map(line -> LineMean.of(line.name(), line.j(), byLine.getOrDefault(line, List.of())))
            .toList();
    if (means.stream().noneMatch(LineWidth::used)) {
      throw table.error("no row has a width. Give each line a width and an error, in mA.");
    }
    return means;
  }

  /** Whether a title or a comment of the table says that its widths are simulated. */
  public static boolean isSimulated(InputFile file) {
    return table(file).notes().stream().anyMatch(TextFiles::saysSimulated);
  }

  private static Table table(InputFile file) {
    return Tables.read(
        FileBytes.unpacked(file),
        TextFiles.label(file),
        column -> LineColumn.isExpected(column) || WidthColumns.isExpected(column));
  }

  private static SegmentWidth segment(int number, @Nullable Width width, boolean takenAsLyman) {
    String reason = width == null ? "no width in the table" : "from the table";
    return new SegmentWidth(
        "row " + number,
        SegmentWidth.Technique.TABLE,
        width != null,
        takenAsLyman ? reason + ", which names no band system; taken as Lyman" : reason,
        width,
        null,
        null,
        null,
        null,
        List.of());
  }
}
