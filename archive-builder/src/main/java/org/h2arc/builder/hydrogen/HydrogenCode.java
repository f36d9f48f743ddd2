package org.h2arc.builder.hydrogen;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** The causes of notices about N(HI) and f(H2). */
enum HydrogenCode implements NoticeCode {
  ATOMIC_BASIS(Severity.NOTE),
  FRACTION_BASIS(Severity.NOTE),
  NO_EMISSION(Severity.ADVICE),
  NO_OXYGEN(Severity.ADVICE),
  ABUNDANCE_BASIS(Severity.NOTE),
  FRACTION_TOO_NARROW(Severity.CAUTION);

  private final Severity severity;

  HydrogenCode(Severity severity) {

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
