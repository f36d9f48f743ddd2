package org.h2arc.store.diff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.h2arc.store.StoredRow;
import org.h2arc.store.model.Sightline;

/**
 * What one side of a table lacks only because release 1.0.0 built it. A side that records revisions
 * or readings is of a later release, and so is a table with even one row or cell that 1.0.0 could
 * not write: from those, nothing may be missing.
 */
final class Additions {
  private final Pair<List<StoredRow>> early;
  private final Pair<Boolean> lacksLaterRows;
  private final Map<String, Boolean> byColumn = new HashMap<>();
  private final Pair<List<StoredRow>> rows;

  Additions(Pair<Sightline> sightlines, Pair<List<StoredRow>> rows) {
    this.rows = rows;
    early =
        new Pair<>(
            isEarly(sightlines.old()) ? rows.old() : null,
            isEarly(sightlines.now()) ? rows.now() : null);
    lacksLaterRows = early.map(side -> side.stream().allMatch(FirstRelease::couldWrite));
  }

  private static boolean isEarly(Sightline sightline) {
    return sightline.revisions().isEmpty() && sightline.readings().isEmpty();
  }

  /** Whether a row that only one side has is one that 1.0.0 could not have written. */
  boolean includeRow(Pair<StoredRow> row) {
    Boolean lacks = row.before() == null ? lacksLaterRows.before() : lacksLaterRows.after();
    return Boolean.TRUE.equals(lacks) && !FirstRelease.couldWrite(row.either());
  }

  /** Whether one side has no value in this column because 1.0.0 had no such column. */
  boolean includeColumn(String column) {
    return byColumn.computeIfAbsent(
        column,
        name ->
            rows.stream()
                    .flatMap(List::stream)
                    .limit(1)
                    .anyMatch(row -> !FirstRelease.hasColumn(row.table(), name))
                && early.stream()
                    .anyMatch(
                        side -> side.stream().noneMatch(row -> row.cells().containsKey(name))));
  }
}
