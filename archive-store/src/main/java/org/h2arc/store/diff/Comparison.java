package org.h2arc.store.diff;

import static org.h2arc.migrations.jooq.Tables.LEVEL_LIKELIHOOD;
import static org.h2arc.migrations.jooq.Tables.NOTICE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.h2arc.store.Digests;
import org.h2arc.store.StoredRow;
import org.h2arc.store.Version;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.diff.Difference.Kind;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.jooq.Table;
import org.jspecify.annotations.Nullable;

/**
 * The one comparison behind {@code diff} and {@code verify}. It pairs the stored rows of every
 * table and finds the cells that differ, so whatever is hashed is compared. {@link Wordings} only
 * names and ranks what was found, and a column or table that it does not know is reported under its
 * own name.
 */
@API(status = API.Status.INTERNAL)
public final class Comparison {
  /** In standard errors: how far rounding may move a result or an equivalent width. */
  public static final double ROUNDING_SIGMA = 0.02;

  private record Key(Table<?> table, boolean isNew, List<@Nullable Object> values) {}

  private final Pair<Sightline> sightlines;
  private final Pair<Map<Table<?>, List<StoredRow>>> rows;
  private final Rounding rounding;
  private final Set<Key> unmatched = new HashSet<>();
  private final List<String> reordered = new ArrayList<>();
  private final List<Difference> found = new ArrayList<>();

  private Comparison(Pair<Sightline> sightlines) {
    this.sightlines = sightlines;
    rows =
        sightlines.map(
            s -> StoredRow.of(s).stream().collect(Collectors.groupingBy(StoredRow::table)));
    rounding = new Rounding(rowsOf(LEVEL_LIKELIHOOD).differs());
  }

  /** Every difference between two analyses of one sightline; none if their digests are equal. */
  public static List<Difference> of(Sightline before, Sightline after) {
    Comparison comparison = new Comparison(new Pair<>(before, after));
    StoredRow.tables().forEach(comparison::compare);
    comparison.reportOrder();
    comparison.found.addAll(FavouredModel.changes(comparison.sightlines));
    return comparison.found;
  }

  /**
   * What a version stores of a sightline and reading does not give back: a stray row, a gap in the
   * ordinals, or another name in the catalogue. An SQL client would see these.
   */
  public static Optional<Difference> strayContent(Version version, String name, Sightline read) {
    String fault;
    if (!name.equals(read.name())) {
      fault = "it is listed under this name, but holds " + read.name();
    } else if (!version.digest(name).equals(Digests.of(read))) {
      fault = "it has rows, or a numbering of rows, that h2arc does not write";
    } else {
      return Optional.empty();
    }
    Change change =
        Change.ofKind(
            Section.INPUTS,
            Stage.INPUT,
            name,
            "stored form in version " + version.info().number(),
            fault,
            "as h2arc writes it");
    return Optional.of(new Difference(change, "", Kind.REAL));
  }

  private Pair<List<StoredRow>> rowsOf(Table<?> table) {
    return rows.map(byTable -> byTable.getOrDefault(table, List.of()));
  }

  private void compare(Table<?> table) {
    Pair<List<StoredRow>> both = rowsOf(table);
    if (!both.differs()) {
      return;
    }
    Wording wording = Wordings.of(table);
    Additions additions = new Additions(sightlines, both);
    TableReport report = new TableReport(table, wording, sightlines, rounding);
    if (table.equals(NOTICE) && additions.includeColumn(NOTICE.CODE.getName())) {
      FormerNotices.compare(both, report);
    } else {
      List<Pair<StoredRow>> pairs = RowMatcher.match(table, both, wording);
      pairs.stream()
          .filter(pair -> !goesWithItsParent(pair))
          .forEach(pair -> report.add(pair, additions));
      if (!RowMatcher.keepOrder(pairs)) {
        reordered.add(wording.noun());
      }
    }
    found.addAll(report.differences());
  }

  /** A row that came or went together with its parent needs no mention of its own. */
  private boolean goesWithItsParent(Pair<StoredRow> pair) {
    if (pair.isMatched()) {
      return false;
    }
    StoredRow row = pair.either();
    boolean isNew = pair.after() != null;
    unmatched.add(new Key(row.table(), isNew, RowMatcher.values(row, row.table().getPrimaryKey())));
    return row.table().getReferences().stream()
        .anyMatch(
            key ->
                unmatched.contains(
                    new Key(key.getKey().getTable(), isNew, RowMatcher.values(row, key))));
  }

  private void reportOrder() {
    if (!reordered.isEmpty()) {
      // Ranked last: it moves no number.
      Change change =
          new Change(
              Section.DETAILS,
              Stage.CLAIMS,
              sightlines.now().name(),
              "",
              null,
              "order of rows: " + String.join(", ", reordered),
              "one order",
              "another",
              null,
              null,
              0,
              "");
      found.add(new Difference(change, "", Kind.REAL));
    }
  }
}
