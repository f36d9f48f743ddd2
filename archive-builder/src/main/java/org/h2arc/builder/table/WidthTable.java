package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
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
  private static final Pattern SAYS_NO = Pattern.compile("(?i)false|f|no|n|0");

  private WidthTable() {}

  /** In the order of the line list, whatever the table's. A line's rows are averaged. */
  public static List<LineWidth> read(InputFile file, LineList lines) {
    Table table = table(file);
    List<Row> rows = table.rows();
    Limits.WIDTH_ROWS.check(rows.size(), table.label());
    requireOneCloud(table);
    Optional<Column> used = table.find("used", "use");
    LineColumn names = LineColumn.of(table, lines);
    WidthColumns widths = WidthColumns.of(table);
    Map<Transition, List<SegmentWidth>> byLine = new HashMap<>();
    for (Row row : rows) {
      boolean dropped =
          used.filter(column -> SAYS_NO.matcher(row.text(column)).matches()).isPresent();
      Optional<Width> width = dropped ? Optional.empty() : widths.read(row);
      // A row with no line and no width is a heading or a note between the measurements.
      if (width.isPresent() || names.namesLine(row)) {
        LineColumn.Reading line = names.read(row);
        List<SegmentWidth> segments =
            byLine.computeIfAbsent(line.transition(), unused -> new ArrayList<>());
        segments.add(segment(segments.size() + 1, width.orElse(null), dropped, line));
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

  /**
   * As its column {@code simulated} says, which exported tables have, or else a title or comment.
   */
  public static boolean isSimulated(InputFile file) {
    Table table = table(file);
    return table
        .find("simulated")
        .map(
            column ->
                table.texts(column).stream()
                    .anyMatch(cell -> !cell.isEmpty() && !SAYS_NO.matcher(cell).matches()))
        .orElseGet(() -> table.notes().stream().anyMatch(TextFiles::saysSimulated));
  }

  private static Table table(InputFile file) {
    return Tables.read(
        FileBytes.unpacked(file),
        TextFiles.label(file),
        column -> LineColumn.isExpected(column) || WidthColumns.isExpected(column));
  }

  /** Otherwise the widths of different clouds would be averaged as if they were segments. */
  private static void requireOneCloud(Table table) {
    for (String name : List.of("component", "cloud", "sightline", "star", "target")) {
      List<String> values =
          table.find(name).map(table::texts).orElse(List.of()).stream()
              .filter(text -> !text.isEmpty())
              .distinct()
              .toList();
      if (values.size() > 1) {
        throw table.error(
            "the column "
                + name
                + " holds "
                + Excerpt.list(values)
                + ", but a table is for one component. Save a table for each.");
      }
    }
  }

  private static SegmentWidth segment(
      int number, @Nullable Width width, boolean dropped, LineColumn.Reading line) {
    String whyNot = dropped ? "marked as not used in the table" : "no width in the table";
    String reason = width == null ? whyNot : "from the table";
    return new SegmentWidth(
        "row " + number,
        SegmentWidth.Technique.TABLE,
        width != null,
        line.takenAsLyman() ? reason + ", which names no band system; taken as Lyman" : reason,
        width,
        null,
        null,
        null,
        null,
        List.of());
  }
}
