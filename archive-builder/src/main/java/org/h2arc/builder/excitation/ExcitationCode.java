package org.h2arc.builder.excitation;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** The causes of notices about a total column. */
enum ExcitationCode implements NoticeCode {
  TOTAL_IS_RANGE(Severity.ADVICE),
  TOTAL_UNBOUNDED(Severity.ADVICE),
  MODEL_DISFAVOURED(Severity.CAUTION);

  private final Severity severity;

  ExcitationCode(Severity severity) {

    this.severity = severity;
  }

  @Override
  public Stage stage() {
    return Stage.EXCITATION;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
