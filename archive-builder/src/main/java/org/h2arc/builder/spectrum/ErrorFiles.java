package org.h2arc.builder.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.Readings;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.NoticeCode;

/** Joins a file of flux to the file of its errors, as Keck's archives keep them. */
final class ErrorFiles {
  /** Errors scatter from pixel to pixel by far less than the flux does; two exposures, alike. */
  private static final double SMOOTHER_BY = 2;

  /** Real errors are within this factor of the scatter of their flux. */
  private static final double MATCHING_RATIO = 3;

  /** A file that has one column beside its wavelengths. */
  private record Bare(
      SpectrumFile file, Column column, double[] axis, double level, double scatter) {
    boolean isNamedError() {
      return Role.of(column).filter(ColumnChoice.ERROR_ROLES::contains).isPresent();
    }

    boolean isCompanionOf(Bare flux) {
      return (isNamedError() ? !flux.isNamedError() : SMOOTHER_BY * scatter < flux.scatter)
          && Arrays.equals(axis, flux.axis);
    }

    boolean fitsScatterOf(Bare flux) {
      return isNamedError()
          || (level < MATCHING_RATIO * flux.scatter && flux.scatter < MATCHING_RATIO * level);
    }
  }

  private ErrorFiles() {}

  /** Every file, with those of errors emptied into their fluxes'. */
  static List<SpectrumFile> join(List<SpectrumFile> files, SpectrumFormat format, Remarks remarks) {
    return format.errorFiles().isEmpty()
        ? joinFound(files, format, remarks)
        : joinNamed(files, format, remarks);
  }

  private static List<SpectrumFile> joinNamed(
      List<SpectrumFile> files, SpectrumFormat format, Remarks remarks) {
    if (files.size() != format.errorFiles().size()) {
      throw new H2arcException(
          "%s: error_files must name one file for each of the %s in spectra, in the same order."
              .formatted(TextFiles.label(format.errorFiles().get(0)), files.size()));
    }
    List<SpectrumFile> all = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      SpectrumFile flux = files.get(i);
      // A file of errors often leaves the wavelength solution to its flux's header.
      Keywords solution = flux.datasets().get(0).keywords();
      SpectrumFile errors =
          SpectrumFile.open(
              format.errorFiles().get(i), SpectrumFormat.AUTOMATIC, solution, remarks);
      all.addAll(List.of(joined(flux, errors, format), errors.holding(List.of())));
    }
    return all;
  }

  private static List<SpectrumFile> joinFound(
      List<SpectrumFile> files, SpectrumFormat format, Remarks remarks) {
    List<Bare> bare =
        files.size() < 2 ? List.of() : files.stream().flatMap(file -> bare(file).stream()).toList();
    List<SpectrumFile> all = new ArrayList<>(files);
    for (Bare errors : bare) {
      List<Bare> fluxes = bare.stream().filter(errors::isCompanionOf).toList();
      if (fluxes.isEmpty() || format.errorKind() == SpectrumFormat.ErrorKind.ESTIMATE) {
        continue;
      }
      Bare flux = fluxes.get(0);
      if (fluxes.size() > 1 || !all.contains(flux.file()) || !errors.fitsScatterOf(flux)) {
        throw new H2arcException(
            "%s: this may hold the errors or the continuum of %s, and no spectrum of its own.\nIf errors, move it to error_files in the recipe's [format]; if a spectrum, set error_kind = \"estimate\"."
                .formatted(
                    TextFiles.label(errors.file().input()), TextFiles.label(flux.file().input())));
      }
      all.set(files.indexOf(flux.file()), joined(flux.file(), errors.file(), format));
      all.set(files.indexOf(errors.file()), errors.file().holding(List.of()));
      remarks.add(
          NoticeCode.ERROR_FILE,
          "The file %s was read as the errors of %s. It has the same wavelengths, and no noise of its own. To say so outright, move it to error_files in the recipe's [format]."
              .formatted(errors.file().key(), flux.file().key()));
    }
    return all;
  }

  private static Optional<Bare> bare(SpectrumFile file) {
    if (file.datasets().size() != 1 || file.datasets().get(0).columns().size() != 2) {
      return Optional.empty();
    }
    Dataset data = file.datasets().get(0);
    Column column = data.columns().get(1);
    // Zero marks a gap, in flux and error alike.
    double[] values = Arrays.stream(data.read(column)).filter(value -> value != 0).toArray();
    return Optional.of(
        new Bare(
            file,
            column,
            data.read(data.columns().get(0)),
            Robust.median(values).orElse(Double.NaN),
            Robust.median(Robust.scatter(values)).orElse(Double.NaN)));
  }

  private static SpectrumFile joined(
      SpectrumFile flux, SpectrumFile errors, SpectrumFormat format) {
    List<Dataset> joined = new ArrayList<>();
    for (int i = 0; i < flux.datasets().size(); i++) {
      Dataset data = flux.datasets().get(i);
      Dataset other = errors.datasets().get(Math.min(i, errors.datasets().size() - 1));
      List<Column> columns = other.columns();
      double[] axis = data.read(ColumnChoice.wavelength(data, format));
      boolean sameAxis = columns.size() == 1 || Arrays.equals(other.read(columns.get(0)), axis);
      if (errors.datasets().size() != flux.datasets().size() || columns.size() > 2 || !sameAxis) {
        throw other.error(
            "a file of errors holds one column of them, on the wavelengths of its flux, and this does not match "
                + data.place()
                + ". Check the order of error_files.");
      }
      Column column = columns.get(columns.size() - 1);
      boolean named = Role.of(column).filter(ColumnChoice.ERROR_ROLES::contains).isPresent();
      joined.add(
          data.with(
              named ? column.name() : "error", column.statedUnit(), () -> other.read(column)));
    }
    flux.readings().add(Readings.Aspect.COLUMNS, "the last column is the file " + errors.key());
    errors.readings().add(Readings.Aspect.COLUMNS, "the errors of " + flux.key());
    return flux.holding(joined);
  }
}
