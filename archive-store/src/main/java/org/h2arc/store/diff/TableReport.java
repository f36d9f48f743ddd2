package org.h2arc.store.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.h2arc.store.StoredRow;
import org.h2arc.store.diff.Difference.Kind;
import org.h2arc.store.model.Sightline;
import org.jooq.Table;

/** The differences in one table: first as its wording phrases them, then whatever that left out. */
final class TableReport {
  /** More unphrased rows than this, of one component, are counted and not listed. */
  private static final int MOST_LISTED = 12;

  private record Group(String component, boolean addition) {}

  private final Table<?> table;
  private final Wording wording;
  private final Pair<Sightline> sightlines;
  private final Rounding rounding;
  private final Map<Group, List<RowChange>> unphrased = new LinkedHashMap<>();
  private final List<Difference> found = new ArrayList<>();

  TableReport(Table<?> table, Wording wording, Pair<Sightline> sightlines, Rounding rounding) {
    this.table = table;
    this.wording = wording;
    this.sightlines = sightlines;
    this.rounding = rounding;
  }

  Wording wording() {
    return wording;
  }

  Pair<Sightline> sightlines() {
    return sightlines;
  }

  Rounding rounding() {
    return rounding;
  }

  void add(Pair<StoredRow> rows, Additions additions) {
    if (!rows.isMatched()) {
      add(rows, additions.includeRow(rows));
      return;
    }
    Map<Boolean, Set<String>> byAddition =
        ChangedCells.changed(rows).stream()
            .collect(
                Collectors.partitioningBy(
                    additions::includeColumn, Collectors.toCollection(LinkedHashSet::new)));
    byAddition.forEach((addition, columns) -> add(rows, columns, addition));
  }

  void add(Pair<StoredRow> rows, boolean addition) {
    add(rows, ChangedCells.changed(rows), addition);
  }

  private void add(Pair<StoredRow> rows, Set<String> columns, boolean addition) {
    RowChange change = new RowChange(rows, columns, this, addition);
    if (!change.isCovered()) {
      wording.words().accept(change);
    }
    if (!change.isCovered()) {
      Group group = new Group(rows.either().text(StoredRow.COMPONENT), addition);
      unphrased.computeIfAbsent(group, key -> new ArrayList<>()).add(change);
    }
  }

  void found(Change change, Kind kind) {
    found.add(new Difference(change, ChangedCells.spell(table.getName()), kind));
  }

  List<Difference> differences() {
    unphrased.forEach(
        (group, rows) -> {
          if (rows.size() > (wording.supporting() || group.addition() ? 0 : MOST_LISTED)) {
            count(rows);
          } else {
            rows.forEach(
                row -> row.about((wording.noun() + " " + name(row)).strip()).coversTheRest());
          }
        });
    unphrased.clear();
    return found;
  }

  /** One change for them all, which shows the first of those that matter most. */
  private void count(List<RowChange> rows) {
    RowChange shown =
        rows.stream().filter(row -> row.kind() == Kind.REAL).findFirst().orElse(rows.get(0));
    Change example = shown.about("").preview();
    String which =
        ((example.model() == null ? "" : example.model().label() + " ") + name(shown)).strip();
    String count =
        rows.size() == 1 ? "" : ": " + rows.size() + " rows" + (which.isEmpty() ? "" : ", such as");
    double size =
        wording.supporting()
            ? 0
            : rows.stream().mapToDouble(row -> row.about("").preview().size()).max().orElseThrow();
    found(
        new Change(
            example.section(),
            example.stage(),
            example.sightline(),
            example.component(),
            null,
            (wording.noun() + count + " " + which).strip(),
            example.before(),
            example.after(),
            null,
            null,
            size,
            ""),
        shown.kind());
  }

  /** The values that say which row it is, but for the component and model, which a change has. */
  private String name(RowChange change) {
    StoredRow row = change.rows().either();
    return RowMatcher.identity(table, wording).stream()
        .filter(column -> !column.equals(StoredRow.COMPONENT) && !column.equals(ChangedCells.MODEL))
        .filter(row.cells()::containsKey)
        .map(
            column ->
                row.cells().get(column) instanceof String text
                    ? text
                    : ChangedCells.describe(row, column))
        .collect(Collectors.joining(", "));
  }
}
