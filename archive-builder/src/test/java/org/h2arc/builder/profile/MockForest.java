package org.h2arc.builder.profile;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.simulation.Simulator;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;

/** A quasar behind seeded Lyman alpha lines, over four bands of H2 at z = 2, seen at 20 km/s. */
public final class MockForest {
  private static final double REST_FACTOR = 3;
  private static final double NOISE = 0.04;

  private final double[] restA = Axis.spanning(1030, 1085, 0.028).values();
  private final double[] depth = new double[restA.length];
  private final RandomGenerator random;

  /** With b of 20 to 40 km/s, and central optical depths of 0.03 to 10. */
  public MockForest(int lines, long seed) {
    random = new MersenneTwister(seed);
    for (int line = 0; line < lines; line++) {
      add(
          1030 + 55 * random.nextDouble(),
          20 + 20 * random.nextDouble(),
          FastMath.pow(10, 2.5 * random.nextDouble() - 1.5));
    }
  }

  public MockForest add(double centreA, double bKms, double centralDepth) {
    for (int i = 0; i < restA.length; i++) {
      double x = (restA[i] / centreA - 1) * Observation.LIGHT_KMS / bKms;
      depth[i] += Math.abs(x) < 6 ? centralDepth * FastMath.exp(-x * x) : 0;
    }
    return this;
  }

  /** Removes the foreign lines from around a rest wavelength. */
  public MockForest clear(double centreA, double reachA) {
    Arrays.setAll(
        depth, i -> depth[i] * (1 - FastMath.exp(-FastMath.pow((restA[i] - centreA) / reachA, 6))));
    return this;
  }

  public Observation observed(TrueCloud... clouds) {
    Segment quasar =
        new Segment(
            "Q",
            "spectra.1",
            "",
            20,
            NumericArray.float64(Arrays.stream(restA).map(at -> at * REST_FACTOR).toArray()),
            NumericArray.float64(
                Arrays.stream(depth)
                    .map(tau -> FastMath.exp(-tau) + NOISE * random.nextGaussian())
                    .toArray()),
            NumericArray.float64(Arrays.stream(depth).map(tau -> NOISE).toArray()));
    return new Observation(
        "", REST_FACTOR, List.of(Simulator.inject(quasar, List.of(clouds), REST_FACTOR, 7)));
  }
}
