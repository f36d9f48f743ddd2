package org.h2arc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.VersionInfo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepairTest {
  @TempDir Path folder;
  private Path path;
  private Path repaired;
  private List<VersionInfo> versions;

  @BeforeEach
  void startFromTwoVersions() throws IOException {
    path = Samples.twoVersions(folder.resolve("star.mv.db"));
    repaired = folder.resolve("repaired.mv.db");
    versions = versions(path);
  }

  @Test
  void statisticsAndAViewAreNamedAndLeftOut() throws IOException, SQLException {
    Samples.execute(path, "ANALYZE", "CREATE VIEW mine AS SELECT * FROM result");
    byte[] before = Files.readAllBytes(path);

    assertThatThrownBy(() -> Archive.open(path))
        .hasMessageContainingAll("the view MINE", "ANALYZE", "h2arc repair")
        .hasMessageNotContaining("damaged");
    Repair.Report report = Repair.run(path, repaired);

    assertThat(report.leftOut()).containsExactly("statistics from ANALYZE", "the view MINE");
    assertThat(report.lost()).isEmpty();
    assertThat(report.sealed()).isTrue();
    assertThat(versions(repaired)).isEqualTo(versions);
    assertThat(path).hasBinaryContent(before);
    assertThatThrownBy(() -> Repair.run(path, path)).hasMessageContaining("replaces nothing");
  }

  @Test
  void theVersionsThatAreWholeAreSavedAndTheOthersNamed() throws SQLException {
    Samples.execute(
        path,
        "ALTER TABLE mask ADD COLUMN mine INTEGER BEFORE label",
        "UPDATE result SET median = 1 WHERE sightline_id = 1",
        "UPDATE archive_version SET note = 'other'");

    Repair.Report report = Repair.run(path, repaired);

    assertThat(report.lost()).containsExactly("Version 1 is damaged in the sightline A.");
    assertThat(report.saved()).extracting(Repair.Saved::formerNumber).containsExactly(2);
    assertThat(report.sealed()).isFalse();
    assertThat(versions(repaired))
        .extracting(VersionInfo::digest)
        .containsExactly(versions.get(1).digest());
  }

  /** On a stored file, since the layout of a fresh one varies. -Dh2arc.damageCases=N tries more. */
  @Test
  void overwrittenBytesGiveTheStoredDigestsOrARefusal() throws IOException {
    byte[] intact = Files.readAllBytes(FormatTest.fixture(Format.CURRENT.number()));
    versions = versions(Files.write(path, intact));
    Random random = new Random(4);
    for (int i = 0; i < Integer.getInteger("h2arc.damageCases", 3); i++) {
      byte[] bytes = intact.clone();
      int at = random.nextInt(bytes.length - 8);
      Arrays.fill(bytes, at, at + 1 + random.nextInt(8), (byte) random.nextInt());
      Files.write(path, bytes);
      Files.deleteIfExists(repaired);
      try {
        List<Repair.Saved> saved = Repair.run(path, repaired).saved();
        assertThat(versions(repaired))
            .extracting(VersionInfo::digest)
            .isEqualTo(
                saved.stream()
                    .map(each -> versions.get(each.formerNumber() - 1).digest())
                    .toList());
      } catch (H2arcException refusal) {
        assertThat(refusal)
            .as("at byte %d", at)
            .hasMessageStartingWith(path + ": ")
            .hasMessageContaining("damaged");
        assertThat(Samples.namesIn(folder)).containsExactly("star.mv.db");
      }
    }
  }

  private static List<VersionInfo> versions(Path path) {
    try (Archive archive = Archive.open(path)) {
      archive.checkEverything();
      return archive.versions();
    }
  }
}
