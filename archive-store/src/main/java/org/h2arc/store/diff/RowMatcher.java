package org.h2arc.store.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.h2arc.store.StoredRow;
import org.jooq.Field;
import org.jooq.Key;
import org.jooq.Table;
import org.jspecify.annotations.Nullable;

/** Decides which row of the old version is which row of the new. */
final class RowMatcher {
  private static final String ORDINAL = "ORDINAL";

  private RowMatcher() {}

  /**
   * Among rows of one identity, equal ones pair off first, so that one more shifts no other. The
   * rest pair off in order, or by nearness where the table has a position.
   */
  static List<Pair<StoredRow>> match(Table<?> table, Pair<List<StoredRow>> rows, Wording wording) {
    List<String> identity = identity(table, wording);
    Map<List<@Nullable Object>, Pair<List<StoredRow>>> groups = new LinkedHashMap<>();
    Function<StoredRow, Pair<List<StoredRow>>> group =
        row ->
            groups.computeIfAbsent(
                values(row, identity), key -> new Pair<>(new ArrayList<>(), new ArrayList<>()));
    List<Pair<StoredRow>> pairs = new ArrayList<>();
    for (Pair<StoredRow> pair : rows.<StoredRow>match(list -> list, StoredRow::cells)) {
      if (pair.isMatched()) {
        pairs.add(pair);
      } else {
        Pair<List<StoredRow>> rest = group.apply(pair.either());
        (pair.after() == null ? rest.old() : rest.now()).add(pair.either());
      }
    }
    for (Pair<List<StoredRow>> rest : groups.values()) {
      for (StoredRow old : rest.old()) {
        Optional<StoredRow> partner = wording.partner(old, rest.now());
        partner.ifPresent(rest.now()::remove);
        pairs.add(new Pair<>(old, partner.orElse(null)));
      }
      rest.now().forEach(gained -> pairs.add(new Pair<>(null, gained)));
    }
    return pairs;
  }

  /**
   * The columns that say which row this is: its keys, but for the ordinal, and what the wording
   * adds.
   */
  static List<String> identity(Table<?> table, Wording wording) {
    Stream<String> keys =
        Stream.<Key<?>>concat(Stream.of(table.getPrimaryKey()), table.getReferences().stream())
            .flatMap(key -> columns(key).stream());
    return Stream.of(
            Stream.of(StoredRow.COMPONENT), keys, wording.identity().stream().map(Field::getName))
        .flatMap(names -> names)
        .filter(name -> !name.equals(ORDINAL) && !name.endsWith("_SHA256"))
        .distinct()
        .toList();
  }

  /** Whether the rows that both versions have come in the same order. */
  static boolean keepOrder(List<Pair<StoredRow>> pairs) {
    List<Integer> places =
        pairs.stream()
            .filter(Pair::isMatched)
            .sorted(Comparator.comparingInt(pair -> pair.old().ordinal()))
            .map(pair -> pair.now().ordinal())
            .toList();
    return places.equals(places.stream().sorted().toList());
  }

  static List<@Nullable Object> values(StoredRow row, Key<?> key) {
    return values(row, columns(key));
  }

  private static List<@Nullable Object> values(StoredRow row, List<String> columns) {
    List<@Nullable Object> values = new ArrayList<>();
    columns.forEach(
        name -> values.add(name.equals(ORDINAL) ? (Object) row.ordinal() : row.cells().get(name)));
    return values;
  }

  private static List<String> columns(Key<?> key) {
    return key.getFields().stream().map(Field::getName).toList();
  }
}
