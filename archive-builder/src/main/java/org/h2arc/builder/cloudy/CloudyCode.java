package org.h2arc.builder.cloudy;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** The causes of the Cloudy comparison's notices. */
public enum CloudyCode implements NoticeCode {
  CLOUDY_MODELS(Severity.NOTE),
  CLOUDY_PRIOR(Severity.NOTE),
  CLOUDY_DATA(Severity.NOTE),
  CLOUDY_LIKELIHOOD(Severity.NOTE),
  CLOUDY_MODEL_ERROR(Severity.NOTE),
  CLOUDY_ASSUMED_METALLICITY(Severity.NOTE),
  CLOUDY_NO_MODELS(Severity.ADVICE),
  CLOUDY_NO_LEVELS(Severity.ADVICE),
  CLOUDY_NO_DEPTH(Severity.ADVICE),
  CLOUDY_BEYOND_GRID(Severity.ADVICE),
  CLOUDY_NO_MATCH(Severity.ADVICE),
  CLOUDY_NO_METALLICITY(Severity.CAUTION),
  CLOUDY_WRONG_METALLICITY(Severity.CAUTION),
  CLOUDY_PARTLY_BEYOND_GRID(Severity.CAUTION),
  CLOUDY_EDGE(Severity.CAUTION),
  CLOUDY_UNCONSTRAINED(Severity.CAUTION),
  CLOUDY_ROUGH(Severity.CAUTION),
  CLOUDY_NO_DECK(Severity.CAUTION),
  CLOUDY_RUN_WARNED(Severity.CAUTION),
  CLOUDY_SHORT_SLAB(Severity.CAUTION),
  CLOUDY_AT_EDGE(Severity.WITHHOLD),
  CLOUDY_WRONG_DEPTH(Severity.WITHHOLD),
  CLOUDY_POOR_FIT(Severity.WITHHOLD);

  private final Severity severity;

  CloudyCode(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Stage stage() {
    return Stage.CLOUDY;
  }

  @Override
  public Severity severity() {
    return severity;
  }

  /** A remark on both n_H and I_UV. */
  Remark remark(String text) {
    return new Remark(this, text, Remark.BOTH);
  }
}
