package org.h2arc.builder.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.h2arc.store.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DopplerChainTest {
  private static final int CELLS = 200;
  private static final double[][] BUMPS = {
    bump(0.35, 0.2), bump(0.3, 0.1), bump(0.6, 0.25), bump(0.5, 0.3)
  };

  @ParameterizedTest
  @EnumSource(
      value = Model.class,
      names = {"INDEPENDENT", "SAME", "INCREASING"})
  void matchesMonteCarloOverThePrior(Model model) {
    Random random = new Random(2);
    int samples = 400_000;
    double evidence = 0;
    double[] weightedB = new double[BUMPS.length];
    for (int i = 0; i < samples; i++) {
      double[] b = drawFromPrior(model, random);
      double weight =
          Math.exp(
              IntStream.range(0, b.length).mapToDouble(j -> BUMPS[j][(int) (b[j] * CELLS)]).sum());
      evidence += weight;
      Arrays.setAll(weightedB, j -> weightedB[j] + weight * b[j]);
    }
    assertThat(DopplerChain.logEvidence(model, BUMPS))
        .isCloseTo(Math.log(evidence / samples), within(0.02));
    DopplerChain chain = new DopplerChain(model, BUMPS);
    int[][] draws =
        chain.draw(
            IntStream.range(0, BUMPS.length)
                .mapToObj(j -> random.doubles(40_000).toArray())
                .toArray(double[][]::new));
    for (int j = 0; j < BUMPS.length; j++) {
      assertThat(mean(LogSums.times(chain.weightOverB(j), BUMPS[j])))
          .isCloseTo(weightedB[j] / evidence, within(0.004));
      assertThat(centre(Arrays.stream(draws[j]).average().orElseThrow()))
          .isCloseTo(weightedB[j] / evidence, within(0.005));
    }
  }

  /** The paper's appendix breaks the stick with Beta(1, levels left) at each step. */
  @Test
  void runningSumsMatchTheBetaForm() {
    double[] mass = new double[CELLS];
    BetaDistribution first = new BetaDistribution(1, BUMPS.length);
    Arrays.setAll(mass, b -> first.density(centre(b)) * Math.exp(BUMPS[0][b]) / CELLS);
    for (int j = 1; j < BUMPS.length; j++) {
      BetaDistribution cut = new BetaDistribution(1, BUMPS.length - j);
      double[] previous = mass.clone();
      Arrays.fill(mass, 0);
      for (int from = 0; from < CELLS; from++) {
        double left = 1 - centre(from);
        for (int to = from; to < CELLS; to++) {
          double density =
              to == from
                  ? (BUMPS.length - j) / 2.0
                  : cut.density((centre(to) - centre(from)) / left);
          mass[to] += previous[from] * density / left * Math.exp(BUMPS[j][to]) / CELLS;
        }
      }
    }
    assertThat(DopplerChain.logEvidence(Model.INCREASING, BUMPS))
        .isCloseTo(Math.log(Arrays.stream(mass).sum()), within(1e-9));
  }

  @Test
  void drawsStayOrderedWhereTheLikelihoodsUnderflow() {
    double[][] opposed = {bump(0.9, 0.002), bump(0.1, 0.002)};
    Random random = new Random(3);
    int[][] draws =
        new DopplerChain(Model.INCREASING, opposed)
            .draw(new double[][] {random.doubles(500).toArray(), random.doubles(500).toArray()});
    for (int i = 0; i < 500; i++) {
      assertThat(draws[1][i]).isBetween(draws[0][i], CELLS / 2 + 1);
      assertThat(draws[0][i]).isGreaterThanOrEqualTo(CELLS / 2 - 2);
    }
  }

  /** The increasing prior as the paper defines it: running sums of a Dirichlet(1) vector. */
  private static double[] drawFromPrior(Model model, Random random) {
    double[] b = random.doubles(BUMPS.length).toArray();
    if (model == Model.SAME) {
      Arrays.fill(b, b[0]);
    } else if (model == Model.INCREASING) {
      double sum = 0;
      for (int j = 0; j < b.length; j++) {
        sum -= Math.log(1 - b[j]);
        b[j] = sum;
      }
      double total = sum - Math.log(1 - random.nextDouble());
      Arrays.setAll(b, j -> b[j] / total);
    }
    return b;
  }

  private static double mean(double[] logs) {
    double total = LogSums.sum(logs);
    return IntStream.range(0, CELLS).mapToDouble(b -> centre(b) * Math.exp(logs[b] - total)).sum();
  }

  private static double centre(double cell) {
    return (cell + 0.5) / CELLS;
  }

  private static double[] bump(double centre, double sigma) {
    return IntStream.range(0, CELLS)
        .mapToDouble(b -> -0.5 * Math.pow((centre(b) - centre) / sigma, 2))
        .toArray();
  }
}
