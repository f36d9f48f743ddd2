package org.h2arc.builder.profile;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** What can be said of a profile fit. */
enum ProfileNotice implements NoticeCode {
  LINE_SPREAD(Severity.NOTE),
  LINE_SPREAD_GUESSED(Severity.CAUTION),
  LINE_SPREAD_AT_LIMIT(Severity.CAUTION),
  ERRORS_SCALED(Severity.NOTE),
  NO_CONTINUUM(Severity.WITHHOLD),
  CLOUD_UNLISTED(Severity.ADVICE),
  MUCH_MASKED(Severity.ADVICE),
  VELOCITY_KEPT(Severity.NOTE),
  VELOCITY_AT_LIMIT(Severity.CAUTION),
  POOR_PROFILE(Severity.CAUTION),
  FAINT_WINGS(Severity.NOTE),
  DOUBTFUL_WINGS(Severity.CAUTION),
  FEW_FITTED_LINES(Severity.CAUTION),
  FIT_OFF_GRID(Severity.CAUTION),
  FOREST_FITTED(Severity.NOTE),
  FOREST_HIDES(Severity.CAUTION),
  LEVEL_UNCONFIRMED(Severity.CAUTION);

  private final Severity severity;

  ProfileNotice(Severity severity) {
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
