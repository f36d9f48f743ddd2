package org.h2arc.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.builder.recipe.RecipeReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloudyDecksCommandTest {
  private static final String MODEL = "models/n2_r-2.3_T70.in";

  @TempDir Path folder;

  @Test
  void slabsStopAtTheCloudsColumnAndAChangedDeckIsNotOverwritten() throws IOException {
    Path decks = folder.resolve("decks");
    Path recipe = recipe(cloud("A", "['18 +-0.1', '18 +-0.1']"));
    Run.h2arc("cloudy-decks", recipe, "-o", decks).succeeds();
    Run.h2arc("cloudy-decks", recipe, "-o", decks).succeeds();
    Run.h2arc("cloudy-decks", recipe(cloud("A", "[19, 19]")), "-o", decks).refuses("other content");
    assertThat(decks.resolve(MODEL)).content().contains("stop H2 column density 18.3\n");
    assertThat(Files.readAllLines(decks.resolve("models/names.txt"))).hasSize(54);
  }

  @Test
  void namesStayOutOfPathsAndDecks() throws IOException {
    Path recipe = recipe(cloud("../\" save", "[17, 17]") + cloud("B", "[18, 18]"));
    Run.h2arc("cloudy-decks", recipe, "-o", folder).succeeds();
    assertThat(folder.resolve("1--save-" + MODEL)).content().doesNotContain("../");
    assertThat(folder.resolve("2-B-grid/grid.in")).exists();
  }

  @Test
  void anUnmeasuredColumnNeedsAStop() throws IOException {
    Run.h2arc("cloudy-decks", recipe(cloud("A", "['<14']")), "-o", folder).refuses("stop_log_n_h2");
  }

  @Test
  void aMissingMetallicityIsSaid() throws IOException {
    Run run = Run.h2arc("cloudy-decks", recipe(cloud("A", "[17, 17]")), "-o", folder).succeeds();
    assertThat(run.err()).contains("no cloudy.metallicity");
  }

  /** The columns are a Cloudy model's, at log n_H = 1.7, log(I_UV/n_H) = -1.6 and 75 K. */
  @Test
  void proposesFinerAxesAroundThePosteriorOfTheGeneralGrid() throws IOException {
    String cloud =
        cloud("A", "[19.717, 19.679, 17.242, 15.267, 14.061, 13.660]")
            + "hydrogen.log_n_hi = 20.556\n[component.cloudy]\nmetallicity = 0.5\n";
    CloudySettings proposed = proposed(cloud);
    assertSurrounds(proposed.logDensity(), 1.7, 0.75);
    assertSurrounds(proposed.logFieldOverDensity(), -1.6, 0.75);
    assertSurrounds(proposed.temperatureK(), 75, 30);
    String first = Files.readAllLines(folder.resolve("models/names.txt")).get(0);
    assertThat(folder.resolve("models/" + first + ".in"))
        .content()
        .contains("metals and grains 0.5 linear", "stop H2 column density 20\n", "set nend");
  }

  /** The columns are like those of Sk-68 135, which need more than the grid's strongest field. */
  @Test
  void proposesAxesThatPassAnEdgeWhereThePosteriorLiesAtIt() throws IOException {
    String cloud =
        cloud("A", "[19.44, 19.67, 18.45, 17.9, 16.1, 15.6]")
            + "hydrogen.log_n_hi = 21.43\n[component.cloudy]\nmetallicity = 0.5\n";

    CloudySettings proposed = proposed(cloud);

    assertSurrounds(proposed.logDensity(), 3.8, 0.75);
    assertSurrounds(proposed.logFieldOverDensity(), -0.2, 0.75);
  }

  private CloudySettings proposed(String cloud) throws IOException {
    Run run =
        Run.h2arc("cloudy-decks", recipe(cloud + "models = 'general'"), "-o", folder).succeeds();
    String keys =
        run.out().lines().filter(line -> line.matches(" +(log_|temp).*")).collect(joining("\n"));
    return RecipeReader.read(recipe(cloud + keys)).components().get(0).interpretation().cloudy();
  }

  private static void assertSurrounds(List<Double> axis, double truth, double generalStep) {
    assertThat(truth).isStrictlyBetween(axis.get(0), axis.get(axis.size() - 1));
    assertThat(axis.get(1) - axis.get(0)).isLessThan(generalStep);
  }

  private static String cloud(String name, String columns) {
    return "[[component]]\nname = '" + name + "'\ncolumns = " + columns + "\n";
  }

  private Path recipe(String components) throws IOException {
    return Files.writeString(folder.resolve("star.toml"), "name = 'star'\n" + components);
  }
}
