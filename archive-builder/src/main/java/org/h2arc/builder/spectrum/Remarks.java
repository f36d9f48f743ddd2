package org.h2arc.builder.spectrum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;

/** What was assumed or repaired in reading. A remark made of several segments is given once. */
final class Remarks {
  private record Remark(NoticeCode code, String text) {}

  private final Map<Remark, List<String>> subjects = new LinkedHashMap<>();
  private final List<Notice> ofFiles = new ArrayList<>();

  /** Takes over notices about a whole file. */
  void addAll(List<Notice> notices) {
    ofFiles.addAll(notices);
  }

  void add(NoticeCode code, String text) {
    subjects.putIfAbsent(new Remark(code, text), new ArrayList<>());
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
    List<Notice> notices = new ArrayList<>(ofFiles);
    subjects.forEach(
        (remark, segments) -> {
          String subject =
              (segments.size() == 1 ? "Segment " : "Segments ") + Excerpt.list(segments) + ": ";
          notices.add(
              remark.code().notice("", (segments.isEmpty() ? "" : subject) + remark.text()));
        });
    return notices;
  }
}
