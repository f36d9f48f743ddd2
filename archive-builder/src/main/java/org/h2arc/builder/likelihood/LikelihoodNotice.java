package org.h2arc.builder.likelihood;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** The causes of notices about the curve of growth. */
enum LikelihoodNotice implements NoticeCode {
  WIDTHS_MISFIT(Severity.CAUTION);

  private final Severity severity;

  LikelihoodNotice(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Stage stage() {
    return Stage.LIKELIHOOD;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
