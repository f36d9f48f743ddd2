package org.h2arc.builder.cloudy;

import java.util.List;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Quantities;

/** A notice that has yet to be given its component. */
record Remark(CloudyCode code, String text, List<String> quantities) {
  static final List<String> BOTH = List.of(Quantities.DENSITY, Quantities.RADIATION_FIELD);

  Notice on(String component) {
    return code.notice(component, text).about(quantities);
  }
}
