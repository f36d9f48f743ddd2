package org.h2arc.builder.posterior;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.Axis;

/**
 * A smooth distribution from some hundreds of draws. The sorted draws are set against their normal
 * scores z, where a Gaussian is a straight line, and that curve is smoothed and continued straight.
 * Unlike a kernel estimate this widens no Gaussian, keeps sharp edges and narrow modes beside long
 * tails, and has tails of its own.
 */
final class ScoreCurve {
  private static final Axis SCORES = Axis.spanning(-5, 5, 0.05);

  /**
   * The smoothing length in z. It is about the sampling error of a quantile of a hundred
   * independent draws, at two sigma.
   */
  private static final double SMOOTHING = 0.2;

  /** The draws that must lie beyond a score for the curve to follow them there. */
  private static final double FEWEST_BEYOND = 3;

  /** Keeps the curve rising where all draws are equal, as those of a held value are. */
  private static final double LEAST_SLOPE = 1e-6;

  /** Beyond this the normal tail is taken from its asymptotic form, in logs. */
  private static final double FAR_SCORE = 5;

  private final double[] values = new double[SCORES.count()];
  private final double[] drawScores;

  ScoreCurve(double[] draws) {
    int count = draws.length;
    int[] order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> draws[i]))
            .mapToInt(i -> i)
            .toArray();
    drawScores = new double[count];
    double[] sorted = new double[count];
    for (int rank = 0; rank < count; rank++) {
      sorted[rank] = draws[order[rank]];
      drawScores[order[rank]] = Normal.quantile((rank + 0.5) / count);
    }
    double last = Math.max(1, Normal.quantile(1 - Math.min(0.5, FEWEST_BEYOND / count)));
    double[] raw = Arrays.stream(SCORES.values()).map(z -> continued(sorted, last, z)).toArray();
    int reach = (int) (3 * SMOOTHING / SCORES.step());
    for (int i = 0; i < values.length; i++) {
      int within = Math.min(reach, Math.min(i, values.length - 1 - i));
      double sum = 0;
      double total = 0;
      for (int k = -within; k <= within; k++) {
        double offset = k * SCORES.step() / SMOOTHING;
        double weight = FastMath.exp(-offset * offset / 2);
        sum += weight * raw[i + k];
        total += weight;
      }
      values[i] = sum / total + LEAST_SLOPE * SCORES.at(i);
    }
  }

  /**
   * Extends the curve beyond the last score that the draws reach, with its slope over the last unit
   * of z.
   */
  private static double continued(double[] sorted, double last, double score) {
    if (Math.abs(score) <= last) {
      return Quantiles.ofSorted(sorted, 0, shareBelow(score));
    }
    double end = continued(sorted, last, Math.copySign(last, score));
    double before = continued(sorted, last, Math.copySign(last - 1, score));
    return end + (end - before) * (Math.abs(score) - last);
  }

  private static double shareBelow(double score) {
    return Erf.erfc(-score / Math.sqrt(2)) / 2;
  }

  /** The normal score of each draw's rank. */
  double[] drawScores() {
    return drawScores;
  }

  double valueAt(double score) {
    double position = SCORES.position(score);
    int below = (int) Math.max(0, Math.min(values.length - 2, Math.floor(position)));
    return values[below] + (position - below) * (values[below + 1] - values[below]);
  }

  double scoreAt(double value) {
    int found = Arrays.binarySearch(values, value);
    int below = Math.max(0, Math.min(values.length - 2, found < 0 ? -found - 2 : found));
    return SCORES.at(below)
        + SCORES.step() * (value - values[below]) / (values[below + 1] - values[below]);
  }

  /**
   * The natural log of each cell's mass, finite however far out. The end cells take what lies
   * beyond.
   */
  double[] logMass(Axis axis) {
    double[] logMass = new double[axis.count()];
    double low = Double.NEGATIVE_INFINITY;
    for (int cell = 0; cell < logMass.length; cell++) {
      double high =
          cell == logMass.length - 1
              ? Double.POSITIVE_INFINITY
              : scoreAt(axis.at(cell) + axis.step() / 2);
      logMass[cell] = low > -high ? logMassBetween(low, high) : logMassBetween(-high, -low);
      low = high;
    }
    return logMass;
  }

  /** For a range that lies mostly above zero. */
  private static double logMassBetween(double low, double high) {
    if (low < FAR_SCORE) {
      return FastMath.log(Math.max(Double.MIN_NORMAL, shareBelow(-low) - shareBelow(-high)));
    }
    return -low * low / 2
        - FastMath.log(Normal.SQRT_TWO_PI * low)
        + FastMath.log(-FastMath.expm1(-low * (high - low)));
  }
}
