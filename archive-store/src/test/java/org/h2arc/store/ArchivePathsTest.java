package org.h2arc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.Map;
import org.h2arc.store.error.H2arcException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivePathsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"my star;INIT=DROP ALL OBJECTS.mv.db", "étoile à\\b~", "mem:star@2"})
  void anyNameWorks(String name) throws IOException {
    assumeThat(catchThrowable(() -> folder.resolve(name)))
        .as("a name that this system allows")
        .isNull();
    Path path = Files.move(Samples.twoVersions(folder.resolve("star.mv.db")), folder.resolve(name));

    Samples.build(path, Samples.bare("C", 4));

    ArchiveRef ref = ArchiveRef.parse(path.toString());
    try (Archive archive = Archive.open(ref.path())) {
      assertThat(ref.select(archive).info().sightlines()).containsExactly("C");
      assertThat(ArchiveRef.parse(path + "@1").select(archive).info().number()).isEqualTo(1);
    }
    assertThat(Samples.namesIn(folder)).containsExactly(name);
  }

  @Test
  void theLongestNameWorksAndKeepsItsPermissions() throws IOException {
    assumeThat(folder.getFileSystem().supportedFileAttributeViews()).contains("posix");
    Path path = Samples.twoVersions(folder.resolve("s".repeat(255)));
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-rw----"));

    Samples.build(path, Samples.bare("C", 4));

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void aBuildByRootLeavesTheArchiveWithItsOwner() throws IOException {
    assumeThat(System.getProperty("user.name")).isEqualTo("root");
    Path path = Samples.twoVersions(folder.resolve("star.mv.db"));
    Files.setAttribute(path, "unix:uid", 1234);
    Files.setAttribute(path, "unix:gid", 5678);

    Samples.build(path, Samples.bare("C", 4));

    assertThat(Files.readAttributes(path, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 1234, "gid", 5678));
  }

  @Test
  void aDanglingLinkIsNamedAsOne() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("star.mv.db"), Path.of("gone.mv.db"));

    assertThatThrownBy(() -> ArchiveWriter.open(link))
        .hasMessageContaining("dangling link to gone.mv.db");
    assertThat(Samples.namesIn(folder)).containsExactly("star.mv.db");
  }

  @Test
  void aReadOnlyFolderCanBeReadButNotBuiltIn() throws IOException {
    Path path = Samples.twoVersions(folder.resolve("star.mv.db"));
    assumeThat(folder.toFile().setWritable(false, false)).isTrue();
    try (Archive archive = Archive.open(path)) {
      assertThat(archive.newest().sightline("B")).isEqualTo(Samples.bare("B", 3));
      if (!Files.isWritable(folder)) { // root may write anywhere
        assertThatThrownBy(() -> ArchiveWriter.open(path))
            .hasMessageContaining("permission denied");
      }
    } finally {
      folder.toFile().setWritable(true);
    }
  }

  @Test
  void whatIsNoArchiveIsNeitherReadNorReplaced() throws IOException, SQLException {
    Path database = folder.resolve("other.mv.db");
    Samples.execute(database, "CREATE TABLE t (n INT)");
    Map<Path, String> reasons =
        Map.of(
            Files.writeString(folder.resolve("star.toml"), "name = 'A'"),
            "does not start like one",
            Files.createFile(folder.resolve("empty.mv.db")),
            "it is empty",
            database,
            "without h2arc's tables",
            folder,
            "this is a folder");

    reasons.forEach(
        (path, reason) -> {
          assertThatThrownBy(() -> Archive.open(path))
              .isInstanceOf(H2arcException.class)
              .hasMessageStartingWith(path + ": ")
              .hasMessageContaining(reason);
          assertThatThrownBy(() -> ArchiveWriter.open(path))
              .isInstanceOf(H2arcException.class)
              .hasMessageContaining(reason);
        });
    assertThat(Samples.namesIn(folder)).containsExactly("empty.mv.db", "other.mv.db", "star.toml");
  }

  @Test
  void aMistypedPathMakesNoFileAndGetsAHint() throws IOException {
    Path path = Samples.twoVersions(folder.resolve("star.mv.db"));

    assertThatThrownBy(() -> Archive.open(folder.resolve("star")))
        .hasMessageContaining("Did you mean " + path);
    assertThatThrownBy(() -> ArchiveRef.parse(path + "@last"))
        .hasMessageContaining("a version is a number");
    assertThatThrownBy(() -> ArchiveWriter.open(folder.resolve("no/star.mv.db")))
        .hasMessageContaining("there is no folder");
    assertThatThrownBy(() -> ArchiveWriter.open(Path.of(path + "@1")))
        .hasMessageContaining("a version cannot be changed");
    assertThat(Samples.namesIn(folder)).containsExactly("star.mv.db");
  }
}
