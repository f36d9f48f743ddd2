package org.h2arc.builder.cloudy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.InputFile;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;

class CloudyDecksTest {
  private static final CloudyDecks PAPER = decks(CloudySettings.PAPER, 17.5);

  /** The real decks also trim line data and save more files. */
  @Test
  void aDeckHasOnlyCommandsOfTheOneThatCloudyRan() throws IOException {
    List<String> ran = Files.readAllLines(SharedData.path("data/cloudy/models/n2.4_r-2.25_T90.in"));
    assertThat(text(PAPER.singleModels(), "models/n2.4_r-2.25_T90.in").lines().skip(1).toList())
        .hasSize(19)
        .isSubsetOf(ran);
  }

  @Test
  void singleDecksReadBackAsTheirGrid() {
    assertThat(PAPER.singleModels().subList(0, PAPER.modelCount()))
        .map(deck -> new DeckFile(deck.text()).parameters().with(0, List.of()))
        .containsExactlyElementsOf(
            Compared.PAPER_NODES.stream()
                .map(
                    n ->
                        new Node(
                            n.logDensity(),
                            n.logFieldOverDensity(),
                            n.temperatureK(),
                            0,
                            List.of()))
                .toList());
  }

  @Test
  void theGridDeckReadsBackWithRealOutput() throws IOException {
    String deck =
        text(
            decks("log_n_h = 2.4\nlog_iuv_over_n_h = [-2.3, -2.25]\ntemperature = [70, 90]").grid(),
            "grid/grid.in");
    assertThat(deck)
        .contains("table Draine 0.1 log vary\ngrid 0.1 0.15 0.05\n", "hden 2.4\n")
        .contains("constant temperature 70 K linear vary\ngrid 70 90 20 linear\n");
    List<InputFile> files = new ArrayList<>(List.of(Built.file("grid.in", deck)));
    for (String extension : List.of(".col", ".h2col", ".grd")) {
      assertThat(deck).contains("\"grid" + extension + "\"");
      Path real = SharedData.path("data/cloudy/joined/varygrid" + extension);
      files.add(Built.file("grid" + extension, Files.readString(real)));
    }
    assertThat(new ModelGrid(ModelFiles.read(files, "", new ArrayList<>()), "").axes())
        .containsExactly(List.of(2.4), List.of(-2.3, -2.25), List.of(70.0, 90.0));
  }

  @Test
  void theGridDecksFieldsSurroundEveryModel() {
    assertThat(text(PAPER.grid(), "grid/grid.in"))
        .contains("grid -0.3 0.9 0.2\n", "hden 2 vary\ngrid 2 3 0.2\n");
    assertThat(PAPER.gridModelCount()).isEqualTo(7 * 6 * 3);
  }

  @Test
  void anUnevenAxisGoesIntoAList() {
    List<CloudyDecks.Deck> files = decks("temperature = [50, 70, 200]\nturbulence = 2").grid();
    assertThat(text(files, "grid/temperature.list")).isEqualTo("50\n70\n200\n");
    assertThat(text(files, "grid/grid.in"))
        .contains("grid list \"temperature.list\" linear\n", "turbulence 2 km/s\n");
  }

  @Test
  void aThickSlabGetsMoreZonesAndItsStopReadsBack() {
    String deck = decks(CloudySettings.PAPER, 19.9).singleModels().get(0).text();
    assertThat(deck).contains("\nset nend 4000\n");
    assertThat(new DeckFile(deck).stopLogNH2()).isEqualTo(19.9);
  }

  private static CloudyDecks decks(String keys) {
    String recipe = "name = 's'\n[[component]]\nname = 'c'\ncolumns = [17]\n[component.cloudy]\n";
    return decks(
        Built.read(recipe + keys, Map.of()).components().get(0).interpretation().cloudy(), 17.5);
  }

  private static CloudyDecks decks(CloudySettings settings, double stopLogNH2) {
    return new CloudyDecks(settings, DeckAxes.of(settings, null), stopLogNH2);
  }

  private static String text(List<CloudyDecks.Deck> decks, String path) {
    return decks.stream().filter(deck -> deck.path().equals(path)).findFirst().orElseThrow().text();
  }
}
