package org.h2arc.builder.cloudy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.builder.cloudy.Compared.warnings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Transition;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CloudyAnalysisTest {
  private static final List<Node> NODES = Compared.PAPER_NODES;
  private static final String PAPER_CLOUD =
      "columns = ['17.2 +-0.1', '17.2 +-0.1', '14.6 +0.5 -0.2', '14.1 +0.2 -0.1', '<13.5']\n";

  @ParameterizedTest
  @ValueSource(ints = {12, 22, 41})
  void aModelsOwnColumnsGiveBackItsConditions(int index) {
    Node node = NODES.get(index);
    String columns =
        node.logNLevels().stream().map(n -> "'" + n + " +-0.02'").collect(Collectors.joining(", "));
    Built built = Built.component("columns = [" + columns + "]\n" + stages(node));
    assertRecovered(built, node, 0.05, 0.02);
    assertThat(warnings(built)).doesNotContain(NoticeCode.CLOUDY_POOR_FIT);
  }

  @Test
  void aModelsOwnWidthsGiveBackItsConditions() {
    Node node = NODES.get(22);
    StringBuilder widths = new StringBuilder("line,ew_mA,ew_error_mA\n");
    for (Transition line : LineCatalogue.standard().h2()) {
      if (line.j() <= 4 && line.wavelengthA() > 1000) {
        double width = EquivalentWidths.milliAngstrom(line, node.logNLevels().get(line.j()), 2.5);
        widths.append(line.name()).append(',').append(width).append(",2\n");
      }
    }
    Built built =
        Built.component("widths = 'w.csv'\n" + stages(node), Map.of("w.csv", widths.toString()));
    assertRecovered(built, node, 0.06, 0.04);
    assertThat(built.component().cloudy().posteriors())
        .extracting(CloudyComparison.Posterior::model)
        .containsExactly(Model.SAME, Model.INCREASING, Model.COMBINED);
  }

  @Test
  void theModelsWeighTheSameWhateverTheirEvidence() {
    String recipe =
        """
        columns.same = ['', '', '', '14.0 +-0.02']
        columns.increasing = ['16.9 +-0.05', '', '', '14.7 +-0.02']
        cloudy.models = 'paper'
        """;
    CloudyComparison comparison = Built.component(recipe).component().cloudy();
    assertThat(comparison.posteriors().get(2).logDensity().cumulative(2.5))
        .isCloseTo(0.5, within(1e-3));
  }

  @Test
  void warnsWhenTheGridDoesNotDescribeTheCloud() {
    Built built =
        Built.component("columns = ['19.5 +-0.1', '19.6 +-0.1']\ncloudy.models = 'paper'");
    assertThat(warnings(built))
        .containsExactly(NoticeCode.CLOUDY_NO_MATCH, NoticeCode.CLOUDY_WRONG_DEPTH);
    assertThat(built.result(Model.COMBINED, "n_H").status()).isEqualTo(Status.NOT_MEASURED);
  }

  @Test
  void warnsOfAPoorFit() {
    String cloud = "columns = ['17.2 +-0.1', '17.2 +-0.1', '13 +-0.1']\ncloudy.models = 'paper'";
    assertThat(Compared.notices(Built.component(cloud), NoticeCode.CLOUDY_POOR_FIT))
        .extracting(Notice::severity)
        .containsExactly(Severity.WITHHOLD);
  }

  /** J = 0 and 1 give the temperature, and next to nothing else. */
  @Test
  void aBarelyConstrainedResultKeepsItsValueAndGetsACaveat() {
    Built built =
        Built.component("columns = ['17.1 +-0.1', '17.2 +-0.1']\ncloudy.models = 'paper'");
    assertThat(built.result(Model.COMBINED, "n_H").status()).isEqualTo(Status.MEASURED);
    assertThat(Compared.notices(built, NoticeCode.CLOUDY_UNCONSTRAINED))
        .flatExtracting(Notice::concerns)
        .extracting(Notice.Concern::quantity)
        .containsExactly("n_H", "I_UV");
  }

  @Test
  void thePapersGridIsNotForAnotherMetallicity() {
    String cloud = PAPER_CLOUD + "cloudy.models = 'paper'\n";
    assertThat(Compared.notices(Built.component(cloud), NoticeCode.CLOUDY_ASSUMED_METALLICITY))
        .hasSize(1);
    assertThat(warnings(Built.component(cloud + "cloudy.metallicity = 1")))
        .contains(NoticeCode.CLOUDY_WRONG_METALLICITY);
  }

  @Test
  void withoutAModelErrorAnAtomicColumnWithErrorsIsItsInterval() {
    String cloud = PAPER_CLOUD + "cloudy.models = 'paper'\nhydrogen.log_n_hi = ";
    assertThat(Built.component(cloud + "'19.125 +-0.125'").result(Model.COMBINED, "n_H"))
        .isEqualTo(Built.component(cloud + "[19, 19.25]").result(Model.COMBINED, "n_H"));
  }

  @Test
  void aLowerLimitOnTheTotalAllowsDeeperSlabs() {
    Built built = Built.component("columns = ['', '16.5 +-0.5']\ncloudy.models = 'paper'");
    assertThat(warnings(built)).doesNotContain(NoticeCode.CLOUDY_WRONG_DEPTH);
  }

  @Test
  void anAtomicColumnBeyondTheModelsGivesNoResult() {
    Built built = Built.component(PAPER_CLOUD + "hydrogen.log_n_hi = 21\ncloudy.models = 'paper'");
    assertThat(built.result(Model.COMBINED, "n_H").status()).isEqualTo(Status.NOT_MEASURED);
    assertThat(warnings(built)).containsExactly(NoticeCode.CLOUDY_NO_MATCH);
  }

  @Test
  void aFixedDensityIsNoResult() {
    Path run = SharedData.path("data/cloudy/joined");
    Built built = Built.component(PAPER_CLOUD + "cloudy.files = '" + run + "/*'");
    assertThat(built.result(Model.COMBINED, "n_H").status()).isEqualTo(Status.NOT_MEASURED);
    assertThat(built.result(Model.COMBINED, "I_UV").value().median()).isBetween(1.26, 1.41);
  }

  @Test
  void aFixedRatioTiesTheFieldToTheDensity() {
    Built built =
        Built.component(PAPER_CLOUD + "cloudy = { models = 'paper', log_iuv_over_n_h = [-2.25] }");
    Percentiles density = built.result(Model.COMBINED, "n_H").value();
    Percentiles field = built.result(Model.COMBINED, "I_UV").value();
    assertThat(Math.log10(field.p16() / density.p16())).isCloseTo(-2.25, within(1e-6));
    assertThat(Math.log10(field.p84() / density.p84())).isCloseTo(-2.25, within(1e-6));
  }

  @Test
  void theRecipesAxesBoundThePrior() {
    String bounded = "cloudy = { models = 'extended', log_iuv_over_n_h = [-2.3, -2.2] }";
    assertThat(Built.component(PAPER_CLOUD + bounded).result(Model.COMBINED, "n_H"))
        .isEqualTo(
            Built.component(PAPER_CLOUD + "cloudy.models = 'paper'").result(Model.COMBINED, "n_H"));
    assertThatThrownBy(() -> Built.component(PAPER_CLOUD + bounded.replace("-2.2", "-1")))
        .hasMessageContaining("cover only -2.6 to -2.2");
  }

  /** Here log N(0) is the density and log N(1) the field, so the posterior is known exactly. */
  @Test
  void resolvesANarrowPosteriorInABroadGridOfFields() {
    StringBuilder table = new StringBuilder("log_nH,log_IUV,T,logN_HI,logN_J0,logN_J1\n");
    for (int density : new int[] {0, 1, 5}) {
      for (int field : new int[] {-2, 3}) {
        table.append(
            density + "," + field + ",80,19," + (15 + density) + "," + (15 + field) + "\n");
      }
    }
    Built built =
        Built.component(
            "columns = ['17.3 +-0.02', '15.6 +-0.05']\ncloudy.files = 't.csv'",
            Map.of("t.csv", table.toString()));
    Percentiles density = built.result(Model.COMBINED, "n_H").value();
    Percentiles field = built.result(Model.COMBINED, "I_UV").value();
    assertThat(Math.log10(density.p16())).isCloseTo(2.28, within(0.002));
    assertThat(Math.log10(density.p84())).isCloseTo(2.32, within(0.002));
    assertThat(Math.log10(field.p16())).isCloseTo(0.55, within(0.005));
    assertThat(Math.log10(field.p84())).isCloseTo(0.65, within(0.005));
    assertThat(warnings(built)).isEmpty();
  }

  private static String stages(Node node) {
    return "hydrogen.log_n_hi = " + node.logNHi() + "\ncloudy.models = 'paper'";
  }

  private static void assertRecovered(Built built, Node node, double densityDex, double fieldDex) {
    assertThat(Math.log10(built.result(Model.COMBINED, "n_H").value().median()))
        .isCloseTo(node.logDensity(), within(densityDex));
    assertThat(Math.log10(built.result(Model.COMBINED, "I_UV").value().median()))
        .isCloseTo(node.logDensity() + node.logFieldOverDensity(), within(fieldDex));
  }
}
