package org.h2arc.store;

import static java.util.Objects.requireNonNull;
import static org.h2arc.migrations.jooq.Tables.ARCHIVE_SEAL;
import static org.h2arc.migrations.jooq.Tables.STORED_BLOB;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.StreamStore;
import org.h2.mvstore.WriteBuffer;
import org.h2.mvstore.db.LobStorageMap;
import org.h2.mvstore.db.ValueDataType;
import org.h2.mvstore.tx.VersionedValueType;
import org.h2.mvstore.type.BasicDataType;
import org.h2.mvstore.type.ByteArrayDataType;
import org.h2.mvstore.type.DataType;
import org.h2.mvstore.type.LongDataType;
import org.h2.util.JSR310Utils;
import org.h2.value.Value;
import org.h2.value.ValueLob;
import org.h2.value.VersionedValue;
import org.h2.value.lob.LobData;
import org.h2.value.lob.LobDataDatabase;
import org.h2.value.lob.LobDataInMemory;
import org.h2arc.migrations.jooq.DefaultSchema;
import org.jooq.Table;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a file that H2 must not open, read from its storage engine. No statement of the
 * file is run and no class that it names is loaded: a table's statement is only searched for the
 * names of its columns. Rows that cannot be read are passed over, and the hashes then tell what is
 * lost.
 */
final class SalvagedTables implements StoredTables {
  private static final Pattern TABLE =
      Pattern.compile("CREATE (?:CACHED|MEMORY) TABLE \"PUBLIC\"\\.\"(\\w+)\"");
  private static final Pattern COLUMN = Pattern.compile("(?m)^    \"((?:[^\"]|\"\")+)\" ");

  /** An owner's rows were inserted together, so they lie between two keys. */
  private record Keys(long first, long last) {}

  /**
   * One table of the file.
   *
   * @param byOwner by the value in the first column
   */
  private record Found(
      List<String> columns, MVMap<Long, VersionedValue<Value[]>> rows, Map<Object, Keys> byOwner) {}

  private final MVStore store;
  private final long sizeBytes;
  private final Map<String, Found> tables = new HashMap<>();

  SalvagedTables(MountedFile file, StoreContents contents) throws IOException {
    sizeBytes = file.size();
    store = new MVStore.Builder().fileName(file.mount()).readOnly().open();
    contents
        .statementsById()
        .forEach(
            (id, statement) -> {
              Matcher table = TABLE.matcher(statement);
              if (table.lookingAt()
                  && DefaultSchema.DEFAULT_SCHEMA.getTable(table.group(1)) != null) {
                List<String> columns =
                    COLUMN.matcher(statement).results().map(match -> match.group(1)).toList();
                Damage.orNothing(() -> index("table." + id, columns))
                    .ifPresent(found -> tables.put(table.group(1), found));
              }
            });
  }

  private Found index(String map, List<String> columns) {
    MVMap<Long, VersionedValue<Value[]>> rows =
        open(map, new VersionedValueType<Value[], Void>(new RowDecoder(columns.size())));
    Map<Object, Keys> byOwner = new LinkedHashMap<>();
    // By position, because a cursor cannot get past a damaged page. A damaged count can be any
    // number.
    LongStream.range(0, Math.min(rows.sizeAsLong(), sizeBytes))
        .forEach(
            position ->
                Damage.orNothing(
                    () -> {
                      long key = rows.getKey(position);
                      Object owner =
                          requireNonNull(
                              cell(requireNonNull(rows.get(key)).getCommittedValue()[0]));
                      return byOwner.merge(
                          owner, new Keys(key, key), (known, next) -> new Keys(known.first(), key));
                    }));
    return new Found(columns, rows, byOwner);
  }

  private <V> MVMap<Long, V> open(String map, DataType<V> values) {
    return store.openMap(
        map, new MVMap.Builder<Long, V>().keyType(LongDataType.INSTANCE).valueType(values));
  }

  @Override
  public synchronized Rows select(
      Part part, List<Table<?>> wanted, @Nullable Object owner, Rows.Source links) {
    Rows rows = new Rows(part, links);
    for (Table<?> table : wanted) {
      int order = Math.max(0, table.indexOf(Rows.ORDINAL));
      read(table, owner).stream()
          .sorted(
              Comparator.comparingInt(cells -> cells[order] instanceof Integer place ? place : 0))
          .forEach(cells -> rows.add(table, cells));
    }
    return rows;
  }

  /** In the columns of today's format. */
  private List<@Nullable Object[]> read(Table<?> table, @Nullable Object owner) {
    Found found = tables.get(table.getName());
    List<@Nullable Object[]> rows = new ArrayList<>();
    if (found != null && owner != null) {
      rows.addAll(read(table, found, owner));
    } else if (found != null) {
      found
          .byOwner()
          .keySet()
          .forEach(
              each -> Damage.orNothing(() -> read(table, found, each)).ifPresent(rows::addAll));
    }
    return rows;
  }

  private List<@Nullable Object[]> read(Table<?> table, Found found, Object owner) {
    Keys keys = found.byOwner().get(owner);
    List<@Nullable Object[]> rows = new ArrayList<>();
    if (keys == null) {
      return rows;
    }
    for (var cursor = found.rows().cursor(keys.first(), keys.last(), false); cursor.hasNext(); ) {
      cursor.next();
      Value[] values = cursor.getValue().getCommittedValue();
      if (values != null && owner.equals(cell(values[0]))) {
        @Nullable Object[] cells = new Object[table.fields().length];
        for (int column = 0; column < values.length; column++) {
          int place = table.indexOf(found.columns().get(column));
          if (place >= 0) {
            cells[place] = cell(values[column]);
          }
        }
        rows.add(cells);
      }
    }
    return rows;
  }

  /** Only as a number, text, a time or bytes, and never as a Java object. */
  private @Nullable Object cell(Value value) {
    return switch (value.getValueType()) {
      case Value.NULL -> null;
      case Value.INTEGER -> value.getInt();
      case Value.DOUBLE -> value.getDouble();
      case Value.BOOLEAN -> value.getBoolean();
      case Value.VARCHAR -> value.getString();
      case Value.TIMESTAMP_TZ -> JSR310Utils.valueToOffsetDateTime(value, null);
      case Value.BLOB -> bytes(((ValueLob) value).getLobData());
      default ->
          throw new IllegalStateException("no column holds the type " + value.getValueType());
    };
  }

  private byte[] bytes(LobData data) {
    if (data instanceof LobDataInMemory small) {
      return small.getSmall();
    }
    long id = ((LobDataDatabase) data).getLobId();
    byte[] blocks =
        requireNonNull(open("lobMap", LobStorageMap.BlobMeta.Type.INSTANCE).get(id)).streamStoreId;
    try (InputStream in =
        new StreamStore(open("lobData", ByteArrayDataType.INSTANCE)).get(blocks)) {
      return in.readNBytes((int) Math.min(sizeBytes + CodedBlob.MAX_BYTES, Integer.MAX_VALUE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public synchronized StoredBlob selectBlob(String sha256) {
    Row row = new Rows(Part.CATALOGUE).add(STORED_BLOB, read(STORED_BLOB, sha256).get(0));
    return new StoredBlob(
        new CodedBlob(
            row.get(STORED_BLOB.WORD_BYTES),
            row.get(STORED_BLOB.DIFFERENCES),
            row.get(STORED_BLOB.CODED)),
        row.getOrNull(STORED_BLOB.BASE_SHA256));
  }

  @Override
  public synchronized List<String> seals() {
    return read(ARCHIVE_SEAL, null).stream().map(cells -> String.valueOf(cells[0])).toList();
  }

  @Override
  public void close() {
    store.closeImmediately();
  }

  /** A row is its values one after another, each of which says its own type. */
  private static final class RowDecoder extends BasicDataType<Value[]> {
    private static final int TYPICAL_VALUE_BYTES = 64;

    private final ValueDataType values = new ValueDataType();
    private final int columns;

    RowDecoder(int columns) {
      this.columns = columns;
    }

    @Override
    public Value[] read(ByteBuffer in) {
      return Stream.generate(() -> values.read(in)).limit(columns).toArray(Value[]::new);
    }

    @Override
    public void write(WriteBuffer out, Value[] row) {
      throw new UnsupportedOperationException("the store is open for reading");
    }

    @Override
    public int getMemory(Value[] row) {
      return TYPICAL_VALUE_BYTES * columns;
    }

    @Override
    public Value[][] createStorage(int size) {
      return new Value[size][];
    }
  }
}
