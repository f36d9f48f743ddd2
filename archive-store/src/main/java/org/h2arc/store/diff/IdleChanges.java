package org.h2arc.store.diff;

import java.util.List;
import java.util.stream.Stream;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Summary;

/** Changes to settings that can have no effect, after which "No result moved" proves nothing. */
final class IdleChanges {
  static final String SUBJECT = "idle setting";

  private IdleChanges() {}

  /** The notice of an idle key starts with that key. */
  static Stream<Change> of(Summary before, Summary after, List<Change> changes) {
    return Stream.concat(after.notices().stream(), before.notices().stream())
        .filter(notice -> NoticeCode.IDLE_KEY.label().equals(notice.code()))
        .map(Notice::text)
        .distinct()
        .filter(text -> changes.stream().anyMatch(change -> isOf(change, text.split(" ", -1)[0])))
        .map(
            text ->
                Change.ofKind(Change.Section.NOTES, Stage.INPUT, after.name(), SUBJECT, "", text));
  }

  private static boolean isOf(Change change, String key) {
    return change.section() == Change.Section.INPUTS && change.subject().contains(key);
  }
}
