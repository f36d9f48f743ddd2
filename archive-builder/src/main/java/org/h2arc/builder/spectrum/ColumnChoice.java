package org.h2arc.builder.spectrum;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.recipe.SpectrumFormat.ErrorKind;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.ColumnChooser;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.Readings;
import org.jspecify.annotations.Nullable;

/**
 * Which columns make the spectrum.
 *
 * @param wavelength a wavelength, its logarithm or the lower edge of its bin, as its name says
 * @param error none if the errors must be estimated
 * @param errorRole what the error column holds
 * @param byPosition whether the error column was chosen by its position alone
 */
record ColumnChoice(
    Column wavelength, Column flux, @Nullable Column error, Role errorRole, boolean byPosition) {
  static final List<Role> ERROR_ROLES =
      List.of(Role.SIGMA, Role.INVERSE_VARIANCE, Role.VARIANCE, Role.SIGNAL_TO_NOISE);

  private static final List<Role> WAVELENGTH_ROLES =
      List.of(Role.WAVELENGTH, Role.LOG_WAVELENGTH, Role.LOWER_EDGE);

  /** A shorter part of a name turns up in others by chance. */
  private static final int SHORTEST_QUALIFIER = 3;

  /** Whether the names alone show a spectrum, as against a table of something else. */
  static boolean isRecognised(Dataset data, SpectrumFormat format) {
    return has(data, format.wavelengthColumn(), WAVELENGTH_ROLES)
        && has(data, format.fluxColumn(), List.of(Role.FLUX));
  }

  static Column wavelength(Dataset data, SpectrumFormat format) {
    return required(data, format.wavelengthColumn(), WAVELENGTH_ROLES, 0, "wavelength");
  }

  static ColumnChoice of(Dataset data, SpectrumFormat format) {
    Column wavelength = wavelength(data, format);
    Column flux = required(data, format.fluxColumn(), List.of(Role.FLUX), 1, "flux");
    if (flux.equals(wavelength)) {
      throw data.ambiguous(
          "one column cannot be both wavelength and flux", "wavelength_column and flux_column");
    }
    requireNotIn("(?i).*\\b(ab|st)?mag.*", flux, data, "flux_column");
    if (format.errorKind() == ErrorKind.ESTIMATE) {
      return new ColumnChoice(wavelength, flux, null, Role.SIGMA, false);
    }
    List<Column> others =
        data.columns().stream()
            .filter(column -> !column.equals(wavelength) && !column.equals(flux))
            .toList();
    Optional<Column> error =
        data.chooser()
            .given(format.errorColumn(), "error_column")
            .or(() -> errorOf(flux, others, data));
    boolean byPosition = error.isEmpty();
    error = error.or(() -> data.chooser().inPosition(2).filter(others::contains));
    if (error.isPresent() && !others.contains(error.get())) {
      throw data.ambiguous("the error column is also the wavelength or the flux", "error_column");
    }
    if (error.isEmpty() && others.stream().anyMatch(column -> Role.of(column).isEmpty())) {
      throw data.chooser()
          .noneIsClearly("error", "error_column, or error_kind = \"estimate\" if there is none,");
    }
    error.ifPresent(column -> requireNotIn("(?i)%|per ?cent", column, data, "error_column"));
    return new ColumnChoice(
        wavelength,
        flux,
        error.orElse(null),
        errorRole(error, flux, format),
        byPosition && error.isPresent());
  }

  void describe(Readings readings) {
    readings.column("wavelength", wavelength).column("flux", flux);
    if (error == null) {
      readings.add(Readings.Aspect.COLUMNS, "error: estimated from the scatter of the flux");
    } else {
      String kind = errorRole.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      readings.column(errorRole == Role.SIGMA ? "error" : kind, error);
    }
  }

  /** The one named after the flux, or else one that is normalised if the flux is, or else any. */
  private static Optional<Column> errorOf(Column flux, List<Column> others, Dataset data) {
    List<Column> own =
        others.stream().flatMap(column -> withoutQualifier(column, flux).stream()).toList();
    for (Role role : ERROR_ROLES) {
      List<Column> found = role.among(own);
      if (found.size() == 1) {
        return others.stream().filter(column -> column.index() == found.get(0).index()).findFirst();
      }
    }
    List<Column> matching =
        others.stream()
            .filter(column -> Role.isNormalised(column) == Role.isNormalised(flux))
            .toList();
    return named(data, matching, ERROR_ROLES, "error")
        .or(() -> named(data, others, ERROR_ROLES, "error"));
  }

  /** ERR for ERR_REDUCED beside FLUX_REDUCED; none if the column is not named after the flux. */
  private static Optional<Column> withoutQualifier(Column column, Column flux) {
    String qualifier = Role.qualifier(flux);
    return qualifier.length() >= SHORTEST_QUALIFIER && column.plainName().contains(qualifier)
        ? Optional.of(new Column(column.index(), column.plainName().replace(qualifier, ""), ""))
        : Optional.empty();
  }

  private static Role errorRole(Optional<Column> error, Column flux, SpectrumFormat format) {
    ErrorKind kind = format.errorKind();
    if (kind == null) {
      return error
          .flatMap(
              column -> Role.of(column).or(() -> withoutQualifier(column, flux).flatMap(Role::of)))
          .filter(ERROR_ROLES::contains)
          .orElse(Role.SIGMA);
    }
    return switch (kind) {
      case SIGMA, ESTIMATE -> Role.SIGMA;
      case VARIANCE -> Role.VARIANCE;
      case INVERSE_VARIANCE -> Role.INVERSE_VARIANCE;
    };
  }

  private static void requireNotIn(String units, Column column, Dataset data, String key) {
    if (column.statedUnit().matches(units)) {
      throw data.ambiguous(
          column.describe()
              + " is in "
              + Excerpt.quoted(column.statedUnit())
              + ", not in a unit of flux",
          key);
    }
  }

  private static boolean has(Dataset data, @Nullable String wanted, List<Role> roles) {
    return wanted == null
        ? roles.stream().anyMatch(role -> !role.among(data.columns()).isEmpty())
        : !data.chooser().answering(wanted).isEmpty();
  }

  private static Column required(
      Dataset data, @Nullable String wanted, List<Role> roles, int position, String what) {
    ColumnChooser chooser = data.chooser();
    return chooser
        .given(wanted, what + "_column")
        .or(() -> named(data, data.columns(), roles, what))
        .or(() -> chooser.inPosition(position))
        .orElseThrow(() -> chooser.noneIsClearly(what, what + "_column"));
  }

  private static Optional<Column> named(
      Dataset data, List<Column> columns, List<Role> roles, String what) {
    return roles.stream()
        .map(role -> role.among(columns))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .flatMap(found -> data.chooser().only(found, what, what + "_column"));
  }
}
