package org.h2arc.builder.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.ColumnChooser;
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

  ColumnChooser chooser() {
    return new ColumnChooser(
        place, columns, "the recipe's [format]. For init, write --set format.KEY=VALUE");
  }

  /** This, with one more column after its own. */
  Dataset with(String columnName, String unit, Supplier<double[]> column) {
    return new Dataset(
        place,
        name,
        keywords,
        Stream.concat(columns.stream(), Stream.of(new Column(values.size(), columnName, unit)))
            .toList(),
        Stream.concat(values.stream(), Stream.of(column)).toList());
  }

  /** The values of the column that has this {@link Column#plainName}. */
  Optional<double[]> read(String plainName) {
    return columns.stream()
        .filter(column -> column.plainName().equals(plainName))
        .findFirst()
        .map(this::read);
  }

  H2arcException error(String causeAndWayOut) {
    return new H2arcException(place + ": " + causeAndWayOut);
  }

  /** A refusal that a key of {@code [format]} settles. */
  H2arcException ambiguous(String cause, String keys) {
    return chooser().ambiguous(cause, keys);
  }
}
