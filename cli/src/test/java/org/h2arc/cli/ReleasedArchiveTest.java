package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.cli.Run.h2arc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.h2arc.store.Archive;
import org.h2arc.store.Digests;
import org.h2arc.store.Version;
import org.h2arc.testing.Repository;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The demo's archive as release 1.0.0 wrote it. No expectation here may ever change. */
class ReleasedArchiveTest {
  private final Path released = SharedData.path("released/demo-1.0.0.mv.db");

  @ParameterizedTest
  @CsvSource({
    "1, 8db2f7889e24b6ef129e07a6c0a3b4fd0bc99cd1c77a4ccd6ff16781b16d7025",
    "2, 69c4097cc4c12a184337496e6f48fce76cbd90ec986167dee67f169c9c6c4e58",
    "3, 348fb1b7eb17ee3c682d2012b3973285fb2242b26b66403d6dabf6c4aa0ede23"
  })
  void everyVersionReadsWholeWithItsDigest(int number, String digest) {
    try (Archive archive = Archive.open(released)) {
      Version version = archive.version(number);
      assertThat(version.info().digest()).isEqualTo(digest);
      assertThat(version.info().sightlines())
          .hasSize(2)
          .allSatisfy(
              name ->
                  assertThat(Digests.of(version.sightline(name))).isEqualTo(version.digest(name)));
    }
  }

  /** Later releases may add columns on the right. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyVersionPrintsTheResultsThatItsOwnReleasePrinted(int number) throws IOException {
    List<String> then =
        Files.readAllLines(
            Repository.path("cli/src/test/resources/org/h2arc/cli/released-1.0.0")
                .resolve("results-" + number + ".csv"));
    List<String> now =
        h2arc("results", released + "@" + number, "--format", "csv")
            .succeeds()
            .out()
            .lines()
            .toList();
    assertThat(now)
        .zipSatisfy(then, (row, before) -> assertThat(row + ",").startsWith(before + ","));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void thePapersMethodStillReproduces(int number) {
    h2arc("verify", released + "@" + number).succeeds();
  }
}
