package org.h2arc.builder.cloudy;

import java.util.List;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Quantities;

/** A notice that has yet to be given its component. */
record Remark(NoticeCode code, String text, List<String> quantities) {
  static final List<String> BOTH = List.of(Quantities.DENSITY, Quantities.RADIATION_FIELD);

  /** A remark on both n_H and I_UV. */
  Remark(NoticeCode code, String text) {
    this(code, text, BOTH);
  }

  Notice on(String component) {
    return code.notice(component, text).about(quantities);
  }
}
