package org.h2arc.builder.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.Readings;
import org.h2arc.builder.table.WavelengthUnit;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.text.Numbers;

/** Turns a file's wavelength column into pixel centres in vacuum Angstrom. */
final class Wavelengths {
  /** Where a spectrum with Lyman or Werner lines can lie, up to the highest redshift allowed. */
  private static final Interval PLAUSIBLE_A = new Interval(850, 60_000);

  /** Where a guess at a missing unit must land. At higher redshift the recipe must state it. */
  private static final Interval FAR_ULTRAVIOLET_A = new Interval(850, 2000);

  /** Air absorbs shorter light, so wavelengths below this are in vacuum whatever a header says. */
  private static final double SHORTEST_IN_AIR_A = 2000;

  /** The atmosphere's cutoff. A spectrum wholly above it may be in air wavelengths. */
  private static final double SHORTEST_FROM_GROUND_A = 3000;

  private static final Pattern UNIT_IN_NAME =
      Pattern.compile("(?i)[_ /,-]([aå]|aa|ang\\w*|nm|[uµμ]m|microns?|c?m)(?:[_ ]|$)");

  private final Dataset data;
  private final Column column;
  private final SpectrumFormat format;
  private final Remarks remarks;

  Wavelengths(Dataset data, Column column, SpectrumFormat format, Remarks remarks) {
    this.data = data;
    this.column = column;
    this.format = format;
    this.remarks = remarks;
  }

  /** NaN where a pixel has no wavelength, as in the padding of an array. */
  double[] vacuumA(int pixels, Readings readings) {
    double[] values =
        Arrays.stream(centres(pixels))
            .map(value -> value > 0 && Double.isFinite(value) ? value : Double.NaN)
            .toArray();
    Optional<Double> typical = Robust.median(values);
    if (typical.isEmpty()) {
      return values;
    }
    WavelengthUnit unit = unit(values);
    double[] wavelengthsA = Arrays.stream(values).map(value -> value * unit.angstroms()).toArray();
    Optional<Boolean> air =
        Optional.ofNullable(format.air()).or(() -> Medium.isAir(data.keywords(), column));
    String medium =
        air.map(inAir -> inAir ? "in air" : "in vacuum").orElse("taken to be in vacuum");
    readings.add(Readings.Aspect.UNITS, "wavelengths in " + unit.label() + ", " + medium);
    Interval rangeA = range(wavelengthsA);
    if (air.orElse(false)) {
      remarks.add(
          NoticeCode.AIR_WAVELENGTHS,
          rangeA.max() < SHORTEST_IN_AIR_A
              ? "the wavelengths are said to be in air, but are all below 2000 A, where they are in vacuum by convention. They are unchanged."
              : "air wavelengths above 2000 A were converted to vacuum.");
      return Arrays.stream(wavelengthsA).map(Wavelengths::airToVacuumA).toArray();
    }
    if (air.isEmpty() && rangeA.min() > SHORTEST_FROM_GROUND_A) {
      remarks.add(
          NoticeCode.AIR_OR_VACUUM,
          "nothing says whether the wavelengths are in air or vacuum, which differ by 85 km/s."
              + " Vacuum was assumed; set air in the recipe's [format].");
    }
    return wavelengthsA;
  }

  /**
   * Inverts the IAU's refractive index of standard air (Morton 2000, ApJS 130, 403), which is a
   * function of the vacuum wavelength. Three rounds reach the precision of a double.
   */
  static double airToVacuumA(double airA) {
    double vacuumA = airA;
    for (int round = 0; round < 3 && airA >= SHORTEST_IN_AIR_A; round++) {
      double squared = 1e8 / (vacuumA * vacuumA);
      vacuumA =
          airA * (1 + 8.34254e-5 + 2.406147e-2 / (130 - squared) + 1.5998e-4 / (38.9 - squared));
    }
    return vacuumA;
  }

  private double[] centres(int pixels) {
    double[] values = data.read(column);
    Role role = Role.of(column).orElse(Role.WAVELENGTH);
    if (role == Role.LOG_WAVELENGTH) {
      return Arrays.stream(values)
          .map(log -> log == 0 ? Double.NaN : StrictMath.pow(10, log))
          .toArray();
    }
    if (role == Role.LOWER_EDGE) {
      List<Column> upper = Role.UPPER_EDGE.among(data.columns());
      double[] ends = upper.size() == 1 ? data.read(upper.get(0)) : new double[0];
      if (ends.length != values.length) {
        throw data.ambiguous(
            "the bins have lower edges but no upper ones", "wavelength_column to their centres");
      }
      return IntStream.range(0, values.length)
          .mapToDouble(i -> (values[i] + ends[i]) / 2)
          .toArray();
    }
    return values.length == pixels + 1
        ? IntStream.range(0, pixels).mapToDouble(i -> (values[i] + values[i + 1]) / 2).toArray()
        : values;
  }

  private WavelengthUnit unit(double[] values) {
    Interval range = range(values);
    Optional<WavelengthUnit> stated =
        Optional.ofNullable(format.wavelengthUnit()).or(this::statedUnit);
    WavelengthUnit unit = stated.orElse(WavelengthUnit.ANGSTROM);
    if (PLAUSIBLE_A.overlaps(inAngstrom(range, unit))) {
      return unit;
    }
    for (WavelengthUnit guess :
        List.of(WavelengthUnit.NM, WavelengthUnit.MICRON, WavelengthUnit.CM, WavelengthUnit.M)) {
      Interval rangeA = inAngstrom(range, guess);
      if (stated.isEmpty()
          && FAR_ULTRAVIOLET_A.contains(rangeA.min())
          && FAR_ULTRAVIOLET_A.contains(rangeA.max())) {
        remarks.add(
            NoticeCode.WAVELENGTH_UNIT_ASSUMED,
            "the wavelengths have no stated unit and were taken as "
                + guess.label()
                + ", which puts"
                + " them in the far ultraviolet. Confirm it with wavelength_unit in the recipe's [format].");
        return guess;
      }
    }
    throw data.ambiguous(
        "column "
            + column.number()
            + " runs from "
            + Numbers.significant(range.min(), 5)
            + " to "
            + Numbers.significant(range.max(), 5)
            + ", which in "
            + unit.label()
            + " holds no H2 line",
        "wavelength_unit or wavelength_column");
  }

  private Optional<WavelengthUnit> statedUnit() {
    String stated =
        column
            .statedUnit()
            .replaceAll("(?i)\\b(air|vac(uum)?|obs(erved)?|helio\\w*|log(10)?)\\b|[,;]", "")
            .strip();
    if (!stated.isEmpty()) {
      return Optional.of(
          WavelengthUnit.find(stated)
              .orElseThrow(
                  () ->
                      data.ambiguous(
                          Excerpt.quoted(stated) + " is not a unit of wavelength",
                          "wavelength_unit or wavelength_column")));
    }
    Matcher inName = UNIT_IN_NAME.matcher(column.name());
    return inName.find()
        ? WavelengthUnit.find(inName.group(1))
        : data.keywords()
            .text("WAVEUNIT", "WAVE_UNIT", "WAVELENGTH_UNIT")
            .flatMap(WavelengthUnit::find);
  }

  private static Interval range(double[] values) {
    var statistics =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    return new Interval(statistics.getMin(), statistics.getMax());
  }

  private static Interval inAngstrom(Interval range, WavelengthUnit unit) {
    return new Interval(range.min() * unit.angstroms(), range.max() * unit.angstroms());
  }
}
