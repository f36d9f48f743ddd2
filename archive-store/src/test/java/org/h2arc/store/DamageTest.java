package org.h2arc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.h2arc.store.error.DamagedArchiveException;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.VersionInfo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every read of a damaged file gives what was stored, or a refusal. -Dh2arc.damageCases=N tries
 * more.
 */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamageTest {
  private static final int CASES = Integer.getInteger("h2arc.damageCases", 200);
  private static final int BLOCK = 4096;

  @TempDir Path folder;
  private Path path;
  private byte[] intact;
  private List<VersionInfo> versions;

  /**
   * A stored file, since the layout of a fresh one varies, and each seed must hit the same bytes.
   */
  @BeforeEach
  void startFromTwoVersions() throws IOException {
    path = Files.copy(FormatTest.fixture(Format.CURRENT.number()), folder.resolve("star.mv.db"));
    intact = Files.readAllBytes(path);
    try (Archive archive = Archive.open(path)) {
      versions = archive.versions();
    }
  }

  @Test
  void everyTruncationIsRefused() throws IOException {
    Random random = new Random(1);
    IntStream anywhere = random.ints(CASES, 0, intact.length);
    IntStream atBlocks = IntStream.range(0, intact.length / BLOCK).map(block -> block * BLOCK);
    for (int length : IntStream.concat(anywhere, atBlocks).toArray()) {
      assertThat(isRefused(Arrays.copyOf(intact, length), "cut to " + length))
          .as("cut to %d", length)
          .isTrue();
    }
  }

  @Test
  void aFlippedBitIsRefusedOrHarmless() throws IOException {
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < CASES; i++) {
      // One in ten goes to H2's headers and footer, which say where the newest data is.
      int at =
          i % 10 != 0
              ? random.nextInt(intact.length)
              : List.of(0, BLOCK, 2 * BLOCK, intact.length - 128).get(random.nextInt(4))
                  + random.nextInt(128);
      int bit = random.nextInt(8);
      refused += isRefused(flipped(at, bit), "bit " + bit + " of byte " + at) ? 1 : 0;
    }
    assertThat(refused)
        .as("the rest fell in padding, or in indexes that no read uses")
        .isGreaterThan(CASES / 3);
  }

  @Test
  void losingTheLastWriteIsRefusedWhereH2WouldFallBack() throws IOException, SQLException {
    // A client's writes add to the file, and leave the earlier state for H2 to find.
    Samples.execute(
        path,
        "INSERT INTO stored_blob VALUES ('unused', 1, 0, SECURE_RAND(200000), NULL)",
        "SHUTDOWN");
    byte[] grown = Files.readAllBytes(path);
    assertThat(isRefused(grown, "whole")).isFalse();
    Files.write(path, Arrays.copyOf(grown, grown.length - BLOCK));

    assertThatThrownBy(() -> Archive.open(path)).hasMessageContaining("its end is missing");
    assertThat(Samples.query(path, "SELECT COUNT(*) FROM stored_blob WHERE blob_sha256 = 'unused'"))
        .containsExactly("0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UPDATE archive_version SET note = 'other'",
        "UPDATE version_file SET file_name = 'other'",
        "DELETE FROM version_file WHERE version = 2; DELETE FROM version_sightline WHERE version = 2; DELETE FROM archive_version WHERE version = 2",
        "DELETE FROM archive_seal",
        "UPDATE result SET median = median + 1e-12",
        "DELETE FROM mask",
        "UPDATE stored_blob SET base_sha256 = blob_sha256 WHERE base_sha256 IS NOT NULL",
        "UPDATE h2_transition SET f = 0.5",
        "UPDATE literature_point SET upper_limit = FALSE",
        "UPDATE stored_blob SET differences = 3 - differences WHERE word_bytes = 8"
      })
  void anEditThroughSqlIsRefused(String edit) throws SQLException {
    Samples.execute(path, edit);

    assertThatThrownBy(() -> Samples.checkEverything(path))
        .isInstanceOf(DamagedArchiveException.class);
  }

  @Test
  void aBuildDoesNotAddToADamagedArchive() throws IOException, SQLException {
    Samples.execute(path, "DELETE FROM mask");
    byte[] damaged = Files.readAllBytes(path);

    assertThatThrownBy(() -> Samples.build(path, Samples.bare("C", 4)))
        .isInstanceOf(DamagedArchiveException.class);
    assertThat(path).hasBinaryContent(damaged);
    assertThat(Samples.namesIn(folder)).containsExactly("star.mv.db");
  }

  @Test
  void aBuildOnAFlippedBitRefusesOrLeavesAWholeArchive() throws IOException {
    Random random = new Random(3);
    for (int i = 0; i < CASES / 10; i++) {
      byte[] bytes = flipped(random.nextInt(intact.length), random.nextInt(8));
      Files.write(path, bytes);

      Throwable refusal = catchThrowable(() -> Samples.build(path, Samples.full("A", 5)));

      if (refusal == null) {
        Samples.checkEverything(path);
      } else {
        assertThat(refusal)
            .isInstanceOf(H2arcException.class)
            .hasMessageContainingAll("star.mv.db: ", "damaged");
        assertThat(path).hasBinaryContent(bytes);
      }
    }
  }

  private byte[] flipped(int at, int bit) {
    byte[] bytes = intact.clone();
    bytes[at] ^= (byte) (1 << bit);
    return bytes;
  }

  /** Fails on any value that is not the stored one, and on any failure but a refusal. */
  private boolean isRefused(byte[] bytes, String damage) throws IOException {
    Files.write(path, bytes);
    try (Archive archive = Archive.open(path)) {
      assertThat(archive.versions()).as(damage).isEqualTo(versions);
      assertThat(archive.version(2).summary("B"))
          .as(damage)
          .isEqualTo(Samples.bare("B", 3).summary());
      Sightline read = archive.version(2).sightline("A");
      assertThat(read).as(damage).isEqualTo(Samples.full("A", 2));
      for (Blob blob : SightlineRows.of(read).analysis().attachedBlobs()) {
        assertThat(Blob.of(blob.bytes())).as(damage).isEqualTo(blob);
      }
      return false;
    } catch (H2arcException refusal) {
      assertThat(refusal.getMessage())
          .as(damage)
          .startsWith(path + ": ")
          .hasLineCount(1)
          .contains("damaged");
      return true;
    }
  }
}
