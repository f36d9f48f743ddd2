package org.h2arc.artifacts.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.h2arc.store.text.Numbers;

/**
 * Rows of any type, seen through named columns with units. NaN stands for no value.
 *
 * @param <R> what each row is made from
 */
public final class DataTable<R> {

  /** More than any archived number deserves, yet free of rounding noise. */
  private static final int DIGITS = 10;

  private static final Pattern TRAILING_ZEROS = Pattern.compile("\\.?0+(?=e|$)");

  /** A column's type, by its name in ECSV. */
  enum Type {
    STRING,
    FLOAT64,
    INT32,
    BOOL
  }

  /** Its cells are Strings, Doubles, Integers or Booleans, as its type says. */
  record Column(String name, Type type, Unit unit, String description, List<?> cells) {

    /** Empty for NaN. */
    String text(int row) {
      if (cells.get(row) instanceof Double number) {
        String digits = Numbers.significant(number, DIGITS);
        return digits.contains(".") ? TRAILING_ZEROS.matcher(digits).replaceFirst("") : digits;
      }
      return cells.get(row).toString();
    }
  }

  private final List<R> rows;
  private final List<Column> columns = new ArrayList<>();

  private DataTable(List<R> rows) {
    this.rows = rows;
  }

  public static <R> DataTable<R> of(List<R> rows) {
    return new DataTable<>(rows);
  }

  /** Rows that are indices into arrays of this length. */
  public static DataTable<Integer> indexed(int length) {
    return of(IntStream.range(0, length).boxed().toList());
  }

  public DataTable<R> text(String name, String description, Function<R, String> value) {
    return add(name, Type.STRING, Unit.NONE, description, value);
  }

  public DataTable<R> number(
      String name, Unit unit, String description, ToDoubleFunction<R> value) {
    return add(name, Type.FLOAT64, unit, description, value::applyAsDouble);
  }

  /** From an array with an element per row. */
  public DataTable<R> number(String name, Unit unit, String description, double[] values) {
    columns.add(
        new Column(name, Type.FLOAT64, unit, description, Arrays.stream(values).boxed().toList()));
    return this;
  }

  public DataTable<R> integer(String name, String description, ToIntFunction<R> value) {
    return add(name, Type.INT32, Unit.NONE, description, value::applyAsInt);
  }

  public DataTable<R> flag(String name, String description, Predicate<R> value) {
    return add(name, Type.BOOL, Unit.NONE, description, value::test);
  }

  private DataTable<R> add(
      String name, Type type, Unit unit, String description, Function<R, ?> value) {
    columns.add(new Column(name, type, unit, description, rows.stream().map(value).toList()));
    return this;
  }

  int rowCount() {
    return rows.size();
  }

  List<Column> columns() {
    return columns;
  }
}
