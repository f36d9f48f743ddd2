package org.h2arc.builder.excitation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Transition;
import org.junit.jupiter.api.Test;

class HighLevelsTest {
  private static final LineList LINES = LineCatalogue.standard();

  /** J = 5 is a limit and J = 2 is too low, so neither counts. */
  @Test
  void publishedColumnsGiveThePlainRegressionAndItsError() {
    Built built =
        Built.component(
            "columns = ['', '', '17 +-0.1', '15.5 +-0.05', '14.3 +-0.05', '<18', '13.4 +-0.05']");
    SimpleRegression line = new SimpleRegression();
    Map.of(3, 15.5, 4, 14.3, 6, 13.4)
        .forEach(
            (j, logN) -> line.addData(level(j).energyK(), logN - Math.log10(level(j).weight())));
    Percentiles kelvin = built.result(Model.PUBLISHED, "T_high").value();
    assertThat(kelvin.median()).isCloseTo(-1 / (Math.log(10) * line.getSlope()), within(1e-6));
    double inverseError = Math.log(10) * 0.05 / Math.sqrt(line.getXSumSquares());
    assertThat((1 / kelvin.p16() - 1 / kelvin.p84()) / 2 / inverseError).isCloseTo(1, within(0.03));
  }

  @Test
  void anErrorThatTheLevelsShareCancels() {
    double[] shifts = new Random(1).doubles(200, -1, 1).toArray();
    Percentiles kelvin =
        HighLevels.of(Model.SAME, LINES, j -> j <= 5)
            .orElseThrow()
            .temperature(
                "c", Model.SAME, j -> Arrays.stream(shifts).map(s -> s + boltzmann(j)).toArray())
            .value();
    assertThat(List.of(kelvin.p2point5(), kelvin.p97point5()))
        .allSatisfy(value -> assertThat(value).isCloseTo(400, within(1e-6)));
  }

  @Test
  void widthsGiveBackTheirTemperatureUnderTheModelsThatTieB() {
    StringBuilder widths = new StringBuilder("line,ew_mA,ew_error_mA\n");
    for (Transition line : LINES.h2()) {
      if (line.j() >= 3 && line.j() <= 5 && line.wavelengthA() > 1040) {
        double width = EquivalentWidths.milliAngstrom(line, boltzmann(line.j()), 4);
        widths.append(line.name()).append(',').append(width).append(",1\n");
      }
    }
    Built built =
        Built.recipe(
            "name = 's'\ngrid = { j_max = 5, b.step = 0.2 }\n[[component]]\nname = 'c'\nwidths = 'w'",
            Map.of("w", widths.toString()));
    Percentiles kelvin = built.result(Model.SAME, "T_high").value();
    assertThat(400.0).isBetween(kelvin.p16(), kelvin.p84());
    assertThat(kelvin.p84() - kelvin.p16()).isLessThan(40);
    assertThat(built.sightline().summary().result("c", Model.INDEPENDENT, "T_high")).isEmpty();
  }

  @Test
  void needsTwoLevels() {
    assertThat(Built.component("columns = [17, 17, 15, 14, '<13']").quantities())
        .doesNotContain("T_high");
  }

  @Test
  void inheritsTheCaveatsOfItsOwnLevelsAlone() {
    assertThat(codes("[17, '17 +-0.1', 15, '14.5 +-0.1', '13.5 +-0.1']")).isEmpty();
    assertThat(codes("['17 +-0.1', '', '', '14.5 +-0.1', 13.5]"))
        .containsExactly("published-without-errors");
  }

  private static List<String> codes(String columns) {
    Built built = Built.component("columns = " + columns);
    return Caveats.of(built.sightline().summary())
        .beside(built.result(Model.PUBLISHED, "T_high"))
        .stream()
        .map(Caveat::code)
        .toList();
  }

  private static double boltzmann(int j) {
    return 15 + Math.log10(level(j).weight()) - level(j).energyK() / (400 * Math.log(10));
  }

  private static LineList.Level level(int j) {
    return LINES.levels().get(j);
  }
}
