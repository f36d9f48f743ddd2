package org.h2arc.builder.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.builder.recipe.ColumnSet;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedColumnsTest {
  @Test
  void valuesAndLimitsComeBackAsGiven() {
    Built built = Built.component("columns = ['17.2 +0.1 -0.2', '17.3 +-0.1', '', '<13.5', '>12']");
    Percentiles ground = built.result(Model.PUBLISHED, "logN_J0").value();
    assertThat(ground.median()).isEqualTo(17.2);
    assertThat(ground.p16()).isCloseTo(17.0, within(1e-12));
    assertThat(ground.p84()).isCloseTo(17.3, within(1e-12));
    assertThat(built.result(Model.PUBLISHED, "logN_J2").status()).isEqualTo(Status.NOT_MEASURED);
    assertThat(built.result(Model.PUBLISHED, "logN_J3").value().p95()).isEqualTo(13.5);
    assertThat(built.result(Model.PUBLISHED, "logN_J4").status()).isEqualTo(Status.LOWER_LIMIT);
    assertThat(built.quantities()).contains("T01").doesNotContain("T02", "T03", "T04");
  }

  /** With equal normal errors, ln(9 N0/N1) is normal with a deviation of 0.1 sqrt(2) ln 10. */
  @Test
  void temperatureIntervalMatchesTheClosedForm() {
    Percentiles kelvin =
        Built.component("columns = ['17 +-0.1', '17 +-0.1']")
            .result(Model.PUBLISHED, "T01")
            .value();
    double spread = 0.9945 * 0.1 * Math.sqrt(2) * Math.log(10);
    assertThat(kelvin.median()).isCloseTo(170.49 / Math.log(9), within(0.01));
    assertThat(kelvin.p16()).isCloseTo(170.49 / (Math.log(9) + spread), withinPercentage(0.5));
    assertThat(kelvin.p84()).isCloseTo(170.49 / (Math.log(9) - spread), withinPercentage(0.5));
  }

  @Test
  void drawsOfALimitHaveItAsTheirNinetyFifthPercentile() {
    Result total = Built.component("columns = ['<14', '<9']").result(Model.PUBLISHED, "logN_H2");
    assertThat(total.status()).isEqualTo(Status.UPPER_LIMIT);
    assertThat(total.value().p95()).isCloseTo(14, within(0.01));
  }

  @Test
  void totalThatLacksLowLevelsSaysWhich() {
    assertThat(Built.component("columns = ['<14']").warnings()).contains("without J = 1,");
    assertThat(Built.component("columns = ['<14', '<14']").warnings()).isEmpty();
    Built fitted =
        Built.component("widths = 'w.csv'", Map.of("w.csv", "line,ew_mA,ew_error_mA\nL7R2,1,3\n"));
    assertThat(fitted.warnings()).contains("without J = 0 and 1,");
  }

  @Test
  void missingErrorsGiveThePlainValueAndAWarning() {
    Built built = Built.component("columns = [17, '17 +-0']");
    Percentiles total = built.result(Model.PUBLISHED, "logN_H2").value();
    assertThat(total.p16()).isEqualTo(total.p84()).isCloseTo(17.30103, within(1e-5));
    assertThat(built.codes()).contains("published-without-errors");
  }

  @Test
  void aTotalWithoutTheGroundLevelIsALowerLimit() {
    Built built = Built.component("columns = ['...', '17 +-0.1', '15 +-0.1']");
    assertThat(built.result(Model.PUBLISHED, "logN_H2").status()).isEqualTo(Status.LOWER_LIMIT);
    assertThat(built.quantities()).noneMatch(quantity -> quantity.startsWith("T0"));
  }

  @Test
  void anInvertedPopulationHasNoFiniteTemperature() {
    Built built = Built.component("columns = ['15 +-0.1', '17 +-0.1']");
    assertThat(built.result(Model.PUBLISHED, "T01").value().median()).isInfinite();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1.6e17] | no log column",
        "[] | is empty",
        "[\"17 +-1e16\"] | in dex",
        "[\"17 to 18\"] | no column",
        "[14,14,14,14,14,14,14,14,14,14,14,14] | J = 10"
      })
  void refusesWithTheLine(String columns, String cause) {
    assertThatThrownBy(() -> Built.component("columns = " + columns))
        .hasMessageContainingAll("star.toml, line 4", cause);
  }

  /** Shull, Danforth and Anderson (2021), whose own T01 are rounded to 1 K. */
  @Test
  void reproducesT01OfTheStarsOfShull2021() throws IOException {
    List<String> rows = Files.readAllLines(SharedData.path("data/literature/shull2021_levels.csv"));
    int t01 = Arrays.asList(rows.get(0).split(",", -1)).indexOf("T01");
    assertThat(rows).hasSize(140);
    for (String row : rows.subList(1, rows.size())) {
      String[] cell = row.split(",", -1);
      List<ColumnSet.Level> levels =
          IntStream.of(3, 6)
              .mapToObj(
                  i -> ColumnSet.Level.parse(cell[i] + " +" + cell[i + 1] + " -" + cell[i + 2]))
              .toList();
      List<Result> results =
          PublishedColumns.results(
              "star", new ColumnSet(Model.PUBLISHED, levels), LineCatalogue.standard());
      assertThat(results.get(results.size() - 1).value().median())
          .as(cell[1])
          .isCloseTo(Double.parseDouble(cell[t01]), withinPercentage(4));
    }
  }
}
