package org.h2arc.builder.cloudy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.junit.jupiter.api.Test;

class ModelErrorTest {
  private static final ModelError ERROR = new ModelError(0.2);
  private static final NormalDistribution SCATTER = new NormalDistribution(0, 0.2);
  private static final Percentiles MEASURED = new Percentiles(19.7, 19.85, 20, 20.15, 20.25, 20.3);

  @Test
  void aMeasurementsErrorAddsInQuadrature() {
    DoubleUnaryOperator widened = atomic(Status.MEASURED, MEASURED, ERROR);
    for (double miss = -1; miss <= 1; miss += 0.125) {
      assertThat(widened.applyAsDouble(20 + miss))
          .isCloseTo(-0.5 * miss * miss / (0.2 * 0.2 + 0.15 * 0.15), within(1e-3));
    }
    assertThat(widened.applyAsDouble(25)).isLessThan(-70).isFinite();
  }

  @Test
  void rangesAndLimitsGetSoftEdges() {
    DoubleUnaryOperator range =
        atomic(Status.RANGE, Percentiles.range(new Interval(19, 21)), ERROR);
    DoubleUnaryOperator below = atomic(Status.UPPER_LIMIT, Percentiles.exactly(19), ERROR);
    DoubleUnaryOperator above = atomic(Status.LOWER_LIMIT, Percentiles.exactly(21), ERROR);
    for (double logN = 10; logN < 30; logN += 0.13) {
      double overLow = SCATTER.cumulativeProbability(logN - 19);
      double overHigh = SCATTER.cumulativeProbability(logN - 21);
      assertThat(Math.exp(range.applyAsDouble(logN))).isCloseTo(overLow - overHigh, within(0.011));
      assertThat(Math.exp(below.applyAsDouble(logN))).isCloseTo(1 - overLow, within(0.011));
      assertThat(Math.exp(above.applyAsDouble(logN))).isCloseTo(overHigh, within(0.011));
    }
  }

  @Test
  void withoutAModelErrorAMeasurementStandsForItsInterval() {
    DoubleUnaryOperator exact = atomic(Status.MEASURED, MEASURED, new ModelError(0));
    assertThat(exact.applyAsDouble(20.14)).isZero();
    assertThat(exact.applyAsDouble(20.16)).isNegative().isInfinite();
  }

  @Test
  void aGridIsConvolvedAtEachBAsIfItsEndRowsWentOn() {
    Axis logN = new Axis(14, 0.1, 20);
    Axis bKms = new Axis(1, 1, 3);
    LikelihoodGrid grid =
        LikelihoodGrid.of(logN, bKms, new Random(3).doubles(60, -30, 0).toArray());
    double[] given = grid.logLikelihood().toDoubles();
    double[] slow = new double[given.length];
    for (int cell = 0; cell < slow.length; cell++) {
      int row = cell / 3;
      int b = cell % 3;
      slow[cell] =
          Math.log(
              IntStream.range(-40, 60)
                  .mapToDouble(
                      from ->
                          SCATTER.density(0.1 * (from - row))
                              * Math.exp(given[3 * Math.max(0, Math.min(19, from)) + b]))
                  .sum());
    }
    assertThat(ERROR.widen(new LevelLikelihood(0, 1, 9, grid)).grid().logLikelihood().toDoubles())
        .containsExactly(
            LikelihoodGrid.of(logN, bKms, slow).logLikelihood().toDoubles(), within(1e-5));
  }

  private static DoubleUnaryOperator atomic(Status status, Percentiles value, ModelError error) {
    return AtomicLikelihood.of(
            new Result("c", Model.FITTED, "logN_HI", status, value, false), error)
        .logLikelihood();
  }
}
