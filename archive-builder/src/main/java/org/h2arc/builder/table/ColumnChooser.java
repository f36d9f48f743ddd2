package org.h2arc.builder.table;

import java.util.List;
import java.util.Optional;
import org.h2arc.store.error.H2arcException;
import org.jspecify.annotations.Nullable;

/**
 * The one way in which a column is chosen: by the recipe, or else by its name, and by its position
 * only if it has no name. Two candidates are a refusal that lists them and the key that settles it.
 *
 * @param place the file, for errors
 * @param keysAreIn where the keys belong, such as {@code the recipe's [format]}
 */
public record ColumnChooser(String place, List<Column> columns, String keysAreIn) {
  private static final ColumnNames OF_A_PLOT = new ColumnNames("x|y|dy|yerr");

  public ColumnChooser {
    columns = List.copyOf(columns);
  }

  /** The column that a key of the recipe gives by name or by number; none if the key is not set. */
  public Optional<Column> given(@Nullable String wanted, String key) {
    if (wanted == null) {
      return Optional.empty();
    }
    List<Column> found = answering(wanted);
    if (found.size() != 1) {
      String count = found.isEmpty() ? "no usable column is " : "several columns are ";
      throw ambiguous(count + Excerpt.quoted(wanted), key + " to one name or number");
    }
    return Optional.of(found.get(0));
  }

  public List<Column> answering(String wanted) {
    return wanted.matches("\\d{1,4}")
        ? columns.stream().filter(column -> column.number() == Integer.parseInt(wanted)).toList()
        : Column.answering(wanted, columns);
  }

  /** The one candidate, if there is any. */
  public Optional<Column> only(List<Column> candidates, String what, String key) {
    if (candidates.size() > 1) {
      throw ambiguous(
          "any of "
              + Excerpt.list(candidates.stream().map(Column::name).toList())
              + " could be the "
              + what,
          key);
    }
    return candidates.stream().findFirst();
  }

  /** The column at this place from 0, if it has no name or only that of a plot's axis. */
  public Optional<Column> inPosition(int position) {
    return columns.stream()
        .skip(position)
        .findFirst()
        .filter(column -> column.isUnnamed() || OF_A_PLOT.includes(column));
  }

  public H2arcException noneIsClearly(String what, String keys) {
    return ambiguous("no column is clearly the " + what, keys);
  }

  /** A refusal that these keys settle. */
  public H2arcException ambiguous(String cause, String keys) {
    return new H2arcException(
        "%s: %s. The columns are %s.\nSet %s in %s."
            .formatted(place, cause, list(), keys, keysAreIn));
  }

  /** The columns, with the numbers by which a recipe can choose them. */
  public String list() {
    return Excerpt.list(
        columns.stream()
            .map(
                column ->
                    column.number()
                        + " "
                        + (column.name().matches("\\d*") ? "(no name)" : column.name()))
            .toList());
  }
}
