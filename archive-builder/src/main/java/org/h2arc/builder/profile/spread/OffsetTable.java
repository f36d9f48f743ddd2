package org.h2arc.builder.profile.spread;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.h2arc.builder.profile.model.Kernel;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.FileBytes;
import org.h2arc.builder.table.InputTable;
import org.h2arc.builder.table.Readings;
import org.h2arc.builder.table.Tables;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.builder.table.WavelengthUnit;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Observation;
import org.h2arc.store.text.Numbers;

/** A line-spread function from a table of two columns: the offset, and a relative weight. */
final class OffsetTable {
  private static final Pattern OFFSET =
      Pattern.compile("(?i).*(vel|offset|pix|wave|lambda|km.?s).*|d?v");
  private static final Pattern WEIGHT =
      Pattern.compile("(?i).*(weight|lsf|kernel|flux|profile|response|value).*");
  private static final Pattern PIXELS = Pattern.compile("(?i).*(pix|\\bpx\\b).*");
  private static final Pattern KM_PER_S = Pattern.compile("kms(ec)?1?|kmps");
  private static final Pattern WAVELENGTH = Pattern.compile("(?i).*(wave|lambda).*");

  private OffsetTable() {}

  /** The kernel at any wavelength. Offsets are in km/s unless the header says otherwise. */
  static DoubleFunction<Kernel> read(InputFile file, Readings readings) {
    String label = TextFiles.label(file);
    InputTable table =
        Tables.read(
            FileBytes.unpacked(file),
            label,
            column ->
                OFFSET.matcher(column.bareName()).matches()
                    || WEIGHT.matcher(column.bareName()).matches());
    if (table.columns().size() != 2) {
      throw table.error(
          "a line-spread function has two columns. Give the velocity offset in km/s, then the weight; or give one of STScI's tables for COS, with wavelengths in its first row.");
    }
    boolean reversed =
        OFFSET.matcher(table.columns().get(1).bareName()).matches()
            && !OFFSET.matcher(table.columns().get(0).bareName()).matches();
    Column offset = table.columns().get(reversed ? 1 : 0);
    DoubleUnaryOperator kmsPerUnit = kmsPerUnit(table, offset);
    Curve curve =
        Curve.checked(
            label, table.numbers(offset), table.numbers(table.columns().get(reversed ? 0 : 1)));
    readings
        .whole(table)
        .add(
            Readings.Aspect.UNITS,
            "offsets in %s, whose unit is %s km/s at 1000 A"
                .formatted(
                    offset.describe(), Numbers.significant(kmsPerUnit.applyAsDouble(1000), 4)));
    return wavelengthA -> {
      double scale = kmsPerUnit.applyAsDouble(wavelengthA);
      curve.checkScale(label, scale);
      return curve.kernel(scale, "the recipe's table", false);
    };
  }

  /** As a function of wavelength. */
  private static DoubleUnaryOperator kmsPerUnit(InputTable table, Column offset) {
    String unit = offset.statedUnit();
    if (unit.isEmpty() ? saysPixels(table, offset) : PIXELS.matcher(unit).matches()) {
      throw table.error(
          "the offsets are in pixels, which may be the detector's or the spectrum's. Multiply them by a pixel's width in km/s, and name the column velocity.");
    }
    String suffix = offset.bareName().replaceFirst(".*[_ ]", "");
    String stated = unit.isEmpty() ? suffix : unit;
    if (KM_PER_S.matcher(Column.plain(stated)).matches()) {
      return wavelengthA -> 1;
    } else if (Column.plain(stated).matches("ms1?")) {
      return wavelengthA -> 1e-3;
    }
    Optional<WavelengthUnit> length = WavelengthUnit.find(stated);
    if (length.isPresent()) {
      return wavelengthA -> length.get().angstroms() * Observation.LIGHT_KMS / wavelengthA;
    } else if (!unit.isEmpty() || WAVELENGTH.matcher(offset.name()).matches()) {
      throw table.error(
          "the unit of the column "
              + Excerpt.quoted(offset.name())
              + " is not known. State it in brackets after the name: km/s, m/s, Angstrom, mA or nm.");
    }
    return wavelengthA -> 1;
  }

  /** A table with no names may still say so in a comment. */
  private static boolean saysPixels(InputTable table, Column offset) {
    if (offset.name().matches("\\d+")) {
      String notes = String.join(" ", table.notes());
      return PIXELS.matcher(notes).matches() && !Column.plain(notes).contains("kms");
    }
    return PIXELS.matcher(offset.name()).matches();
  }
}
