package org.h2arc.store;

import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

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
              "a61301f5a73599589e4fe78f19f8c0c24a934b5c7a21e7ef0b937063e8d27b37",
              "04530a3d8351bc1f30b90fb9c686393b63e843e04126013264651e304d0bb42a"),
          List.of("classpath:org/h2arc/migrations"));

  int number() {
    return schemas.size();
  }

  /** Creates the schema in an empty database, or brings an older one up to this format. */
  void migrate(DataSource database) {
    Flyway.configure(Format.class.getClassLoader())
        .dataSource(database)
        .locations(migrations.toArray(String[]::new))
        .failOnMissingLocations(true)
        .load()
        .migrate();
  }
}
