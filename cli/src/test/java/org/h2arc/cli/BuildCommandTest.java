package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.cli.Run.h2arc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.h2arc.store.Archive;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildCommandTest {
  @TempDir Path inputs;
  @TempDir Path output;
  private Path archive;
  private Path cold;
  private Path warm;

  @BeforeEach
  void writeRecipes() {
    archive = output.resolve("a.mv.db");
    cold = Recipes.widths(inputs, "cold", "cold", 140);
    warm = Recipes.widths(inputs, "warm", "warm", 0);
  }

  @Test
  void aRecipeThatFailsInALaterStageIsNamedWithItsFolder(@TempDir Path star) throws IOException {
    Files.copy(SharedData.path("data/spectra/BI173_FUSE_1034-1044.txt"), star.resolve("s.txt"));
    Path recipe =
        Files.writeString(
            star.resolve("recipe.toml"),
            "name = 'a'\nspectra = 's.txt'\nframe = 'lsr'\n[[component]]\nname = 'b'\nvelocity = 0");
    h2arc("build", recipe, "-o", star.resolve("a.mv.db")).refuses(recipe + ": frame");
  }

  @ParameterizedTest
  @ValueSource(strings = {"widths", "profile"})
  void refusesASpectrumThatHoldsNoLine(String method) throws IOException {
    Random noise = new Random(1);
    Files.write(
        inputs.resolve("red.txt"),
        IntStream.range(0, 300)
            .mapToObj(i -> (1200 + 0.013 * i) + " " + (1 + 0.05 * noise.nextGaussian()) + " 0.05")
            .toList());
    Path recipe =
        Files.writeString(
            inputs.resolve("red.toml"),
            "name = 'a'\nspectra = 'red.txt'\nmethod = '"
                + method
                + "'\n[[component]]\nname = 'b'\nvelocity = 0");

    h2arc("build", recipe, "-o", archive).refuses("red.toml", "covers no H2 line");

    assertThat(output).isEmptyDirectory();
  }

  @Test
  void resultsRepeatsTheTableWithoutTheInputs() throws IOException {
    Run build = h2arc("build", cold, "-o", archive, "-m", "first").succeeds();
    Files.delete(cold);
    Files.delete(inputs.resolve("cold.csv"));

    assertThat(build.out()).contains("log N(H2)");
    assertThat(h2arc("results", archive).succeeds().out()).isEqualTo(build.out());
    assertThat(h2arc("results", archive + "@1", "--format", "csv").succeeds().out())
        .startsWith(
            "sightline,component,model,quantity,p16,median,p84,p95,status,multimodal,simulated")
        .contains("cold,cloud,increasing,logN_H2,");
    assertThat(versions()).extracting(VersionInfo::note).containsExactly("first");
  }

  @Test
  void identicalContentAddsNoVersion() {
    Run first = h2arc("build", cold, "-o", archive).succeeds();
    Run again = h2arc("build", cold, "-o", archive).succeeds();

    assertThat(again.err()).contains("no version was added");
    assertThat(again.out()).isEqualTo(first.out());
    assertThat(versions()).hasSize(1);
  }

  @Test
  void reuseGivesTheSameVersionAsComputingAfresh() {
    h2arc("build", cold, warm, "-o", archive).succeeds();
    Recipes.edit(cold, "max = 18", "max = 19");
    Path fresh = output.resolve("fresh.mv.db");

    assertThat(h2arc("build", cold, warm, "-o", archive).succeeds().err())
        .contains("1 analysed, 1 reused");
    h2arc("build", cold, warm, "-o", fresh).succeeds();

    try (Archive open = Archive.open(fresh)) {
      assertThat(versions().get(1).digest()).isEqualTo(open.newest().info().digest());
    }
  }

  @Test
  void changedInputFileIsNotReused() {
    h2arc("build", cold, warm, "-o", archive).succeeds();
    Recipes.write(inputs.resolve("cold.csv"), Recipes.read(inputs.resolve("warm.csv")));

    assertThat(h2arc("build", cold, warm, "-o", archive).succeeds().err())
        .contains("1 analysed, 1 reused");
  }

  @Test
  void namesEveryFailureAndLeavesNoFile() {
    Recipes.edit(warm, "velocity", "velocty");

    h2arc("build", warm, cold, inputs.resolve("absent.toml"), "-o", archive)
        .refuses("warm.toml", "velocty", "absent.toml", "2 of 3 recipes failed", "--keep-going");

    assertThat(output).isEmptyDirectory();
  }

  @Test
  void failureLeavesAnArchiveAsItWas() throws IOException {
    h2arc("build", cold, "-o", archive).succeeds();
    byte[] before = Files.readAllBytes(archive);

    h2arc("build", warm, inputs.resolve("absent.toml"), "-o", archive).refuses("absent.toml");

    assertThat(archive).hasBinaryContent(before);
  }

  @Test
  void keepGoingArchivesTheRestAndRecordsTheFailures() {
    Recipes.edit(warm, "velocity", "velocty");

    h2arc("build", warm, cold, "-o", archive, "--keep-going").refuses("warm.toml", "1 failed");

    assertThat(versions().get(0).sightlines()).containsExactly("cold");
    assertThat(h2arc("results", archive).succeeds().err())
        .contains("warm.toml was left out", "velocty");
  }

  @Test
  void keepGoingWithNothingToKeepWritesNothing() {
    h2arc("build", inputs.resolve("absent.toml"), "-o", archive, "--keep-going")
        .refuses("absent.toml");

    assertThat(output).isEmptyDirectory();
  }

  @Test
  void refusesTwoSightlinesOfOneName() {
    Recipes.edit(warm, "name = \"warm\"", "name = \"cold\"");

    h2arc("build", cold, warm, "-o", archive).refuses("warm.toml", "cold.toml", "its own name");
  }

  @Test
  void refusesToOverwriteAnotherKindOfFile() {
    Recipes.write(archive, "my notes");

    h2arc("build", cold, "-o", archive).refuses("a.mv.db");

    assertThat(archive).hasContent("my notes");
  }

  private List<VersionInfo> versions() {
    try (Archive open = Archive.open(archive)) {
      return open.versions();
    }
  }
}
