package org.h2arc.builder.posterior;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** The ways in which the grid, and not the data, can shape a posterior. */
enum PosteriorCode implements NoticeCode {
  GRID_HIGHEST_COLUMN(Severity.CAUTION),
  GRID_LOWEST_COLUMN(Severity.CAUTION),
  GRID_HIGHEST_B(Severity.CAUTION),
  GRID_LOWEST_B(Severity.CAUTION),
  GRID_TOO_COARSE(Severity.CAUTION),
  NO_LIMIT(Severity.ADVICE),
  LIMIT_FROM_LOWEST_B(Severity.CAUTION);

  private final Severity severity;

  PosteriorCode(Severity severity) {

    this.severity = severity;
  }

  @Override
  public Stage stage() {
    return Stage.POSTERIOR;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
