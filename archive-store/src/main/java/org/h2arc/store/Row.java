package org.h2arc.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Labelled;
import org.jooq.Field;
import org.jooq.Table;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table, in the terms of the model. An interval, an axis or a distribution takes
 * consecutive columns, of which the caller names the first. NaN is stored as NULL, and -0.0 as 0.0,
 * which is what H2 would return for it.
 */
final class Row {
  private final Rows rows;
  private final Table<?> table;
  private final @Nullable Object[] cells;

  Row(Rows rows, Table<?> table, @Nullable Object[] cells) {
    this.rows = rows;
    this.table = table;
    this.cells = cells;
  }

  Table<?> table() {
    return table;
  }

  @Nullable Object cell(int column) {
    return cells[column];
  }

  /** A new row of a table that repeats this row's primary key under the same column names. */
  Row addChild(Table<?> child) {
    Row row = rows.add(child);
    for (Field<?> key : table.getPrimaryKey().getFields()) {
      row.cells[child.indexOf(key.getName())] = cells[table.indexOf(key)];
    }
    return row;
  }

  /** The rows that {@link #addChild} made. */
  Stream<Row> children(Table<?> child) {
    return rows.childrenOf(this, child).stream();
  }

  /** This row's values in the columns named like a parent table's primary key. */
  List<@Nullable Object> keyIn(Table<?> parent) {
    List<@Nullable Object> key = new ArrayList<>();
    for (Field<?> field : parent.getPrimaryKey().getFields()) {
      key.add(cells[table.indexOf(field.getName())]);
    }
    return key;
  }

  <T> Row set(Field<T> field, @Nullable T value) {
    return put(column(field), value);
  }

  Row label(Field<String> field, @Nullable Labelled value) {
    return set(field, value == null ? null : value.label());
  }

  <E extends Enum<E> & Labelled> E label(Field<String> field, Class<E> type) {
    return Labelled.find(type, get(field)).orElseThrow();
  }

  <E extends Enum<E> & Labelled> @Nullable E labelOrNull(Field<String> field, Class<E> type) {
    return areNull(field) ? null : label(field, type);
  }

  Row interval(Field<Double> min, @Nullable Interval value) {
    return value == null ? this : put(column(min), value.min(), value.max());
  }

  Interval interval(Field<Double> min) {
    return new Interval(number(column(min)), number(column(min) + 1));
  }

  /** None where both ends are NULL. */
  @Nullable Interval intervalOrNull(Field<Double> min) {
    return cells[column(min)] == null && cells[column(min) + 1] == null ? null : interval(min);
  }

  Row axis(Field<Double> min, Axis value) {
    return put(column(min), value.min(), value.step(), value.count());
  }

  Axis axis(Field<Double> min) {
    int first = column(min);
    return new Axis(number(first), number(first + 1), integer(first + 2));
  }

  Row array(Field<Integer> field, NumericArray value) {
    return set(field, rows.addArray(value));
  }

  NumericArray array(Field<Integer> field) {
    return rows.array(get(field));
  }

  Row distribution(Field<Double> min, @Nullable Distribution value) {
    return value == null
        ? this
        : axis(min, value.axis()).put(column(min) + 3, rows.addArray(value.mass()));
  }

  Distribution distribution(Field<Double> min) {
    return new Distribution(axis(min), rows.array(integer(column(min) + 3)));
  }

  /** Attaches the blob, and sets its hash and its size. */
  Row blob(Field<String> sha256, Blob value) {
    return put(column(sha256), rows.attach(value), value.size());
  }

  Blob blob(Field<String> sha256) {
    return rows.source().blob(get(sha256), integer(column(sha256) + 1));
  }

  /** Attaches rows that are stored once for all sightlines, and sets their hash. */
  Row shared(Field<String> sha256, Rows value) {
    return set(sha256, rows.attach(value));
  }

  Rows shared(Field<String> sha256, Part part) {
    return rows.source().shared(part, get(sha256));
  }

  <T> T get(Field<T> field) {
    return Objects.requireNonNull(getOrNull(field));
  }

  <T> @Nullable T getOrNull(Field<T> field) {
    return field.getType().cast(cells[column(field)]);
  }

  boolean areNull(Field<?>... fields) {
    return Stream.of(fields).allMatch(field -> getOrNull(field) == null);
  }

  /** NaN for NULL. */
  double number(Field<Double> field) {
    return number(column(field));
  }

  private double number(int column) {
    return cells[column] instanceof Double number ? number : Double.NaN;
  }

  private int integer(int column) {
    return (Integer) Objects.requireNonNull(cells[column]);
  }

  private int column(Field<?> field) {
    return table.indexOf(field);
  }

  private Row put(int first, @Nullable Object... values) {
    for (int i = 0; i < values.length; i++) {
      cells[first + i] = values[i] instanceof Double number ? canonical(number) : values[i];
    }
    return this;
  }

  private static @Nullable Double canonical(double number) {
    return Double.isNaN(number) ? null : number + 0.0;
  }
}
