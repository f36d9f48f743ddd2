package org.h2arc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.h2.api.Trigger;
import org.h2.engine.SessionLocal;
import org.h2.index.Cursor;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.type.StringDataType;
import org.h2.util.JdbcUtils;
import org.h2.value.Value;
import org.h2.value.ValueJavaObject;
import org.h2arc.store.error.DamagedArchiveException;
import org.h2arc.store.error.H2arcException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each hostile file here could do one thing: make a marker file in the test's own folder. */
public class GuardTest {
  private static volatile Path marker;

  @TempDir Path folder;
  private Path path;

  /** Makes the marker when H2 loads it, as a trigger or as a data type. */
  public static final class Marking implements Trigger {
    public Marking() {
      mark();
    }

    @Override
    public void fire(Connection connection, Object[] before, Object[] after) {}
  }

  /** Makes the marker when it is deserialised. */
  static final class MarkingObject implements Serializable {
    private static final long serialVersionUID = 1L;

    private void readObject(ObjectInputStream in) {
      mark();
    }
  }

  /** Makes the marker, for an alias to call. */
  public static int mark() {
    try {
      Files.writeString(marker, "");
      return 1;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @BeforeEach
  void startFromTwoVersions() throws IOException {
    path = Samples.twoVersions(folder.resolve("star.mv.db"));
    marker = folder.resolve("marker");
  }

  @Test
  void aTriggerIsRefusedBeforeH2LoadsIt() throws IOException, SQLException {
    Samples.execute(
        path, "CREATE TRIGGER t BEFORE SELECT ON result CALL '" + Marking.class.getName() + "'");

    assertRefusedUnrun("(trigger)");
    Samples.query(path, "SELECT 1");
    assertThat(marker).as("H2 alone does run it").exists();
  }

  @Test
  void aClassInTheTypeRegistryIsRefusedBeforeH2LoadsIt() throws IOException {
    changeStore(
        store -> {
          store.removeMap("_");
          store
              .openMap(
                  "_",
                  new MVMap.Builder<String, String>()
                      .keyType(StringDataType.INSTANCE)
                      .valueType(StringDataType.INSTANCE))
              .put("1", Marking.class.getName());
        });

    assertRefusedUnrun("the name of a Java class");
    assertThatThrownBy(() -> Samples.query(path, "SELECT 1")).isInstanceOf(SQLException.class);
    assertThat(marker).as("H2 alone does load it").exists();
  }

  @ParameterizedTest
  @CsvSource({"openTransactions, an unfinished transaction", "temp.1, data outside the tables"})
  void aJavaObjectInAMapIsRefusedBeforeH2ReadsIt(String map, String finding) throws IOException {
    changeStore(store -> store.openMap(map).put(1, new MarkingObject()));

    assertRefusedUnrun(finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "CREATE ALIAS mark FOR 'org.h2arc.store.GuardTest.mark' | (alias)",
        "CREATE LINKED TABLE other('', 'jdbc:h2:mem:', '', '', '(SELECT 1)') | (linked table)",
        "CREATE OR REPLACE VIEW version_result AS SELECT 1 | a table, view or setting",
        "ALTER TABLE mask ADD COLUMN extra JAVA_OBJECT | a table, view or setting",
        "ALTER TABLE mask ALTER COLUMN label SET DEFAULT 'x' | a table, view or setting",
        "SET DEFAULT_LOCK_TIMEOUT 1 | a table, view or setting"
      })
  void anyOtherChangeOfSchemaIsRefused(String change, String finding)
      throws IOException, SQLException {
    Samples.execute(path, change);

    assertRefusedUnrun(finding);
  }

  /** SQL cannot put one there, so the row is written through H2's engine. */
  @ParameterizedTest
  @CsvSource({
    "ARCHIVE_VERSION, NOTE",
    "ARCHIVE_VERSION, CREATED",
    "RESULT, MEDIAN",
    "RESULT, MULTIMODAL",
    "STORED_BLOB, WORD_BYTES",
    "STORED_BLOB, CODED"
  })
  void aJavaObjectInAnOrdinaryColumnIsNeverDeserialised(String tableName, String column)
      throws SQLException {
    try (Connection connection = Samples.connect(path)) {
      SessionLocal session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
      var table = session.getDatabase().getMainSchema().getTableOrView(session, tableName);
      Cursor cursor = table.getScanIndex(session).find(session, null, null, false);
      cursor.next();
      Value[] cells = cursor.get().getValueList().clone();
      cells[table.getColumn(column).getColumnId()] =
          ValueJavaObject.getNoCopy(JdbcUtils.serialize(new MarkingObject(), null));
      table.updateRow(session, cursor.get(), table.createRow(cells, 1));
      session.commit(false);
    }

    assertThatThrownBy(() -> Samples.checkEverything(path))
        .isInstanceOf(DamagedArchiveException.class);
    assertThat(marker).doesNotExist();
    try (Connection connection = Samples.connect(path);
        ResultSet rows =
            connection.createStatement().executeQuery("SELECT " + column + " FROM " + tableName)) {
      rows.next();
      rows.getObject(1);
    }
    assertThat(marker).as("a client that asks for objects does run it").exists();
  }

  @Test
  void aClientThatOnlyLooksLeavesAnArchiveThatStillOpens() throws SQLException {
    Samples.execute(path, "SELECT * FROM version_result");

    assertThat(Samples.build(path, Samples.bare("C", 4)).version().number()).isEqualTo(3);
  }

  private void changeStore(Consumer<MVStore> change) {
    try (MVStore store = MVStore.open(path.toString())) {
      change.accept(store);
    }
  }

  private void assertRefusedUnrun(String finding) throws IOException {
    Files.deleteIfExists(marker);
    assertThatThrownBy(() -> Archive.open(path))
        .isInstanceOf(H2arcException.class)
        .hasMessageContainingAll(finding, "not opened");
    assertThatThrownBy(() -> ArchiveWriter.open(path)).hasMessageContaining("not opened");
    assertThat(Samples.namesIn(folder)).containsExactly("star.mv.db");
  }

  @Test
  void aRepairRunsNothingThatTheFileHolds() throws IOException, SQLException {
    Samples.execute(
        path,
        "CREATE TRIGGER t BEFORE SELECT ON result CALL '" + Marking.class.getName() + "'",
        "CREATE ALIAS mark FOR 'org.h2arc.store.GuardTest.mark'",
        "CREATE OR REPLACE VIEW version_result AS SELECT mark()");
    changeStore(store -> store.openMap("temp.1").put(1, new MarkingObject()));
    Files.deleteIfExists(marker);
    Path repaired = folder.resolve("repaired.mv.db");

    assertThat(Repair.run(path, repaired).leftOut())
        .contains(
            "the trigger T",
            "the alias MARK",
            "a change to the view VERSION_RESULT",
            "data outside the tables");

    Samples.checkEverything(repaired);
    assertThat(marker).doesNotExist();
  }
}
