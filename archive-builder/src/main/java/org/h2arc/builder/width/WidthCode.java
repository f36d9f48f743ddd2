package org.h2arc.builder.width;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** The causes of notices about equivalent widths. */
enum WidthCode implements NoticeCode {
  UNLISTED_H2(Stage.SEARCH, Severity.ADVICE),
  CLOUDS_UNRESOLVED(Stage.WIDTH, Severity.CAUTION),
  TOO_DAMPED(Stage.WIDTH, Severity.ADVICE),
  DAMPING_WINGS(Stage.WIDTH, Severity.CAUTION),
  SINGLE_LINE(Stage.WIDTH, Severity.CAUTION),
  MANY_OUTLIERS(Stage.WIDTH, Severity.CAUTION),
  ERRORS_WIDENED(Stage.WIDTH, Severity.CAUTION),
  ALL_LINES_BLENDED(Stage.WIDTH, Severity.ADVICE),
  DAMPED_CLOUD_MISSED(Stage.WIDTH, Severity.WITHHOLD),
  FOREST_WIDTHS(Stage.WIDTH, Severity.NOTE),
  SIGNAL_UNCONFIRMED(Stage.WIDTH, Severity.ADVICE),
  SIGNAL_AT_FACE_VALUE(Stage.WIDTH, Severity.CAUTION),
  CLOUD_WITHOUT_LEVELS(Stage.WIDTH, Severity.CAUTION),
  ONLY_BOUNDS(Stage.WIDTH, Severity.ADVICE),
  NO_USABLE_LINE(Stage.WIDTH, Severity.ADVICE),
  SEGMENTS_DISAGREE(Stage.WIDTH, Severity.CAUTION);

  private final Stage stage;
  private final Severity severity;

  WidthCode(Stage stage, Severity severity) {
    this.stage = stage;
    this.severity = severity;
  }

  @Override
  public Stage stage() {
    return stage;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
