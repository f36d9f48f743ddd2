package org.h2arc.builder.cloudy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.builder.cloudy.Compared.errorDex;
import static org.h2arc.builder.cloudy.Compared.value;
import static org.h2arc.builder.cloudy.Compared.warnings;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.builder.recipe.ShippedFile;
import org.h2arc.store.model.CloudyComparison.Prediction;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Transition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GeneralGridTest {
  /** A Cloudy model between the nodes, run apart from the grid; its columns start with N(HI). */
  record Check(
      double metallicity,
      double logDensity,
      double logRatio,
      double kelvin,
      double logNH2,
      List<Double> logN) {
    String columns(int levels, double errorDex) {
      return logN.stream()
          .skip(1)
          .limit(levels)
          .map(column -> "'" + column + " +-" + errorDex + "'")
          .collect(Collectors.joining(", ", "columns = [", "]\n"));
    }

    String atoms() {
      return "hydrogen.log_n_hi = '" + logN.get(0) + " +-0.02'\n";
    }

    String cloudy() {
      return "cloudy = { models = 'general', metallicity = " + metallicity + " }";
    }
  }

  private static final Check THIN = checks().get(1);
  private static final Built THIN_BUILT =
      Built.component(THIN.columns(6, 0.02) + THIN.atoms() + THIN.cloudy());

  static List<Check> checks() {
    byte[] table = ShippedFile.read(GeneralGridTest.class, "general-checks.csv").content().bytes();
    return new String(table, StandardCharsets.UTF_8)
        .lines()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",", -1)).map(Double::valueOf).toList())
        .map(v -> new Check(v.get(0), v.get(1), v.get(2), v.get(3), v.get(4), v.subList(5, 14)))
        .toList();
  }

  /** The bounds are the errors of SciPy's not-a-knot splines on the same models. */
  @Test
  void theSplinesPredictModelsBetweenTheNodes() {
    double[] errors =
        checks().stream()
            .flatMapToDouble(
                check -> {
                  ParameterRanges point =
                      new ParameterRanges(
                          at(check.logDensity), at(check.logRatio), at(check.kelvin));
                  double[] columns =
                      GeneralGrid.shipped()
                          .at(check.metallicity, check.logNH2)
                          .on(new FineGrid(point))[0];
                  return IntStream.range(0, 9).mapToDouble(i -> columns[i] - check.logN.get(i));
                })
            .toArray();
    assertThat(Math.sqrt(Arrays.stream(errors).map(e -> e * e).average().orElseThrow()))
        .isCloseTo(0.012, within(0.001));
    assertThat(Arrays.stream(errors).map(Math::abs).max().orElseThrow()).isLessThan(0.045);
  }

  @ParameterizedTest
  @CsvSource({"'0,1,3', 2", "'0,0.4,1,3', 3", "'-1,0,0.5,2,2.2,4', 3"})
  void aSplineIsExactForAPolynomialOfItsDegree(String axis, int degree) {
    double[] nodes = Arrays.stream(axis.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    for (double x = 0; x <= 3; x += 0.125) {
      double[] weights = new CubicSpline(nodes).weightsAt(x);
      assertThat(
              IntStream.range(0, nodes.length)
                  .mapToDouble(i -> weights[i] * Math.pow(nodes[i] - 0.3, degree))
                  .sum())
          .isCloseTo(Math.pow(x - 0.3, degree), within(1e-12));
    }
  }

  @ParameterizedTest
  @MethodSource("checks")
  void aModelBetweenTheNodesGivesBackItsConditions(Check check) {
    Built built = Built.component(check.columns(6, 0.02) + check.atoms() + check.cloudy());
    assertRecovered(built, check);
    assertThat(errorDex(built, "n_H")).isBetween(0.1, 0.45);
    assertThat(warnings(built))
        .doesNotContain(NoticeCode.CLOUDY_POOR_FIT, NoticeCode.CLOUDY_AT_EDGE);
    List<Prediction> predictions = built.component().cloudy().predictions();
    assertThat(predictions).hasSize(7);
    for (int i = 0; i < predictions.size(); i++) {
      assertThat(predictions.get(i).median()).isCloseTo(check.logN.get(i), within(0.15));
    }
  }

  @Test
  void widthsGiveBackTheConditionsThroughTheirGrids() {
    StringBuilder widths = new StringBuilder("line,ew_mA,ew_error_mA\n");
    for (Transition line : LineCatalogue.standard().h2()) {
      if (line.j() <= 4 && line.wavelengthA() > 1040) {
        double width = EquivalentWidths.milliAngstrom(line, THIN.logN.get(line.j() + 1), 2.5);
        widths.append(line.name()).append(',').append(width).append(",1\n");
      }
    }
    String recipe =
        "name = 's'\ngrid = { j_max = 4, b = { min = 1, max = 5, step = 0.1 } }\n"
            + "[[component]]\nname = 'c'\nwidths = 'w.csv'\n";
    assertRecovered(
        Built.recipe(recipe + THIN.atoms() + THIN.cloudy(), Map.of("w.csv", widths.toString())),
        THIN);
  }

  @Test
  void aSmallerModelErrorGivesANarrowerInterval() {
    Built built = thin("metallicity = 0.2, model_error = 0.05");
    assertRecovered(built, THIN);
    assertThat(errorDex(built, "I_UV")).isLessThan(errorDex(THIN_BUILT, "I_UV") / 2);
  }

  @Test
  void theErrorOfTheMetallicityIsCarriedAndAMissingOneIsSaid() {
    Built uncertain = thin("metallicity = '0.2 +0.1 -0.04'");
    Built missing = thin("description = ''");
    assertThat(errorDex(uncertain, "n_H"))
        .isStrictlyBetween(errorDex(THIN_BUILT, "n_H"), errorDex(missing, "n_H"));
    assertThat(warnings(missing)).contains(NoticeCode.CLOUDY_NO_METALLICITY);
    assertThat(warnings(uncertain)).isEmpty();
  }

  /** A slice held at the headline total would leave J = 0 and 1 no room to move. */
  @Test
  void theErrorOfTheDepthIsCarried() {
    Prediction ground =
        Built.component(THIN.columns(2, 0.4) + THIN.cloudy())
            .component()
            .cloudy()
            .predictions()
            .get(2);
    assertThat((ground.p84() - ground.p16()) / 2).isBetween(0.25, 0.45);
  }

  @ParameterizedTest
  @CsvSource({
    "'20.8 +-0.05', 0.5, CLOUDY_BEYOND_GRID",
    "'13.2 +-0.05', 0.5, CLOUDY_BEYOND_GRID",
    "'17 +-0.05', 1.1, CLOUDY_BEYOND_GRID",
    "'17 +-0.05', '[0.02, 0.15]', CLOUDY_BEYOND_GRID",
    "'<17', 0.5, CLOUDY_NO_DEPTH",
    "'>17', 0.5, CLOUDY_NO_DEPTH"
  })
  void neverExtrapolates(String level, String metallicity, NoticeCode code) {
    Built built =
        Built.component(
            "columns = ['%s', '%s']\ncloudy = { models = 'general', metallicity = %s }"
                .formatted(level, level, metallicity));
    assertThat(warnings(built)).containsExactly(code);
    assertThat(built.result(Model.COMBINED, "n_H").status()).isEqualTo(Status.NOT_MEASURED);
  }

  @Test
  void saysWhenPartOfAnIntervalIsBeyondTheGrid() {
    assertThat(warnings(thin("metallicity = [0.08, 0.2]")))
        .containsExactly(NoticeCode.CLOUDY_PARTLY_BEYOND_GRID);
  }

  @Test
  void aDensityThatTheDataPushPastTheAxisIsWithheld() {
    assertThat(warnings(thin("metallicity = 0.2, log_n_h = [0.5, 1.7]")))
        .contains(NoticeCode.CLOUDY_AT_EDGE);
  }

  @Test
  void aColumnThatNoSlabHasIsAPoorFitAndShowsInThePredictions() {
    String columns = THIN.columns(6, 0.02).replace("'13.282 ", "'15.5 ");
    Built built = Built.component(columns + THIN.atoms() + THIN.cloudy());
    assertThat(warnings(built)).contains(NoticeCode.CLOUDY_POOR_FIT);
    assertThat(built.component().cloudy().predictions().get(5).median()).isLessThan(14.5);
  }

  @ParameterizedTest
  @CsvSource({"-0.3, linear", "'[0, 1]', linear", "'\"<0.5\"', not enough", "'[1, 0.5]', reversed"})
  void refusesWhatIsNoMetallicity(String metallicity, String cause) {
    assertThatThrownBy(() -> thin("metallicity = " + metallicity))
        .hasMessageContainingAll("cloudy.metallicity", cause);
  }

  private static Built thin(String keys) {
    return Built.component(
        THIN.columns(6, 0.02) + THIN.atoms() + "cloudy = { models = 'general', " + keys + " }");
  }

  private static void assertRecovered(Built built, Check check) {
    assertThat(Math.pow(10, check.logDensity))
        .isBetween(value(built, "n_H").p16(), value(built, "n_H").p84());
    assertThat(Math.pow(10, check.logDensity + check.logRatio))
        .isBetween(value(built, "I_UV").p16(), value(built, "I_UV").p84());
  }

  private static Interval at(double value) {
    return new Interval(value, value);
  }
}
