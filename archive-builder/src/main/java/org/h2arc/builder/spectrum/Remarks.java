package org.h2arc.builder.spectrum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Stage;

/** What was assumed or repaired in reading. A remark made of several segments is given once. */
final class Remarks {
  private record Remark(Notice.Kind kind, String text) {}

  private final Map<Remark, List<String>> subjects = new LinkedHashMap<>();

  void warn(String text) {
    subjects.putIfAbsent(new Remark(Notice.Kind.WARNING, text), new ArrayList<>());
  }

  void assume(String text) {
    subjects.putIfAbsent(new Remark(Notice.Kind.ASSUMPTION, text), new ArrayList<>());
  }

  /** Takes over the remarks made while reading one segment, once it has its name. */
  void adopt(String segment, Remarks other) {
    other
        .subjects
        .keySet()
        .forEach(
            remark -> subjects.computeIfAbsent(remark, unused -> new ArrayList<>()).add(segment));
  }

  List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    subjects.forEach(
        (remark, segments) -> {
          String subject =
              (segments.size() == 1 ? "Segment " : "Segments ") + Excerpt.list(segments) + ": ";
          notices.add(
              new Notice(
                  remark.kind(),
                  Stage.SPECTRUM,
                  "",
                  (segments.isEmpty() ? "" : subject) + remark.text()));
        });
    return notices;
  }
}
