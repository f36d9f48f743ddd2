package org.h2arc.builder.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.Limits;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.table.Column;
import org.h2arc.store.model.Interval;
import org.jspecify.annotations.Nullable;

/** A spectrum that has been read and cleaned, but not yet named or put in a frame. */
record Piece(String inputKey, Dataset data, String fluxUnit, Pixels pixels, Remarks remarks) {
  /** The median flux over its own continuum: a thick forest leaves a tenth of it. */
  private static final Interval SHARE_OF_CONTINUUM = new Interval(0.1, 1.5);

  /** Usually one; several where a file joins overlapping segments end to end. */
  static List<Piece> of(String inputKey, Dataset data, SpectrumFormat format) {
    ColumnChoice choice = ColumnChoice.of(data, format);
    Remarks remarks = new Remarks();
    List<Pixels> parts = read(data, choice, format, remarks).ordered(remarks);
    for (Pixels part : parts) {
      if (choice.error() == null) {
        BadPixels.blankFillers(part, remarks);
        Noise.estimate(part, remarks);
        BadPixels.blankInvalid(part, remarks);
      } else {
        boolean vouchedFor =
            format.errorKind() != null
                || (format.errorColumn() != null && choice.errorRole() != Role.SIGMA);
        Noise.check(part, data, choice.byPosition(), vouchedFor, remarks);
        BadPixels.blankFillers(part, remarks);
        Noise.raiseOutliers(part, remarks);
      }
    }
    if (choice.byPosition()) {
      remarks.assume(
          "columns "
              + Dataset.number(choice.wavelength())
              + ", "
              + Dataset.number(choice.flux())
              + " and 3 were taken as the wavelength, the flux and its error, since no names say otherwise.");
    }
    return parts.stream()
        .map(part -> new Piece(inputKey, data, choice.flux().statedUnit(), part, remarks))
        .toList();
  }

  private static Pixels read(
      Dataset data, ColumnChoice choice, SpectrumFormat format, Remarks remarks) {
    double[] flux = data.read(choice.flux());
    Limits.PIXELS.check(flux.length, data.place());
    double[] wavelengthA =
        Wavelengths.vacuumA(data, choice.wavelength(), flux.length, format, remarks);
    Column errorColumn = choice.error();
    double[] errors = errorColumn == null ? placeholderErrors(flux) : data.read(errorColumn);
    if (wavelengthA.length != flux.length || errors.length != flux.length) {
      throw data.ambiguous(
          "the wavelength, flux and error differ in length",
          "wavelength_column, flux_column and error_column");
    }
    Pixels pixels =
        new Pixels(
            wavelengthA,
            flux,
            Noise.sigma(errors, choice.errorRole(), flux),
            continuum(data, choice, flux));
    BadPixels.blankInvalid(pixels, remarks);
    List<Column> flagColumns = format.useFlags() ? Role.FLAGS.among(data.columns()) : List.of();
    for (Column column : flagColumns) {
      double[] flags = data.read(column);
      if (flags.length == flux.length) {
        BadPixels.blankFlagged(pixels, flags, column, data.keywords(), remarks);
      }
    }
    return pixels;
  }

  /** Archives often keep the continuum beside a flux that they have already divided by it. */
  private static double @Nullable [] continuum(Dataset data, ColumnChoice choice, double[] flux) {
    List<Column> named = Role.CONTINUUM.among(data.columns());
    if (named.size() != 1 || Role.isNormalised(choice.flux())) {
      return null;
    }
    double[] continuum = data.read(named.get(0));
    if (continuum.length != flux.length) {
      return null;
    }
    double[] ratios =
        IntStream.range(0, flux.length)
            .filter(i -> continuum[i] > 0 && flux[i] != 0)
            .mapToDouble(i -> flux[i] / continuum[i])
            .toArray();
    return Robust.median(ratios).filter(SHARE_OF_CONTINUUM::contains).isPresent()
        ? continuum
        : null;
  }

  /** One noise for the whole spectrum, by which to judge its fillers before a better is known. */
  private static double[] placeholderErrors(double[] flux) {
    double[] nonzero = Arrays.stream(flux).filter(value -> value != 0).toArray();
    double[] errors = new double[flux.length];
    Arrays.fill(errors, Robust.median(Robust.scatter(nonzero)).orElse(Double.NaN));
    return errors;
  }
}
