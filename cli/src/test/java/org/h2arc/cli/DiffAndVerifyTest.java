package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.ArchiveWriter;
import org.h2arc.store.model.Sightline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffAndVerifyTest {
  private static final String RECIPE =
      """
      name = "star"
      [grid]
      log_n = { min = 12, max = 16, step = 0.02 }
      b = { min = 4, max = 6, step = 1 }
      [[component]]
      name = "cloud"
      widths = "widths.csv"
      """;

  /** One weak line a level, so that a column moves by as many sigma as its width. */
  private static final String WIDTHS =
      "line,ew_mA,ew_error_mA\nL0-0 R(0),%s,0.1\nL0-0 P(1),%s,0.1\n";

  @TempDir Path folder;

  @Test
  void equalVersionsExitZeroWithinAndAcrossFiles() throws IOException {
    Path first = archive("a", sightline(RECIPE, 2, 1));
    Path second = archive("b", sightline("# a comment\n" + RECIPE, 2, 1));
    assertThat(Run.h2arc("diff", first, second).succeeds().out()).contains("No difference");
    assertThat(changes(Run.h2arc("diff", first + "@1", first, "--format", "json").succeeds()))
        .isEmpty();
  }

  @Test
  void aMovedWidthIsFollowedFromCauseToEffect() throws IOException {
    Path archive = archive("a", sightline(RECIPE, 2, 1), sightline(RECIPE, 2.2, 1));
    Run run = Run.h2arc("diff", archive + "@1", archive + "@2", "--format", "json");
    assertThat(run.status()).isEqualTo(ExitStatus.DIFFERENT);
    List<JsonObject> changes = changes(run);
    assertThat(changes.stream().map(change -> change.get("section").getAsString()).distinct())
        .containsExactly("inputs", "widths", "posteriors", "derived");
    assertThat(find(changes, "L0-0 R(0)").get("shift_sigma").getAsDouble())
        .isCloseTo(2, within(1e-9));
    JsonObject column = find(changes, "logN_J0");
    assertThat(column.get("shift_sigma").getAsDouble()).isCloseTo(1.85, within(0.15));
    assertThat(column.get("distance").getAsDouble())
        .as("of two normals 2 sigma apart")
        .isCloseTo(0.68, within(0.03));
    assertThat(find(changes, "T01").get("shift_sigma").getAsDouble()).isNegative();
    assertThat(Run.h2arc("diff", archive + "@1", archive).out())
        .contains(
            "Moved: cloud logN_J0",
            "No detection or verdict changed",
            "2.00 +-0.10 mA  ->  2.20 +-0.10 mA");
  }

  @Test
  void aRenamedCloudIsNotSaidToHaveStayedPut() throws IOException {
    Path archive =
        archive("a", sightline(RECIPE, 2, 1), sightline(RECIPE.replace("cloud", "LMC"), 3, 1));
    assertThat(Run.h2arc("diff", archive + "@1", archive).out())
        .contains("could not be compared")
        .doesNotContain("No value shifted");
  }

  @Test
  void aToleranceHidesSmallMovesButNeverALostDetection() throws IOException {
    Path archive =
        archive(
            "a", sightline(RECIPE, 2, 1), sightline(RECIPE, 2.01, 1), sightline(RECIPE, 2, 0.1));
    assertThat(Run.h2arc("diff", archive + "@1", archive + "@2").status())
        .isEqualTo(ExitStatus.DIFFERENT);
    assertThat(
            Run.h2arc("diff", archive + "@1", archive + "@2", "--tolerance", 0.3).succeeds().out())
        .contains("not listed")
        .doesNotContain("Posteriors");
    Run lost =
        Run.h2arc("diff", archive + "@1", archive + "@3", "--tolerance", 1000, "--format", "json");
    assertThat(lost.status()).isEqualTo(ExitStatus.DIFFERENT);
    assertThat(find(changes(lost), "logN_J1").get("section").getAsString())
        .isEqualTo("conclusions");
    assertThat(find(changes(lost), "logN_J1").get("after").getAsString()).startsWith("upper-limit");
    Run.h2arc("diff", archive, archive, "--tolerance", -1).refuses("tolerance");
  }

  @Test
  void lostDetectionsSightlinesAndRecipesAreConclusions() throws IOException {
    Path archive = folder.resolve("survey.mv.db");
    Path a = Recipes.widths(folder, "A", "cold", 0);
    Path b = Recipes.widths(folder, "B", "cold", 0);
    String alone = Recipes.read(a);
    Recipes.write(a, alone + "[[component]]\nname = \"other\"\nwidths = \"A.csv\"\n");
    Run.h2arc("build", a, b, "-o", archive).succeeds();
    Recipes.write(a, alone);
    Files.delete(folder.resolve("B.csv"));
    Run.h2arc("build", a, b, "-o", archive, "--keep-going").refuses("B.csv");

    Run run = Run.h2arc("diff", archive + "@1", archive, "--tolerance", 1000);

    assertThat(run.status()).isEqualTo(ExitStatus.DIFFERENT);
    assertThat(run.out())
        .contains(
            "2 of 2 sightlines changed",
            "sightline B lost; failed recipe B.toml; A: other logN_H2");
    assertThat(Run.h2arc("log", archive, "--format", "json").out())
        .contains("B.csv")
        .doesNotContain(folder.toString());
  }

  @Test
  void everyChangeHasEnoughDigitsToBeSeen() throws IOException {
    Path archive = archive("a", sightline(RECIPE, 2, 1), sightline(RECIPE, 2.00001, 1));

    assertThat(changes(Run.h2arc("diff", archive + "@1", archive, "--format", "json")))
        .hasSizeGreaterThan(10)
        .noneMatch(change -> change.get("before").equals(change.get("after")));
  }

  @Test
  void otherGridsAndNamesStillCompare() throws IOException {
    String other = RECIPE.replace("step = 0.02", "step = 0.01").replace("\"star\"", "\"renamed\"");
    List<JsonObject> changes =
        changes(
            Run.h2arc(
                "diff",
                archive("a", sightline(RECIPE, 2, 1)),
                archive("b", sightline(other, 2, 1)),
                "--format",
                "json"));
    assertThat(find(changes, "name").get("after").getAsString()).contains("renamed");
    assertThat(find(changes, "logN_J1").get("distance").getAsDouble()).isBetween(0.001, 0.1);
  }

  @Test
  void verifyNeedsNothingButTheArchive() throws IOException {
    Path archive = archive("a", sightline(RECIPE, 2, 1));
    Files.delete(folder.resolve("widths.csv"));
    Files.delete(folder.resolve("star.toml"));
    assertThat(Run.h2arc("verify", archive).succeeds().out()).contains("bit for bit", "reproduces");
  }

  @Test
  void verifyNamesTheFirstStageThatTheInputsDoNotGive() throws IOException {
    Sightline honest = sightline(RECIPE, 2, 1);
    Sightline other = sightline(RECIPE, 2.5, 1);
    Path archive =
        archive(
            "a",
            new Sightline(
                other.summary(),
                honest.inputs(),
                honest.lines(),
                null,
                null,
                null,
                other.components()),
            new Sightline(
                other.summary(),
                honest.inputs(),
                honest.lines(),
                null,
                null,
                null,
                honest.components()));
    Run widths = Run.h2arc("verify", archive + "@1");
    assertThat(widths.status()).isEqualTo(ExitStatus.DIFFERENT);
    assertThat(widths.out()).contains("first stage that differs is width", "L0-0 R(0)");
    assertThat(Run.h2arc("verify", archive + "@2").out())
        .contains("first stage that differs is posterior");
  }

  @Test
  void verifyToleratesRounding() throws IOException {
    Sightline rounded = sightline(RECIPE, 2.00001, 1);
    Path archive =
        archive(
            "a",
            new Sightline(
                rounded.summary(),
                sightline(RECIPE, 2, 1).inputs(),
                rounded.lines(),
                null,
                null,
                null,
                rounded.components()));
    assertThat(Run.h2arc("verify", archive).succeeds().out()).contains("agrees within");
  }

  @Test
  void aTableThatSaysItIsSimulatedMarksTheDiffAndTheCheck() throws IOException {
    Sightline real = sightline(RECIPE, 2, 1);
    Files.writeString(folder.resolve("widths.csv"), "# simulated\n" + WIDTHS.formatted(2, 1));
    Path archive =
        archive(
            "a", real, Pipeline.run(RecipeReader.read(folder.resolve("star.toml")), stage -> {}));
    assertThat(Run.h2arc("diff", archive + "@1", archive).out()).contains("SIMULATED data: star");
    assertThat(Run.h2arc("verify", archive).succeeds().out()).contains("star [simulated]");
    assertThat(Run.h2arc("verify", archive + "@1").succeeds().out()).doesNotContain("simulated");
  }

  private Sightline sightline(String recipe, double groundMilliA, double firstMilliA)
      throws IOException {
    Files.writeString(folder.resolve("widths.csv"), WIDTHS.formatted(groundMilliA, firstMilliA));
    return Pipeline.run(
        RecipeReader.read(Files.writeString(folder.resolve("star.toml"), recipe)), stage -> {});
  }

  private Path archive(String name, Sightline... versions) {
    Path path = folder.resolve(name + ".mv.db");
    for (Sightline sightline : versions) {
      try (ArchiveWriter writer = ArchiveWriter.open(path)) {
        writer.add(sightline);
        writer.commit("", "test");
      }
    }
    return path;
  }

  private static List<JsonObject> changes(Run run) {
    return JsonParser.parseString(run.out())
        .getAsJsonObject()
        .getAsJsonArray("changes")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static JsonObject find(List<JsonObject> changes, String subject) {
    return changes.stream()
        .filter(change -> change.get("subject").getAsString().equals(subject))
        .findFirst()
        .orElseThrow();
  }
}
