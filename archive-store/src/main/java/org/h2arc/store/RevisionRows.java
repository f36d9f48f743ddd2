package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.METHOD_REVISION;

import org.h2arc.store.model.MethodRevision;

/** A {@link MethodRevision} as rows. */
final class RevisionRows {
  private RevisionRows() {}

  static void write(Rows rows, MethodRevision revision) {
    rows.add(METHOD_REVISION)
        .set(METHOD_REVISION.METHOD, revision.method())
        .set(METHOD_REVISION.REVISION, revision.revision());
  }

  static MethodRevision read(Row row) {
    return new MethodRevision(row.get(METHOD_REVISION.METHOD), row.get(METHOD_REVISION.REVISION));
  }
}
