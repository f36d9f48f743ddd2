package org.h2arc.builder.spectrum;

import java.util.List;
import java.util.function.Supplier;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;

/**
 * Columns that may make one spectrum, whatever format they came in. Only those chosen are decoded.
 *
 * @param place the file and HDU, for errors
 * @param name what the file calls this part, such as 1ALIF; may be empty
 * @param columns those that hold numbers, each with its place among {@code values} as its index
 */
record Dataset(
    String place,
    String name,
    Keywords keywords,
    List<Column> columns,
    List<Supplier<double[]>> values) {
  Dataset {
    columns = List.copyOf(columns);
    values = List.copyOf(values);
  }

  double[] read(Column column) {
    return values.get(column.index()).get();
  }

  /** Lists the columns with the numbers by which a recipe can choose them. */
  String columnList() {
    return Excerpt.list(
        columns.stream()
            .map(
                column ->
                    number(column)
                        + " "
                        + (column.name().matches("\\d*") ? "(no name)" : column.name()))
            .toList());
  }

  static boolean isUnnamed(Column column) {
    return column.name().matches("(?i)(col(umn)?_?)?\\d*");
  }

  static int number(Column column) {
    return column.index() + 1;
  }

  H2arcException error(String causeAndWayOut) {
    return new H2arcException(place + ": " + causeAndWayOut);
  }

  /** A refusal that a key of {@code [format]} settles. */
  H2arcException ambiguous(String cause, String keys) {
    return error(
        cause
            + ". The columns are "
            + columnList()
            + ".\nSet "
            + keys
            + " in the recipe's [format]. For init, write --set format.KEY=VALUE.");
  }
}
