package org.h2arc.builder.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;

/** The lines that the rows of a table of widths name. */
final class LineColumn {
  private static final String[] NAMES = {
    "line", "transition", "line_name", "line_id", "h2_line", "name", "id"
  };
  private static final String[] SYSTEMS = {"system", "band_system", "band", "series"};
  private static final String[] WAVELENGTHS = {
    "wavelength", "lambda", "wave", "rest_wavelength", "wrest"
  };

  /** Loose enough for rounded and observed wavelengths; far tighter than Lyman is from Werner. */
  private static final double SAME_LINE_A = 3;

  /** A row's line, and whether a Werner line of the same name had to be passed over. */
  record Reading(Transition transition, boolean takenAsLyman) {}

  private final LineList lines;
  private final Column names;
  private final Optional<Column> systems;
  private final Optional<Column> wavelengths;

  /** Whether the table leaves even Werner lines unmarked, so that unmarked cannot mean Lyman. */
  private final boolean unmarkedWerner;

  private LineColumn(Table table, Column names, LineList lines) {
    this.lines = lines;
    this.names = names;
    this.systems = table.find(SYSTEMS);
    this.wavelengths = table.find(WAVELENGTHS);
    this.unmarkedWerner =
        table.rows().stream()
            .flatMap(row -> parse(row).stream())
            .anyMatch(name -> !name.systemStated() && name.system() == 'W');
  }

  static boolean isExpected(Column column) {
    return Stream.of(NAMES).map(Column::plain).anyMatch(Column.plain(column.bareName())::equals);
  }

  /** The column that holds names of lines, going by its cells where its header is no help. */
  static LineColumn of(Table table, LineList lines) {
    List<Row> sample = table.rows().stream().limit(20).toList();
    List<Column> holding =
        table.columns().stream()
            .filter(
                column ->
                    sample.stream()
                        .anyMatch(row -> LineName.parse(row.verbatim(column)).isPresent()))
            .toList();
    return new LineColumn(table, holding.size() == 1 ? holding.get(0) : table.column(NAMES), lines);
  }

  boolean namesLine(Row row) {
    return parse(row).isPresent();
  }

  Reading read(Row row) {
    LineName name =
        parse(row).orElseThrow(() -> row.error(names, LineName.notAName(row.text(names))));
    Optional<Transition> named = name.in(lines);
    Optional<Transition> werner = name.inSystem('W').in(lines);
    if (name.systemStated() || werner.isEmpty() || name.system() == 'W' || named.isEmpty()) {
      return new Reading(named.orElseThrow(() -> row.error(names, name.notListed())), false);
    }
    double wavelengthA = wavelengths.flatMap(row::optionalNumber).orElse(0.0);
    for (Transition line : List.of(named.get(), werner.get())) {
      if (Math.abs(line.wavelengthA() - wavelengthA) < SAME_LINE_A) {
        return new Reading(line, false);
      }
    }
    if (unmarkedWerner) {
      throw row.error(
          names,
          Excerpt.quoted(row.text(names))
              + " may be a Lyman or a Werner line, since this table"
              + " leaves Werner lines unmarked too. Put L or W before it.");
    }
    return new Reading(named.get(), true);
  }

  private Optional<LineName> parse(Row row) {
    String text = row.verbatim(names);
    return systems
        .flatMap(column -> LineName.parse(row.text(column) + " " + text))
        .or(() -> LineName.parse(text));
  }
}
