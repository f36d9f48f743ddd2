package org.h2arc.builder.published;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** The causes of notices about published columns. */
enum PublishedCode implements NoticeCode {
  PUBLISHED_COLUMNS(Severity.NOTE),
  PUBLISHED_WITHOUT_ERRORS(Severity.CAUTION);

  private final Severity severity;

  PublishedCode(Severity severity) {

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
