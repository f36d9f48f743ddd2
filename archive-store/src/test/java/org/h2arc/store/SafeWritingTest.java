package org.h2arc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Sightline;
import org.h2arc.testing.ChildJvm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeWritingTest {
  @TempDir Path folder;
  private Path path;
  private byte[] before;

  /** A build in a process of its own, which stalls halfway through writing the new file. */
  static final class StallingBuild {
    public static void main(String[] args) {
      MountedFile.Disk disk =
          diskThat(
              file -> {
                if (file.toString().endsWith(".new") && Files.size(file) > 0) {
                  System.out.println("stalled");
                  System.in.read();
                }
              });
      buildOn(disk, Path.of(args[0]));
    }
  }

  private interface BeforeWrite {
    void run(Path file) throws IOException;
  }

  @BeforeEach
  void startFromTwoVersions() throws IOException {
    path = Samples.twoVersions(folder.resolve("star.mv.db"));
    before = Files.readAllBytes(path);
  }

  @Test
  void aBuildInAnotherProcessKeepsOthersOutAndMayBeKilled()
      throws IOException, InterruptedException {
    Process build =
        ChildJvm.ofClass(StallingBuild.class, List.of(), path).redirectErrorStream(true).start();
    try {
      assertThat(build.inputReader().lines().anyMatch("stalled"::equals)).isTrue();
      assertThatThrownBy(() -> ArchiveWriter.open(path)).hasMessageContaining("another build");
    } finally {
      build.destroyForcibly().waitFor();
    }

    assertThat(path).hasBinaryContent(before);
    assertThat(Samples.build(path, Samples.bare("D", 5)).version().number()).isEqualTo(3);
    assertThat(Samples.namesIn(folder)).containsExactly("star.mv.db");
  }

  @Test
  void aDiskThatFillsAtAnyWriteChangesNothing() throws IOException {
    int failures = 0;
    for (boolean full = true; full; ) {
      AtomicInteger writesLeft = new AtomicInteger(failures);
      Throwable thrown =
          catchThrowable(
              () ->
                  buildOn(
                      diskThat(
                          file -> {
                            if (writesLeft.getAndDecrement() <= 0) {
                              throw new IOException("No space left on device");
                            }
                          }),
                      path));
      full = thrown != null;
      if (full) {
        failures++;
        assertThat(thrown)
            .isInstanceOf(H2arcException.class)
            .hasMessageStartingWith(path + ": cannot write the archive: no space left");
        assertThat(path).hasBinaryContent(before);
      }
      assertThat(Samples.namesIn(folder)).containsExactly("star.mv.db");
    }

    assertThat(failures).isGreaterThan(5);
    try (Archive archive = Archive.open(path)) {
      assertThat(archive.version(3).sightline("C")).isEqualTo(Samples.bare("C", 4));
    }
  }

  @Test
  void aFirstBuildThatFailsOrIsAbandonedLeavesNoFile() throws IOException {
    Path fresh = folder.resolve("new.mv.db");
    assertThatThrownBy(
            () ->
                buildOn(
                    diskThat(
                        file -> {
                          throw new IOException("No space left on device");
                        }),
                    fresh))
        .hasMessageContaining("no space left");
    try (ArchiveWriter writer = ArchiveWriter.open(fresh)) {
      writer.add(Samples.bare("C", 4));
    }

    assertThat(Samples.namesIn(folder)).containsExactly("star.mv.db");
  }

  @Test
  void aSecondBuildIsRefusedUnderAnyNameOfTheArchive() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.mv.db"), path);
    try (ArchiveWriter first = ArchiveWriter.open(link)) {
      assertThatThrownBy(() -> ArchiveWriter.open(path)).hasMessageContaining("another build");
      first.add(Samples.bare("C", 4));
      first.commit("", Samples.PROGRAM);
    }

    assertThat(link).isSymbolicLink();
    assertThat(Samples.build(path, Samples.bare("D", 5)).version().number()).isEqualTo(4);
  }

  @Test
  void anArchivePutThereDuringABuildIsNotReplaced() throws IOException {
    try (ArchiveWriter writer = ArchiveWriter.open(path)) {
      writer.add(Samples.bare("C", 4));
      Files.move(
          Files.writeString(folder.resolve("other"), "someone's file"),
          path,
          StandardCopyOption.REPLACE_EXISTING);

      assertThatThrownBy(() -> writer.commit("", Samples.PROGRAM))
          .hasMessageContaining("changed during this build");
    }
    assertThat(path).hasContent("someone's file");
  }

  @Test
  void aReaderKeepsItsOwnFileThroughABuild() throws IOException {
    try (Archive old = Archive.open(path)) {
      Samples.build(path, Samples.bare("C", 4));
      try (Archive fresh = Archive.open(path)) {
        assertThat(fresh.versions()).hasSize(3);
      }

      assertThat(old.newest().sightline("A")).isEqualTo(Samples.full("A", 2));
      old.checkEverything();
      ByteArrayOutputStream copy = new ByteArrayOutputStream();
      old.copyTo(copy);
      assertThat(copy.toByteArray()).isEqualTo(before).hasSize((int) old.sizeBytes());
    }
  }

  @Test
  void interruptedReadersHarmNobodyAndChangeNoByte()
      throws IOException, InterruptedException, ExecutionException {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try (Archive archive = Archive.open(path)) {
      List<Future<Sightline>> reads =
          IntStream.range(0, 8)
              .mapToObj(
                  i ->
                      threads.submit(
                          () -> {
                            Thread.currentThread().interrupt();
                            Sightline read = archive.version(1).sightline("A");
                            assertThat(read.search().significance().toDoubles()).hasSize(2);
                            return read;
                          }))
              .toList();
      for (Future<Sightline> read : reads) {
        assertThat(read.get()).isEqualTo(Samples.full("A", 1));
      }
      archive.checkEverything();
    } finally {
      threads.shutdown();
    }
    assertThat(path).hasBinaryContent(before);
    assertThat(Samples.namesIn(folder)).containsExactly("star.mv.db");
  }

  private static void buildOn(MountedFile.Disk disk, Path archive) {
    try (ArchiveWriter writer = ArchiveWriter.open(archive, Format.CURRENT, disk)) {
      writer.add(Samples.bare("C", 4));
      writer.commit("", Samples.PROGRAM);
    }
  }

  private static MountedFile.Disk diskThat(BeforeWrite beforeWrite) {
    return file ->
        new RandomAccessFile(file.toFile(), "rw") {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            beforeWrite.run(file);
            super.write(bytes, offset, length);
          }
        };
  }
}
