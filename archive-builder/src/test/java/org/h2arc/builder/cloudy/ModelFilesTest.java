package org.h2arc.builder.cloudy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFilesTest {
  @Test
  void saveFilesOfSingleModelsGiveTheShippedTable() {
    List<Node> read = grid(files("models/*")).nodes();
    List<Node> shipped = Compared.PAPER_NODES;
    assertThat(read).hasSize(54).hasSameSizeAs(shipped);
    for (int i = 0; i < read.size(); i++) {
      assertSame(read.get(i), shipped.get(i), 1e-4);
    }
  }

  @Test
  void aTableGivesTheSameModels() {
    assertThat(grid(files("grid.csv")).nodes()).isEqualTo(Compared.PAPER_NODES);
  }

  @Test
  void aGridRunGivesTheSameAsItsSingleModels() {
    List<Node> joined = grid(files("joined/*")).nodes();
    List<Node> single = grid(files("models/n2.4_r-2.{30,25}_T{70,90}.*")).nodes();
    assertThat(joined).hasSize(4);
    for (int i = 0; i < joined.size(); i++) {
      assertSame(joined.get(i), single.get(i), 1e-3);
    }
  }

  @Test
  void namesTheMissingNode() {
    List<InputFile> files =
        files("models/*").stream().filter(f -> !f.name().startsWith("n2.6_r-2.25_T90")).toList();
    assertThatThrownBy(() -> grid(files))
        .hasMessageContaining("log n_H = 2.6, log(I_UV/n_H) = -2.25, T = 90 K (1 of 54");
  }

  @ParameterizedTest
  @CsvSource({
    "'joined/*.{col,h2col,grd}', input deck",
    "'joined/*.{in,col,h2col}', save grid",
    "'joined/*.{in,h2col,grd}', save species column densities",
    "joined/*.in, no Cloudy output",
    "variants.csv, two models"
  })
  void saysWhatIsWrongWithTheFiles(String glob, String cause) {
    List<InputFile> files = files(glob);
    assertThatThrownBy(() -> grid(files)).hasMessageContaining(cause);
  }

  @Test
  void refusesAModelThatCloudyMarksAsFailed() throws IOException {
    String grd = Files.readString(SharedData.path("data/cloudy/joined/varygrid.grd"));
    List<InputFile> files = new ArrayList<>(files("joined/*.{in,col,h2col}"));
    files.add(Built.file("varygrid.grd", grd.replace("000000002\tF", "000000002\tT")));
    assertThatThrownBy(() -> grid(files))
        .hasMessageContainingAll("varygrid.grd, line 4", "0.150000, 70.000000 failed");
  }

  @ParameterizedTest
  @CsvSource({
    "'hden 2;table Draine 10;constant temperature 2', 2, 1, 100",
    "'HDEN=100 linear;table draine -0.5;const temp t=8 K linear', 2, -0.5, 8",
    "'#hden 5;hden -1 // 7;table Draine;constant temperature 1.5 log', -1, 0, 31.6228",
    "'hden 2;table Draine;constant grain temperature 20;constant temperature 80', 2, 0, 80"
  })
  void readsDecksByCloudysConventions(String deck, double density, double field, double kelvin) {
    ModelParameters parameters = new DeckFile(deck.replace(';', '\n')).parameters();
    assertThat(
            new double[] {
              parameters.logDensity(), parameters.logField(), parameters.temperatureK()
            })
        .containsExactly(new double[] {density, field, kelvin}, within(1e-4));
  }

  @Test
  void aLinearGridOfFieldsGivesWhatItsLogsGive() {
    Percentiles linear = Compared.value(ofCase("18-cloudy-save-files", "linear-field"), "I_UV");
    Built control = ofCase("18-cloudy-save-files", "control");
    assertThat(linear).isEqualTo(Compared.value(control, "I_UV"));
    assertThat(linear.median()).isCloseTo(1.41, within(0.01));
    assertThat(Compared.warnings(control))
        .doesNotContain(NoticeCode.CLOUDY_SHORT_SLAB, NoticeCode.CLOUDY_RUN_WARNED);
  }

  @Test
  void eachVariedCommandHasItsOwnScale() {
    DeckFile deck =
        new DeckFile(
            "title vary all\nhden 2 vary\nconstant grain temperature 20 vary\ntable Draine 1 vary\n"
                + "grid 100 300 100 linear\ngrid 1 2 1\ngrid list \"linear.txt\"\n");
    assertThat(deck.varied())
        .containsExactly(
            new DeckFile.Varied(Optional.of(DeckFile.Command.DENSITY), true),
            new DeckFile.Varied(Optional.empty(), false),
            new DeckFile.Varied(Optional.of(DeckFile.Command.FIELD), false));
  }

  @Test
  void namesASlabThatStoppedEarly() {
    Built built = ofCase("18-cloudy-save-files", "stopped-early");
    for (NoticeCode code : List.of(NoticeCode.CLOUDY_SHORT_SLAB, NoticeCode.CLOUDY_RUN_WARNED)) {
      assertThat(Compared.notices(built, code).get(0).text())
          .contains("model 5", "log I_UV = 0.15, T = 90 K");
    }
  }

  @Test
  void refusesASlabThatFallsShortOfItsDecksStop() throws IOException {
    String deck = Files.readString(SharedData.path("data/cloudy/models/n2.4_r-2.25_T90.in"));
    List<InputFile> files = new ArrayList<>(files("models/n2.4_r-2.25_T90.*col"));
    files.add(Built.file("n2.4_r-2.25_T90.in", deck.replace("density 17.5", "density 17.6")));
    assertThatThrownBy(() -> grid(files))
        .hasMessageContainingAll("n2.4_r-2.25_T90", "17.50, short of its deck's 17.60");
  }

  @Test
  void refusesARowOfAModelThatFailed() {
    assertThat(Compared.value(ofCase("13-cloudy-failed-row", "control"), "n_H").median())
        .isCloseTo(168, within(1.0));
    assertThatThrownBy(() -> ofCase("13-cloudy-failed-row", "minus30"))
        .hasMessageContainingAll("minus30.csv", "line 24", "failed");
  }

  private static Built ofCase(String folder, String recipe) {
    return new Built(
        Pipeline.run(
            RecipeReader.read(SharedData.path("cases/inputs/" + folder + "/" + recipe + ".toml")),
            stage -> {}));
  }

  private static void assertSame(Node ours, Node expected, double toleranceDex) {
    assertThat(List.of(ours.logDensity(), ours.logFieldOverDensity(), ours.temperatureK()))
        .containsExactly(
            expected.logDensity(), expected.logFieldOverDensity(), expected.temperatureK());
    assertThat(ours.logNHi()).isCloseTo(expected.logNHi(), within(toleranceDex));
    for (int j = 0; j < expected.logNLevels().size(); j++) {
      assertThat(ours.logNLevels().get(j))
          .isCloseTo(expected.logNLevels().get(j), within(toleranceDex));
    }
  }

  private static ModelGrid grid(List<InputFile> files) {
    return new ModelGrid(ModelFiles.read(files, "recipe", new ArrayList<>()), "recipe");
  }

  private static List<InputFile> files(String glob) {
    return InputSource.folder(SharedData.path("data/cloudy")).files("files", List.of(glob));
  }
}
