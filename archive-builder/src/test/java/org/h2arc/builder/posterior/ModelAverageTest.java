package org.h2arc.builder.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LevelPosterior;
import org.junit.jupiter.api.Test;

class ModelAverageTest {
  private static final Axis LOG_N = Axis.spanning(14, 18, 0.1);
  private static final Axis B_KMS = Axis.spanning(1, 8, 0.5);

  private final List<LevelLikelihood> levels = List.of(saturated(0, 4.5), saturated(1, 3.5));
  private final Posteriors posteriors = new Posteriors(List.of("A"), ColumnCorrelation.NONE);
  private final List<JointPosterior> models = posteriors.infer("A", levels);

  @Test
  void theMapIsThatOfTheMixedPrior() {
    // The slow way: sum over the other level's cells, under the mean of the three priors over b.
    int cells = B_KMS.count();
    ProbabilityMap other = levels.get(1).grid().normalised();
    double[] expected = levels.get(0).grid().normalised().toDoubles();
    for (int i = 0; i < expected.length; i++) {
      double weight = 0;
      for (int b = 0; b < cells; b++) {
        int order = Integer.signum(b - i % cells);
        double prior = 1 + (order == 0 ? cells : 0) + (1 + order);
        weight += prior * other.columnMarginal().mass().toDoubles()[b];
      }
      expected[i] *= weight;
    }
    double[] exact = ProbabilityMap.of(LOG_N, B_KMS, expected).toDoubles();

    assertThat(map(posteriors.average("A", models))).containsExactly(exact, within(1e-9));
    assertThat(map(posteriors.average("A", models.stream().map(this::withMass).toList())))
        .containsExactly(exact, within(1e-7));
  }

  @Test
  void everyLevelOfOneDrawComesFromOneModel() {
    JointPosterior averaged = posteriors.average("A", models);
    double[] first = averaged.levels().get(0).logNDraws();
    double[] second = averaged.levels().get(1).logNDraws();
    List<double[]> firsts = models.stream().map(m -> m.levels().get(0).logNDraws()).toList();
    List<double[]> seconds = models.stream().map(m -> m.levels().get(1).logNDraws()).toList();

    assertThat(IntStream.range(0, 2000))
        .allMatch(
            i ->
                IntStream.range(0, models.size())
                    .anyMatch(m -> firsts.get(m)[i] == first[i] && seconds.get(m)[i] == second[i]));
    assertThat(
            Distribution.histogram(LOG_N, first)
                .distanceTo(averaged.levels().get(0).posterior().logN()))
        .isLessThan(0.015);
  }

  private double[] map(JointPosterior joint) {
    return joint.levels().get(0).posterior().map(levels.get(0).grid()).toDoubles();
  }

  /** As a sampler gives it: with its map, and a weight that says nothing. */
  private JointPosterior withMass(JointPosterior joint) {
    return new JointPosterior(
        joint.model(),
        joint.logBayesFactor(),
        joint.levels().stream()
            .map(
                level -> {
                  LevelPosterior p = level.posterior();
                  ProbabilityMap map = p.map(level.likelihood().grid());
                  LevelPosterior sampled =
                      new LevelPosterior(
                          p.j(),
                          NumericArray.float64(new double[B_KMS.count()]),
                          p.logN(),
                          p.bKms(),
                          p.clearOfFloor(),
                          p.beatsZero(),
                          p.drawnLogNCells(),
                          p.drawnBCells(),
                          NumericArray.float64(map.toDoubles()));
                  return new JointPosterior.Level(
                      level.likelihood(), sampled, map.peak(), level.logNDraws());
                })
            .toList());
  }

  /** A valley in which a lower b means a higher column. */
  private static LevelLikelihood saturated(int j, double bKms) {
    double[] logs = new double[LOG_N.count() * B_KMS.count()];
    for (int i = 0; i < logs.length; i++) {
      double b = B_KMS.at(i % B_KMS.count());
      double offValley = (LOG_N.at(i / B_KMS.count()) - (18 - 0.5 * b)) / 0.2;
      logs[i] = -0.5 * (offValley * offValley + (b - bKms) * (b - bKms));
    }
    return new LevelLikelihood(j, 3, 100, LikelihoodGrid.of(LOG_N, B_KMS, logs));
  }
}
