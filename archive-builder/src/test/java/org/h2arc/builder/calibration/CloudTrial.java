package org.h2arc.builder.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;

/**
 * A cloud of one to four parts, decided by its run's seed and its number alone.
 *
 * @param parts the truth; the first has the largest total column
 * @param givenVelocityKms what the recipe is told
 */
record CloudTrial(
    int number,
    long seed,
    Trial.Background background,
    Family family,
    List<TrueCloud> parts,
    double givenVelocityKms) {
  private static final Interval TOTAL_LOG_N = new Interval(14.5, 20);

  /** Where the truths come from. */
  enum Family {
    /** Companions as the fit's prior has them, beside a main part of ordinary excitation. */
    PRIOR("companions from the fit's prior"),
    /** Each part has its own temperatures, and velocities and b of other distributions. */
    PHYSICAL("independent parts"),
    /** The same, and every part's b rises with J, which the fit allows only of the main one. */
    RISING_B("independent parts, b rising with J");

    final String description;

    Family(String description) {
      this.description = description;
    }
  }

  /** Consecutive numbers take each background, family and number of parts in turn. */
  static CloudTrial draw(long runSeed, int number) {
    RandomGenerator random = new MersenneTwister(new int[] {(int) runSeed, number, 2});
    Family family = Family.values()[number / 2 % 3];
    int count = 1 + number / 6 % 4;
    double velocityKms = 80 + 200 * random.nextDouble();
    double logN = TOTAL_LOG_N.min() + TOTAL_LOG_N.length() * random.nextDouble();
    List<TrueCloud> parts = new ArrayList<>(List.of(part(family, velocityKms, logN, random)));
    while (parts.size() < count) {
      parts.add(
          family == Family.PRIOR
              ? companion(parts.get(0), random)
              : part(
                  family,
                  velocityKms + uniform(-20, 20, random),
                  logN - uniform(0, 3, random),
                  random));
    }
    return new CloudTrial(
        number,
        random.nextLong(),
        Trial.Background.values()[number % 2],
        family,
        parts,
        velocityKms + uniform(-5, 5, random));
  }

  /** Cold gas, and a warm share that falls from 30 % at log N = 14.5 to 0.03 % at 20. */
  private static TrueCloud part(
      Family family, double velocityKms, double logN, RandomGenerator random) {
    double[] cold = populations(uniform(50, 150, random));
    double[] warm = populations(uniform(250, 700, random));
    double share =
        Math.min(
            0.9, FastMath.pow(10, -0.5 - 3 * (logN - 14.5) / 5.5 + 0.3 * random.nextGaussian()));
    double bKms =
        family == Family.PRIOR
            ? uniform(1, 9.9, random)
            : Math.min(12, 3.5 * FastMath.exp(0.55 * random.nextGaussian()));
    double rise = family == Family.RISING_B ? uniform(0.05, 0.2, random) : 0;
    return TrueCloud.h2(
        velocityKms,
        byLevel(j -> logN + FastMath.log10((1 - share) * cold[j] + share * warm[j])),
        byLevel(j -> bKms * (1 + rise * j)));
  }

  private static double[] populations(double temperatureK) {
    List<LineList.Level> levels = LineCatalogue.standard().levels();
    double[] weights =
        byLevel(
            j -> levels.get(j).weight() * FastMath.exp(-levels.get(j).energyK() / temperatureK));
    return byLevel(j -> weights[j] / StatUtils.sum(weights));
  }

  /** As docs/method/structure.md states the prior. */
  private static TrueCloud companion(TrueCloud main, RandomGenerator random) {
    double[] logN = new double[Trial.LEVELS];
    double logRatio = uniform(-6, 0, random);
    for (int j = 0; j < logN.length; j++) {
      logN[j] = main.levels().get(j).logN() + logRatio;
      logRatio = 0.8 * logRatio + 0.45 * random.nextGaussian();
    }
    double bKms = FastMath.pow(20, random.nextDouble());
    double offsetKms = Math.max(-35, Math.min(35, 12 * random.nextGaussian()));
    return TrueCloud.h2(main.velocityKms() + offsetKms, logN, byLevel(j -> bKms));
  }

  private static double[] byLevel(IntToDoubleFunction value) {
    return IntStream.range(0, Trial.LEVELS).mapToDouble(value).toArray();
  }

  private static double uniform(double min, double max, RandomGenerator random) {
    return min + (max - min) * random.nextDouble();
  }

  /** Summed over the parts. */
  double[] logN() {
    return byLevel(
        j ->
            FastMath.log10(
                parts.stream()
                    .mapToDouble(part -> FastMath.pow(10, part.levels().get(j).logN()))
                    .sum()));
  }

  double totalLogN() {
    return FastMath.log10(Arrays.stream(logN()).map(level -> FastMath.pow(10, level)).sum());
  }
}
