package org.h2arc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.VersionInfo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
  @TempDir Path folder;
  private Path path;

  @BeforeEach
  void startFromTwoVersions() throws IOException {
    path = Samples.twoVersions(folder.resolve("star.mv.db"));
  }

  @Test
  void theSameContentAddsNoVersionWhateverItsOrderAndNames() throws IOException {
    byte[] before = Files.readAllBytes(path);

    ArchiveWriter.Outcome outcome =
        Samples.build(
            path,
            Samples.bare("B", 3).withInputs(renamed(Samples.inputs("B", 3))),
            Samples.full("A", 2));

    assertThat(outcome.added()).isFalse();
    assertThat(outcome.version().number()).isEqualTo(2);
    assertThat(path).hasBinaryContent(before);
    assertThat(Samples.namesIn(folder)).containsExactly("star.mv.db");
  }

  @Test
  void goingBackToOlderContentAddsAVersionThatSharesItsRows() throws SQLException {
    String counts =
        "SELECT COUNT(*) FROM stored_blob UNION ALL SELECT COUNT(*) FROM result UNION ALL SELECT COUNT(*) FROM h2_transition";
    List<String> before = Samples.query(path, counts);

    ArchiveWriter.Outcome outcome = Samples.build(path, Samples.full("A", 1));

    assertThat(Samples.query(path, counts)).isEqualTo(before).endsWith("2");
    try (Archive archive = Archive.open(path)) {
      assertThat(outcome).isEqualTo(new ArchiveWriter.Outcome(archive.version(3).info(), true));
      assertThat(outcome.version().digest())
          .isEqualTo(archive.version(1).info().digest())
          .isNotEqualTo(archive.version(2).info().digest());
      assertThat(archive.version(2).sightline("A")).isEqualTo(Samples.full("A", 2));
    }
  }

  @Test
  void redrawnCellsAreStoredAsChangesFromTheFirstDraws() throws SQLException {
    Samples.build(path, Samples.full("A", 3));

    String sizes =
        """
        SELECT SUM(OCTET_LENGTH(b.coded))
        FROM numeric_array a JOIN stored_blob b ON b.blob_sha256 = a.blob_sha256
        WHERE a.element_type = 'int16' GROUP BY a.sightline_id ORDER BY a.sightline_id
        """;
    List<Integer> bytes = Samples.query(path, sizes).stream().map(Integer::valueOf).toList();
    assertThat(bytes.subList(1, 3)).allMatch(size -> size < bytes.get(0) / 4);
    Samples.checkEverything(path);
  }

  @Test
  void reuseTakesTheContentFromTheArchiveAndTheTextFromTheNewBuild() {
    Inputs renamed = renamed(Samples.inputs("A", 1));
    try (ArchiveWriter writer = ArchiveWriter.open(path)) {
      assertThat(writer.canReuse(renamed, Samples.PROGRAM)).isTrue();
      assertThat(writer.reuse(renamed, Samples.PROGRAM)).isTrue();
      writer.commit("", Samples.PROGRAM);
    }

    try (Archive archive = Archive.open(path)) {
      assertThat(archive.newest().sightline("A"))
          .isEqualTo(Samples.full("A", 1).withInputs(renamed));
      assertThat(archive.newest().inputs("A").recipe().content().bytes())
          .asString()
          .isEqualTo("# a comment");
      assertThat(archive.version(1).inputs("A")).isEqualTo(Samples.inputs("A", 1));
    }
  }

  @Test
  void nothingIsReusedAfterAChangeOfProgramSettingOrFile() {
    Inputs same = Samples.inputs("A", 1);
    Inputs otherFile =
        new Inputs(
            same.recipe(),
            same.settings(),
            List.of(Samples.file("spectra.2", "b.txt", "1000 2 0.1"), same.files().get(1)));
    try (ArchiveWriter writer = ArchiveWriter.open(path)) {
      assertThat(writer.reuse(same, "test 2")).isFalse();
      assertThat(writer.reuse(Samples.inputs("A", 9), Samples.PROGRAM)).isFalse();
      assertThat(writer.reuse(otherFile, Samples.PROGRAM)).isFalse();
      assertThatThrownBy(() -> writer.commit("", Samples.PROGRAM))
          .hasMessageContaining("nothing to archive");
    }
  }

  @Test
  void aNewFailureIsRecordedThoughTheDigestStays() {
    VersionInfo.Failure failure = new VersionInfo.Failure("c.toml", "no usable pixel");
    try (ArchiveWriter writer = ArchiveWriter.open(path)) {
      writer.add(Samples.full("A", 2));
      writer.fail(failure);
      writer.add(Samples.bare("B", 3));
      writer.commit("", Samples.PROGRAM);
    }

    try (Archive archive = Archive.open(path)) {
      assertThat(archive.version(3).info().failures()).containsExactly(failure);
      assertThat(archive.version(3).info().digest()).isEqualTo(archive.version(2).info().digest());
    }
  }

  @Test
  void twoSightlinesMayNotShareAName() {
    assertThatThrownBy(() -> Samples.build(path, Samples.bare("B", 3), Samples.bare("B", 4)))
        .isInstanceOf(H2arcException.class)
        .hasMessageContaining("also named \"B\"");
  }

  @Test
  void aMissingVersionOrSightlineIsNamed() {
    try (Archive archive = Archive.open(path)) {
      assertThatThrownBy(() -> archive.version(3))
          .hasMessageContainingAll("no version 3", "versions 1 to 2");
      assertThatThrownBy(() -> archive.version(0)).hasMessageContaining("no version 0");
      assertThatThrownBy(() -> archive.version(1).summary("B"))
          .hasMessageContaining("star.mv.db@1: there is no sightline \"B\"");
    }
  }

  private static Inputs renamed(Inputs inputs) {
    return new Inputs(
        Samples.file("recipe", "other.toml", "# a comment"),
        inputs.settings(),
        inputs.files().stream()
            .map(file -> new InputFile(file.key(), "*.dat", "new " + file.name(), file.content()))
            .toList());
  }
}
