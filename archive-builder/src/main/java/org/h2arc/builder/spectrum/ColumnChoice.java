package org.h2arc.builder.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.recipe.SpectrumFormat.ErrorKind;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.Excerpt;
import org.jspecify.annotations.Nullable;

/**
 * Which columns make the spectrum: the recipe's choice, or else by name, or else, where no name
 * means anything, the first three in order.
 *
 * @param wavelength a wavelength, its logarithm or the lower edge of its bin, as its name says
 * @param error none if the errors must be estimated
 * @param errorRole what the error column holds
 * @param byPosition whether the error column was chosen by its position alone
 */
record ColumnChoice(
    Column wavelength, Column flux, @Nullable Column error, Role errorRole, boolean byPosition) {
  private static final List<Role> WAVELENGTH_ROLES =
      List.of(Role.WAVELENGTH, Role.LOG_WAVELENGTH, Role.LOWER_EDGE);
  private static final List<Role> ERROR_ROLES =
      List.of(Role.SIGMA, Role.INVERSE_VARIANCE, Role.VARIANCE, Role.SIGNAL_TO_NOISE);

  /** Whether the names alone show a spectrum, as against a table of something else. */
  static boolean isRecognised(Dataset data, SpectrumFormat format) {
    return has(data, format.wavelengthColumn(), WAVELENGTH_ROLES)
        && has(data, format.fluxColumn(), List.of(Role.FLUX));
  }

  static ColumnChoice of(Dataset data, SpectrumFormat format) {
    Column wavelength =
        required(data, format.wavelengthColumn(), WAVELENGTH_ROLES, 0, "wavelength");
    Column flux = required(data, format.fluxColumn(), List.of(Role.FLUX), 1, "flux");
    if (flux.equals(wavelength)) {
      throw data.ambiguous(
          "one column cannot be both wavelength and flux", "wavelength_column and flux_column");
    }
    if (format.errorKind() == ErrorKind.ESTIMATE) {
      return new ColumnChoice(wavelength, flux, null, Role.SIGMA, false);
    }
    List<Column> others =
        data.columns().stream()
            .filter(column -> !column.equals(wavelength) && !column.equals(flux))
            .toList();
    // A normalised error does not go with a flux that is not, but "error" goes with either.
    List<Column> matching =
        others.stream()
            .filter(column -> Role.isNormalised(column) == Role.isNormalised(flux))
            .toList();
    Optional<Column> error =
        chosen(data, format.errorColumn(), "error")
            .or(() -> named(data, matching, ERROR_ROLES, "error"))
            .or(() -> named(data, others, ERROR_ROLES, "error"));
    boolean byPosition = error.isEmpty();
    error = error.or(() -> inPosition(data, 2).filter(others::contains));
    if (error.isPresent() && !others.contains(error.get())) {
      throw data.ambiguous("the error column is also the wavelength or the flux", "error_column");
    }
    if (error.isEmpty() && others.stream().anyMatch(column -> Role.of(column).isEmpty())) {
      throw data.ambiguous(
          "no column is clearly the error",
          "error_column, or error_kind = \"estimate\" if there is none,");
    }
    return new ColumnChoice(
        wavelength,
        flux,
        error.orElse(null),
        errorRole(error, format),
        byPosition && error.isPresent());
  }

  private static Role errorRole(Optional<Column> error, SpectrumFormat format) {
    ErrorKind kind = format.errorKind();
    if (kind == null) {
      return error.flatMap(Role::of).filter(ERROR_ROLES::contains).orElse(Role.SIGMA);
    }
    return switch (kind) {
      case SIGMA, ESTIMATE -> Role.SIGMA;
      case VARIANCE -> Role.VARIANCE;
      case INVERSE_VARIANCE -> Role.INVERSE_VARIANCE;
    };
  }

  private static boolean has(Dataset data, @Nullable String wanted, List<Role> roles) {
    return wanted == null
        ? roles.stream().anyMatch(role -> !role.among(data.columns()).isEmpty())
        : !answering(data, wanted).isEmpty();
  }

  private static Column required(
      Dataset data, @Nullable String wanted, List<Role> roles, int position, String what) {
    return chosen(data, wanted, what)
        .or(() -> named(data, data.columns(), roles, what))
        .or(() -> inPosition(data, position))
        .orElseThrow(() -> data.ambiguous("no column is clearly the " + what, what + "_column"));
  }

  private static Optional<Column> chosen(Dataset data, @Nullable String wanted, String what) {
    if (wanted == null) {
      return Optional.empty();
    }
    List<Column> found = answering(data, wanted);
    if (found.size() != 1) {
      String count = found.isEmpty() ? "no column of numbers is " : "several columns are ";
      throw data.ambiguous(count + Excerpt.quoted(wanted), what + "_column to one name or number");
    }
    return Optional.of(found.get(0));
  }

  private static List<Column> answering(Dataset data, String wanted) {
    return wanted.matches("\\d{1,4}")
        ? data.columns().stream()
            .filter(column -> Dataset.number(column) == Integer.parseInt(wanted))
            .toList()
        : Column.answering(wanted, data.columns());
  }

  private static Optional<Column> named(
      Dataset data, List<Column> columns, List<Role> roles, String what) {
    for (Role role : roles) {
      List<Column> found = role.among(columns);
      if (found.size() > 1) {
        throw data.ambiguous("more than one column could be the " + what, what + "_column");
      }
      if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /**
   * Only a column with no name, or one of a plot's, can be taken for what its position suggests.
   */
  private static Optional<Column> inPosition(Dataset data, int position) {
    return data.columns().stream()
        .skip(position)
        .findFirst()
        .filter(
            column ->
                Dataset.isUnnamed(column)
                    || Stream.of("x", "y", "dy", "yerr")
                        .anyMatch(Column.plain(column.name())::equals));
  }
}
