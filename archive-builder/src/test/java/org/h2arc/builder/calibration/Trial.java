package org.h2arc.builder.calibration;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Model;

/**
 * One sightline of the calibration run, decided by its seed and number alone.
 *
 * @param cloud the truth; a level that is absent has a log N of {@link #ABSENT}
 * @param model the prior that its Doppler parameters were drawn from, and whose results are scored
 * @param givenVelocityKms what the recipe is told
 */
record Trial(
    int number,
    long seed,
    Background background,
    double maxLogN,
    Model model,
    TrueCloud cloud,
    double givenVelocityKms) {
  static final double ABSENT = 0;
  static final int LEVELS = 5;

  private static final double[] GRID_TOPS = {18, 21};
  private static final double VELOCITY_ERROR_KMS = 5;

  /** What the cloud is seen against. */
  enum Background {
    /** Eight FUSE segments, with stellar and atomic lines, airglow, offsets and Milky Way H2. */
    SIMULATED,
    /** The real spectrum of a white dwarf that has no H2. */
    GD_246
  }

  /** Which levels the cloud has. */
  enum Content {
    /** All, with columns and Doppler parameters from the prior. */
    FROM_PRIOR,
    LOWEST_TWO,
    NOTHING;

    /** Every run of 12 trials from the prior is followed by 4 that look for false detections. */
    static Content of(int number) {
      int place = number % 16;
      return place < 12 ? FROM_PRIOR : place < 14 ? LOWEST_TWO : NOTHING;
    }

    boolean has(int j) {
      return this == FROM_PRIOR || (this == LOWEST_TWO && j < 2);
    }
  }

  /** Consecutive numbers take each background, grid and Doppler model in turn. */
  static Trial draw(long runSeed, int number) {
    RandomGenerator random = new MersenneTwister(new int[] {(int) runSeed, number});
    Content content = Content.of(number);
    double maxLogN = GRID_TOPS[content == Content.FROM_PRIOR ? number / 2 % 2 : 0];
    Model model = Model.doppler().get(number / 4 % 3);
    Axis columns = GridSettings.PAPER.logN();
    Axis logN = Axis.spanning(columns.min(), maxLogN, columns.step());
    double[] logNs =
        IntStream.range(0, LEVELS)
            .mapToDouble(j -> content.has(j) ? uniformOver(logN, random) : ABSENT)
            .toArray();
    double velocityKms = 80 + 200 * random.nextDouble();
    return new Trial(
        number,
        random.nextLong(),
        Background.values()[number % 2],
        maxLogN,
        model,
        TrueCloud.h2(velocityKms, logNs, dopplerKms(model, random)),
        velocityKms + VELOCITY_ERROR_KMS * (2 * random.nextDouble() - 1));
  }

  private static double[] dopplerKms(Model model, RandomGenerator random) {
    double[] bKms =
        DoubleStream.generate(() -> uniformOver(GridSettings.PAPER.bKms(), random))
            .limit(LEVELS)
            .toArray();
    if (model == Model.SAME) {
      Arrays.fill(bKms, bKms[0]);
    } else if (model == Model.INCREASING) {
      Arrays.sort(bKms);
    }
    return bKms;
  }

  private static double uniformOver(Axis axis, RandomGenerator random) {
    return axis.min() + axis.step() * (axis.count() * random.nextDouble() - 0.5);
  }

  double logN(int j) {
    return cloud.levels().get(j).logN();
  }

  double[] logN() {
    return cloud.levels().stream().mapToDouble(TrueCloud.Level::logN).toArray();
  }
}
