package org.h2arc.builder.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;

/** The lines of a table of widths: by their names, or else by their wavelengths and levels. */
final class LineColumn {
  static final ColumnNames BANDS = new ColumnNames("system", "bandsystem", "band", "series");

  private static final ColumnNames NAMES =
      new ColumnNames("line", "transition", "linename", "lineid", "h2line", "name", "id");

  /** Loose enough for rounded and observed wavelengths; far tighter than Lyman is from Werner. */
  private static final double SAME_LINE_A = 3;

  /** A row's line, and whether a Werner line of the same name had to be passed over. */
  record Reading(Transition transition, boolean takenAsLyman) {}

  private final InputTable table;
  private final LineList lines;
  private final LineClues clues;
  private final Optional<Column> names;
  private final Optional<Column> systems;

  /** Whether the table leaves even Werner lines unmarked, so that unmarked cannot mean Lyman. */
  private final boolean unmarkedWerner;

  LineColumn(InputTable table, WidthFormat format, LineList lines) {
    ColumnChooser chooser = table.chooser(WidthFormat.RECIPE_TABLE);
    this.table = table;
    this.lines = lines;
    this.clues = new LineClues(table);
    this.systems = BANDS.among(table.columns()).stream().findFirst();
    this.names = chooser.given(format.lineColumn(), "line_column").or(() -> findNames(chooser));
    this.unmarkedWerner =
        table.rows().stream()
            .flatMap(row -> parse(row).stream())
            .anyMatch(name -> !name.systemStated() && name.system() == 'W');
  }

  static boolean isExpected(Column column) {
    return NAMES.includes(column) || LineClues.isExpected(column);
  }

  boolean uses(Column column) {
    return Stream.of(names, clues.wavelengths(), clues.levels())
        .anyMatch(Optional.of(column)::equals);
  }

  boolean hasWavelengthsInAngstrom() {
    return clues.inAngstrom(table.rows());
  }

  boolean namesLine(InputRow row) {
    return names.isPresent() ? parse(row).isPresent() : clues.wavelengthA(row).isPresent();
  }

  /** In the order of the rows. */
  Map<InputRow, Reading> read(List<InputRow> rows) {
    Map<InputRow, Reading> readings = new LinkedHashMap<>();
    Map<InputRow, Transition> transitions = new LinkedHashMap<>();
    for (InputRow row : rows) {
      Reading reading =
          names
              .map(column -> read(row, column))
              .orElseGet(() -> new Reading(clues.identify(row, lines), false));
      readings.put(row, reading);
      transitions.put(row, reading.transition());
    }
    clues.requireAgreement(transitions);
    return readings;
  }

  void describe(Readings readings) {
    names.ifPresent(column -> readings.column("line", column));
    String use = names.isPresent() ? ", checked against the name" : ", which gives the line";
    clues.wavelengths().ifPresent(column -> readings.column("wavelength" + use, column));
    clues.levels().ifPresent(column -> readings.column("J" + use, column));
  }

  /** Goes by the cells where the header is no help. */
  private Optional<Column> findNames(ColumnChooser chooser) {
    List<InputRow> sample = table.rows().stream().limit(20).toList();
    List<Column> holding =
        table.columns().stream()
            .filter(column -> sample.stream().anyMatch(row -> parse(row, column).isPresent()))
            .toList();
    if (holding.isEmpty() && clues.wavelengths().isPresent() && clues.levels().isPresent()) {
      return Optional.empty();
    }
    List<Column> named = NAMES.among(holding.isEmpty() ? table.columns() : holding);
    return Optional.of(
        chooser
            .only(named.isEmpty() ? holding : named, "line", "line_column")
            .orElseThrow(
                () ->
                    chooser.ambiguous(
                        "the lines must be named, as L7-0 R(1), or given by wavelength and J",
                        "line_column")));
  }

  private Reading read(InputRow row, Column column) {
    LineName name =
        parse(row).orElseThrow(() -> row.error(column, LineName.notAName(row.text(column))));
    Optional<Transition> named = name.in(lines);
    Optional<Transition> werner = name.inSystem('W').in(lines);
    if (name.systemStated() || werner.isEmpty() || name.system() == 'W' || named.isEmpty()) {
      return new Reading(named.orElseThrow(() -> row.error(column, name.notListed())), false);
    }
    double wavelengthA = clues.wavelengthA(row).orElse(0.0);
    for (Transition line : List.of(named.get(), werner.get())) {
      if (Math.abs(line.wavelengthA() - wavelengthA) < SAME_LINE_A) {
        return new Reading(line, false);
      }
    }
    if (unmarkedWerner) {
      throw row.error(
          column,
          Excerpt.quoted(row.text(column))
              + " may be a Lyman or a Werner line, since this table"
              + " leaves Werner lines unmarked too. Put L or W before it.");
    }
    return new Reading(named.get(), true);
  }

  private Optional<LineName> parse(InputRow row) {
    return names.flatMap(column -> parse(row, column));
  }

  private Optional<LineName> parse(InputRow row, Column column) {
    String text = row.verbatim(column);
    return systems
        .flatMap(system -> LineName.parse(row.text(system) + " " + text))
        .or(() -> LineName.parse(text))
        .or(() -> systems.flatMap(system -> LineName.parse(row.textOrAbove(system) + " " + text)));
  }
}
