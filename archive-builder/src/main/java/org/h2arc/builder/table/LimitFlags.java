package org.h2arc.builder.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns that mark a table's widths as limits. A cell such as {@code <} or {@code upper}
 * speaks for itself in any column; a true or a 1 needs a column whose name says what it means, and
 * such a column then decides alone.
 */
final class LimitFlags {
  private static final String OF_WIDTH = "(?:r?ew|w|wlambda|wλ|width)?";
  private static final ColumnNames LIMIT =
      new ColumnNames(
          "%1$s(?:is)?(?:\\d(?:sigma|sig|σ))?(?:(?:upper|up|u)?lim(?:it)?s?|ul|upper|censored|nondet(?:ect(?:ed|ion))?)(?:flag)?%1$s(?:ma)?"
              .formatted(OF_WIDTH));
  private static final ColumnNames DETECTED = new ColumnNames("(is)?det(ect(ed|ion))?(flag)?");
  private static final ColumnNames FLAG =
      new ColumnNames("%1$s(flags?|flg|qual(ity)?|status|blend(ed)?)%1$s".formatted(OF_WIDTH));

  /** A star or an author may be called Lim. */
  private static final ColumnNames PROPER_NAMES =
      new ColumnNames(
          "sightline|star|target|object|comp(onent)?|cloud|absorber|name|ref(erence)?s?|source|authors?|segment|channel");

  /** The flag of a column density, or of whatever else a journal's l_ is put before. */
  private static final Pattern OF_ANOTHER = Pattern.compile("(?i)l_.*|.*(log_?N|_N$|^N_).*");

  private static final Pattern SAYS_UPPER =
      Pattern.compile(
          "(?i)[<≤≲]=?|u\\.?l\\.?|upper|(\\d\\h?(σ|sigma)\\h)?(up(per)?[-_. ]*)?lim(it)?\\.?"
              + "|(?!.*\\bnot?\\b).*\\bupper[-_ ]limit\\b.*|n\\.?d\\.?|non[-_ ]?det\\w*|(un|not[_ ])detected");
  private static final Pattern SAYS_LOWER = Pattern.compile("(?i)[>≥≳]=?|lower([-_ ]?lim(it)?)?");
  private static final Pattern SAYS_YES = Pattern.compile("(?i)true|t|yes|y|u|1(\\.0*)?");
  private static final Pattern SAYS_NO = Pattern.compile("(?i)false|f|no|n|0(\\.0*)?");
  private static final Pattern SAYS_MEASURED =
      Pattern.compile("(?i)=|d|det(ect(ed|ion))?|meas(ured|urement)?|value|ok|good");

  private final List<Column> spoken;
  private final Optional<Column> named;
  private final Optional<Column> values;
  private final List<Column> unused;

  LimitFlags(InputTable table, WidthFormat format, Column widths) {
    ColumnChooser chooser = table.chooser(WidthFormat.RECIPE_TABLE);
    boolean none = "none".equalsIgnoreCase(format.limitColumn());
    Optional<Column> given =
        none ? Optional.empty() : chooser.given(format.limitColumn(), "limit_column");
    List<Column> own =
        table.columns().stream()
            .filter(column -> format.limitColumn() == null && !column.equals(widths))
            .filter(column -> isJournalFlag(column, widths) || !isOfAnother(column))
            .toList();
    List<Column> candidates =
        own.stream()
            .filter(c -> isJournalFlag(c, widths) || LIMIT.includes(c) || DETECTED.includes(c))
            .toList();
    Optional<Column> chosen =
        given.or(() -> chooser.only(candidates, "flag of upper limits", "limit_column"));
    this.values = chosen.filter(column -> holdsLimits(table, column, widths));
    this.named = values.isPresent() ? Optional.empty() : chosen;
    this.spoken =
        own.stream()
            .filter(column -> named.isEmpty() && !PROPER_NAMES.includes(column))
            .filter(column -> table.texts(column).stream().anyMatch(LimitFlags::speaks))
            .toList();
    this.unused =
        own.stream()
            .filter(FLAG::includes)
            .filter(column -> isUnderstoodInPartAtMost(table.texts(column)))
            .toList();
  }

  static boolean isExpected(Column column) {
    return LIMIT.includes(column) || DETECTED.includes(column) || FLAG.includes(column);
  }

  /** Whether a cell says in words or by a sign that its row is a limit. */
  static boolean speaks(String cell) {
    return boundSaid(cell) != QuotedCell.Bound.NONE;
  }

  /** The columns of flags that were read. */
  List<Column> columns() {
    return Stream.of(named.stream(), values.stream(), spoken.stream())
        .flatMap(columns -> columns)
        .distinct()
        .toList();
  }

  /** The columns that mark some rows, with flags whose meaning is not known. */
  List<Column> unused() {
    return unused;
  }

  /** A column of the limits themselves, for rows that have no width. */
  Optional<Column> values() {
    return values;
  }

  QuotedCell.Bound bound(InputRow row) {
    return Stream.concat(
            named.stream().map(column -> boundFlagged(row, column)),
            spoken.stream().map(column -> boundSaid(row.verbatim(column))))
        .filter(bound -> bound != QuotedCell.Bound.NONE)
        .findFirst()
        .orElse(QuotedCell.Bound.NONE);
  }

  private static QuotedCell.Bound boundFlagged(InputRow row, Column column) {
    String cell = row.text(column);
    if (speaks(cell) || NumberStyle.isNoValue(cell) || SAYS_MEASURED.matcher(cell).matches()) {
      return boundSaid(cell);
    }
    boolean yes = SAYS_YES.matcher(cell).matches();
    if (!yes && !SAYS_NO.matcher(cell).matches()) {
      throw row.error(
          column,
          Excerpt.quoted(cell)
              + " does not say whether the width is a limit. Write < for an upper limit and nothing"
              + " for a measurement, or set limit_column = \"none\" in the recipe's "
              + WidthFormat.RECIPE_TABLE
              + ".");
    }
    return yes == DETECTED.includes(column) ? QuotedCell.Bound.NONE : QuotedCell.Bound.UPPER;
  }

  private static QuotedCell.Bound boundSaid(String cell) {
    if (SAYS_UPPER.matcher(cell).matches()) {
      return QuotedCell.Bound.UPPER;
    }
    return SAYS_LOWER.matcher(cell).matches() ? QuotedCell.Bound.LOWER : QuotedCell.Bound.NONE;
  }

  private static boolean holdsLimits(InputTable table, Column column, Column widths) {
    return table.rows().stream()
        .filter(row -> NumberStyle.isNoValue(row.verbatim(widths)))
        .map(row -> row.verbatim(column))
        .anyMatch(cell -> QuotedCell.holdsNumber(cell) && !cell.matches("[01](\\.0*)?"));
  }

  private static boolean isUnderstoodInPartAtMost(List<String> cells) {
    List<String> values = cells.stream().filter(cell -> !speaks(cell)).distinct().toList();
    return values.size() > 1
        && values.stream()
            .anyMatch(
                cell -> !NumberStyle.isNoValue(cell) && !SAYS_MEASURED.matcher(cell).matches());
  }

  private static boolean isJournalFlag(Column column, Column widths) {
    return column.name().startsWith("l_") && column.plainName().equals("l" + widths.plainName());
  }

  private static boolean isOfAnother(Column column) {
    return OF_ANOTHER.matcher(column.bareName()).matches();
  }
}
