package org.h2arc.artifacts.data;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Rows of any type, seen through named columns with units. It is the one table behind CSV, ECSV,
 * FITS and JSON, whether exported or served. NaN stands for no value.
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

  /** Something about a row, which may be missing. */
  public interface Property<R, V> {
    @Nullable V of(R row);
  }

  /**
   * One column.
   *
   * @param cells Strings, Doubles, Integers or Booleans, as its type says
   * @param values what the cells stand for, by row, for a format that gives each value its own type
   */
  record Column(
      String name,
      Type type,
      Unit unit,
      String description,
      List<?> cells,
      Property<Integer, ?> values) {
    Column(String name, Type type, Unit unit, String description, List<?> cells) {
      this(name, type, unit, description, cells, cells::get);
    }

    /** Empty for NaN. */
    String text(int row) {
      Object cell = cells.get(row);
      if (cell instanceof Double number) {
        String digits = Numbers.significant(number, DIGITS);
        return digits.contains(".") ? TRAILING_ZEROS.matcher(digits).replaceFirst("") : digits;
      }
      return cell.toString();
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

  /**
   * A column of strings, numbers, booleans or labelled constants, any of which may be missing. It
   * keeps every digit, and is worked out only when it is written.
   */
  public DataTable<R> exact(String name, Property<R, ?> value) {
    List<String> cells =
        new AbstractList<>() {
          @Override
          public String get(int row) {
            return exactText(value.of(rows.get(row)));
          }

          @Override
          public int size() {
            return rows.size();
          }
        };
    columns.add(
        new Column(name, Type.STRING, Unit.NONE, "", cells, row -> value.of(rows.get(row))));
    return this;
  }

  /** Empty for no value. */
  public static String exactText(@Nullable Object value) {
    if (value instanceof Double number) {
      return Numbers.shortest(number);
    }
    if (value instanceof Labelled constant) {
      return constant.label();
    }
    return value == null ? "" : value.toString();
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
