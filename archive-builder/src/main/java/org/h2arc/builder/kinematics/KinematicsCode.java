package org.h2arc.builder.kinematics;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** What the kinematics take as given. */
enum KinematicsCode implements NoticeCode {
  GALACTIC_GEOMETRY(Severity.NOTE),
  ROTATION_LAG(Severity.NOTE);

  private final Severity severity;

  KinematicsCode(Severity severity) {

    this.severity = severity;
  }

  @Override
  public Stage stage() {
    return Stage.KINEMATICS;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
