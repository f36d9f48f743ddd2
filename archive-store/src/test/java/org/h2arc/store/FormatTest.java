package org.h2arc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.h2arc.store.diff.FirstRelease;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.testing.Repository;
import org.jooq.Field;
import org.jooq.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatTest {
  private static final List<String> WITH_NEXT =
      List.of(Format.CURRENT.migrations().get(0), "classpath:org/h2arc/store/next-format");

  @TempDir Path folder;

  /** A failure means that a released migration was edited, or a new one lacks its fingerprint. */
  @Test
  void theMigrationsMakeTheSchemaThatTheGuardExpects() throws IOException {
    assertThat(Format.CURRENT.schemas()).endsWith(schemaMadeBy(Format.CURRENT.migrations()));
  }

  @Test
  void aLaterProgramReadsAndExtendsTodaysArchivesWithTheirDigests() throws IOException {
    List<String> schemas = new ArrayList<>(Format.CURRENT.schemas());
    schemas.add(schemaMadeBy(WITH_NEXT));
    Format next = new Format(schemas, WITH_NEXT);
    Path path = Samples.twoVersions(folder.resolve("star.mv.db"));
    byte[] before = Files.readAllBytes(path);
    List<VersionInfo> versions;
    try (Archive archive = Archive.open(path, next)) {
      versions = archive.versions();
      assertThat(archive.newest().sightline("A")).isEqualTo(Samples.full("A", 2));
    }
    assertThat(path).hasBinaryContent(before);

    try (ArchiveWriter writer = ArchiveWriter.open(path, next, MountedFile.DISK)) {
      writer.add(Samples.bare("C", 4));
      writer.commit("", "test 2");
    }

    try (Archive archive = Archive.open(path, next)) {
      assertThat(archive.versions()).hasSize(3).containsSequence(versions);
      archive.checkEverything();
    }
    assertThatThrownBy(() -> Archive.open(path))
        .isInstanceOf(H2arcException.class)
        .hasMessageContainingAll("has format " + next.number(), "Use a newer h2arc");
  }

  @Test
  void aBuildOntoTheReleasedFormatKeepsItsVersionsAndTheirDigests() throws IOException {
    Path path = Files.write(folder.resolve("old.mv.db"), Files.readAllBytes(fixture(1)));
    List<VersionInfo> versions;
    Sightline before;
    try (Archive archive = Archive.open(path)) {
      assertThat(archive.hasOlderFormat()).isTrue();
      versions = archive.versions();
      before = archive.newest().sightline("A");
    }

    Samples.build(path, Samples.full("A", 5));

    try (Archive archive = Archive.open(path)) {
      assertThat(archive.hasOlderFormat()).isFalse();
      assertThat(archive.versions()).hasSize(3).containsSequence(versions);
      assertThat(archive.version(2).sightline("A")).isEqualTo(before);
      assertThat(archive.version(3).sightline("A")).isEqualTo(Samples.full("A", 5));
      archive.checkEverything();
    }
  }

  @Test
  void theColumnsThatVerifyTakesForThoseOfTheFirstReleaseAreThoseOfItsArchives()
      throws IOException {
    try (MountedFile file = MountedFile.forReading(fixture(1));
        Database database = Database.forReading(file, true)) {
      Map<String, List<String>> released = database.columns();
      for (Table<?> table : StoredRow.tables()) {
        assertThat(
                table
                    .fieldStream()
                    .map(Field::getName)
                    .filter(name -> FirstRelease.hasColumn(table, name)))
            .containsExactlyInAnyOrderElementsOf(released.getOrDefault(table.getName(), List.of()));
      }
    }
  }

  @Test
  void theEmptyArchiveInTheJarIsWhatTheMigrationsMake() throws IOException {
    try (MountedFile file = MountedFile.scratch(folder.resolve("empty"), MountedFile.DISK)) {
      assertThat(Format.CURRENT.writeEmptyArchive(file)).isTrue();

      assertThat(Guard.admit(folder, file, Format.CURRENT)).isEqualTo(Format.CURRENT.number());
    }
  }

  /** To add the archive of a new format, run this test and commit the file that it writes. */
  @Test
  void anArchiveOfEveryReleasedFormatStillReads() throws IOException {
    Path current = fixture(Format.CURRENT.number());
    if (Files.notExists(current)) {
      Samples.twoVersions(current);
      fail("wrote %s; commit it, and never change it", current);
    }
    for (int format = 1; format <= Format.CURRENT.number(); format++) {
      try (Archive archive = Archive.open(fixture(format))) {
        archive.checkEverything();
        Sightline read = archive.version(2).sightline("A");
        assertThat(Digests.of(read)).isEqualTo(archive.version(2).digest("A"));
        assertThat(read.summary().position()).isEqualTo(Samples.full("A", 2).summary().position());
        assertThat(read.inputs().files().get(0).content().bytes())
            .asString()
            .isEqualTo("1000 1 0.1");
      }
    }
  }

  static Path fixture(int format) {
    return Repository.path("archive-store/src/test/resources/org/h2arc/store")
        .resolve("format-" + format + ".mv.db");
  }

  private String schemaMadeBy(List<String> migrations) throws IOException {
    try (MountedFile file = MountedFile.scratch(folder.resolve("empty"), MountedFile.DISK)) {
      try (Database database = Database.forWriting(file)) {
        database.migrate(new Format(List.of(), migrations));
      }
      return Guard.fingerprint(StoreContents.of(file).statements());
    }
  }
}
