package org.h2arc.builder.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.ProbabilityMap;
import org.junit.jupiter.api.Test;

class DrawnLevelTest {
  private static final Axis LOG_N = Axis.spanning(12, 18, 0.015);
  private static final Axis B_KMS = Axis.spanning(0.1, 10, 0.1);

  private final RandomGenerator random = new MersenneTwister(1);

  private double[] draws(DoubleSupplier draw) {
    return DoubleStream.generate(draw).limit(2000).toArray();
  }

  private static ProbabilityMap map(double[] logN, double[] bKms) {
    return ProbabilityMap.of(
        LOG_N, B_KMS, new DrawnLevel(LOG_N, B_KMS, logN, bKms).mass().toDoubles());
  }

  @Test
  void aTiltedGaussianKeepsItsWidthsAndItsTilt() {
    double[] logN = draws(() -> 15 + 0.2 * random.nextGaussian());
    double[] bKms =
        Arrays.stream(logN).map(n -> 5 - 4 * (n - 15) + 0.6 * random.nextGaussian()).toArray();
    ProbabilityMap map = map(logN, bKms);
    assertThat(map.rowMarginal().quantile(0.8413)).isCloseTo(15.2, within(0.015));
    assertThat(map.rowMarginal().quantile(0.0228)).isCloseTo(14.6, within(0.03));
    assertThat(map.columnMarginal().quantile(0.8413)).isCloseTo(6, within(0.07));
    assertThat(map.rowMarginal().isMultimodal()).isFalse();
    assertThat(map.at(LOG_N.nearest(15.2), B_KMS.nearest(4.2)))
        .isGreaterThan(10 * map.at(LOG_N.nearest(15.2), B_KMS.nearest(5.8)));
  }

  @Test
  void twoNarrowModesStayApartWithTheirShares() {
    double[] logN =
        draws(() -> (random.nextDouble() < 0.7 ? 16 : 17.4) + 0.04 * random.nextGaussian());
    Distribution marginal = map(logN, draws(() -> 5 + random.nextGaussian())).rowMarginal();
    assertThat(marginal.isMultimodal()).isTrue();
    assertThat(marginal.cumulative(16.7)).isCloseTo(0.7, within(0.03));
    assertThat(marginal.quantile(0.975)).isCloseTo(17.455, within(0.02));
  }

  @Test
  void anUpperLimitReachesTheFloorAndTheLikelihoodFallsWithoutEnd() {
    double[] logN = draws(() -> 12 + 1.5 * random.nextDouble());
    double[] bKms = draws(() -> 0.1 + 9.9 * random.nextDouble());
    assertThat(Posteriors.isClearOfFloor(map(logN, bKms))).isFalse();
    assertThat(map(logN, bKms).rowMarginal().quantile(0.95)).isCloseTo(13.425, within(0.03));
    double[] logs = new DrawnLevel(LOG_N, B_KMS, logN, bKms).logDensity();
    assertThat(Arrays.stream(logs)).allMatch(Double::isFinite);
    assertThat(logs[LOG_N.nearest(16) * B_KMS.count() + 50])
        .isLessThan(logs[LOG_N.nearest(15) * B_KMS.count() + 50])
        .isLessThan(-50);
  }

  @Test
  void aHeldValueFillsOneCell() {
    ProbabilityMap map = map(draws(() -> 14.1), draws(() -> 3.5));
    assertThat(map.at(LOG_N.nearest(14.1), B_KMS.nearest(3.5))).isCloseTo(1, within(1e-6));
  }
}
