package org.h2arc.builder.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;
import org.h2arc.store.text.Numbers;

/** The wavelength and the level that a table gives for each line, beside or instead of its name. */
final class LineClues {
  private static final ColumnNames WAVELENGTHS =
      new ColumnNames(
          "(rest|lab|vac)?(wavelength|wave|lambda|lam|λ|wl)(rest|lab|vac|0|r)?(a|aa|angstroms?|nm)?",
          "wrest",
          "(obs)?(wavelength|wave|lambda|lam|λ)(obs)?(a|aa|angstroms?|nm)?");
  private static final ColumnNames LEVELS =
      new ColumnNames("j(l|lo|low|lower|i)?", "(rot(ational)?)?level", "species|ion|molecule");
  private static final Pattern LEVEL = Pattern.compile("(?i)(?:.*J\\h*=?\\h*)?(\\d{1,2})(?:\\.0)?");

  /** Where the Lyman and Werner bands lie. */
  private static final Interval BANDS_A = new Interval(840, 1200);

  /** Published lists of wavelengths differ by less than this. */
  private static final double LISTS_DIFFER_A = 0.05;

  /** 90 km/s: more than a measured centre strays, and less than R(0) is from R(1). */
  private static final double CENTRES_STRAY_A = 0.3;

  private final Optional<Column> wavelengths;
  private final Optional<Column> levels;
  private final WavelengthUnit unit;

  LineClues(InputTable table) {
    // To linetools "wrest" is the rest wavelength, and to others the rest-frame width.
    List<Column> candidates =
        table.columns().stream()
            .filter(column -> !column.name().matches("[Jj](['′]|\\^')"))
            .filter(column -> !column.plainName().equals("wrest") || liesInBands(table, column))
            .toList();
    this.wavelengths = WAVELENGTHS.among(candidates).stream().findFirst();
    this.levels =
        LEVELS.among(candidates).stream()
            .filter(column -> table.texts(column).stream().anyMatch(LEVEL.asMatchPredicate()))
            .findFirst();
    this.unit =
        wavelengths
            .map(column -> column.plainName().endsWith("nm") ? "nm" : column.statedUnit())
            .flatMap(WavelengthUnit::find)
            .orElse(WavelengthUnit.ANGSTROM);
  }

  static boolean isExpected(Column column) {
    return WAVELENGTHS.includes(column) || LEVELS.includes(column);
  }

  Optional<Column> wavelengths() {
    return wavelengths;
  }

  Optional<Column> levels() {
    return levels;
  }

  /** None where the cell is not a positive number. */
  Optional<Double> wavelengthA(InputRow row) {
    return wavelengths.stream()
        .flatMapToDouble(column -> NumberStyle.parse(row.verbatim(column)).stream())
        .filter(value -> value > 0)
        .mapToObj(value -> value * unit.angstroms())
        .findFirst();
  }

  boolean inAngstrom(List<InputRow> rows) {
    return unit == WavelengthUnit.ANGSTROM
        && rows.stream().flatMap(row -> wavelengthA(row).stream()).anyMatch(BANDS_A::contains);
  }

  /** The one line at a row's rest wavelength, of its level if it gives one. */
  Transition identify(InputRow row, LineList lines) {
    Column column = wavelengths.orElseThrow();
    double givenA =
        wavelengthA(row)
            .orElseThrow(() -> row.error(column, "the row has no wavelength to tell its line by."));
    Optional<Integer> j = level(row);
    List<Transition> near =
        lines.h2().stream()
            .filter(line -> j.isEmpty() || line.j() == j.get())
            .filter(line -> Math.abs(line.wavelengthA() - givenA) < LISTS_DIFFER_A + roundingA(row))
            .toList();
    List<Transition> exact =
        near.stream()
            .filter(
                line ->
                    Math.abs(line.wavelengthA() - givenA) < LISTS_DIFFER_A / 10 + roundingA(row))
            .toList();
    if (near.size() == 1 || exact.size() == 1) {
      return exact.isEmpty() ? near.get(0) : exact.get(0);
    }
    String found =
        near.isEmpty()
            ? "no line" + j.map(level -> " of J = " + level).orElse("") + " lies"
            : near.stream().map(Transition::name).collect(Collectors.joining(" and ")) + " lie";
    throw row.error(
        column,
        found
            + " at "
            + Excerpt.of(row.verbatim(column))
            + ". Give rest wavelengths in vacuum, or name the lines in a column, as L7-0 R(1).");
  }

  /** Refuses a row whose level or wavelength is not that of the line that it names. */
  void requireAgreement(Map<InputRow, Transition> named) {
    double stretch = commonStretch(named);
    named.forEach(
        (row, line) -> {
          if (level(row).filter(j -> j != line.j()).isPresent()) {
            throw contradiction(row, levels.orElseThrow(), line, "arises from J = " + line.j());
          }
          if (!lies(row, line, stretch)) {
            throw contradiction(
                row,
                wavelengths.orElseThrow(),
                line,
                "lies at " + Numbers.fixed(stretch * line.wavelengthA(), 3) + " A");
          }
        });
  }

  /** Observed wavelengths are all longer than the lines' own by one factor. */
  private double commonStretch(Map<InputRow, Transition> named) {
    List<InputRow> rows =
        named.keySet().stream().filter(row -> wavelengthA(row).isPresent()).toList();
    long atRest =
        rows.stream().filter(row -> lies(row, Objects.requireNonNull(named.get(row)), 1)).count();
    if (2 * atRest >= rows.size()) {
      return 1;
    }
    double[] ratios =
        rows.stream()
            .mapToDouble(
                row ->
                    wavelengthA(row).orElseThrow()
                        / Objects.requireNonNull(named.get(row)).wavelengthA())
            .sorted()
            .toArray();
    return ratios[ratios.length / 2];
  }

  private boolean lies(InputRow row, Transition line, double stretch) {
    // A rounded wavelength may have been cut short rather than rounded, as in "Lyman 1049".
    return wavelengthA(row)
        .map(
            givenA ->
                Math.abs(givenA - stretch * line.wavelengthA())
                    < stretch * CENTRES_STRAY_A + 2 * roundingA(row))
        .orElse(true);
  }

  private static H2arcException contradiction(
      InputRow row, Column column, Transition line, String fact) {
    return row.error(
        column,
        "%s %s, but the row says %s. Correct the name or the number."
            .formatted(line.name(), fact, Excerpt.of(row.verbatim(column))));
  }

  private Optional<Integer> level(InputRow row) {
    return levels
        .map(column -> LEVEL.matcher(row.verbatim(column)))
        .filter(Matcher::matches)
        .map(level -> Integer.parseInt(level.group(1)));
  }

  /** Half of the last place that the wavelength is written to. */
  private double roundingA(InputRow row) {
    String text = row.verbatim(wavelengths.orElseThrow());
    int mark = Math.max(text.indexOf('.'), text.indexOf(','));
    return 0.5 * unit.angstroms() * StrictMath.pow(10, mark < 0 ? 0 : mark + 1 - text.length());
  }

  private static boolean liesInBands(InputTable table, Column column) {
    return table.texts(column).stream()
        .flatMapToDouble(cell -> NumberStyle.parse(cell).stream())
        .allMatch(BANDS_A::contains);
  }
}
