package org.h2arc.builder.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Width;
import org.h2arc.store.text.Numbers;

/** Reads each row's width, with its error or as a limit, in mA and positive for absorption. */
final class WidthCells {
  /** The usual confidence of a published limit. */
  private static final double USUAL_LIMIT_SIGMA = 3;

  /** Wider than the whole Lyman and Werner bands, and narrower than any error that is measured. */
  private static final double LARGEST_MA = 1e6;

  private static final double SMALLEST_ERROR_MA = 1e-6;

  /** No far-ultraviolet spectrum measures a typical line this well. */
  private static final double FINEST_ERROR_MA = 0.1;

  /** The width of a damped line at log N = 22. */
  private static final double WIDEST_LINE_A = 20;

  private static final String SIGMAS = "(?<![\\d.])(\\d(?:\\.\\d+)?)[- ]?(?:σ|sigma)";
  private static final Pattern LIMITS_STATED =
      Pattern.compile(
          "(?i)%1$s (?:upper |detection )?limits?|limits? (?:\\w+ )?(?:are|is|at|=) (?:\\w+ at |at )?(?:the )?%1$s"
              .formatted(SIGMAS));
  private static final Pattern ERRORS_STATED =
      Pattern.compile(
          "(?i)%1$s (?:errors|uncertainties)|(?:errors|error bars|uncertainties) (?:\\w+ )?are %1$s"
              .formatted(SIGMAS));

  private final WidthColumns columns;
  private final LimitFlags flags;
  private final WidthFormat format;
  private final Optional<WavelengthUnit> statedUnit;
  private final Optional<Double> statedLimitSigma;
  private final WavelengthUnit unit;
  private final Optional<WavelengthUnit> errorUnit;
  private final Optional<WavelengthUnit> limitUnit;

  WidthCells(InputTable table, List<InputRow> rows, WidthFormat format, LineColumn lines) {
    this.format = format;
    this.columns = WidthColumns.of(table, format, lines);
    this.flags = new LimitFlags(table, format, columns.widths());
    Optional<WavelengthUnit> given = Optional.ofNullable(format.unit());
    this.errorUnit = given.or(() -> columns.errors().flatMap(c -> WidthColumns.unit(table, c)));
    this.statedUnit = given.or(() -> WidthColumns.unit(table, columns.widths()));
    this.limitUnit = given.or(() -> flags.values().flatMap(c -> WidthColumns.unit(table, c)));
    List<String> words = new ArrayList<>(table.notes());
    flags.columns().forEach(column -> words.add(column.name().replace('_', ' ')));
    flags.columns().forEach(column -> words.addAll(table.texts(column)));
    this.statedLimitSigma =
        Optional.ofNullable(format.limitSigma()).or(() -> sigmas(LIMITS_STATED, words));
    if (format.errorSigma() == null
        && sigmas(ERRORS_STATED, table.notes()).filter(sigmas -> sigmas != 1).isPresent()) {
      throw table.error(
          "a note says that the errors are not one standard deviation. Set error_sigma in the recipe's "
              + WidthFormat.RECIPE_TABLE
              + ".");
    }
    this.unit = statedUnit.orElseGet(() -> unstatedUnit(table, rows, lines));
  }

  /** None where the row has neither a width nor an error. */
  Optional<Width> read(InputRow row) {
    return read(row, unit);
  }

  void describe(Readings readings) {
    readings.column("width", columns.widths());
    columns
        .errors()
        .ifPresentOrElse(
            column -> readings.column("error", column),
            () -> readings.add(Readings.Aspect.COLUMNS, "error: in the width's own cell"));
    flags.columns().forEach(column -> readings.column("upper limits", column));
    readings.add(
        Readings.Aspect.UNITS,
        "widths in %s (%s), errors in %s"
            .formatted(
                unit.label(),
                statedUnit.isPresent() ? "stated" : "assumed",
                errorUnit.orElse(unit).label()));
  }

  /** The notices of what had to be assumed, given the rows that are limits. */
  List<Notice> notices(String component, List<InputRow> limits) {
    List<Notice> notices = new ArrayList<>();
    if (statedUnit.isEmpty() && unit != WavelengthUnit.MILLIANGSTROM) {
      notices.add(
          NoticeCode.WIDTH_UNIT_ASSUMED.notice(
              component,
              "The widths have no stated unit and were taken as Angstrom. They are too small for mA, and the table's wavelengths are in Angstrom. Confirm it with unit in the recipe's [component.format]."));
    }
    for (Column column : flags.unused()) {
      notices.add(
          NoticeCode.WIDTH_FLAGS_UNUSED.notice(
              component,
              "The flags in %s of the table of widths were not understood. Their rows were fitted as measurements. If a 1 marks an upper limit, name the column as limit_column in the recipe's [component.format]; if no limit is marked, set it to \"none\"."
                  .formatted(column.describe())));
    }
    if (!limits.isEmpty()) {
      notices.add(limitNotice(component, limits));
    }
    return notices;
  }

  private Notice limitNotice(String component, List<InputRow> limits) {
    String places = Excerpt.list(limits.stream().map(InputRow::place).toList());
    String fitted =
        "Upper limits on widths were fitted as limits. They are on " + places + ", and ";
    String sigmas = Numbers.shortest(limitSigma()) + " sigma";
    if (limits.stream()
        .allMatch(
            row ->
                errorOfLimit(row)
                    .or(() -> QuotedCell.of(row.text(source(row))).sigmas())
                    .isPresent())) {
      return NoticeCode.WIDTH_LIMITS.notice(
          component, fitted + "each row gives its own error or confidence.");
    }
    return statedLimitSigma.isPresent()
        ? NoticeCode.WIDTH_LIMITS.notice(component, fitted + "are stated to be " + sigmas + ".")
        : NoticeCode.LIMIT_CONFIDENCE_ASSUMED.notice(
            component,
            "The upper limits in the table of widths were fitted as %s limits. They are on %s. State their confidence with limit_sigma in the recipe's [component.format]."
                .formatted(sigmas, places));
  }

  private double limitSigma() {
    return statedLimitSigma.orElse(USUAL_LIMIT_SIGMA);
  }

  private Optional<Width> read(InputRow row, WavelengthUnit widthUnit) {
    Column source = source(row);
    QuotedCell cell = QuotedCell.of(row.text(source));
    boolean ownColumn = source.equals(columns.widths());
    QuotedCell.Bound bound =
        cell.bound() == QuotedCell.Bound.NONE ? flags.bound(row) : cell.bound();
    if (bound == QuotedCell.Bound.LOWER) {
      throw row.error(source, "a lower limit on a width cannot be fitted. Put # before the row.");
    }
    Optional<Double> value =
        row.numberIn(source, cell.value())
            .map(
                number ->
                    inMilliAngstrom(number, ownColumn ? widthUnit : limitUnit.orElse(widthUnit)));
    boolean limit = bound == QuotedCell.Bound.UPPER || !ownColumn;
    Optional<Double> error =
        (limit ? errorOfLimit(row) : error(row))
            .map(
                number ->
                    inMilliAngstrom(
                        number, cell.errors().isEmpty() ? errorUnit.orElse(widthUnit) : widthUnit))
            .map(number -> number / Objects.requireNonNullElse(format.errorSigma(), 1.0));
    if (value.isEmpty() && error.isEmpty()) {
      return Optional.empty();
    }
    if (value.isEmpty() || (error.isEmpty() && !limit)) {
      throw incomplete(row, value.isEmpty() ? source : errorColumn());
    }
    double signed = format.negativeAbsorption() ? 0 - value.get() : value.get();
    return Optional.of(
        checked(
            row,
            limit
                ? limit(signed, error, cell.sigmas().orElse(limitSigma()))
                : new Width(signed, error.get(), false)));
  }

  private H2arcException incomplete(InputRow row, Column empty) {
    String inCells =
        " If the errors have a column, set error_column in the recipe's [component.format].";
    return row.error(
        empty,
        "a measurement needs both a width and an error. Fill it in, write a limit as <12, or remove the row."
            + (columns.errors().isEmpty() ? inCells : ""));
  }

  /** A flagged value below its own error is no limit, but what was measured of an unseen line. */
  private Width limit(double value, Optional<Double> error, double sigmas) {
    double size = format.negativeAbsorption() ? Math.abs(value) : value;
    if (error.isPresent() && size < error.get()) {
      return new Width(value, error.get(), false);
    }
    return new Width(size, error.orElse(size / sigmas), true);
  }

  private Width checked(InputRow row, Width width) {
    if (width.errorMilliAngstrom() < SMALLEST_ERROR_MA) {
      throw width.upperLimit()
          ? row.error(source(row), "a limit must be above zero. Correct it or remove the row.")
          : row.error(
              errorColumn(),
              "the error must be above zero. Correct it, write a limit as <12, or remove the row.");
    }
    if (Math.max(Math.abs(width.milliAngstrom()), width.errorMilliAngstrom()) > LARGEST_MA) {
      throw row.error(
          source(row), "no H2 line has a width or an error this large. Check it and its unit.");
    }
    return width;
  }

  /** The column of widths, or that of limits for a row that has no width. */
  private Column source(InputRow row) {
    return flags
        .values()
        .filter(unused -> NumberStyle.isNoValue(row.text(columns.widths())))
        .orElse(columns.widths());
  }

  private Column errorColumn() {
    return columns.errors().orElse(columns.widths());
  }

  /** Tables fill the error of a limit with a zero, a -1 or a word. */
  private Optional<Double> errorOfLimit(InputRow row) {
    boolean word = columns.errors().map(row::text).filter(LimitFlags::speaks).isPresent();
    return word ? Optional.empty() : error(row).filter(error -> error > 0);
  }

  /** The larger, where an upper and a lower are quoted. */
  private Optional<Double> error(InputRow row) {
    Optional<Double> inCell =
        QuotedCell.of(row.text(columns.widths())).errors().stream()
            .flatMap(text -> row.numberIn(columns.widths(), text).stream())
            .max(Double::compare);
    Optional<Double> apart =
        columns
            .errors()
            .flatMap(c -> row.numberIn(c, row.text(c).replaceFirst("^(±|\\+/?-)", "").strip()));
    if (inCell.isPresent() && apart.isPresent() && !inCell.equals(apart)) {
      throw row.error(errorColumn(), "the width's own cell gives another error. Keep one of them.");
    }
    return inCell.or(() -> apart);
  }

  private WavelengthUnit unstatedUnit(InputTable table, List<InputRow> rows, LineColumn lines) {

    List<Width> asMilliAngstrom =
        rows.stream().flatMap(row -> read(row, WavelengthUnit.MILLIANGSTROM).stream()).toList();
    double widest =
        asMilliAngstrom.stream()
            .mapToDouble(w -> Math.abs(w.milliAngstrom()))
            .max()
            .orElse(LARGEST_MA);
    long tooFine =
        asMilliAngstrom.stream().filter(w -> w.errorMilliAngstrom() < FINEST_ERROR_MA).count();
    boolean impossible = widest < WIDEST_LINE_A && 2 * tooFine > asMilliAngstrom.size();
    if (impossible && lines.hasWavelengthsInAngstrom()) {
      return WavelengthUnit.ANGSTROM;
    }
    if (impossible || widest < 1) {
      throw table.error(
          "the values of "
              + Excerpt.of(columns.widths().name())
              + " are so small that the unit may be Angstrom. Name the column ew_mA or ew_A, or set unit in the recipe's "
              + WidthFormat.RECIPE_TABLE
              + ".");
    }
    return WavelengthUnit.MILLIANGSTROM;
  }

  private static Optional<Double> sigmas(Pattern statement, List<String> words) {
    return words.stream()
        .flatMap(text -> statement.matcher(text).results())
        .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)))
        .map(Double::parseDouble)
        .filter(sigmas -> sigmas > 0)
        .findFirst();
  }

  /** In decimal, so that 0.08279 A is the same number as 82.79 mA. */
  private static double inMilliAngstrom(double value, WavelengthUnit unit) {
    int places = unit.powerOfTen() - WavelengthUnit.MILLIANGSTROM.powerOfTen();
    return places == 0
        ? value
        : new BigDecimal(Numbers.shortest(value)).scaleByPowerOfTen(places).doubleValue();
  }
}
