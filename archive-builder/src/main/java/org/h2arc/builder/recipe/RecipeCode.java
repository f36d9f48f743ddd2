package org.h2arc.builder.recipe;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** The causes of notices about a recipe as a whole. */
enum RecipeCode implements NoticeCode {
  IDLE_KEY(Severity.ADVICE);

  private final Severity severity;

  RecipeCode(Severity severity) {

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
