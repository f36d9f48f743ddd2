package org.h2arc.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;

/**
 * The archive format that this program writes, and the earlier ones that it can bring up to date.
 *
 * @param schemas the fingerprint of each format's schema (see {@link Guard}), from format 1 up
 * @param migrations Flyway's locations
 */
record Format(List<String> schemas, List<String> migrations) {
  static final Format CURRENT =
      new Format(
          List.of(
              "2857d438b9d3da65028c26dca9d02632b258f89d471cdb44de19a3d9f48e73c9",
              "b6b57320d71a7eef25cc33dc5f48ddb772080e69774c91708308006926bcd59e"),
          List.of("classpath:org/h2arc/migrations"));

  private static final String EMPTY_ARCHIVE = "/META-INF/h2arc/empty.mv.db";

  /**
   * Writes the empty archive that Flyway made when the program was built, which spares a new
   * archive half a second of migrations.
   *
   * @return false if there is none of this format
   */
  boolean writeEmptyArchive(MountedFile file) throws IOException {
    try (InputStream empty = Format.class.getResourceAsStream(EMPTY_ARCHIVE)) {
      if (empty == null || !equals(CURRENT)) {
        return false;
      }
      empty.transferTo(Channels.newOutputStream(file.channel()));
      return true;
    }
  }

  int number() {
    return schemas.size();
  }

  /** The schema of one format, as {@link Guard#comparable} statements. */
  List<String> statements(int number) throws IOException {
    try (MountedFile file =
        MountedFile.scratch(Files.createTempFile("h2arc", null), MountedFile.DISK)) {
      try (Database database = Database.forWriting(file)) {
        database.migrate(this, number);
      }
      return Guard.comparable(StoreContents.of(file).statements());
    }
  }

  /** Creates the schema in an empty database, or brings an older one up to the target. */
  void migrate(DataSource database, MigrationVersion target) {
    Flyway.configure(Format.class.getClassLoader())
        .dataSource(database)
        .locations(migrations.toArray(String[]::new))
        .failOnMissingLocations(true)
        .target(target)
        .load()
        .migrate();
  }
}
