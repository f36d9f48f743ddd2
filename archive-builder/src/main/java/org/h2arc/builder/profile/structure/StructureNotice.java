package org.h2arc.builder.profile.structure;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** What can be said of a cloud's sub-components. */
enum StructureNotice implements NoticeCode {
  STRUCTURE_AVERAGED(Severity.NOTE),
  STRUCTURE_CROWDED(Severity.CAUTION),
  SAMPLER_UNSETTLED(Severity.CAUTION);

  private final Severity severity;

  StructureNotice(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Stage stage() {
    return Stage.PROFILE;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
