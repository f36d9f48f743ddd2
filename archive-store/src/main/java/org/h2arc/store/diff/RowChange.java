package org.h2arc.store.diff;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.h2arc.store.StoredRow;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.diff.Difference.Kind;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;

/** A row that came, went or changed, and the columns of it that no phrase has covered yet. */
final class RowChange {
  /** Beyond the usual digits, how many are tried before the stored cell is shown instead. */
  private static final int MOST_EXTRA_DIGITS = 5;

  /** One side of a change in words. */
  interface Text {
    String of(StoredRow row, int extraDigits);
  }

  private final Pair<StoredRow> rows;
  private final Set<String> uncovered;
  private final TableReport report;
  private final boolean addition;

  /** An addition is something that the release which built one side did not record. */
  RowChange(Pair<StoredRow> rows, Set<String> columns, TableReport report, boolean addition) {
    this.rows = rows;
    this.uncovered = new LinkedHashSet<>(columns);
    this.report = report;
    this.addition = addition;
  }

  Pair<StoredRow> rows() {
    return rows;
  }

  Pair<Sightline> sightlines() {
    return report.sightlines();
  }

  /** The new row's value, or the old one's if it is gone. */
  <T> T get(Field<T> field) {
    return rows.either().get(field);
  }

  /** Whether the column changed, or the whole row came or went. */
  boolean differsIn(Field<?> field) {
    return !rows.isMatched() || uncovered.contains(field.getName());
  }

  boolean isCovered() {
    return uncovered.isEmpty();
  }

  Kind kind() {
    return kind(uncovered);
  }

  private Kind kind(Set<String> columns) {
    if (addition) {
      return Kind.RELEASE;
    }
    return rows.isMatched() ? report.rounding().judge(rows, columns) : Kind.REAL;
  }

  /** Starts a phrase, which reports nothing until it is told what it covers. */
  Phrase about(String subject) {
    return new Phrase(subject);
  }

  /**
   * One change in the making. By default it shows its cells, and is ranked by their relative move.
   */
  final class Phrase {
    private final String subject;
    private Section section = report.wording().section();
    private Stage stage = report.wording().stage();
    private @Nullable Text text;
    private @Nullable BiFunction<StoredRow, StoredRow, Movement> measure;

    private Phrase(String subject) {
      this.subject = subject;
    }

    Phrase in(Section part) {
      section = part;
      return this;
    }

    Phrase at(Stage step) {
      stage = step;
      return this;
    }

    Phrase shown(Text words) {
      text = words;
      return this;
    }

    Phrase measured(BiFunction<StoredRow, StoredRow, Movement> movement) {
      measure = movement;
      return this;
    }

    Phrase ofKind() {
      return measured((old, now) -> Movement.OF_KIND);
    }

    /**
     * Reports the change if one of these columns differs. A row that came or went is reported once.
     */
    void covers(Field<?>... fields) {
      Set<String> columns = new LinkedHashSet<>(uncovered);
      if (rows.isMatched()) {
        columns.retainAll(Stream.of(fields).map(Field::getName).toList());
      }
      cover(columns);
    }

    void coversTheRest() {
      cover(new LinkedHashSet<>(uncovered));
    }

    private void cover(Set<String> columns) {
      if (!columns.isEmpty()) {
        uncovered.removeAll(columns);
        report.found(change(columns), kind(columns));
      }
    }

    /** The change in all that is left, without reporting it. */
    Change preview() {
      return change(uncovered);
    }

    private Change change(Set<String> columns) {
      boolean isSetAside = addition && section != Section.INPUTS && section != Section.NOTES;
      Movement movement = isSetAside ? Movement.ofSize(0) : movement(columns);
      Pair<String> sides = sides(columns);
      StoredRow row = rows.either();
      return new Change(
          isSetAside ? Section.ADDITIONS : section,
          stage,
          sightlines().either().name(),
          row.text(StoredRow.COMPONENT),
          Labelled.find(Model.class, row.text(ChangedCells.MODEL)).orElse(null),
          subject,
          Objects.requireNonNullElse(sides.before(), ""),
          Objects.requireNonNullElse(sides.after(), ""),
          movement.shiftSigma(),
          movement.distance(),
          movement.size(),
          "");
    }

    private Movement movement(Set<String> columns) {
      if (!rows.isMatched()) {
        return Movement.OF_KIND;
      } else if (measure == null) {
        return Movement.ofSize(ChangedCells.relativeSize(rows, columns));
      }
      try {
        return measure.apply(rows.old(), rows.now());
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        return Movement.OF_KIND; // an altered archive, whose arrays do not fit their axes
      }
    }

    /** With as many digits as it takes for the two to read differently. */
    private Pair<String> sides(Set<String> columns) {
      Text words = text;
      if (words == null) {
        return ChangedCells.describe(rows, columns);
      }
      for (int extra = 0; extra <= MOST_EXTRA_DIGITS; extra++) {
        int digits = extra;
        Pair<String> sides = rows.map(row -> words.of(row, digits));
        if (sides.differs()) {
          return sides;
        }
      }
      return ChangedCells.describe(rows, columns);
    }
  }
}
