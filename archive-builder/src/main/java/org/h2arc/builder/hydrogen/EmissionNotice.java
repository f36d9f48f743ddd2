package org.h2arc.builder.hydrogen;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** The causes of notices about a file of 21 cm emission. */
enum EmissionNotice implements NoticeCode {
  EMISSION_FRAME_CONVERTED(Severity.NOTE),
  EMISSION_NOT_LSR(Severity.CAUTION),
  ANTENNA_TEMPERATURE(Severity.CAUTION),
  EMISSION_BLANK_CHANNEL(Severity.ADVICE),
  EMISSION_GAP(Severity.CAUTION);

  private final Severity severity;

  EmissionNotice(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Stage stage() {
    return Stage.HYDROGEN;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
