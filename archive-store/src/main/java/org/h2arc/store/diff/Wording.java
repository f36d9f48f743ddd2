package org.h2arc.store.diff;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.h2arc.store.StoredRow;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.model.Stage;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;

/**
 * How the changes of one table are matched, named and ranked.
 *
 * @param noun what a row is called
 * @param identity the columns, besides its keys, that say which row one is
 * @param position where rows of one identity differ by their place on an axis
 * @param words phrases some of a row's changes; the others are reported by their columns' names
 * @param supporting whether results summarise these rows, so that a count of them is enough
 */
record Wording(
    String noun,
    Section section,
    Stage stage,
    List<Field<?>> identity,
    @Nullable Position position,
    Consumer<RowChange> words,
    boolean supporting) {

  /** Rows further apart than the reach are different things. */
  record Position(Field<Double> column, double reach) {
    double between(StoredRow one, StoredRow other) {
      return Math.abs(one.number(column) - other.number(column));
    }
  }

  static Wording of(String noun, Section section, Stage stage) {
    return new Wording(noun, section, stage, List.of(), null, row -> {}, false);
  }

  Wording by(Field<?>... columns) {
    return new Wording(noun, section, stage, List.of(columns), position, words, supporting);
  }

  Wording near(Field<Double> column, double reach) {
    return new Wording(
        noun, section, stage, identity, new Position(column, reach), words, supporting);
  }

  Wording saying(Consumer<RowChange> phrases) {
    return new Wording(noun, section, stage, identity, position, phrases, supporting);
  }

  Wording counted() {
    return new Wording(noun, section, stage, identity, position, words, true);
  }

  /** The row, among those of its identity, that an old one became. */
  Optional<StoredRow> partner(StoredRow old, List<StoredRow> candidates) {
    Position axis = position;
    return axis == null
        ? candidates.stream().findFirst()
        : candidates.stream()
            .filter(row -> axis.between(old, row) <= axis.reach())
            .min(Comparator.comparingDouble(row -> axis.between(old, row)));
  }
}
