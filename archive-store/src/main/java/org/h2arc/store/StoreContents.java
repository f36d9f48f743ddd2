package org.h2arc.store;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.WriteBuffer;
import org.h2.mvstore.tx.VersionedValueType;
import org.h2.mvstore.type.BasicDataType;
import org.h2.mvstore.type.DataType;
import org.h2.mvstore.type.LongDataType;
import org.h2.mvstore.type.StringDataType;
import org.h2.value.VersionedValue;

/**
 * What H2 would act on when opening a file, read from its storage engine with decoders of our own,
 * which load no class and run nothing. They follow the layout of the pinned H2 release.
 *
 * @param whole whether the file's last write is all there; if not, H2 falls back on an earlier one
 * @param maps the names of the storage engine's maps
 * @param unfinished whether there are transactions, which H2 would finish or undo
 * @param classes the classes that H2 would load to decode the maps
 * @param statementsById the SQL that H2 would run to rebuild the schema
 */
record StoreContents(
    boolean whole,
    Set<String> maps,
    boolean unfinished,
    Set<String> classes,
    Map<Long, String> statementsById) {
  private static final String TYPE_REGISTRY = "_";
  private static final String SCHEMA = "table.0";
  static final String VERSIONED_TYPE = "org.h2.mvstore.tx.VersionedValueType$Factory";
  static final String ROW_TYPE = "org.h2.mvstore.db.RowDataType$Factory";

  /** H2's tags for values in a row. */
  private static final int INT_POSITIVE = 4;

  private static final int INT_0_TO_15 = 32;
  private static final int VARCHAR = 13;
  private static final int VARCHAR_0_TO_31 = 68;

  static StoreContents of(MountedFile file) {
    MVStore store = new MVStore.Builder().fileName(file.mount()).readOnly().open();
    try {
      Set<String> maps = new TreeSet<>(store.getMapNames());
      boolean unfinished =
          maps.stream()
              .filter(name -> name.startsWith("undoLog") || name.equals("openTransactions"))
              .anyMatch(store::hasData);
      Set<String> classes = new TreeSet<>();
      entries(
          store, TYPE_REGISTRY, StringDataType.INSTANCE, new Decoder(in -> typeClass(in, classes)));
      Map<Long, String> statements = new TreeMap<>();
      for (Map.Entry<Long, VersionedValue<String>> row :
          entries(
              store,
              SCHEMA,
              LongDataType.INSTANCE,
              new VersionedValueType<String, Void>(new Decoder(StoreContents::statement)))) {
        unfinished |= !row.getValue().isCommitted();
        statements.put(
            row.getKey(),
            Objects.requireNonNullElse(
                row.getValue().getCommittedValue(), row.getValue().getCurrentValue()));
      }
      long written = DataUtils.readHexLong(store.getStoreHeader(), "version", 0);
      return new StoreContents(
          store.getCurrentVersion() >= written, maps, unfinished, classes, statements);
    } finally {
      store.closeImmediately();
    }
  }

  List<String> statements() {
    return List.copyOf(statementsById.values());
  }

  private static <K, V> List<Map.Entry<K, V>> entries(
      MVStore store, String map, DataType<K> keys, DataType<V> values) {
    return store.hasMap(map)
        ? List.copyOf(
            store
                .openMap(map, new MVMap.Builder<K, V>().keyType(keys).valueType(values))
                .entrySet())
        : List.of();
  }

  /**
   * An entry of the type registry: a class name, then the state of the two classes that have any.
   */
  private static String typeClass(ByteBuffer in, Set<String> classes) {
    String name = DataUtils.readString(in);
    classes.add(name);
    if (name.equals(VERSIONED_TYPE)) {
      typeClass(in, classes);
    } else if (name.equals(ROW_TYPE)) {
      DataUtils.readVarInt(in); // the number of columns
      skipIntegers(in); // their sort orders
      skipIntegers(in); // those indexed
      in.get(); // whether keys are stored
    }
    return name;
  }

  private static void skipIntegers(ByteBuffer in) {
    for (int left = DataUtils.readVarInt(in) - 1; left > 0; left--) {
      DataUtils.readVarInt(in);
    }
  }

  /** A row of H2's own table of schema objects: three integers, then the SQL. */
  private static String statement(ByteBuffer in) {
    for (int column = 0; column < 3; column++) {
      int tag = in.get();
      if (tag == INT_POSITIVE) {
        DataUtils.readVarInt(in);
      } else if (tag < INT_0_TO_15 || tag > INT_0_TO_15 + 15) {
        throw new IllegalStateException("an integer cannot start with " + tag);
      }
    }
    int tag = in.get();
    if (tag == VARCHAR) {
      return DataUtils.readString(in);
    } else if (tag >= VARCHAR_0_TO_31 && tag <= VARCHAR_0_TO_31 + 31) {
      return DataUtils.readString(in, tag - VARCHAR_0_TO_31);
    }
    throw new IllegalStateException("a statement cannot start with " + tag);
  }

  /** Reads each value of a map as text. */
  private static final class Decoder extends BasicDataType<String> {
    private final Function<ByteBuffer, String> decode;

    Decoder(Function<ByteBuffer, String> decode) {
      this.decode = decode;
    }

    @Override
    public String read(ByteBuffer in) {
      return decode.apply(in);
    }

    @Override
    public void write(WriteBuffer out, String value) {
      throw new UnsupportedOperationException("the store is open for reading");
    }

    @Override
    public int getMemory(String value) {
      return value.length();
    }

    @Override
    public String[] createStorage(int size) {
      return new String[size];
    }
  }
}
