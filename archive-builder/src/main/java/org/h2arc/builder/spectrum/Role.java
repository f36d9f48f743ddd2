package org.h2arc.builder.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.ColumnNames;

/**
 * What a column of a spectrum holds, by the names in common use. Names are compared as {@link
 * Column#plain} leaves them, and each role lists its usual names before its rarer ones.
 */
enum Role {
  WAVELENGTH(
      Names.WAVE + "(vac(uum)?)?" + Names.LENGTH + "(vac(uum)?)?",
      "(obs(erved)?|vac(uum)?|air|helio|opt|box)?"
          + Names.WAVE
          + "(obs(erved)?|air|helio|mid|cent(er|re))?"
          + Names.LENGTH
          + "(air)?",
      "awav|spectralaxis|spectralcoord|dispersion|angstroms?|w|wa|wv"),
  LOG_WAVELENGTH("log(10)?" + Names.WAVE),
  LOWER_EDGE("(bin|" + Names.WAVE + ")(lo|low|min|start|left)" + Names.LENGTH),
  UPPER_EDGE("(bin|" + Names.WAVE + ")(hi|high|max|end|right)" + Names.LENGTH),
  FLUX(
      Names.FLUX + "(erg.*|cgs|jy)?",
      Names.OTHER_FLUX,
      Names.NORMALISED + Names.FLUX + "|" + Names.FLUX + Names.NORMALISED + "|norm"),
  SIGMA(
      Names.ERROR
          + "(erg.*|cgs|jy)?|"
          + Names.FLUX
          + Names.ERROR
          + "(erg.*|cgs|jy)?|"
          + Names.ERROR
          + Names.FLUX,
      "("
          + Names.OTHER_FLUX
          + "|stat|opt|tot|total)"
          + Names.ERROR
          + "|"
          + Names.ERROR
          + "("
          + Names.OTHER_FLUX
          + "|stat|array)|d"
          + Names.FLUX
          + "|er|rms",
      Names.NORMALISED
          + Names.FLUX
          + "?"
          + Names.ERROR
          + "|"
          + Names.FLUX
          + "?"
          + Names.ERROR
          + Names.NORMALISED
          + "|"
          + Names.FLUX
          + Names.NORMALISED
          + Names.ERROR
          + "|"
          + Names.ERROR
          + Names.NORMALISED
          + Names.FLUX),
  INVERSE_VARIANCE(Names.FLUX + "?(ivar|invvar|inv(erse)?variance)" + Names.FLUX + "?"),
  VARIANCE(Names.FLUX + "?(var|variance)" + Names.FLUX + "?"),
  SIGNAL_TO_NOISE("snr|sn|s2n"),
  /** Whatever looks like a mask; {@link FlagColumns} says which are used, and how. */
  FLAGS(
      "(mask|flag|dq|qual|bad|good|valid).*|.*(mask|flags?|dq|qual(ity)?|status|[bg]pm|bad|good|valid)"),
  CONTINUUM("cont|continuum|conti|co");

  /** Pieces of names; an enum's constants cannot use its own static fields. */
  private static final class Names {
    static final String WAVE = "(?:wavelengths?|wavelen|waves?|wav|wavel|lambda|lam|λ|wl|wvl)";
    static final String LENGTH = "(a|aa|ang|angstroms?|nm|um|μm|microns?|cm|m)?";
    static final String FLUX = "(?:flux|fluxes|fluxdensity|flam|flambda|fλ|fnu)";
    static final String OTHER_FLUX =
        "f|fl|fx|spec|spectrum|sci|data|intensity|counts|(?:opt|box)flam|fluxreduced|(?:obs|cal)flux|flux(?:obs|cal)";
    static final String NORMALISED = "(?:n|norm|normed|normali[sz]ed|rel|relative)";
    static final String ERROR =
        "(?:1?sigma|errors?|errs?|sig|σ|e|unc|uncert|uncertainty|noise|std|stdev|stddev|stderr)";
  }

  // The names are immutable, which their type cannot show.
  @SuppressWarnings("ImmutableEnumChecker")
  private final ColumnNames names;

  private final String rarest;

  Role(String... ranks) {
    this.names = new ColumnNames(ranks);
    this.rarest = ranks[ranks.length - 1];
  }

  static Optional<Role> of(Column column) {
    return Arrays.stream(values()).filter(role -> role.names.includes(column)).findFirst();
  }

  /** The columns with the most usual name for this role; more than one is an ambiguity. */
  List<Column> among(List<Column> columns) {
    return names.among(columns);
  }

  /** Whether a flux or error column's name says that it is divided by the continuum. */
  static boolean isNormalised(Column column) {
    return column.plainName().matches(FLUX.rarest + "|" + SIGMA.rarest);
  }

  /** What sets a flux apart from others in its file, as REDUCED does in FLUX_REDUCED. */
  static String qualifier(Column flux) {
    return flux.plainName().replaceFirst("fluxdensity|flambda|" + Names.FLUX, "");
  }
}
