package org.h2arc.builder.spectrum;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stated unit of flux, understood only as far as is needed to compare it with another.
 *
 * @param powerOfTen the unit's size over that of its kind's usual unit
 */
record FluxUnit(Kind kind, int powerOfTen) {
  /** Units of one kind differ by a power of ten. */
  enum Kind {
    /** Usually erg/s/cm2/A. */
    PER_WAVELENGTH,
    /** Usually erg/s/cm2/Hz. */
    PER_FREQUENCY,
    /** Usually photons/s/cm2/A. */
    PHOTONS,
    COUNTS,
    COUNT_RATE,
    NORMALISED
  }

  /**
   * A power of ten before a unit, as in {@code 1e-17 erg}, {@code 10**(-17) erg} and {@code
   * x10^{-17} erg}, with their markup taken out.
   */
  private static final Pattern SCALED =
      Pattern.compile("(?:[x×]?(?:1(?:\\.0*)?e|10)([-+]?\\d{1,2})\\.?)?(.*)");

  private static final Pattern JANSKY = Pattern.compile("([muμn]?)jy");
  private static final Map<String, Integer> PREFIXES =
      Map.of("", 0, "m", -3, "u", -6, "μ", -6, "n", -9);

  /** The powers of ten of a jansky in erg/s/cm2/Hz, and below of a watt in erg/s. */
  private static final int JANSKY_IN_CGS = -23;

  private static final int WATT_IN_CGS = 7;

  /** None if the text is empty, or is no unit that is known here. */
  static Optional<FluxUnit> of(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replace('−', '-')
            .replaceAll("mathrm|[\\p{M}*^()\\[\\]{}\\\\$_]", "")
            .strip();
    Matcher scaled = SCALED.matcher(plain);
    if (!scaled.matches()) {
      return Optional.empty();
    }
    int power = scaled.group(1) == null ? 0 : Integer.parseInt(scaled.group(1));
    return unscaled(scaled.group(2).strip())
        .map(unit -> new FluxUnit(unit.kind, unit.powerOfTen + power));
  }

  private static Optional<FluxUnit> unscaled(String unit) {
    Matcher jansky = JANSKY.matcher(unit);
    if (jansky.matches()) {
      return known(Kind.PER_FREQUENCY, JANSKY_IN_CGS + PREFIXES.getOrDefault(jansky.group(1), 0));
    } else if (unit.matches("flam|fnu")) {
      return known(unit.equals("fnu") ? Kind.PER_FREQUENCY : Kind.PER_WAVELENGTH, 0);
    } else if (unit.matches("normali[sz]ed|relative")) {
      return known(Kind.NORMALISED, 0);
    } else if (unit.matches("(counts?|cts?)\\b.*")) {
      return known(has(unit, "s|sec") ? Kind.COUNT_RATE : Kind.COUNTS, 0);
    }
    // A number anywhere but in an exponent, as in erg/s/cm2/A x 1e17, could divide or multiply.
    if (Pattern.compile("\\d(\\.|e[-+]?)?\\d").matcher(unit).find()) {
      return Optional.empty();
    }
    int perArea = has(unit, "m") ? -4 : 0;
    if (has(unit, "ph|photons?")) {
      return known(Kind.PHOTONS, perArea + perLength(unit));
    } else if (!has(unit, "ergs?|w")) {
      return Optional.empty();
    }
    int energy = has(unit, "w") ? WATT_IN_CGS : 0;
    return has(unit, "hz")
        ? known(Kind.PER_FREQUENCY, energy + perArea)
        : known(Kind.PER_WAVELENGTH, energy + perArea + perLength(unit));
  }

  private static int perLength(String unit) {
    if (has(unit, "nm")) {
      return -1;
    }
    return has(unit, "[uμ]m|microns?") ? -4 : 0;
  }

  /** Whether one of these symbols stands in the unit, with no letter beside it. */
  private static boolean has(String unit, String symbols) {
    return Pattern.compile("(?<!\\p{L})(" + symbols + ")(?!\\p{L})").matcher(unit).find();
  }

  private static Optional<FluxUnit> known(Kind kind, int powerOfTen) {
    return Optional.of(new FluxUnit(kind, powerOfTen));
  }
}
