package org.h2arc.artifacts.data;

import java.util.Locale;
import java.util.regex.Pattern;

/** A column's unit, as astropy reads it in ECSV and as the FITS standard spells it. */
public enum Unit {
  NONE("", ""),
  ANGSTROM("Angstrom", "Angstrom"),
  MILLIANGSTROM("mAngstrom", "10**-13 m"),
  KM_PER_S("km / s", "km/s"),
  KM_PER_S_PER_KPC("km / (kpc s)", "km s-1 kpc-1"),
  KELVIN("K", "K"),
  KILOPARSEC("kpc", "kpc"),
  DEGREE("deg", "deg"),
  PER_CM3("1 / cm3", "cm-3"),
  FLUX_DENSITY("erg / (Angstrom cm2 s)", "erg s-1 cm-2 Angstrom-1"),
  // Astropy rejects the FITS standard's log(), so there the column's description says it.
  LOG_PER_CM2("dex(1 / cm2)", ""),
  LOG_PER_CM3("dex(1 / cm3)", ""),
  LOG_CM3("dex(cm3)", "");

  private static final Pattern PER_ANGSTROM =
      Pattern.compile(
          "ergs?(?=.*cm)(?=.*\\b(a|aa|ang[a-z]*)\\b)(cm|s|sec|a|aa|ang|angstroms?|[-12/*^(){}. ])+");

  private final String ecsv;
  private final String fits;

  Unit(String ecsv, String fits) {
    this.ecsv = ecsv;
    this.fits = fits;
  }

  /** A spectrum's unit is its file's free text, in which astropy would take A for the ampere. */
  public static Unit ofFlux(String spelling) {
    return PER_ANGSTROM.matcher(spelling.toLowerCase(Locale.ROOT)).matches() ? FLUX_DENSITY : NONE;
  }

  String ecsv() {
    return ecsv;
  }

  String fits() {
    return fits;
  }
}
