package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.CALIBRATION;
import static org.h2arc.migrations.jooq.Tables.CONTINUUM_FIT;
import static org.h2arc.migrations.jooq.Tables.MASK;
import static org.h2arc.migrations.jooq.Tables.PROFILE_WINDOW;

import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Spectroscopy;
import org.jspecify.annotations.Nullable;

/** The masks, calibrations and fits of a {@link Spectroscopy} as rows. */
final class SpectroscopyRows {
  private SpectroscopyRows() {}

  static void write(Rows rows, Spectroscopy spectroscopy) {
    spectroscopy.masks().forEach(mask -> write(rows, mask));
    spectroscopy.calibrations().forEach(calibration -> write(rows, calibration));
    spectroscopy.continua().forEach(fit -> write(rows, fit));
    spectroscopy.windows().forEach(window -> write(rows, window));
  }

  private static void write(Rows rows, Mask mask) {
    rows.add(MASK)
        .set(MASK.SEGMENT, mask.segment())
        .interval(MASK.MIN_A, mask.wavelengthA())
        .label(MASK.KIND, mask.kind())
        .set(MASK.LABEL, mask.label());
  }

  private static void write(Rows rows, Calibration calibration) {
    rows.add(CALIBRATION)
        .set(CALIBRATION.SEGMENT, calibration.segment())
        .interval(CALIBRATION.MIN_A, calibration.wavelengthA())
        .set(CALIBRATION.OFFSET_KMS, calibration.offsetKms())
        .set(CALIBRATION.OFFSET_ERROR_KMS, calibration.offsetErrorKms())
        .set(CALIBRATION.OFFSET_LINES, calibration.offsetLines())
        .set(CALIBRATION.NOISE_FACTOR, calibration.noiseFactor());
  }

  private static void write(Rows rows, ContinuumFit fit) {
    rows.add(CONTINUUM_FIT)
        .set(CONTINUUM_FIT.SEGMENT, fit.segment())
        .set(CONTINUUM_FIT.FIRST_PIXEL, fit.firstPixel())
        .array(CONTINUUM_FIT.MEAN_ARRAY, fit.mean())
        .array(CONTINUUM_FIT.SIGMA_ARRAY, fit.sigma())
        .set(CONTINUUM_FIT.AMPLITUDE, fit.amplitude())
        .set(CONTINUUM_FIT.SCALE_A, fit.scaleA());
  }

  private static void write(Rows rows, ProfileWindow window) {
    Row row =
        rows.add(PROFILE_WINDOW)
            .set(PROFILE_WINDOW.SEGMENT, window.segment())
            .set(PROFILE_WINDOW.FIRST_PIXEL, window.firstPixel())
            .array(PROFILE_WINDOW.MODEL_ARRAY, window.model())
            .array(PROFILE_WINDOW.RESIDUAL_ARRAY, window.residual())
            .set(PROFILE_WINDOW.CHI_SQUARE, window.chiSquare())
            .set(PROFILE_WINDOW.DEGREES_OF_FREEDOM, window.degreesOfFreedom());
    ProfileWindow.Spread spread = window.lineSpread();
    if (spread != null) {
      row.set(PROFILE_WINDOW.SPREAD_SOURCE, spread.source())
          .set(PROFILE_WINDOW.FWHM_KMS, spread.fwhmKms())
          .set(PROFILE_WINDOW.HALO_SHARE, spread.haloShare())
          .set(PROFILE_WINDOW.WIDTH_90_KMS, spread.width90Kms());
    }
  }

  static Spectroscopy read(Rows rows, Method method) {
    return new Spectroscopy(
        method,
        rows.of(MASK).map(SpectroscopyRows::mask).toList(),
        rows.of(CALIBRATION).map(SpectroscopyRows::calibration).toList(),
        rows.of(CONTINUUM_FIT).map(SpectroscopyRows::continuum).toList(),
        rows.of(PROFILE_WINDOW).map(SpectroscopyRows::window).toList());
  }

  private static Mask mask(Row row) {
    return new Mask(
        row.get(MASK.SEGMENT),
        row.interval(MASK.MIN_A),
        row.label(MASK.KIND, Mask.Kind.class),
        row.get(MASK.LABEL));
  }

  private static Calibration calibration(Row row) {
    return new Calibration(
        row.get(CALIBRATION.SEGMENT),
        row.interval(CALIBRATION.MIN_A),
        row.number(CALIBRATION.OFFSET_KMS),
        row.number(CALIBRATION.OFFSET_ERROR_KMS),
        row.get(CALIBRATION.OFFSET_LINES),
        row.number(CALIBRATION.NOISE_FACTOR));
  }

  private static ContinuumFit continuum(Row row) {
    return new ContinuumFit(
        row.get(CONTINUUM_FIT.SEGMENT),
        row.get(CONTINUUM_FIT.FIRST_PIXEL),
        row.array(CONTINUUM_FIT.MEAN_ARRAY),
        row.array(CONTINUUM_FIT.SIGMA_ARRAY),
        row.number(CONTINUUM_FIT.AMPLITUDE),
        row.number(CONTINUUM_FIT.SCALE_A));
  }

  private static ProfileWindow window(Row row) {
    return new ProfileWindow(
        row.get(PROFILE_WINDOW.SEGMENT),
        row.get(PROFILE_WINDOW.FIRST_PIXEL),
        row.array(PROFILE_WINDOW.MODEL_ARRAY),
        row.array(PROFILE_WINDOW.RESIDUAL_ARRAY),
        row.number(PROFILE_WINDOW.CHI_SQUARE),
        row.number(PROFILE_WINDOW.DEGREES_OF_FREEDOM),
        spread(row));
  }

  private static ProfileWindow.@Nullable Spread spread(Row row) {
    String source = row.getOrNull(PROFILE_WINDOW.SPREAD_SOURCE);
    return source == null
        ? null
        : new ProfileWindow.Spread(
            source,
            row.number(PROFILE_WINDOW.FWHM_KMS),
            row.number(PROFILE_WINDOW.HALO_SHARE),
            row.number(PROFILE_WINDOW.WIDTH_90_KMS));
  }
}
