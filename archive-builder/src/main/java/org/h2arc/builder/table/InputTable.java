package org.h2arc.builder.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.h2arc.store.error.H2arcException;

/** The rows and columns of a file, with what is needed to say where a bad cell is. */
public final class InputTable {
  /**
   * Where a table's rows are from.
   *
   * @param label the file, for errors
   * @param format such as {@code ECSV}
   * @param placeWord the word for a row's place in the file
   * @param notes titles, comments and metadata
   */
  record Origin(
      String label,
      String format,
      String placeWord,
      List<String> notes,
      List<SkippedLine> skipped) {
    Origin {
      notes = List.copyOf(notes);
      skipped = List.copyOf(skipped);
    }
  }

  private final Origin origin;
  private final List<Column> columns;
  private final CellBuffer cells;
  private final NumberStyle style;

  /** The columns that a reader has found by name or read whole, for the record of what it took. */
  private final Set<Column> taken = new LinkedHashSet<>();

  InputTable(Origin origin, List<Column> columns, CellBuffer cells, NumberStyle style) {
    this.origin = origin;
    this.columns = List.copyOf(columns);
    this.cells = cells;
    this.style = style;
  }

  public List<Column> columns() {
    return columns;
  }

  /** Its titles and comments, and any metadata as {@code key = value}. */
  public List<String> notes() {
    return origin.notes();
  }

  /** Such as {@code ECSV}, or {@code text, between commas}. */
  public String format() {
    return origin.format();
  }

  /** The lines among and below its rows that are not rows. */
  public List<SkippedLine> skipped() {
    return origin.skipped();
  }

  /** Chooses among its columns, for a reader whose recipe keys are in this table of the recipe. */
  public ColumnChooser chooser(String recipeTable) {
    return new ColumnChooser(origin.label(), columns, "the recipe's " + recipeTable);
  }

  /** There is at least one. */
  public List<InputRow> rows() {
    return IntStream.range(0, cells.rows()).mapToObj(row -> new InputRow(this, row)).toList();
  }

  /** The column with the first of these names that any has, whatever its case and punctuation. */
  public Optional<Column> find(String... names) {
    for (String name : names) {
      List<Column> found = Column.answering(name, columns);
      if (found.size() > 1) {
        throw error(
            found.size() + " columns answer to " + name + ". Rename or remove all but one.");
      }
      if (found.size() == 1) {
        taken.add(found.get(0));
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /** As {@link #find}, refusing a table without it. */
  public Column column(String... names) {
    return find(names).orElseThrow(() -> noColumn(names[0]));
  }

  /** A whole column, with NaN where a cell has no value. */
  public double[] numbers(Column column) {
    taken.add(column);
    return IntStream.range(0, cells.rows()).mapToDouble(row -> number(row, column)).toArray();
  }

  /** A whole column, as written. */
  public List<String> texts(Column column) {
    return IntStream.range(0, cells.rows()).mapToObj(row -> text(row, column)).toList();
  }

  /** Whether a column holds numbers, going by its first cell with a value. */
  public boolean isNumeric(Column column) {
    return IntStream.range(0, cells.rows())
        .mapToObj(row -> text(row, column))
        .filter(cell -> !NumberStyle.isNoValue(cell))
        .limit(5)
        .anyMatch(NumberStyle::isNumber);
  }

  /** Whether a column holds true and false, going by its first cell. */
  public boolean isBoolean(Column column) {
    return text(0, column).matches("(?i)true|false");
  }

  /** A refusal that names the file. */
  public H2arcException error(String causeAndWayOut) {
    return new H2arcException(origin.label() + ": " + causeAndWayOut);
  }

  H2arcException noColumn(String name) {
    return error(
        "there is no column "
            + name
            + ", only "
            + Excerpt.list(columns.stream().map(Column::name).toList())
            + ". Put that name above its column, in a header row.");
  }

  List<Column> taken() {
    return List.copyOf(taken);
  }

  String label() {
    return origin.label();
  }

  String text(int row, Column column) {
    return cells.get(row, column.index());
  }

  double number(int row, Column column) {
    return number(row, column, text(row, column));
  }

  /** Reads a cell or a part of one; NaN if it says that it has no value. */
  double number(int row, Column column, String cell) {
    if (style.isDoubtful(cell)) {
      throw error(
          row,
          column,
          "the mark in "
              + Excerpt.quoted(cell)
              + " may be a decimal mark or group thousands."
              + " Use one decimal mark throughout, and no thousands separator.");
    }
    return NumberStyle.parse(cell)
        .orElseGet(
            () -> {
              if (NumberStyle.isNoValue(cell)) {
                return Double.NaN;
              }
              throw error(
                  row,
                  column,
                  Excerpt.quoted(cell) + " is not a number. Correct it or remove the row.");
            });
  }

  /** Such as {@code line 12}. */
  public String place(int row) {
    return origin.placeWord() + " " + cells.place(row);
  }

  H2arcException error(int row, Column column, String causeAndWayOut) {
    return new H2arcException(
        origin.label()
            + ", "
            + place(row)
            + ", column "
            + Excerpt.of(column.name())
            + ": "
            + causeAndWayOut);
  }
}
