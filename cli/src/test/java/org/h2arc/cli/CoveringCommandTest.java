package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.cli.Run.h2arc;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoveringCommandTest {
  @TempDir static Path folder;
  private static Path archive;

  @BeforeAll
  static void buildSurvey() {
    archive = folder.resolve("survey.mv.db");
    Path seen = Recipes.widths(folder, "seen", "cold", 140);
    Recipes.edit(seen, "[grid]", "lsr_correction = -15\n[grid]");
    h2arc(
            "build",
            "-o",
            archive,
            seen,
            Recipes.widths(folder, "unseen", "empty", 150),
            Recipes.widths(folder, "elsewhere", "warm", 0))
        .succeeds();
  }

  @Test
  void countsOnlySightlinesThatTestedTheRange() {
    assertThat(covering("--from", 90, "--to", 175, "--format", "csv").succeeds().out())
        .contains("\nseen,detected,", "\nunseen,not-detected,", "\nelsewhere,not-tested,");
    assertThat(covering("--from", 90, "--to", 175).succeeds().out()).contains("1 of 2", "50.0 %");
  }

  /** The 16th percentile of Beta(1.5, 1.5) is from SciPy. */
  @Test
  void givesTheJeffreysInterval() {
    JsonObject json =
        JsonParser.parseString(covering("--from", 90, "--to", 175, "--format", "json").out())
            .getAsJsonObject();

    assertThat(json.get("p16").getAsDouble()).isCloseTo(0.21704, within(1e-4));
  }

  @Test
  void convertsVelocitiesWhereTheCorrectionIsKnown() {
    assertThat(
            covering("--from", 120, "--to", 130, "--frame", "lsr", "--format", "csv")
                .succeeds()
                .out())
        .contains("\nseen,detected,", "\nunseen,not-tested,");
  }

  @Test
  void searchDecidesWhereTheRecipeListsNoComponent() throws IOException {
    String recipe =
        """
        name = "searched"
        spectra = ["simulated-spectrum.fit"]
        frame = "lsr"
        grid = { log_n = { step = 0.1 }, b = { step = 0.25 } }
        component = [{ name = "MW", velocity = 0 }]
        """;
    Path spectrum = Repository.path("examples/sk-70d32/simulated-spectrum.fit");
    Files.copy(spectrum, folder.resolve(spectrum.getFileName()));
    Path searched = folder.resolve("searched.mv.db");
    h2arc("build", Recipes.write(folder.resolve("searched.toml"), recipe), "-o", searched)
        .succeeds();

    assertThat(h2arc("covering", searched, "--from=120", "--to=160", "--format=csv").out())
        .contains("searched,detected,velocity search,true");
    assertThat(h2arc("covering", searched, "--from=-150", "--to=-90", "--format=csv").out())
        .contains("searched,not-detected,velocity search,true");
    h2arc("covering", searched, "--from=9000", "--to=9100").refuses("no sightline");
  }

  @Test
  void refusesRangesThatSayNothing() {
    covering("--from", -300, "--to", -200)
        .refuses("no sightline", "no component or search covers the range");
    covering("--from", 145, "--to", 155, "--frame", "lsr").refuses("no position");
    covering("--from", 175, "--to", 90).refuses("--from");
    covering("--from", "NaN", "--to", 90).refuses("finite");
  }

  private static Run covering(Object... options) {
    return h2arc(Stream.concat(Stream.of("covering", archive), Stream.of(options)).toArray());
  }
}
