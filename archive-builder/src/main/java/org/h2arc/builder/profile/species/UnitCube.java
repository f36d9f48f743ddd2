package org.h2arc.builder.profile.species;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/**
 * Samples a likelihood under a uniform prior on the unit cube, by differential evolution (ter Braak
 * 2006, Statistics and Computing 16, 239). A chain steps along the difference of two others, so the
 * steps take the posterior's own shape and need no tuning.
 */
final class UnitCube {
  private static final int CHAINS = 32;
  private static final int WARM_UP_SWEEPS = 700;
  private static final int KEPT_SWEEPS = 1200;
  private static final int SWEEPS_PER_DRAW = 6;

  /** Until late in the warm-up, the worst chain restarts from another this often. */
  private static final int SWEEPS_PER_RESTART = 8;

  /** The shares of the coordinates that a step may move (Vrugt et al. 2009). */
  private static final double[] MOVED_SHARES = {0.1, 0.3, 1};

  private static final double JITTER = 1e-5;

  private final ToDoubleFunction<double[]> logLikelihood;
  private final RandomGenerator random;
  private final double[][] points = new double[CHAINS][];
  private final double[] logs = new double[CHAINS];

  private UnitCube(ToDoubleFunction<double[]> logLikelihood, int size, RandomGenerator random) {
    this.logLikelihood = logLikelihood;
    this.random = random;
    Arrays.setAll(points, chain -> DoubleStream.generate(random::nextDouble).limit(size).toArray());
    Arrays.setAll(logs, chain -> logLikelihood.applyAsDouble(points[chain]));
  }

  static List<double[]> draw(
      ToDoubleFunction<double[]> logLikelihood, int size, RandomGenerator random) {
    UnitCube sampler = new UnitCube(logLikelihood, size, random);
    List<double[]> draws = new ArrayList<>();
    for (int sweep = 0; sweep < WARM_UP_SWEEPS + KEPT_SWEEPS; sweep++) {
      for (int chain = 0; chain < CHAINS; chain++) {
        sampler.step(chain);
      }
      if (sweep < WARM_UP_SWEEPS * 3 / 4 && sweep % SWEEPS_PER_RESTART == 0) {
        sampler.restartWorst();
      } else if (sweep >= WARM_UP_SWEEPS && sweep % SWEEPS_PER_DRAW == 0) {
        draws.addAll(List.of(sampler.points));
      }
    }
    return draws;
  }

  /** The standard normal value that a coordinate stands for. */
  static double normal(double unit) {
    return Math.sqrt(2) * Erf.erfInv(2 * unit - 1);
  }

  private void step(int chain) {
    int first = other(chain, chain);
    int second = other(chain, first);
    double share = MOVED_SHARES[random.nextInt(MOVED_SHARES.length)];
    double[] next = points[chain].clone();
    int surely = random.nextInt(next.length);
    int[] moved =
        IntStream.range(0, next.length)
            .filter(k -> k == surely || random.nextDouble() < share)
            .toArray();
    double scale = 2.38 / Math.sqrt(2 * moved.length) * 2 * random.nextDouble();
    for (int k : moved) {
      next[k] +=
          scale * (points[first][k] - points[second][k]) + JITTER * (random.nextDouble() - 0.5);
      // Wrapping keeps the step symmetric, and wastes none on a coordinate that the data leave
      // free.
      next[k] -= Math.floor(next[k]);
    }
    double log = logLikelihood.applyAsDouble(next);
    if (FastMath.log(random.nextDouble()) < log - logs[chain]) {
      points[chain] = next;
      logs[chain] = log;
    }
  }

  private int other(int than, int andThan) {
    while (true) {
      int chain = random.nextInt(CHAINS);
      if (chain != than && chain != andThan) {
        return chain;
      }
    }
  }

  private void restartWorst() {
    int worst =
        IntStream.range(0, CHAINS)
            .boxed()
            .min(Comparator.comparingDouble(chain -> logs[chain]))
            .orElseThrow();
    int donor = other(worst, worst);
    points[worst] = points[donor];
    logs[worst] = logs[donor];
  }
}
