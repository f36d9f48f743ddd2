package org.h2arc.builder.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.h2arc.builder.Limits;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.Readings;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.NoticeCode;
import org.jspecify.annotations.Nullable;

/**
 * A spectrum that has been read, but not yet named or put in a frame.
 *
 * @param counted whether its errors come from counts of photons, and so need no repair
 */
record Piece(
    SpectrumFile file,
    Dataset data,
    ColumnChoice choice,
    RawPixels pixels,
    boolean counted,
    Remarks remarks) {
  /** The median flux over its own continuum: a thick forest leaves a tenth of it. */
  private static final Interval SHARE_OF_CONTINUUM = new Interval(0.1, 1.5);

  /** Usually one; several where a file joins overlapping segments end to end. */
  static List<Piece> of(SpectrumFile file, Dataset data, SpectrumFormat format) {
    ColumnChoice choice = ColumnChoice.of(data, format);
    choice.describe(file.readings());
    Remarks remarks = new Remarks();
    double[] flux = data.read(choice.flux());
    Limits.PIXELS.check(flux.length, data.place());
    double[] wavelengthA =
        new Wavelengths(data, choice.wavelength(), format, remarks)
            .vacuumA(flux.length, file.readings());
    Column errorColumn = choice.error();
    double[] given = errorColumn == null ? placeholderErrors(flux) : data.read(errorColumn);
    if (wavelengthA.length != flux.length || given.length != flux.length) {
      throw data.ambiguous(
          "the wavelength, flux and error differ in length",
          "wavelength_column, flux_column and error_column");
    }
    double[] errors =
        errorColumn != null && choice.errorRole() == Role.SIGMA
            ? new ErrorUnits(data, choice.flux(), errorColumn, format)
                .converted(given, flux, remarks)
            : given;
    Optional<PhotonCounts> counts =
        Pipelines.isCos(data.keywords()) && hasOwnErrors(choice, format)
            ? PhotonCounts.of(data, flux, errors).filter(PhotonCounts::areFew)
            : Optional.empty();
    double[] sigma =
        counts
            .map(few -> few.errors(errors))
            .orElseGet(() -> Noise.sigma(errors, choice.errorRole(), flux));
    RawPixels pixels = new RawPixels(wavelengthA, flux, sigma, continuum(data, choice, flux));
    BadPixels.blankInvalid(pixels, remarks);
    if (format.useFlags()) {
      new FlagColumns(data, pixels, remarks).apply(choice, format, file.readings());
    }
    return pixels.ordered(remarks).stream()
        .map(part -> new Piece(file, data, choice, part, counts.isPresent(), remarks))
        .toList();
  }

  /** Only Hubble's errors are known well enough to tell, and its detectors can be wholly unlit. */
  boolean isDark() {
    return Pipelines.isHubble(data.keywords()) && choice.error() != null && pixels.isDark();
  }

  /** Checks the errors against the flux, and takes out what only stands in for data. */
  void clean(SpectrumFormat format) {
    if (counted) {
      remarks.add(
          NoticeCode.ERRORS_FROM_COUNTS,
          "the errors were taken from the counts of neighbouring pixels. At so few counts CalCOS's ERROR, an upper Poisson limit, is too large. To keep it, set error_kind = \"sigma\" in the recipe's [format].");
      file.readings()
          .add(
              Readings.Aspect.COLUMNS,
              "at low counts, errors from the counts of neighbouring pixels");
    } else if (choice.error() == null) {
      BadPixels.blankFillers(pixels, remarks);
      Noise.estimate(pixels, remarks);
      BadPixels.blankInvalid(pixels, remarks);
    } else {
      // Where most pixels have no count the flux hardly scatters, however right its errors are.
      boolean vouchedFor =
          format.errorKind() != null
              || (format.errorColumn() != null && choice.errorRole() != Role.SIGMA)
              || (Pipelines.isHubble(data.keywords()) && hasOwnErrors(choice, format));
      Noise.check(pixels, data, choice.byPosition(), vouchedFor, remarks);
      BadPixels.blankFillers(pixels, remarks);
      Noise.raiseOutliers(pixels, remarks);
    }
    if (choice.byPosition()) {
      remarks.add(
          NoticeCode.COLUMNS_BY_POSITION,
          "columns %s, %s and 3 were taken as the wavelength, the flux and its error, since no names say otherwise."
              .formatted(choice.wavelength().number(), choice.flux().number()));
    }
  }

  /** Whether the flux and its error are the columns that Hubble's pipelines write. */
  private static boolean hasOwnErrors(ColumnChoice choice, SpectrumFormat format) {
    Column error = choice.error();
    return format.errorKind() == null
        && error != null
        && error.plainName().equals("error")
        && choice.flux().plainName().equals("flux");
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
