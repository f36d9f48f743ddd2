package org.h2arc.builder.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.builder.TestInputs.codes;
import static org.h2arc.builder.TestInputs.concerns;
import static org.h2arc.builder.TestInputs.withCode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.ModelPosterior;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Against summaries computed independently with NumPy and SciPy, to the tolerances stated with
 * them.
 */
class ReferencePosteriorsTest {
  private static final Map<String, WidthFit> FITS = new HashMap<>();

  @ParameterizedTest
  @ValueSource(strings = {"cold", "warm", "gap", "empty"})
  void everyRowMatches(String cloud) throws IOException {
    WidthFit fit = fit(cloud);
    for (String[] row : rows(cloud + "_expected.csv")) {
      String label = cloud + " " + row[0] + " " + row[1];
      Result result =
          fit.result(Labelled.find(Model.class, row[0]).orElseThrow(), row[1]).orElseThrow();
      assertThat(result.status().label()).as(label).isEqualTo(row[6]);
      Percentiles value = result.value();
      double[] ours = {value.p16(), value.median(), value.p84(), value.p95()};
      for (int i = 0; i < ours.length; i++) {
        if (row[2 + i].isEmpty()) {
          assertThat(ours[i]).as(label).isNaN();
        } else {
          double expected = Double.parseDouble(row[2 + i]);
          assertThat(ours[i]).as(label).isCloseTo(expected, within(tolerance(row[1], expected)));
        }
      }
    }
  }

  @Test
  void noiseGivesNoDopplerParameterOrTemperature() throws IOException {
    assertThat(fit("empty").results())
        .extracting(Result::quantity)
        .noneMatch(name -> name.startsWith("b_") || name.startsWith("T0"));
  }

  @Test
  void onlyTheTwoBranchedLevelIsMultimodal() throws IOException {
    assertThat(fit("cold").result(Model.INDEPENDENT, "logN_J2").orElseThrow().multimodal())
        .isTrue();
    assertThat(fit("cold").result(Model.INDEPENDENT, "logN_J0").orElseThrow().multimodal())
        .isFalse();
    assertThat(fit("warm").results())
        .filteredOn(row -> row.model() == Model.INCREASING)
        .noneMatch(Result::multimodal);
  }

  @Test
  void theArchivedFactorsGiveTheArchivedMarginals() throws IOException {
    Component cloud = fit("cold").component();
    for (ModelPosterior posterior : cloud.posteriors()) {
      LevelPosterior level = posterior.levels().get(2);
      assertThat(cloud.posteriorMap(posterior.model(), 2).rowMarginal()).isEqualTo(level.logN());
      Axis axis = level.logN().axis();
      double[] drawn =
          Arrays.stream(level.drawnLogNCells().toDoubles())
              .map(cell -> axis.at((int) cell))
              .toArray();
      assertThat(Distribution.histogram(axis, drawn).distanceTo(level.logN())).isLessThan(0.04);
    }
  }

  @Test
  void massOnAnEdgeOfTheGridIsWarnedOf() throws IOException {
    GridSettings low =
        new GridSettings(Axis.spanning(12, 14.4, 0.02), Axis.spanning(0.2, 10, 0.2), 4);
    List<Notice> cutOff = WidthFit.of(widths("warm"), low).warnings();
    assertThat(codes(cutOff)).contains("grid-highest-column");
    assertThat(concerns(NoticeCode.WIDTHS_MISFIT, cutOff)).contains("logN_J1");
    assertThat(withCode(NoticeCode.GRID_LOWEST_B, fit("cold").warnings()))
        .flatMap(Notice::concerns)
        .contains(new Notice.Concern("logN_J3", Model.SAME));
    assertThat(fit("empty").warnings())
        .extracting(Notice::code)
        .containsExactly("limit-from-lowest-b");
  }

  @Test
  void levelsThatShareNoDopplerParameterStillGiveFiniteResults() {
    LineList lines = LineCatalogue.standard();
    Map<String, Width> widths = new HashMap<>();
    for (Transition line : lines.h2()) {
      if (line.j() <= 1 && line.wavelengthA() > 1020) {
        widths.put(
            line.name(),
            new Width(EquivalentWidths.milliAngstrom(line, 15.5, line.j() == 0 ? 9 : 2), 0.05));
      }
    }
    WidthFit fit = WidthFit.of(widths, GridSettings.PAPER);
    assertThat(fit.results()).allMatch(row -> !Double.isNaN(row.value().median()));
    assertThat(fit.result(Model.INCREASING, "lnB").orElseThrow().value().median())
        .isFinite()
        .isLessThan(-1000);
    assertThat(fit.result(Model.INDEPENDENT, "b_J0").orElseThrow().value().median())
        .isCloseTo(9, within(0.05));
  }

  @Test
  void anUnknownLineIsRefused() {
    assertThatThrownBy(() -> WidthFit.of(Map.of("L99-0 R(0)", new Width(1, 1)), GridSettings.PAPER))
        .isInstanceOf(H2arcException.class)
        .hasMessageContaining("L99-0");
  }

  private static double tolerance(String quantity, double expected) {
    if (quantity.startsWith("T")) {
      return 0.02 * expected;
    }
    return quantity.startsWith("logN") ? 0.02 : 0.05;
  }

  private static WidthFit fit(String cloud) throws IOException {
    if (!FITS.containsKey(cloud)) {
      FITS.put(cloud, WidthFit.of(widths(cloud), GridSettings.PAPER));
    }
    return FITS.get(cloud);
  }

  private static Map<String, Width> widths(String cloud) throws IOException {
    return rows(cloud + "_widths.csv").stream()
        .collect(
            Collectors.toMap(
                row -> row[0],
                row -> new Width(Double.parseDouble(row[1]), Double.parseDouble(row[2]))));
  }

  private static List<String[]> rows(String file) throws IOException {
    try (InputStream in =
        ReferencePosteriorsTest.class.getResourceAsStream("/org/h2arc/builder/reference/" + file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .toList();
    }
  }
}
