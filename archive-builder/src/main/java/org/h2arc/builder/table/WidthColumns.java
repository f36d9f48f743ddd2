package org.h2arc.builder.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which columns of a table hold the widths and their errors.
 *
 * @param errors none if each width has its error in its own cell
 */
record WidthColumns(Column widths, Optional<Column> errors) {
  private static final String WIDTH =
      "(?:rest)?(?:r?ew|eqw|w|width|eq(?:uiv|uivalent)?width)(?:lambda|λ)?(?:rest|r|0)?";
  private static final String ERROR = "(?:errors?|err|sigma|sig|σ|unc|uncertainty)";
  private static final String UNIT = "(m?a|maa|(?:milli)?angstroms?|aa|nm|pm)?";
  private static final String OF_WIDTH = "(?:" + ERROR + "|e|d|delta|δ)";

  private static final String WIDTH_NAME = WIDTH + UNIT;
  private static final String TIED_ERROR_NAME =
      "(?:%1$s%2$s|%2$s%1$s)%3$s|%1$s%3$s%2$s".formatted(WIDTH, OF_WIDTH, UNIT);

  /** Spreadsheets and pandas number the second column of one name. */
  private static final String LOOSE_ERROR_NAME = "1?" + ERROR + UNIT + "\\d?";

  private static final ColumnNames WIDTHS = new ColumnNames("ewma", WIDTH_NAME);
  private static final ColumnNames TIED_ERRORS = new ColumnNames("ewerrorma", TIED_ERROR_NAME);
  private static final ColumnNames LOOSE_ERRORS = new ColumnNames(LOOSE_ERROR_NAME);
  private static final Pattern UNIT_IN_NAME =
      Pattern.compile(WIDTH_NAME + "|" + TIED_ERROR_NAME + "|" + LOOSE_ERROR_NAME);

  /** Beside one of these, a column called sigma may be the width of the Gaussian. */
  private static final ColumnNames OF_A_GAUSSIAN =
      new ColumnNames("amp|ampl|amplitude|height|peak|depth|mu|μ|mean|cent(er|re|roid)|x0");

  static boolean isExpected(Column column) {
    return WIDTHS.includes(column) || TIED_ERRORS.includes(column) || isLooseError(column);
  }

  /** Chooses among the columns that do not identify the lines. */
  static WidthColumns of(InputTable table, WidthFormat format, LineColumn lines) {
    ColumnChooser chooser = table.chooser(WidthFormat.RECIPE_TABLE);
    // "e_W", the error of W in a journal's table, has the same letters as "EW".
    List<Column> free =
        table.columns().stream()
            .filter(column -> !lines.uses(column) && !column.name().matches("[eE]_.*"))
            .toList();
    Column widths =
        chooser
            .given(format.widthColumn(), "width_column")
            .or(() -> chooser.only(WIDTHS.among(free), "width", "width_column"))
            .orElseThrow(() -> chooser.noneIsClearly("rest-frame width, ew_mA", "width_column"));
    Optional<Column> errors =
        chooser
            .given(format.errorColumn(), "error_column")
            .or(() -> chooser.only(errorsOf(widths, table), "width's error", "error_column"));
    if (errors.filter(widths::equals).isPresent()) {
      throw chooser.ambiguous("one column cannot be both width and error", "error_column");
    }
    if (errors.isEmpty() && table.texts(widths).stream().noneMatch(WidthColumns::standsAlone)) {
      throw chooser.noneIsClearly("width's error, ew_error_mA", "error_column");
    }
    return new WidthColumns(widths, errors);
  }

  /** As the column states it, apart or in its name. */
  static Optional<WavelengthUnit> unit(InputTable table, Column column) {
    String stated = column.statedUnit();
    if (!stated.isEmpty()) {
      return Optional.of(
          WavelengthUnit.find(stated)
              .orElseThrow(
                  () ->
                      table
                          .chooser(WidthFormat.RECIPE_TABLE)
                          .ambiguous(
                              column.describe()
                                  + " is in "
                                  + Excerpt.quoted(stated)
                                  + ", and widths are in mA, Angstrom, pm or nm",
                              "unit, width_column or error_column")));
    }
    Matcher name = UNIT_IN_NAME.matcher(column.plainName());
    return IntStream.rangeClosed(1, name.matches() ? name.groupCount() : 0)
        .mapToObj(name::group)
        .filter(Objects::nonNull)
        .findFirst()
        .flatMap(WavelengthUnit::find);
  }

  private static boolean standsAlone(String cell) {
    QuotedCell quoted = QuotedCell.of(cell);
    return !quoted.errors().isEmpty() || quoted.bound() != QuotedCell.Bound.NONE;
  }

  /**
   * The error columns: those named after the width, or else those that only say "error" and belong
   * to no other.
   */
  private static List<Column> errorsOf(Column widths, InputTable table) {
    List<Column> others =
        table.columns().stream().filter(column -> !column.equals(widths)).toList();
    String own = Pattern.quote(widths.plainName());
    List<Column> named = new ColumnNames(own + OF_WIDTH + "|" + OF_WIDTH + own).among(others);
    if (named.isEmpty() && WIDTHS.includes(widths)) {
      named = TIED_ERRORS.among(others);
    }
    if (!named.isEmpty()) {
      return named;
    }
    boolean gaussians = others.stream().anyMatch(OF_A_GAUSSIAN::includes);
    List<Column> quantities = others.stream().filter(column -> isQuantity(table, column)).toList();
    return others.stream()
        .filter(WidthColumns::isLooseError)
        .filter(column -> !gaussians || !column.plainName().matches("(sig|σ).*"))
        .filter(column -> belongsTo(widths, column, quantities))
        .toList();
  }

  /** An error is that of the last quantity before it, or of the first if none comes before. */
  private static boolean belongsTo(Column widths, Column error, List<Column> others) {
    return error.index() > widths.index()
        ? others.stream().noneMatch(c -> c.index() > widths.index() && c.index() < error.index())
        : others.stream().allMatch(c -> c.index() > widths.index());
  }

  /** Whether a column holds something that could have an error of its own. */
  private static boolean isQuantity(InputTable table, Column column) {
    return !column.isUnnamed()
        && !isLooseError(column)
        && !LimitFlags.isExpected(column)
        && !column.plainName().matches("j|level|used?|segment|channel|unnamed0|index|simulated")
        && table.texts(column).stream().anyMatch(QuotedCell::holdsNumber);
  }

  private static boolean isLooseError(Column column) {
    return LOOSE_ERRORS.includes(column) || column.bareName().matches("±|\\+/?-|pm");
  }
}
