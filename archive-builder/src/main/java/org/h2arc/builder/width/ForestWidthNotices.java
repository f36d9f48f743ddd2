package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.text.Numbers;

/** What whoever quotes one component's widths from a forest should know. */
final class ForestWidthNotices {
  private final String component;
  private final DetectionTest wholeCloud;
  private final Map<NoticeCode, List<Integer>> levels = new EnumMap<>(NoticeCode.class);
  private final Map<NoticeCode, String> texts = new EnumMap<>(NoticeCode.class);

  ForestWidthNotices(String component, DetectionTest wholeCloud) {
    this.component = component;
    this.wholeCloud = wholeCloud;
  }

  static Notice method() {
    return NoticeCode.FOREST_WIDTHS.notice(
        "",
        "The lines of H2 may lie in a Lyman forest. Each width is all that is absorbed in its"
            + " window, and the likelihood allows for foreign lines as often as the spectrum has them.");
  }

  /** A level has a signal, but it or the whole cloud failed a test. */
  void doubt(int j, boolean madeALimit) {
    if (madeALimit) {
      add(
          NoticeCode.SIGNAL_UNCONFIRMED,
          j,
          "there is a signal, but foreign lines could make it, so the result is a limit. "
              + (wholeCloud.passed() ? "The level" : "The cloud as a whole")
              + " fails the tests of a detection. Set scale_errors = false to take it at face value.");
    } else {
      add(
          NoticeCode.SIGNAL_AT_FACE_VALUE,
          j,
          "foreign lines could make this signal. It fails the tests of a detection, and counts"
              + " only because scale_errors = false.");
    }
  }

  void tooDamped(int j, double roughLogN) {
    add(NoticeCode.TOO_DAMPED, j, WidthNotices.tooDamped(roughLogN));
  }

  void allBlended(int j) {
    add(
        NoticeCode.ONLY_BOUNDS,
        j,
        "other H2 blends every line, so there is at most an upper limit. Set method = \"profile\","
            + " which fits blends.");
  }

  List<Notice> all(List<LevelLikelihood> likelihoods, boolean anyDetected) {
    List<Notice> notices = new ArrayList<>();
    levels.forEach(
        (code, js) ->
            notices.add(WidthNotices.ofLevels(code, component, js, texts.getOrDefault(code, ""))));
    if (wholeCloud.passed() && !anyDetected) {
      notices.add(
          NoticeCode.CLOUD_WITHOUT_LEVELS.notice(
              component,
              "H2 is present, although no level is detected alone. All lines together match a cloud at "
                  + Numbers.fixed(wholeCloud.significance(), 1)
                  + " sigma. Set method = \"profile\" to measure it."));
    } else if (likelihoods.stream().noneMatch(LevelLikelihood::isConstrained)) {
      notices.add(
          NoticeCode.NO_USABLE_LINE.notice(
              component,
              "No line can be used, so nothing is measured. The archive lists each line with its reason."));
    }
    return notices;
  }

  private void add(NoticeCode code, int j, String text) {
    levels.computeIfAbsent(code, none -> new ArrayList<>()).add(j);
    texts.put(code, text);
  }
}
