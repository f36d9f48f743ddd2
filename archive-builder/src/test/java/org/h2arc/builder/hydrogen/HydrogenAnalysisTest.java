package org.h2arc.builder.hydrogen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.store.model.Literature;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HydrogenAnalysisTest {
  private static final String CLOUD = "columns = ['17 +-0.1', '17 +-0.1']\n[component.hydrogen]\n";

  @Test
  void estimatesCombineIntoTheirSpan() {
    Built built =
        Built.component(
            CLOUD + "log_n_hi = '19 +-0.15'\nlog_n_oi = 15.35\nmetallicity = [0.2, 0.4]");
    Percentiles atomic = built.result(Model.COMBINED, "logN_HI").value();
    assertThat(atomic.p16()).isCloseTo(18.85, within(1e-9));
    assertThat(atomic.p84()).isCloseTo(15.35 + 3.27 + 0.69897, within(1e-5));
    assertThat(built.result(Model.COMBINED, "f_H2").value().p84())
        .isCloseTo(4e17 / (4e17 + 7.0795e18), within(1e-6));
  }

  @Test
  void warnsWhenH2IsTheLessCertainColumn() {
    assertThat(Built.component(CLOUD + "log_n_hi = 19").warnings()).contains("0.033 to 0.046");
    assertThat(Built.component(CLOUD + "log_n_hi = [18.8, 19.2]").warnings()).isEmpty();
  }

  @Test
  void aLimitOnH2IsALimitOnTheFraction() {
    Result fraction =
        Built.component("columns = ['<14', '<9']\nhydrogen.log_n_hi = [19, 20]")
            .result(Model.COMBINED, "f_H2");
    assertThat(fraction.status()).isEqualTo(Status.UPPER_LIMIT);
    assertThat(fraction.value().p95()).isCloseTo(2e-5, withinPercentage(2));
  }

  @Test
  void aSimulatedProfileMarksTheSightline() {
    Built built = withProfile("[125, 155]");
    assertThat(built.sightline().summary().simulated()).isTrue();
    assertThat(built.component().hydrogen().logNHi().centre()).isCloseTo(19, within(0.06));
  }

  @Test
  void aProfileWithNoEmissionGivesNoColumn() {
    Built built = withProfile("[-300, -250]");
    assertThat(built.result(Model.COMBINED, "logN_HI").status()).isEqualTo(Status.NOT_MEASURED);
    assertThat(built.warnings()).contains("no emission");
  }

  @Test
  void refusesARangeBeyondTheProfile() {
    assertThatThrownBy(() -> withProfile("[300, 500]")).hasMessageContaining("not 300 to 500");
  }

  @Test
  void addsAUsersPopulationToTheShippedOnes() {
    String table = "population,sightline,logN_HI,logN_H2\nmine,A,20,19.69897\nmine,B,20,<14\n";
    Literature literature =
        Built.component(
                CLOUD + "log_n_hi = 19\npopulations = 'mine.csv'", Map.of("mine.csv", table))
            .component()
            .hydrogen()
            .literature();
    List<Literature.Point> mine =
        literature.points().stream().filter(point -> point.population().equals("mine")).toList();
    assertThat(mine).extracting(Literature.Point::upperLimit).containsExactly(false, true);
    assertThat(mine.get(0).logFraction()).isCloseTo(Math.log10(0.5), within(1e-5));
    assertThat(literature.points())
        .extracting(Literature.Point::population)
        .containsAll(literature.thresholds().stream().map(t -> t.population()).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "log_n_hi = 1e19, no log column",
    "log_n_oi = 15, metallicity is missing",
    "'log_n_oi = 15;metallicity = -0.5', linear",
    "'log_n_hi = 19;model = \"same\"', no columns under the model",
    "'', log_n_hi is missing"
  })
  void refusesMistakes(String lines, String cause) {
    assertThatThrownBy(() -> Built.component(CLOUD + lines.replace(';', '\n')))
        .hasMessageContainingAll("star.toml", cause);
  }

  private static Built withProfile(String range) {
    Path profile = Repository.path("examples/sk-70d32/simulated-21cm.txt");
    return Built.component(CLOUD + "profile = '" + profile + "'\nlsr_range = " + range);
  }
}
