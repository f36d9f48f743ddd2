package org.h2arc.builder.table;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** The causes of notices about tables. */
enum TableNotice implements NoticeCode {
  TEXT_LEFT_OUT(Severity.NOTE),
  ROW_LEFT_OUT(Severity.ADVICE),
  OTHER_SPECIES(Severity.NOTE),
  WIDTH_LIMITS(Severity.NOTE),
  LIMIT_CONFIDENCE_ASSUMED(Severity.ADVICE),
  WIDTH_UNIT_ASSUMED(Severity.ADVICE),
  WIDTH_FLAGS_UNUSED(Severity.CAUTION),
  NEGATIVE_WIDTH(Severity.CAUTION),
  LINES_UNDER_HEADINGS(Severity.CAUTION);

  private final Severity severity;

  TableNotice(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Stage stage() {
    return Stage.INPUT;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
