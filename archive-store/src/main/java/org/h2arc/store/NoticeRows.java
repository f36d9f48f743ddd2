package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.NOTICE;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** A {@link Notice} as a row. */
final class NoticeRows {
  private NoticeRows() {}

  static void write(Rows rows, Notice notice) {
    String concerns =
        notice.concerns().stream().map(NoticeRows::spell).collect(Collectors.joining(" "));
    rows.add(NOTICE)
        .label(NOTICE.KIND, notice.kind())
        .label(NOTICE.STAGE, notice.stage())
        .set(NOTICE.COMPONENT, notice.component())
        .set(NOTICE.MESSAGE, notice.text())
        .set(NOTICE.CODE, notice.code())
        .label(NOTICE.SEVERITY, notice.severity())
        .set(NOTICE.CONCERNS, concerns.isEmpty() ? null : concerns);
  }

  static Notice read(Row row) {
    String concerns = row.getOrNull(NOTICE.CONCERNS);
    return new Notice(
        row.label(NOTICE.KIND, Notice.Kind.class),
        row.label(NOTICE.STAGE, Stage.class),
        row.get(NOTICE.COMPONENT),
        row.get(NOTICE.MESSAGE),
        row.getOrNull(NOTICE.CODE),
        row.labelOrNull(NOTICE.SEVERITY, Severity.class),
        concerns == null
            ? List.of()
            : Stream.of(concerns.split(" ")).map(NoticeRows::concern).toList());
  }

  private static String spell(Notice.Concern concern) {
    return concern.quantity() + (concern.model() == null ? "" : "@" + concern.model().label());
  }

  private static Notice.Concern concern(String spelled) {
    String[] words = spelled.split("@");
    return new Notice.Concern(
        words[0], words.length == 1 ? null : Labelled.find(Model.class, words[1]).orElseThrow());
  }
}
