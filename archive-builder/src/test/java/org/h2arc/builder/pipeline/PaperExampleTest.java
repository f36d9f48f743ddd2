package org.h2arc.builder.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.model.Claim;
import org.h2arc.store.model.Claim.Verdict;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against values computed independently from the paper's own inputs, with NumPy and SciPy. */
class PaperExampleTest {
  private static final Path FOLDER = Repository.path("examples/sk-70d32");
  private static final Built PUBLISHED =
      new Built(Pipeline.run(RecipeReader.read(FOLDER.resolve("published.toml")), stage -> {}));

  @ParameterizedTest
  @CsvSource({"T01, 77.6", "T02, 67.1", "T03, 99.7"})
  void temperatures(String quantity, double kelvin) {
    assertThat(PUBLISHED.result(Model.INCREASING, quantity).value().median())
        .isCloseTo(kelvin, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"n_H, 107, 136, 200, 320, 507", "I_UV, 0.61, 0.77, 1.12, 1.79, 2.8"})
  void conditions(String quantity, double low, double p16, double median, double p84, double high) {
    Percentiles value = PUBLISHED.result(Model.COMBINED, quantity).value();
    assertThat(value.p2point5()).isCloseTo(low, withinPercentage(1));
    assertThat(value.p16()).isCloseTo(p16, withinPercentage(1));
    assertThat(value.median()).isCloseTo(median, withinPercentage(1));
    assertThat(value.p84()).isCloseTo(p84, withinPercentage(1));
    assertThat(value.p97point5()).isCloseTo(high, withinPercentage(1));
    assertThat(PUBLISHED.warnings())
        .contains("log(I_UV/n_H) = -2.3")
        .contains("log(I_UV/n_H) = -2.2");
  }

  @Test
  void conditionsOnTheExtendedGrid() throws IOException {
    String recipe =
        Files.readString(FOLDER.resolve("published.toml"))
            .replace("models = \"paper\"", "models = \"extended\"")
            .replace("claims = \"claims.toml\"", "");
    Built built = Built.recipe(recipe, Map.of());
    Percentiles density = built.result(Model.COMBINED, "n_H").value();
    Percentiles field = built.result(Model.COMBINED, "I_UV").value();
    assertThat(density.p2point5()).isCloseTo(119, withinPercentage(1));
    assertThat(density.p97point5()).isCloseTo(759, withinPercentage(1));
    assertThat(field.p2point5()).isCloseTo(0.56, within(0.01));
    assertThat(field.p97point5()).isCloseTo(2.7, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "HI-oxygen, 19.02 to 19.32",
    "fraction, 0.031 to 0.082",
    "covering, 1.55 to 5.81",
    "angle, 2.69",
    "separation-5, 235",
    "separation-30, 1409",
    "rotation, 106",
    "vertical-outward, -54.0",
    "vertical, -97.1"
  })
  void claimedValues(String id, String recomputed) {
    assertThat(PUBLISHED.claim(id).recomputed()).isEqualTo(recomputed);
  }

  @Test
  void onlyTheFieldAndTheVerticalVelocitiesDiffer() {
    assertThat(PUBLISHED.sightline().summary().claims())
        .filteredOn(claim -> claim.verdict() == Verdict.DIFFERS)
        .extracting(Claim::id)
        .containsExactly("field", "vertical-outward", "vertical");
  }

  @Test
  void theManualStatesTheTally() {
    Map<Verdict, Long> tally =
        PUBLISHED.sightline().summary().claims().stream()
            .collect(Collectors.groupingBy(Claim::verdict, Collectors.counting()));
    assertThat(Repository.path("docs/reproduce-the-paper.md"))
        .content()
        .contains(
            "%s agree, %s differ and %s are not tested"
                .formatted(
                    tally.get(Verdict.AGREES),
                    tally.get(Verdict.DIFFERS),
                    tally.get(Verdict.NOT_TESTED)));
  }

  @Test
  void theRecipeForTheRealSpectrumSaysWhatToDownload(@TempDir Path folder) throws IOException {
    Path recipe = Files.copy(FOLDER.resolve("observed.toml"), folder.resolve("observed.toml"));
    assertThatThrownBy(() -> RecipeReader.read(recipe))
        .hasMessageContainingAll("E5112501000", "MAST", "beside this recipe");
  }

  /** A file that is not marked as simulated is judged; widths stand in for it here. */
  @Test
  void measuredColumnsGiveTableOneVerdicts() throws IOException {
    String widths =
        "archive-builder/src/test/resources/org/h2arc/builder/reference/cold_widths.csv";
    String recipe =
        "name = 's'\nclaims = '%s'\n[[component]]\nname = 'HVC'\nwidths = '%s'"
            .formatted(FOLDER.resolve("claims.toml"), Repository.path(widths));
    assertThat(Built.recipe(recipe, Map.of()).sightline().summary().claims())
        .filteredOn(claim -> claim.source().startsWith("Table 1"))
        .hasSize(26)
        .noneMatch(claim -> claim.verdict() == Verdict.NOT_TESTED);
  }
}
