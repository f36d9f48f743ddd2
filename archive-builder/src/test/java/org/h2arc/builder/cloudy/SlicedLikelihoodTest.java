package org.h2arc.builder.cloudy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SlicedLikelihoodTest {
  private static final Axis LOG_N = new Axis(14, 0.5, 5);
  private static final Axis B = new Axis(1, 1, 6);

  /** The third level has no predicted column, so it is integrated out. */
  @ParameterizedTest
  @EnumSource(names = {"SAME", "INCREASING"})
  void matchesTheSumOverEveryB(Model model) {
    Random random = new Random(5);
    List<LevelLikelihood> levels =
        IntStream.range(0, 3).mapToObj(j -> level(j, cell -> -3 * random.nextDouble())).toList();
    SlicedLikelihood fast = sliced(model, levels, 2);
    double[] reference = {14, 14};
    for (int trial = 0; trial < 20; trial++) {
      double[] logN = {13.5 + 2.5 * random.nextDouble(), 14 + 2 * random.nextDouble()};
      assertThat(fast.logLikelihood(logN) - fast.logLikelihood(reference))
          .isCloseTo(
              Math.log(slow(model, levels, logN) / slow(model, levels, reference)), within(1e-9));
      assertThat(fast.logLikelihood(logN)).isNotPositive();
    }
    assertThat(fast.logLikelihood(new double[] {16.3, 14})).isNegative().isInfinite();
  }

  @ParameterizedTest
  @EnumSource(names = {"SAME", "INCREASING"})
  void survivesDataThatContradictTheDopplerModel(Model model) {
    // J = 0 wants the largest b and J = 1 the smallest; each row of log N costs one more.
    List<LevelLikelihood> levels =
        List.of(
            level(0, cell -> -400.0 * (5 - cell % 6) - Math.floorDiv(cell, 6)),
            level(1, cell -> -400.0 * (cell % 6) - Math.floorDiv(cell, 6)));
    assertThat(sliced(model, levels, 2).logLikelihood(new double[] {14.5, 15}))
        .isCloseTo(-3, within(1e-9));
  }

  private static double slow(Model model, List<LevelLikelihood> levels, double[] logN) {
    double sum = 0;
    for (int b0 = 0; b0 < B.count(); b0++) {
      for (int b1 = 0; b1 < B.count(); b1++) {
        for (int b2 = 0; b2 < B.count(); b2++) {
          for (double free : LOG_N.values()) {
            sum +=
                prior(model, b0, b1)
                    * prior(model, b1, b2)
                    * at(levels.get(0), logN[0], b0)
                    * at(levels.get(1), logN[1], b1)
                    * at(levels.get(2), free, b2);
          }
        }
      }
    }
    return sum;
  }

  private static double prior(Model model, int lower, int upper) {
    return lower == upper ? 0.5 : model == Model.INCREASING && upper > lower ? 1 : 0;
  }

  private static double at(LevelLikelihood level, double logN, int b) {
    double[] logs = level.grid().logLikelihood().toDoubles();
    double position = Math.max(0, LOG_N.position(logN));
    double sum = 0;
    for (int row = 0; row < LOG_N.count(); row++) {
      sum += Math.max(0, 1 - Math.abs(position - row)) * Math.exp(logs[row * B.count() + b]);
    }
    return sum;
  }

  private static SlicedLikelihood sliced(Model model, List<LevelLikelihood> levels, int predicted) {
    return new SlicedLikelihood(model, levels.stream().map(LevelSlices::new).toList(), predicted);
  }

  private static LevelLikelihood level(int j, IntToDoubleFunction logOfCell) {
    double[] logs = IntStream.range(0, LOG_N.count() * B.count()).mapToDouble(logOfCell).toArray();
    return new LevelLikelihood(j, 1, 100, LikelihoodGrid.of(LOG_N, B, logs));
  }
}
