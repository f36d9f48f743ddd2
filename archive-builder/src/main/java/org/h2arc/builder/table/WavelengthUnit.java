package org.h2arc.builder.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Labelled;

/** A unit of wavelength or of equivalent width, with the spellings that files use for it. */
@API(status = API.Status.STABLE)
public enum WavelengthUnit implements Labelled {
  MILLIANGSTROM(1e-3, "m(illi)?(a|aa|ang|angstroe?ms?)|(0\\.1|10-1|1e-1)pm|(10-13|1e-13)m"),
  PM(1e-2, "pm|picomet(er|re)s?"),
  ANGSTROM(1, "a|aa|angs?|angstroe?ms?|(0\\.1|10-1|1e-1)nm|(10-10|1(\\.0)?e-10)m"),
  NM(10, "nm|nanomet(er|re)s?|(10-9|1e-0?9)m"),
  MICRON(1e4, "[uμ]m|mum|microns?|micromet(er|re)s?|(10-6|1e-0?6)m"),
  MM(1e7, "mm"),
  CM(1e8, "cm"),
  M(1e10, "m|met(er|re)s?");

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

  /** Whatever the case, accents, spaces or brackets. */
  public static Optional<WavelengthUnit> find(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("math(rm|ring)|text|[\\p{M}\\s*^()\\[\\]{}\\\\$_,~]", "");
    return Arrays.stream(values())
        .filter(unit -> Pattern.matches(unit.spellings, plain))
        .findFirst();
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
