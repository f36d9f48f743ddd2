package org.h2arc.builder.published;

import java.util.Random;
import org.h2arc.builder.recipe.ColumnSet;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.model.Percentiles;

/**
 * The error model of one published level. A value is a split normal in log N, and an upper limit is
 * the 95th percentile of a half normal in linear N.
 */
public final class ColumnError {
  /** Stands in for a missing error where a likelihood needs a width. */
  public static final double ASSUMED_DEX = 0.1;

  /** The 95th percentile of a half normal, in standard deviations. */
  private static final double LIMIT_SIGMAS = 1.959963984540054;

  private ColumnError() {}

  /** The natural log of the likelihood of a column, with a peak of zero. */
  public static double logLikelihood(ColumnSet.Level level, double logN) {
    double excess = logN - level.logN();
    double sigmas =
        switch (level.kind()) {
          case VALUE -> excess / orAssumed(excess > 0 ? level.plusDex() : level.minusDex());
          case UPPER_LIMIT -> LIMIT_SIGMAS * StrictMath.pow(10, excess);
          case LOWER_LIMIT -> Math.min(0, excess) / ASSUMED_DEX;
          case ABSENT -> 0;
        };
    return -sigmas * sigmas / 2;
  }

  /** The value, its errors and a limit come back exactly as given. */
  public static Percentiles percentiles(ColumnSet.Level level) {
    if (level.kind() == ColumnSet.Kind.UPPER_LIMIT) {
      return Percentiles.of(
          p -> p == 0.95 ? level.logN() : at(level, Normal.quantile((1 + p) / 2)));
    }
    return Percentiles.of(p -> at(level, sigmas(p)));
  }

  /** Half of a value's draws fall on either side, so that their median is the published one. */
  static double[] draws(ColumnSet.Level level, int count, Random random) {
    double[] draws = new double[count];
    for (int i = 0; i < count; i++) {
      draws[i] = at(level, random.nextGaussian());
    }
    return draws;
  }

  private static double at(ColumnSet.Level level, double sigmas) {
    if (level.kind() == ColumnSet.Kind.UPPER_LIMIT) {
      return level.logN() + StrictMath.log10(Math.abs(sigmas) / LIMIT_SIGMAS);
    }
    return level.logN() + sigmas * (sigmas > 0 ? level.plusDex() : level.minusDex());
  }

  /** The ends of a quoted interval are one standard deviation out, by convention. */
  private static double sigmas(double probability) {
    boolean isQuotedEnd = probability == 0.16 || probability == 0.84;
    return isQuotedEnd ? Math.signum(probability - 0.5) : Normal.quantile(probability);
  }

  private static double orAssumed(double errorDex) {
    return errorDex > 0 ? errorDex : ASSUMED_DEX;
  }
}
