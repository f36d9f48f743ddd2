package org.h2arc.store.diff;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.h2arc.store.StoredRow;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.text.Numbers;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;

/** Finds, shows and measures changed cells, knowing nothing of what they mean. */
final class ChangedCells {
  /** The column that names a row's model, in every table that has one. */
  static final String MODEL = "MODEL";

  /** The share of a value without an error that counts as one standard error would. */
  static final double RELATIVE_UNIT = 0.1;

  /** What stands for the row itself, where it came or went. */
  private static final String WHOLE_ROW = "";

  private static final int FEWEST_DIGITS = 4;

  /** For a number with no other beside it: enough for a wavelength. */
  private static final int LONE_DIGITS = 7;

  private static final int ALL_DIGITS = 17;
  private static final int MOST_SHOWN = 4;

  private ChangedCells() {}

  /** The columns that differ, in the table's order; never none for a row that came or went. */
  static Set<String> changed(Pair<StoredRow> rows) {
    Set<String> columns = new LinkedHashSet<>();
    if (!rows.isMatched()) {
      columns.add(WHOLE_ROW);
    } else if (!rows.old().cells().equals(rows.now().cells())) {
      rows.now()
          .table()
          .fieldStream()
          .map(Field::getName)
          .filter(name -> of(rows, name).differs())
          .forEach(columns::add);
    }
    return columns;
  }

  static Pair<Object> of(Pair<StoredRow> rows, String column) {
    return rows.map(row -> row.cells().get(column));
  }

  /** A table's or column's name, as people write it in SQL. */
  static String spell(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Both sides of these columns, each with enough digits to differ. */
  static Pair<String> describe(Pair<StoredRow> rows, Set<String> columns) {
    if (!rows.isMatched()) {
      return rows.map(ChangedCells::describe);
    }
    List<Pair<String>> cells =
        columns.stream()
            .limit(MOST_SHOWN)
            .map(column -> describe(label(column), of(rows, column)))
            .toList();
    String more =
        columns.size() > MOST_SHOWN ? ", and " + (columns.size() - MOST_SHOWN) + " more" : "";
    return new Pair<>(
        cells.stream().map(Pair::old).collect(Collectors.joining(", ", "", more)),
        cells.stream().map(Pair::now).collect(Collectors.joining(", ", "", more)));
  }

  static String describe(StoredRow row, String column) {
    Object cell = row.cells().get(column);
    return label(column)
        + " "
        + (cell instanceof Double number && Double.isFinite(number)
            ? Numbers.shortest(Double.parseDouble(Numbers.significant(number, LONE_DIGITS)))
            : value(cell, FEWEST_DIGITS));
  }

  private static String describe(StoredRow row) {
    List<String> cells =
        row.cells().keySet().stream()
            .filter(column -> !column.equals(StoredRow.COMPONENT) && !column.equals(MODEL))
            .map(column -> describe(row, column))
            .toList();
    return cells.isEmpty() ? "present" : String.join(", ", cells);
  }

  private static Pair<String> describe(String label, Pair<Object> cells) {
    if (cells.before() instanceof NumericArray old
        && cells.after() instanceof NumericArray now
        && areAlike(old, now)) {
      double[] from = old.toDoubles();
      double[] to = now.toDoubles();
      int furthest = 0;
      for (int i = 1; i < from.length; i++) {
        furthest = gap(from[i], to[i]) > gap(from[furthest], to[furthest]) ? i : furthest;
      }
      if (gap(from[furthest], to[furthest]) > 0) {
        return describe(label + "[" + furthest + "]", new Pair<>(from[furthest], to[furthest]));
      }
    }
    int digits = FEWEST_DIGITS;
    while (digits < ALL_DIGITS
        && value(cells.before(), digits).equals(value(cells.after(), digits))) {
      digits++;
    }
    return new Pair<>(
        label + " " + value(cells.before(), digits), label + " " + value(cells.after(), digits));
  }

  private static String label(String column) {
    return spell(column).replaceFirst("_array$", "");
  }

  private static String value(@Nullable Object cell, int digits) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "none" : Numbers.significant(number, digits);
    } else if (cell instanceof NumericArray array) {
      String shape = array.shape().stream().map(String::valueOf).collect(Collectors.joining(" x "));
      return shape
          + " values"
          + (digits > FEWEST_DIGITS
              ? " of " + spell(array.type().name()) + ", " + fingerprint(array.content().sha256())
              : "");
    } else if (cell instanceof String text) {
      return '"' + text + '"';
    }
    return cell == null ? "none" : cell.toString();
  }

  static String fingerprint(String sha256) {
    return "sha256 " + sha256.substring(0, Math.min(12, sha256.length()));
  }

  /** The largest relative move of these columns, in {@link #RELATIVE_UNIT}s. */
  static double relativeSize(Pair<StoredRow> rows, Set<String> columns) {
    return columns.stream().mapToDouble(column -> relativeMove(of(rows, column))).max().orElse(0)
        / RELATIVE_UNIT;
  }

  /**
   * A number's change divided by its size, or an array's divided by its largest element. For any
   * other cell it is infinite.
   */
  static double relativeMove(Pair<Object> cells) {
    Pair<double[]> numbers = numbers(cells);
    if (!numbers.isMatched()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] from = numbers.old();
    double[] to = numbers.now();
    double furthest = 0;
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < from.length; i++) {
      furthest = Math.max(furthest, gap(from[i], to[i]));
      double size = Math.max(Math.abs(from[i]), Math.abs(to[i]));
      largest = Double.isFinite(size) ? Math.max(largest, size) : largest;
    }
    return furthest / largest;
  }

  /** The elements of two numbers or of two arrays of one type and shape; otherwise unmatched. */
  static Pair<double[]> numbers(Pair<Object> cells) {
    if (cells.before() instanceof Double old && cells.after() instanceof Double now) {
      return new Pair<>(new double[] {old}, new double[] {now});
    } else if (cells.before() instanceof NumericArray old
        && cells.after() instanceof NumericArray now
        && areAlike(old, now)) {
      return new Pair<>(old.toDoubles(), now.toDoubles());
    }
    return new Pair<>(null, null);
  }

  static double gap(double old, double now) {
    return Math.abs(Movement.scaled(old, now, 1));
  }

  private static boolean areAlike(NumericArray old, NumericArray now) {
    return old.type() == now.type() && old.shape().equals(now.shape()) && old.length() > 0;
  }
}
