package org.h2arc.builder.spectrum;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** The causes of notices about spectrum files. */
enum SpectrumNotice implements NoticeCode {
  COLUMNS_BY_POSITION(Severity.NOTE),
  ERROR_FILE(Severity.NOTE),
  ERRORS_ESTIMATED(Severity.ADVICE),
  ERRORS_AGAINST_SCATTER(Severity.CAUTION),
  ERRORS_RAISED(Severity.NOTE),
  ERRORS_FROM_COUNTS(Severity.NOTE),
  PIXELS_DROPPED(Severity.NOTE),
  MANY_FILLERS(Severity.ADVICE),
  FLAG_SENSE_ASSUMED(Severity.ADVICE),
  FLAGS_UNUSED(Severity.CAUTION),
  PIXELS_WITHOUT_WAVELENGTH(Severity.ADVICE),
  PIXELS_AVERAGED(Severity.ADVICE),
  SEGMENTS_SPLIT(Severity.NOTE),
  SEGMENT_EMPTY(Severity.ADVICE),
  SEGMENT_DARK(Severity.ADVICE),
  SAME_PHOTONS(Severity.ADVICE),
  FILE_WITHOUT_H2(Severity.ADVICE),
  FILE_INCOMPLETE(Severity.ADVICE),
  WAVELENGTH_UNIT_ASSUMED(Severity.ADVICE),
  REFERENCE_PIXEL_ASSUMED(Severity.ADVICE),
  AIR_WAVELENGTHS(Severity.NOTE),
  AIR_OR_VACUUM(Severity.CAUTION),
  FRAME_CONVERTED(Severity.NOTE),
  FRAME_UNKNOWN(Severity.ADVICE),
  POSITIONS_DIFFER(Severity.ADVICE),
  RESOLUTION_ADOPTED(Severity.NOTE),
  RESOLUTION_UNKNOWN(Severity.CAUTION),
  IDLE_SETTING(Severity.ADVICE);

  private final Severity severity;

  SpectrumNotice(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Stage stage() {
    return Stage.SPECTRUM;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
