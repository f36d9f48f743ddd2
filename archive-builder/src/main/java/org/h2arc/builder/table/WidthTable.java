package org.h2arc.builder.table;

import java.util.List;
import org.h2arc.builder.Limits;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.InputReading;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Notice;

/**
 * The rest-frame equivalent widths of a table with a line and a width, or a limit, in each row.
 *
 * @param lines in the order of the line list, whatever the table's; a line's rows are averaged
 * @param simulated as the table's column of that name says, or else a title or a comment
 */
public record WidthTable(
    List<LineWidth> lines, boolean simulated, List<Notice> notices, List<InputReading> readings) {
  public WidthTable {
    lines = List.copyOf(lines);
    notices = List.copyOf(notices);
    readings = List.copyOf(readings);
  }

  /** A table that needs no keys of a recipe. */
  public static List<LineWidth> read(InputFile file, LineList lines) {
    return read("", file, WidthFormat.AUTOMATIC, lines).lines();
  }

  public static WidthTable read(
      String component, InputFile file, WidthFormat format, LineList lines) {
    InputTable table =
        Tables.read(
            FileBytes.unpacked(file),
            TextFiles.label(file),
            column ->
                LineColumn.isExpected(column)
                    || WidthColumns.isExpected(column)
                    || format.names(column));
    Limits.WIDTH_ROWS.check(table.rows().size(), table.label());
    return new WidthRowReader(component, table, format, lines).read(new Readings(file));
  }
}
