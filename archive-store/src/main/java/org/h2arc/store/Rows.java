package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.NUMERIC_ARRAY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.grid.NumericArray;
import org.jooq.Table;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one {@link Part} for one owner: the form between the model's records and SQL, and the
 * one that is hashed. Any thread may read them once all are added.
 */
final class Rows {
  /** The column that keeps the order of a list, numbered from 0 through an owner's rows. */
  static final String ORDINAL = "ORDINAL";

  /** Where rows that were read find what they refer to by hash. */
  interface Source {
    Blob blob(String sha256, int size);

    Rows shared(Part part, String sha256);
  }

  private record Relation(String parent, String child) {}

  private final Part part;
  private final @Nullable Source source;
  private final Map<String, List<Row>> byTable = new ConcurrentHashMap<>();
  private final Map<Relation, Map<List<@Nullable Object>, List<Row>>> children =
      new ConcurrentHashMap<>();
  private final List<NumericArray> addedArrays = new ArrayList<>();
  private final Map<String, Blob> blobs = new LinkedHashMap<>();
  private final Map<String, Rows> shared = new LinkedHashMap<>();

  /** Rows to be written. */
  Rows(Part part) {
    this(part, null);
  }

  Rows(Part part, @Nullable Source source) {
    this.part = part;
    this.source = source;
  }

  Part part() {
    return part;
  }

  /** A new row, empty but for its ordinal. */
  Row add(Table<?> table) {
    @Nullable Object[] cells = new Object[table.fields().length];
    int ordinal = table.indexOf(ORDINAL);
    if (ordinal >= 0) {
      cells[ordinal] = list(table).size();
    }
    return add(table, cells);
  }

  Row add(Table<?> table, @Nullable Object[] cells) {
    Row row = new Row(this, table, cells);
    list(table).add(row);
    return row;
  }

  List<Row> list(Table<?> table) {
    return byTable.computeIfAbsent(table.getName(), name -> new ArrayList<>());
  }

  Stream<Row> of(Table<?> table) {
    return list(table).stream();
  }

  /** The row of a table that has just one. */
  Row only(Table<?> table) {
    return list(table).get(0);
  }

  List<Row> childrenOf(Row parent, Table<?> child) {
    Table<?> table = parent.table();
    return children
        .computeIfAbsent(
            new Relation(table.getName(), child.getName()),
            relation -> of(child).collect(Collectors.groupingBy(row -> row.keyIn(table))))
        .getOrDefault(parent.keyIn(table), List.of());
  }

  /** Arrays are numbered as they are added, so that order is part of the format. */
  int addArray(NumericArray array) {
    addedArrays.add(array);
    return add(NUMERIC_ARRAY)
        .set(NUMERIC_ARRAY.ELEMENT_TYPE, array.type().name().toLowerCase(Locale.ROOT))
        .set(
            NUMERIC_ARRAY.SHAPE,
            array.shape().stream().map(String::valueOf).collect(Collectors.joining(",")))
        .set(NUMERIC_ARRAY.BLOB_SHA256, attach(array.content()))
        .get(NUMERIC_ARRAY.ORDINAL);
  }

  NumericArray array(int ordinal) {
    if (source == null) {
      return addedArrays.get(ordinal);
    }
    Row row = list(NUMERIC_ARRAY).get(ordinal);
    NumericArray.Type type =
        NumericArray.Type.valueOf(row.get(NUMERIC_ARRAY.ELEMENT_TYPE).toUpperCase(Locale.ROOT));
    List<Integer> shape =
        Stream.of(row.get(NUMERIC_ARRAY.SHAPE).split(",")).map(Integer::valueOf).toList();
    int size = shape.stream().reduce(type.bytes(), Math::multiplyExact);
    return new NumericArray(type, shape, source.blob(row.get(NUMERIC_ARRAY.BLOB_SHA256), size));
  }

  Stream<NumericArray> arrays() {
    return IntStream.range(0, list(NUMERIC_ARRAY).size()).mapToObj(this::array);
  }

  String attach(Blob blob) {
    blobs.put(blob.sha256(), blob);
    return blob.sha256();
  }

  String attach(Rows rows) {
    String sha256 = RowHash.of(rows);
    shared.put(sha256, rows);
    return sha256;
  }

  Collection<Blob> attachedBlobs() {
    return blobs.values();
  }

  /** By their hash. */
  Map<String, Rows> attachedRows() {
    return shared;
  }

  Source source() {
    return Objects.requireNonNull(source, "these rows were not read from an archive");
  }
}
