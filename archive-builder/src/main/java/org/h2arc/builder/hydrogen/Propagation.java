package org.h2arc.builder.hydrogen;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Percentiles;

/**
 * The distribution of a function of two independent columns, over every pair of their evenly spaced
 * quantiles. Between its archived percentiles, a column is linear in the normal score.
 */
final class Propagation {
  /** Per column; the 2.5th percentile is then good to 1 % of a standard deviation. */
  private static final int QUANTILES = 300;

  /** Of the percentiles 2.5, 16, 50, 84 and 97.5; quoted errors are one standard deviation. */
  private static final double[] SCORES = {-1.959964, -1, 0, 1, 1.959964};

  private Propagation() {}

  static Percentiles of(Percentiles first, Percentiles second, DoubleBinaryOperator function) {
    double[] seconds = quantiles(second);
    double[] values =
        Arrays.stream(quantiles(first))
            .flatMap(x -> Arrays.stream(seconds).map(y -> function.applyAsDouble(x, y)))
            .sorted()
            .toArray();
    return Percentiles.of(probability -> Quantiles.ofSorted(values, 0, probability));
  }

  private static double[] quantiles(Percentiles column) {
    double[] known = {
      column.p2point5(), column.p16(), column.median(), column.p84(), column.p97point5()
    };
    return IntStream.range(0, QUANTILES)
        .mapToDouble(i -> Math.sqrt(2) * Erf.erfInv((2.0 * i + 1) / QUANTILES - 1))
        .map(score -> interpolate(known, score))
        .toArray();
  }

  private static double interpolate(double[] known, double score) {
    int below = 0;
    while (below < SCORES.length - 2 && score > SCORES[below + 1]) {
      below++;
    }
    double slope = (known[below + 1] - known[below]) / (SCORES[below + 1] - SCORES[below]);
    return known[below] + slope * (score - SCORES[below]);
  }
}
