package org.h2arc.builder.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Labelled;

/** A unit of wavelength or of equivalent width, with the spellings that files use for it. */
@API(status = API.Status.STABLE)
public enum WavelengthUnit implements Labelled {
  MILLIANGSTROM(1e-3, "m(illi)?-?(a|aa|ang|angstroe?ms?)"),
  PM(1e-2, "pm|picomet(er|re)s?"),
  ANGSTROM(1, "a|aa|angs?|angstroe?ms?"),
  NM(10, "nm|nanomet(er|re)s?"),
  MICRON(1e4, "[uμ]m|mum|microns?|micromet(er|re)s?"),
  MM(1e7, "mm"),
  CM(1e8, "cm"),
  M(1e10, "m|met(er|re)s?");

  /** A power of ten before a unit, as in astropy's 0.001 Angstrom and VizieR's 10-13m. */
  private static final Pattern SCALED =
      Pattern.compile("[x×]?(?:(?:1(?:\\.0*)?e|10(?=[-+]))([-+]?\\d{1,2})|0?\\.(0*1))?\\.?(.*)");

  private final double angstroms;
  private final String spellings;

  WavelengthUnit(double angstroms, String spellings) {
    this.angstroms = angstroms;
    this.spellings = spellings;
  }

  /** The length of the unit in Angstrom. */
  public double angstroms() {
    return angstroms;
  }

  /** Whatever the case, accents, spaces or brackets, and with any power of ten before it. */
  public static Optional<WavelengthUnit> find(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("math(rm|ring)|text|[\\p{M}\\s*^()\\[\\]{}\\\\$_,~]", "");
    Matcher scaled = SCALED.matcher(plain.replace('−', '-'));
    if (!scaled.matches()) {
      return Optional.empty();
    }
    int fraction = scaled.group(2) == null ? 0 : -scaled.group(2).length();
    int power = scaled.group(1) == null ? fraction : Integer.parseInt(scaled.group(1));
    return first(unit -> Pattern.matches(unit.spellings, scaled.group(3)))
        .flatMap(base -> first(unit -> unit.powerOfTen() == base.powerOfTen() + power));
  }

  /** The log of its length in Angstrom. */
  int powerOfTen() {
    return (int) Math.round(StrictMath.log10(angstroms));
  }

  private static Optional<WavelengthUnit> first(Predicate<WavelengthUnit> test) {
    return Arrays.stream(values()).filter(test).findFirst();
  }

  /** As {@link #find}. A refusal gives the cause alone, for the caller to place. */
  public static WavelengthUnit named(String text) {
    return find(text)
        .orElseThrow(
            () ->
                new H2arcException(
                    Excerpt.quoted(text)
                        + " is not a unit of wavelength. Use angstrom, nm, micron, cm or m."));
  }
}
