package org.h2arc.builder.spectrum;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.NoticeCode;

/**
 * The wavelength axis of an image. FITS counts pixels from 1, and a whole number is a pixel's
 * centre.
 *
 * @param unit as the header states it, or empty
 */
record WavelengthSolution(Scale scale, double value, double pixel, double step, String unit) {
  private static final Pattern IRAF_UNIT = Pattern.compile("units=(\\S+)");
  private static final Pattern EVEN_AXIS =
      Pattern.compile(
          "|LINEAR|LAMBDA|PIXELS?|ANGSTROMS?|WAVELENGTH.*|(WAVE|AWAV)(-LOG|-WAV)?|LOG.*");

  /** How the wavelength follows from x = step (p - pixel). */
  enum Scale {
    /** value + x. */
    LINEAR,
    /** 10^(value + x), as IRAF's DC-FLAG = 1 has it. */
    DECIMAL_LOG,
    /** value exp(x / value), the standard's WAVE-LOG. */
    STANDARD_LOG
  }

  /** Refuses a header with no solution, or with one that only counts pixels. */
  static WavelengthSolution of(Keywords header, int axis, String place, Remarks remarks) {
    String type = header.word("CTYPE" + axis);
    if (!EVEN_AXIS.matcher(type).matches() || header.word("DC-FLAG").equals("2")) {
      throw new H2arcException(
          place
              + ": the image's axis, "
              + Excerpt.quoted(type)
              + ", is not linear or logarithmic in"
              + " wavelength. Save wavelength, flux and error as a table.");
    }
    Optional<Double> value = header.number("CRVAL" + axis, "COEFF0");
    Optional<Double> step =
        header
            .number("CD" + axis + "_" + axis)
            .or(
                () ->
                    header
                        .number("CDELT" + axis, "COEFF1")
                        .map(delta -> delta * header.number("PC" + axis + "_" + axis).orElse(1.0)));
    if (value.isEmpty() || step.isEmpty() || (step.get() == 1 && value.get() <= 1)) {
      throw new H2arcException(
          place
              + ": the image has no wavelength solution and no row of wavelengths. Add CRVAL1 and CDELT1 to its header, or save wavelength, flux and error as a table.");
    }
    Matcher irafUnit = IRAF_UNIT.matcher(header.text("WAT" + axis + "_001").orElse(""));
    String unit = header.text("CUNIT" + axis).orElse(irafUnit.find() ? irafUnit.group(1) : "");
    return new WavelengthSolution(
        scale(header, type, value.get()),
        value.get(),
        header.number("CRPIX" + axis).orElseGet(() -> unstatedPixel(header, axis, remarks)),
        step.get(),
        unit.replaceFirst("(?i)^log(10)?", ""));
  }

  /** The standard's default is 0, but SDSS's COEFF0 is that of the first pixel. */
  private static double unstatedPixel(Keywords header, int axis, Remarks remarks) {
    if (header.text("COEFF0").isPresent()) {
      return 1;
    }
    remarks.add(
        NoticeCode.REFERENCE_PIXEL_ASSUMED,
        "An image has no CRPIX%1$s, which the FITS standard then takes as 0. If its CRVAL%1$s is the wavelength of the first pixel, add CRPIX%1$s = 1, or every wavelength is one pixel too long."
            .formatted(axis));
    return 0;
  }

  /**
   * Some programs write WAVE-LOG for IRAF's convention; their value, a logarithm, gives them away.
   */
  private static Scale scale(Keywords header, String type, double value) {
    boolean isLogarithm = value > 2 && value < 5;
    if (type.endsWith("-LOG") && !isLogarithm) {
      return Scale.STANDARD_LOG;
    }
    boolean logarithmic =
        type.contains("LOG")
            || header.word("DC-FLAG").equals("1")
            || header.text("COEFF0").isPresent();
    return logarithmic ? Scale.DECIMAL_LOG : Scale.LINEAR;
  }

  double[] wavelengths(int pixels) {
    return IntStream.rangeClosed(1, pixels)
        .mapToDouble(p -> step * (p - pixel))
        .map(
            x ->
                switch (scale) {
                  case LINEAR -> value + x;
                  case DECIMAL_LOG -> StrictMath.pow(10, value + x);
                  case STANDARD_LOG -> value * StrictMath.exp(x / value);
                })
        .toArray();
  }
}
