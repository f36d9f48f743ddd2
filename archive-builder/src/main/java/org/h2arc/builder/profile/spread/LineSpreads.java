package org.h2arc.builder.profile.spread;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.h2arc.builder.profile.model.Kernel;
import org.h2arc.builder.recipe.SpectraSettings;
import org.h2arc.builder.spectrum.SegmentSetup;
import org.h2arc.builder.table.Readings;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Segment;

/**
 * Chooses each segment's line spread: the recipe's table, else its instrument's, else a Gaussian.
 */
public final class LineSpreads {
  private LineSpreads() {}

  /** The kernel at any observed wavelength of a segment. */
  public static DoubleFunction<Kernel> of(
      Segment segment, SegmentSetup setup, SpectraSettings settings) {
    Optional<InputFile> table = settings.lineSpreadOf(segment.inputKey());
    if (table.isPresent()) {
      return read(table.get(), segment, setup, settings);
    } else if (!CosMode.describes(setup)) {
      return wavelengthA -> Kernel.gaussian(segment.resolutionKms());
    }
    Double statedKms = settings.resolutionKms();
    return wavelengthA -> {
      Kernel kernel = CosMode.kernel(setup, wavelengthA);
      return statedKms == null ? kernel : kernel.withFwhmKms(statedKms);
    };
  }

  /** What is taken from a recipe's table. */
  public static Readings readings(InputFile file) {
    Readings readings = new Readings(file);
    WavelengthTable.read(TextFiles.decode(file), TextFiles.label(file))
        .ifPresentOrElse(
            table ->
                readings
                    .add(
                        Readings.Aspect.FORMAT, "STScI's table, with a row for each detector pixel")
                    .add(Readings.Aspect.COLUMNS, table.wavelengthsA().length + " wavelengths"),
            () -> OffsetTable.read(file, readings));
    return readings;
  }

  private static DoubleFunction<Kernel> read(
      InputFile file, Segment segment, SegmentSetup setup, SpectraSettings settings) {
    String label = TextFiles.label(file);

    Optional<WavelengthTable> table = WavelengthTable.read(TextFiles.decode(file), label);
    if (table.isEmpty()) {
      return OffsetTable.read(file, new Readings(file));
    }
    double pixelA =
        Optional.ofNullable(settings.profile().lineSpreadPixelA())
            .or(() -> CosMode.pixelA(setup.grating()))
            .orElseThrow(
                () ->
                    new H2arcException(
                        label
                            + ": its rows are detector pixels, but segment "
                            + segment.name()
                            + " names no grating whose pixel is known. Set line_spread_pixel in the recipe, in Angstrom: 0.00997 for G130M, 0.01223 for G160M or 0.0803 for G140L."));
    return wavelengthA -> table.get().at(wavelengthA, pixelA, label);
  }
}
