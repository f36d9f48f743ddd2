package org.h2arc.builder.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.store.model.Width;
import org.h2arc.store.text.Numbers;

/** The widths and errors of a table, under their usual names and in whatever unit it states. */
final class WidthColumns {
  private static final String WIDTH =
      "(?:rest)?(?:ew|eqw|w|wr|wlambda|wλ|width|eqwidth|equivalentwidth)(?:rest)?";
  private static final String ERROR = "(?:error|err|e|sigma|sig|σ|unc|uncertainty|d)";
  private static final String UNIT = "(ma|milliangstroms?|a|aa|angstroms?|nm|pm)?";
  private static final Pattern WIDTH_NAME = Pattern.compile(WIDTH + UNIT);
  private static final Pattern ERROR_NAME =
      Pattern.compile(
          "(?:"
              + WIDTH
              + ERROR
              + "|"
              + ERROR
              + WIDTH
              + "|error|err|sigma|σ|unc|uncertainty)"
              + UNIT
              + "|"
              + WIDTH
              + UNIT
              + ERROR);

  /** Wider than the whole Lyman and Werner bands, and narrower than any error that is measured. */
  private static final double LARGEST_MA = 1e6;

  private static final double SMALLEST_ERROR_MA = 1e-6;

  private final Column widths;
  private final Optional<Column> errors;
  private final Optional<Column> limitFlags;
  private final WavelengthUnit widthUnit;
  private final WavelengthUnit errorUnit;

  private WidthColumns(Table table, Column widths, Optional<Column> errors) {
    this.widths = widths;
    this.errors = errors;
    this.limitFlags = table.find("l_" + widths.bareName(), "limit", "upper_limit", "is_limit");
    this.widthUnit = unit(table, widths, WIDTH_NAME).orElse(WavelengthUnit.MILLIANGSTROM);
    this.errorUnit = errors.flatMap(column -> unit(table, column, ERROR_NAME)).orElse(widthUnit);
  }

  static boolean isExpected(Column column) {
    return matches(column, WIDTH_NAME) || matches(column, ERROR_NAME);
  }

  static WidthColumns of(Table table) {
    // "e_W", the error of W in a journal's table, has the same letters as "EW".
    List<Column> others =
        table.columns().stream().filter(column -> !isJournalError(column)).toList();
    Column widths =
        only(table, "ew_mA", others.stream().filter(column -> matches(column, WIDTH_NAME)).toList())
            .orElseThrow(() -> table.noColumn("ew_mA"));
    Optional<Column> errors =
        only(
            table,
            "ew_error_mA",
            table.columns().stream()
                .filter(column -> !column.equals(widths) && matches(column, ERROR_NAME))
                .toList());
    if (errors.isEmpty()
        && table.texts(widths).stream().noneMatch(NumberStyle.PLUS_OR_MINUS.asPredicate())) {
      throw table.noColumn("ew_error_mA");
    }
    WidthColumns columns = new WidthColumns(table, widths, errors);
    if (unit(table, widths, WIDTH_NAME).isEmpty() && columns.looksLikeAngstroms(table)) {
      throw table.error(
          "every value of "
              + Excerpt.of(widths.name())
              + " is under 1, so the unit may be"
              + " Angstrom. Name the column ew_mA or ew_A to say which.");
    }
    return columns;
  }

  /** None where the row has neither a width nor an error. */
  Optional<Width> read(Row row) {
    if (row.text(widths).matches("(?s)[<>≤≥].*")
        || limitFlags.filter(flags -> isLimit(row.text(flags))).isPresent()) {
      throw row.error(
          widths,
          "a limit cannot be fitted. Give the measured width and its error, even if the width is"
              + " negative; for a 3 sigma limit alone, give 0 and a third of the limit.");
    }
    Column errorColumn = errors.orElse(widths);
    String[] parts = NumberStyle.PLUS_OR_MINUS.split(row.text(widths), 2);
    Optional<Double> width =
        row.numberIn(widths, errors.isPresent() ? row.text(widths) : parts[0].strip());
    String errorText = errors.map(row::text).orElse(parts.length > 1 ? parts[1] : "");
    Optional<Double> error = row.numberIn(errorColumn, errorText.replaceFirst("^±", "").strip());
    if (width.isEmpty() && error.isEmpty()) {
      return Optional.empty();
    }
    if (width.isEmpty() || error.isEmpty()) {
      throw row.error(
          width.isEmpty() ? widths : errorColumn,
          "a measurement needs both a width and an error. Fill it in or remove the row.");
    }
    Width result =
        new Width(inMilliAngstrom(width.get(), widthUnit), inMilliAngstrom(error.get(), errorUnit));
    if (result.errorMilliAngstrom() < SMALLEST_ERROR_MA) {
      throw row.error(errorColumn, "the error must be above zero. Correct it or remove the row.");
    }
    if (Math.max(Math.abs(result.milliAngstrom()), result.errorMilliAngstrom()) > LARGEST_MA) {
      throw row.error(
          widths, "no H2 line has a width or an error this large. Check it and its unit.");
    }
    return Optional.of(result);
  }

  private boolean looksLikeAngstroms(Table table) {
    List<Width> all = table.rows().stream().flatMap(row -> read(row).stream()).toList();
    return !all.isEmpty() && all.stream().allMatch(width -> Math.abs(width.milliAngstrom()) < 1);
  }

  private static boolean isLimit(String flag) {
    return flag.matches("(?i)[<>≤≥]=?|true|yes|y|t|1");
  }

  private static boolean isJournalError(Column column) {
    return column.name().matches("[eE]_.*");
  }

  /** In decimal, so that 0.08279 A is the same number as 82.79 mA. */
  private static double inMilliAngstrom(double value, WavelengthUnit unit) {
    int places = (int) Math.round(StrictMath.log10(unit.angstroms())) + 3;
    return places == 0
        ? value
        : new BigDecimal(Numbers.shortest(value)).scaleByPowerOfTen(places).doubleValue();
  }

  private static boolean matches(Column column, Pattern name) {
    return name.matcher(Column.plain(column.bareName())).matches();
  }

  private static Optional<Column> only(Table table, String standardName, List<Column> candidates) {
    if (candidates.size() <= 1) {
      return candidates.stream().findFirst();
    }
    return Optional.of(
        table
            .find(standardName)
            .orElseThrow(
                () ->
                    table.error(
                        "any of "
                            + Excerpt.list(candidates.stream().map(Column::name).toList())
                            + " could be "
                            + standardName
                            + ". Give that name to the right one.")));
  }

  private static Optional<WavelengthUnit> unit(Table table, Column column, Pattern name) {
    String stated = column.statedUnit();
    if (!stated.isEmpty()) {
      return Optional.of(
          WavelengthUnit.find(stated)
              .orElseThrow(
                  () ->
                      table.error(
                          "column "
                              + Excerpt.of(column.name())
                              + " is in "
                              + Excerpt.quoted(stated)
                              + ". Give widths in mA, Angstrom, pm or nm.")));
    }
    Matcher match = name.matcher(Column.plain(column.name()));
    boolean matched = match.matches();
    for (int group = 1; matched && group <= match.groupCount(); group++) {
      if (match.group(group) != null) {
        return WavelengthUnit.find(match.group(group));
      }
    }
    return Optional.empty();
  }
}
