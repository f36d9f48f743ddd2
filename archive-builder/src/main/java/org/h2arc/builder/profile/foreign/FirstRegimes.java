package org.h2arc.builder.profile.foreign;

import static org.h2arc.builder.profile.foreign.Regime.MEMORY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.h2arc.builder.statistics.Quantiles;

/**
 * Where the learning of regimes starts: knots sorted into black ones, and the rest by roughness.
 */
final class FirstRegimes {
  /** The shares of the lit knots at which one class ends; the roughest holds the narrow lines. */
  private static final double[] EDGES = {0.2, 0.45, 0.7, 0.93};

  private static final double BLACK = 0.08;

  /** With fewer knots for each regime, a short spectrum is left with the typical one alone. */
  private static final int FEWEST_KNOTS_EACH = 40;

  private FirstRegimes() {}

  static Regimes.Assignment of(ForeignLight light) {
    int[] seen = IntStream.range(0, light.size()).filter(light::isSeen).toArray();
    double[] roughness = Arrays.stream(seen).mapToDouble(knot -> roughness(light, knot)).toArray();
    double[] edges = Arrays.stream(EDGES).map(edge -> Quantiles.of(roughness, edge)).toArray();
    int classes = EDGES.length + 2;
    int count = seen.length >= FEWEST_KNOTS_EACH * classes ? classes : 1;

    double[][] shares = new double[light.size()][0];
    double[][] transitions = new double[count][count];
    int before = 0;
    for (int k = 0; k < seen.length; k++) {
      double own = roughness[k];
      int rougher = (int) Arrays.stream(edges).filter(edge -> own > edge).count();
      int regime = Math.min(count - 1, isBlack(light, seen[k]) ? 0 : 1 + rougher);
      shares[seen[k]] = new double[count];
      shares[seen[k]][regime] = 1;
      transitions[before][regime]++;
      before = regime;
    }
    return new Regimes.Assignment(shares, transitions, 0);
  }

  private static boolean isBlack(ForeignLight light, int knot) {
    return IntStream.rangeClosed(knot - MEMORY, knot).allMatch(k -> light.share(k) < BLACK);
  }

  /** The summed squares of the steps around a knot. */
  private static double roughness(ForeignLight light, int knot) {
    double sum = 0;
    for (int k = Math.max(1, knot - MEMORY); k <= Math.min(light.size() - 1, knot + 1); k++) {
      double step = light.share(k) - light.share(k - 1);
      sum += step * step;
    }
    return sum;
  }
}
