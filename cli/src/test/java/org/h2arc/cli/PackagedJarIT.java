package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.cli.Run.h2arc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.h2arc.store.Archive;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.testing.ChildJvm;
import org.h2arc.testing.Finished;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy of the jar, alone in a folder, in JVMs of its own. */
class PackagedJarIT {
  /** Everything that must not matter to a result, set otherwise than in the first run. */
  private static final List<String> ANOTHER_MACHINE =
      List.of(
          "-XX:ActiveProcessorCount=1",
          "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0",
          // Math.exp and its kin get other implementations. Not every processor has these flags.
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:DisableIntrinsic=_dexp,_dlog,_dlog10,_dpow,_dsin,_dcos,_dtan",
          "-XX:-UseLibmIntrinsic",
          "-Duser.language=tr",
          "-Duser.country=TR",
          "-Duser.timezone=Pacific/Chatham",
          "-Dfile.encoding=ISO-8859-1");

  private static final List<String> QUICK = List.of(ChildJvm.QUICK_COMPILER);

  @TempDir static Path folder;
  @TempDir static Path anotherFolder;
  private static Path jar;
  private static Path archive;
  private static Run demo;
  private static Run demoOnAnotherMachine;

  @BeforeAll
  static void runTheDemo() throws Exception {
    jar = Files.copy(Repository.path("cli/target/h2arc.jar"), folder.resolve("h2arc.jar"));
    var beside = new FutureTask<>(() -> java(anotherFolder, ANOTHER_MACHINE, "demo", "--no-serve"));
    new Thread(beside).start();
    demo = java(folder, List.of("-XX:ActiveProcessorCount=4"), "demo", "--no-serve");
    demoOnAnotherMachine = beside.get();
    demo.succeeds();
    archive = folder.resolve("sk-70d32.mv.db");
  }

  @Test
  void demoPrintsResultsAndClaimsAndExports() {
    assertThat(demo.out())
        .contains("log N(H2)", "SIMULATED", "agrees", "likely cause", "not tested");
    assertThat((demo.out() + demo.err()).lines()).hasSizeLessThanOrEqualTo(60);
    assertThat(demo.err()).doesNotContain("SLF4J", "WARNING", "INFO", "Exception");
    for (String part : List.of("figures", "tables", "data")) {
      assertThat(folder.resolve("sk-70d32-export").resolve(part)).isNotEmptyDirectory();
    }
  }

  @Test
  void demoVersionsDifferAsTheirNotesSay() {
    assertThat(h2arc("diff", archive + "@1", archive + "@2").out()).contains("extended", "n_H");
    assertThat(h2arc("diff", archive + "@2", archive + "@3").out()).contains("method", "profile");
    assertThat(h2arc("robustness", archive).out())
        .contains("Without segment", "The profile method");
  }

  @Test
  void secondDemoChangesNothing() throws IOException {
    byte[] before = Files.readAllBytes(archive);

    assertThat(h2arc("demo", "--no-serve", "-o", folder).succeeds().out())
        .contains("left as it is");

    assertThat(archive).hasBinaryContent(before);
  }

  @Test
  void demoLeavesAnotherArchiveOfItsNameAlone(@TempDir Path other) {
    h2arc("build", Recipes.widths(other, "mine", "cold", 0), "-o", other.resolve("sk-70d32.mv.db"))
        .succeeds();

    h2arc("demo", "--no-serve", "-o", other).refuses("not the demo's");
  }

  @Test
  void digestsDoNotDependOnThreadsIntrinsicsLocaleZoneOrFolder() {
    demoOnAnotherMachine.succeeds();

    assertThat(digests(anotherFolder.resolve("sk-70d32.mv.db")))
        .hasSize(4)
        .isEqualTo(digests(archive));
  }

  @Test
  void aDepositsOwnJarVerifiesItsArchive(@TempDir Path other) throws Exception {
    java(other, QUICK, "build", Recipes.widths(other, "star", "cold", 0), "-o", "star.mv.db")
        .succeeds();
    assertThat(
            java(other, QUICK, "publish", "star.mv.db", "-o", "deposit", "--brief")
                .succeeds()
                .err())
        .doesNotContain("not enclosed");
    assertThat(other.resolve("deposit/h2arc.jar")).hasSameBinaryContentAs(jar);
    assertThat(java(other.resolve("deposit"), QUICK, "verify", "star.mv.db@1").succeeds().out())
        .contains("bit for bit");
  }

  @Test
  void versionNamesTheReleaseAndTheCode() throws Exception {
    assertThat(java(folder, QUICK, "--version").succeeds().out())
        .matches("h2arc \\d+\\.\\d+\\.\\d+\\+\\p{XDigit}{8}\\R");
  }

  private static List<String> digests(Path archive) {
    try (Archive open = Archive.open(archive)) {
      return open.versions().stream().map(VersionInfo::digest).toList();
    }
  }

  private static Run java(Path workingFolder, List<String> options, Object... args)
      throws Exception {
    List<String> all = Stream.concat(Stream.of("-Xmx512m"), options.stream()).toList();
    Finished finished = Finished.run(ChildJvm.ofJar(jar, all, args), workingFolder);
    return new Run(finished.status(), finished.out(), finished.err());
  }
}
