package org.h2arc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.migrations.jooq.Tables.ARCHIVE_SEAL;
import static org.h2arc.migrations.jooq.Tables.CLOUD;
import static org.h2arc.migrations.jooq.Tables.STORED_BLOB;
import static org.h2arc.migrations.jooq.Tables.SUMMARY;
import static org.h2arc.migrations.jooq.Tables.VERSION_RESULT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.h2arc.migrations.jooq.DefaultSchema;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.h2arc.testing.Repository;
import org.jooq.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
  @TempDir Path folder;

  @Test
  void everyRecordComesBackAsItWasWritten() throws IOException {
    try (Archive archive = Archive.open(Samples.twoVersions(folder.resolve("star.mv.db")))) {
      Version version = archive.newest();
      assertThat(version.info().sightlines()).containsExactly("A", "B");
      for (Sightline written : List.of(Samples.full("A", 2), Samples.bare("B", 3))) {
        String name = written.name();
        assertThat(version.sightline(name)).isEqualTo(written);
        assertThat(version.summary(name)).isEqualTo(written.summary());
        assertThat(version.inputs(name)).isEqualTo(written.inputs());
        assertThat(version.digest(name)).isEqualTo(Digests.of(written));
      }
      assertThat(
              archive.version(1).sightline("A").observation().segments().get(0).flux().toDoubles())
          .endsWith(Double.NaN, -0.0);
    }
  }

  @Test
  void everyTableIsHashedAndTheSampleFillsEveryColumn() {
    List<Table<?>> hashed = new ArrayList<>(List.of(STORED_BLOB, ARCHIVE_SEAL, VERSION_RESULT));
    Stream.of(Part.values()).forEach(part -> hashed.addAll(part.tables()));
    assertThat(hashed)
        .containsExactlyInAnyOrderElementsOf(DefaultSchema.DEFAULT_SCHEMA.getTables());

    SightlineRows sample = SightlineRows.of(Samples.full("A", 1));
    List<Rows> parts = new ArrayList<>(sample.parts());
    parts.addAll(sample.analysis().attachedRows().values());
    for (Rows rows : parts) {
      for (Table<?> table : rows.part().tables()) {
        table
            .fieldStream()
            .skip(1)
            .forEach(
                field ->
                    assertThat(rows.list(table))
                        .as("%s", field)
                        .anyMatch(row -> !row.areNull(field)));
      }
    }
  }

  @Test
  void numbersThatSqlLacksKeepTheDigestAndShowAsNull() throws IOException, SQLException {
    Percentiles odd =
        new Percentiles(
            Double.NEGATIVE_INFINITY,
            -0.0,
            Double.longBitsToDouble(0xFFF8_0000_0000_0001L),
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            Double.POSITIVE_INFINITY);
    Result result = new Result("HVC", Model.SAME, "T01", Status.MEASURED, odd, false);
    Summary summary =
        new Summary(
            "odd",
            false,
            null,
            Frame.LSR,
            -0.0,
            Double.NaN,
            List.of(),
            List.of(result),
            List.of(),
            List.of());
    Sightline written = Samples.bare("odd", 1).withSummary(summary);
    Path path = Samples.twoVersions(folder.resolve("star.mv.db"));
    Samples.build(path, written);

    try (Archive archive = Archive.open(path)) {
      Sightline read = archive.newest().sightline("odd");
      assertThat(read.summary().results().get(0).value())
          .isEqualTo(
              new Percentiles(
                  odd.p2point5(), 0, Double.NaN, odd.p84(), odd.p95(), odd.p97point5()));
      assertThat(read.summary().lsrCorrectionKms()).isNull();
      assertThat(Digests.of(read)).isEqualTo(Digests.of(written));
    }
    assertThat(
            Samples.query(
                path, "SELECT median FROM version_result WHERE version = 3 AND sightline = 'odd'"))
        .containsExactly((String) null);
  }

  @Test
  void theDocumentedQueryWorks() throws IOException, SQLException {
    Matcher query =
        Pattern.compile("-sql \"(.*)\"")
            .matcher(Files.readString(Repository.path("docs/archive-format.md")));
    Path path = Samples.twoVersions(folder.resolve("star.mv.db"));

    assertThat(query.find()).isTrue();
    assertThat(Samples.query(path, query.group(1).replace("version = 1", "version = 2")))
        .containsExactly("B");
  }

  /** The expected hash is from Python's hashlib and struct, following docs/archive-format.md. */
  @Test
  void rowsHashAsDocumented() {
    Rows rows = new Rows(Part.CONCLUSIONS);
    rows.add(SUMMARY)
        .set(SUMMARY.NAME, "Å")
        .set(SUMMARY.SIMULATED, true)
        .set(SUMMARY.REDSHIFT, 0.5);
    rows.add(CLOUD).set(CLOUD.VELOCITY_KMS, Double.NaN);

    assertThat(RowHash.of(rows))
        .isEqualTo("10dc123b1a2b0cee4e17277d0d42291ea27e22f691c69af1ba9c9d57fe09ce59");
  }
}
