package org.h2arc.store.model;

import java.util.List;
import org.apiguardian.api.API;

/**
 * A cause of notices. Each package that raises notices lists its causes in one enum, whose constant
 * {@code GRID_EDGE} has the code {@code grid-edge}. A released code keeps its meaning.
 */
@API(status = API.Status.INTERNAL)
public interface NoticeCode extends Labelled {
  Stage stage();

  Severity severity();

  /**
   * A notice that concerns every result of the component from this stage on.
   *
   * @param component empty for the whole sightline
   */
  default Notice notice(String component, String text) {
    Notice.Kind kind = severity() == Severity.NOTE ? Notice.Kind.ASSUMPTION : Notice.Kind.WARNING;
    return new Notice(kind, stage(), component, text, label(), severity(), List.of());
  }
}
