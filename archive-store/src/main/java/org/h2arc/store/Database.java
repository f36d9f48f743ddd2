package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.ARCHIVE_SEAL;
import static org.h2arc.migrations.jooq.Tables.STORED_BLOB;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import org.flywaydb.core.api.MigrationVersion;
import org.h2.jdbcx.JdbcDataSource;
import org.jooq.BatchBindStep;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.DefaultDSLContext;
import org.jspecify.annotations.Nullable;

/** The SQL: one connection to a file that the {@link Guard} admitted. Thread-safe. */
final class Database implements StoredTables {
  private static final String SETTINGS = ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE";
  private static final String READING = ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r";

  /** Statistics would alter the stored schema; the finished file is compacted anyway. */
  private static final String WRITING =
      ";ANALYZE_AUTO=0;AUTO_COMPACT_FILL_RATE=0;MAX_COMPACT_TIME=0";

  static {
    // jOOQ would log a banner.
    System.setProperty("org.jooq.no-logo", "true");
    System.setProperty("org.jooq.no-tips", "true");
  }

  private final JdbcDataSource source = new JdbcDataSource();
  private final Connection connection;
  private final DSLContext sql;

  /** The columns that a file of an older format has, by table; none if it has them all. */
  private final @Nullable Map<String, List<String>> olderColumns;

  private Database(MountedFile file, String mode, boolean olderFormat) {
    String name = file.mount();
    source.setURL(
        "jdbc:h2:"
            + name.substring(0, name.length() - MountedPath.SUFFIX.length())
            + SETTINGS
            + mode);
    try {
      connection = source.getConnection();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    loadTables();
    sql = new DefaultDSLContext(connection, SQLDialect.H2);
    olderColumns = olderFormat ? columns() : null;
  }

  /** The names of the file's columns, by table. */
  synchronized Map<String, List<String>> columns() {
    Field<String> table = DSL.field("TABLE_NAME", String.class);
    Field<String> column = DSL.field("COLUMN_NAME", String.class);
    return sql.select(table, column)
        .from("INFORMATION_SCHEMA.COLUMNS")
        .where("TABLE_SCHEMA = 'PUBLIC'")
        .fetchGroups(table, column);
  }

  /** Starts loading jOOQ, which takes as long as H2 takes to open a file. */
  static void warmUp() {
    ForkJoinPool.commonPool().execute(Database::loadTables);
  }

  /** Threads enter jOOQ by this one class: its own initialise each other, and could deadlock. */
  private static void loadTables() {
    Objects.requireNonNull(Part.CATALOGUE);
  }

  /** An older format is read in place: the tables that it lacks are empty, and the columns NULL. */
  static Database forReading(MountedFile file, boolean olderFormat) {
    return new Database(file, READING, olderFormat);
  }

  static Database forWriting(MountedFile file) {
    return new Database(file, WRITING, false);
  }

  synchronized void migrate(Format format) {
    format.migrate(source, MigrationVersion.LATEST);
  }

  synchronized void migrate(Format format, int number) {
    format.migrate(source, MigrationVersion.fromVersion(Integer.toString(number)));
  }

  @Override
  public synchronized Rows select(
      Part part, List<Table<?>> tables, @Nullable Object owner, Rows.Source links) {
    Rows rows = new Rows(part, links);
    for (Table<?> table : tables) {
      Field<?> first = table.fields()[0];
      if (!has(table, first)) {
        continue;
      }
      Object[][] selected =
          sql.select(
                  table
                      .fieldStream()
                      .map(field -> has(table, field) ? field : DSL.castNull(field))
                      .toList())
              .from(table)
              .where(
                  owner == null ? DSL.noCondition() : first.coerce(Object.class).eq(DSL.val(owner)))
              .orderBy(Objects.<Field<?>>requireNonNullElse(table.field(Rows.ORDINAL), first))
              .fetchArrays();
      for (Object[] cells : selected) {
        rows.add(table, cells);
      }
    }
    return rows;
  }

  private boolean has(Table<?> table, Field<?> field) {
    return olderColumns == null
        || olderColumns.getOrDefault(table.getName(), List.of()).contains(field.getName());
  }

  synchronized void insert(Rows rows, Object owner) {
    for (Table<?> table : rows.part().tables()) {
      insert(table, rows.list(table), owner);
    }
  }

  /** With an owner, that goes in the first column. */
  synchronized void insert(Table<?> table, List<Row> rows, @Nullable Object owner) {
    int columns = table.fields().length;
    if (rows.isEmpty()) {
      return;
    }
    BatchBindStep batch =
        sql.batch(sql.insertInto(table, table.fields()).values(new Object[columns]));
    for (Row row : rows) {
      @Nullable Object[] cells = new Object[columns];
      for (int column = 0; column < columns; column++) {
        cells[column] = column == 0 && owner != null ? owner : row.cell(column);
      }
      batch = batch.bind(cells);
    }
    batch.execute();
  }

  /** Whether the line list or literature with this hash is stored. */
  synchronized boolean holds(Part part, String sha256) {
    Table<?> root = part.tables().get(0);
    return sql.fetchExists(root, root.fields()[0].coerce(String.class).eq(sha256));
  }

  synchronized Set<String> storedBlobs(Collection<String> hashes) {
    return sql.select(STORED_BLOB.BLOB_SHA256)
        .from(STORED_BLOB)
        .where(STORED_BLOB.BLOB_SHA256.in(hashes))
        .fetchSet(STORED_BLOB.BLOB_SHA256);
  }

  @Override
  public synchronized StoredBlob selectBlob(String sha256) {
    return sql.select(
            STORED_BLOB.WORD_BYTES,
            STORED_BLOB.DIFFERENCES,
            STORED_BLOB.CODED,
            STORED_BLOB.BASE_SHA256)
        .from(STORED_BLOB)
        .where(STORED_BLOB.BLOB_SHA256.eq(sha256))
        .fetchSingle(
            row ->
                new StoredBlob(
                    new CodedBlob(row.value1(), row.value2(), row.value3()), row.value4()));
  }

  synchronized void insertBlob(String sha256, StoredBlob blob) {
    sql.insertInto(STORED_BLOB)
        .set(STORED_BLOB.BLOB_SHA256, sha256)
        .set(STORED_BLOB.WORD_BYTES, blob.coded().wordBytes())
        .set(STORED_BLOB.DIFFERENCES, blob.coded().differences())
        .set(STORED_BLOB.CODED, blob.coded().coded())
        .set(STORED_BLOB.BASE_SHA256, blob.base())
        .execute();
  }

  @Override
  public synchronized List<String> seals() {
    return sql.select(ARCHIVE_SEAL.CATALOGUE_SHA256)
        .from(ARCHIVE_SEAL)
        .fetch(ARCHIVE_SEAL.CATALOGUE_SHA256);
  }

  synchronized void replaceSeal(String sha256) {
    sql.deleteFrom(ARCHIVE_SEAL).execute();
    sql.insertInto(ARCHIVE_SEAL, ARCHIVE_SEAL.CATALOGUE_SHA256).values(sha256).execute();
  }

  /** Writes out what is pending and closes, failing if that does. */
  synchronized void finish() throws SQLException {
    connection.close();
  }

  /** Closes without writing what is pending, which might fail and leave H2's threads running. */
  synchronized void abandon() {
    try (Statement statement = connection.createStatement()) {
      statement.execute("SHUTDOWN IMMEDIATELY");
    } catch (SQLException e) {
      // It is closed already.
    }
    close();
  }

  @Override
  public synchronized void close() {
    try {
      finish();
    } catch (SQLException e) {
      // Only a damaged file or a failed write gets here, and that has been reported.
    }
  }
}
