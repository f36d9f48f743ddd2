package org.h2arc.builder.excitation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.posterior.ColumnCorrelation;
import org.h2arc.builder.posterior.Posteriors;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LevelPopulationsTest {
  private static final Axis LOG_N = Axis.spanning(14, 18, 0.005);
  private static final Axis B_KMS = Axis.spanning(1, 5, 1);
  private static final LineList LINES = LineCatalogue.standard();

  @ParameterizedTest
  @ValueSource(doubles = {-0.9, 0, 0.9})
  void correlationSetsTheErrorOfASumAndLeavesTheMarginals(double rho) {
    ColumnCorrelation correlation =
        new ColumnCorrelation(
            List.of(new ColumnCorrelation.Key("A", 1), new ColumnCorrelation.Key("B", 1)),
            new double[][] {{1, rho}, {rho, 1}});
    Posteriors posteriors = new Posteriors(List.of("A", "B"), correlation);
    List<LevelLikelihood> levels = List.of(normal(0, 14.2, 0.02), normal(1, 17, 0.02));
    List<LevelPopulations> parts =
        Stream.of("A", "B")
            .map(name -> new LevelPopulations(name, posteriors.infer(name, levels).get(1)))
            .toList();
    Result sum = LevelPopulations.sum(parts);
    assertThat(sum.component()).isEqualTo("A+B");
    assertThat(sum.value().median()).isCloseTo(17.302, within(0.002));
    assertThat(sigma(sum)).isCloseTo(0.02 * Math.sqrt((1 + rho) / 2), withinPercentage(4));
    assertThat(sigma(row(parts.get(1), "logN_H2"))).isCloseTo(0.02, withinPercentage(4));
  }

  @Test
  void anInvertedPopulationHasNoUpperTemperature() {
    Percentiles kelvin = row(populations(normal(0, 15, 0.1), normal(1, 15.9, 0.1)), "T01").value();
    assertThat(kelvin.median())
        .isCloseTo(170.5 / Math.log(9 / Math.pow(10, 0.9)), withinPercentage(5));
    assertThat(kelvin.p84()).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void levelsWithNoLineAreNotMeasured() {
    LevelPopulations nothing = populations(flat(0), flat(1));
    LevelPopulations half = populations(flat(0), normal(1, 16, 0.1));
    assertThat(nothing.results(LINES))
        .isNotEmpty()
        .allMatch(row -> row.status() == Status.NOT_MEASURED);
    assertThat(row(half, "logN_H2").status()).isEqualTo(Status.LOWER_LIMIT);
    assertThat(row(half, "logN_H2").value().median()).isCloseTo(16, within(0.005));
    assertThat(LevelPopulations.sum(List.of(nothing, half)).status()).isEqualTo(Status.LOWER_LIMIT);
    assertThat(LevelPopulations.sum(List.of(nothing, nothing)).status())
        .isEqualTo(Status.NOT_MEASURED);
  }

  @Test
  void aColumnAboveTheGridIsALowerLimitWithNoTemperature() {
    LevelPopulations beyond = populations(normal(0, 19, 0.02), normal(1, 17.97, 0.02));
    assertThat(row(beyond, "logN_J0").status()).isEqualTo(Status.LOWER_LIMIT);
    assertThat(row(beyond, "logN_J1").status()).isEqualTo(Status.MEASURED);
    assertThat(row(beyond, "logN_H2").status()).isEqualTo(Status.LOWER_LIMIT);
    assertThat(beyond.results(LINES)).extracting(Result::quantity).doesNotContain("T01", "b_J0");
  }

  @Test
  void aLevelThatBarelyBeatsZeroIsALimit() {
    LevelLikelihood weak = new LevelLikelihood(0, 3, 8.9, normal(0, 16, 0.1).grid());
    assertThat(row(populations(weak), "logN_J0").status()).isEqualTo(Status.UPPER_LIMIT);
  }

  private static LevelPopulations populations(LevelLikelihood... levels) {
    return new LevelPopulations(
        "A",
        new Posteriors(List.of("A"), ColumnCorrelation.NONE).infer("A", List.of(levels)).get(1));
  }

  private static Result row(LevelPopulations populations, String quantity) {
    return populations.results(LINES).stream()
        .filter(row -> row.quantity().equals(quantity))
        .findFirst()
        .orElseThrow();
  }

  private static double sigma(Result row) {
    return (row.value().p84() - row.value().p16()) / 2;
  }

  private static LevelLikelihood flat(int j) {
    return new LevelLikelihood(j, 0, 0, LikelihoodGrid.flat(LOG_N, B_KMS));
  }

  private static LevelLikelihood normal(int j, double logN, double sigma) {
    double[] logs =
        IntStream.range(0, LOG_N.count() * B_KMS.count())
            .mapToDouble(i -> -0.5 * Math.pow((LOG_N.at(i / B_KMS.count()) - logN) / sigma, 2))
            .toArray();
    return new LevelLikelihood(j, 3, 100, LikelihoodGrid.of(LOG_N, B_KMS, logs));
  }
}
