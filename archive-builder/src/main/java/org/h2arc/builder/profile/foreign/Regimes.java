package org.h2arc.builder.profile.foreign;

import static org.h2arc.builder.profile.foreign.Regime.MEMORY;
import static org.h2arc.builder.profile.foreign.Regime.PRODUCTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Vectors;

/**
 * A forest as a hidden Markov chain of regimes: black troughs, clear continuum, gentle lines, steep
 * edges and narrow lines. So the light is known closely where it is clear, and loosely in a blend.
 *
 * @param typical the one regime that best describes the whole forest; it serves wherever the light
 *     is not seen
 * @param transition the chance of going from one regime to another, from knot to knot
 */
record Regimes(Regime typical, List<Regime> each, double[][] transition) {
  /**
   * Each regime is drawn toward the whole forest's statistics, with the weight of this many knots.
   */
  private static final double PRIOR_KNOTS = 0.3;

  /** Every transition counts as having been seen this often, so that none is ruled out. */
  private static final double PRIOR_TRANSITIONS = 0.5;

  /** A regime that is this much worse than the best, in chi-square, has no share. */
  private static final double NEGLIGIBLE = 60;

  /**
   * The regime of each knot.
   *
   * @param shares by knot, then by regime; a knot that is not seen has none
   * @param transitions how often each one is expected
   * @param cost minus twice the log of the sum over all sequences of regimes
   */
  record Assignment(double[][] shares, double[][] transitions, double cost) {}

  /** The best regimes for an assignment, from the expected products at each knot. */
  static Regimes fitted(Regime typical, Assignment assignment, double[][] products) {
    int count = assignment.transitions.length;
    double[][] sums = new double[count][PRODUCTS];
    for (int knot = 0; knot < products.length; knot++) {
      for (int regime = 0; regime < assignment.shares[knot].length; regime++) {
        Vectors.add(sums[regime], assignment.shares[knot][regime], products[knot]);
      }
    }
    double[] whole = new double[PRODUCTS];
    Arrays.stream(sums).forEach(sum -> Vectors.add(whole, 1, sum));
    List<Regime> each = new ArrayList<>();
    double[][] transition = new double[count][count];
    for (int regime = 0; regime < count; regime++) {
      // The last product is one, so its sum counts the knots.
      Vectors.add(sums[regime], PRIOR_KNOTS / whole[PRODUCTS - 1], whole);
      each.add(Regime.fitted(sums[regime], sums[regime][PRODUCTS - 1]));
      double[] seen = assignment.transitions[regime];
      Arrays.setAll(transition[regime], next -> seen[next] + PRIOR_TRANSITIONS);
      normalise(transition[regime]);
    }
    return new Regimes(typical, each, transition);
  }

  /** By the forward and backward recursions. */
  Assignment assign(ForeignLight light) {
    int count = each.size();
    double[][] likelihood = new double[light.size()][];
    double[][] forward = new double[light.size()][count];
    double cost = 0;
    Arrays.fill(forward[MEMORY - 1], 1.0 / count);
    for (int knot = MEMORY; knot < forward.length; knot++) {
      likelihood[knot] = new double[count];
      cost += likelihoods(light, knot, likelihood[knot]);
      for (int from = 0; from < count; from++) {
        Vectors.add(forward[knot], forward[knot - 1][from], transition[from]);
      }
      multiply(forward[knot], likelihood[knot]);
      cost -= 2 * FastMath.log(normalise(forward[knot]));
    }

    double[][] shares = new double[light.size()][0];
    double[][] transitions = new double[count][count];
    double[] backward = Vectors.filled(count, 1);
    for (int knot = forward.length - 1; knot >= MEMORY; knot--) {
      double[] ahead = likelihood[knot];
      multiply(ahead, backward);
      if (light.isSeen(knot)) {
        shares[knot] = forward[knot];
        multiply(shares[knot], backward);
        normalise(shares[knot]);
      }
      Arrays.setAll(backward, from -> Vectors.dot(transition[from], ahead));
      double total = Vectors.dot(forward[knot - 1], backward);
      for (int from = 0; from < shares[knot].length; from++) {
        for (int to = 0; to < count; to++) {
          transitions[from][to] +=
              forward[knot - 1][from] * transition[from][to] * ahead[to] / total;
        }
      }
      normalise(backward);
    }
    return new Assignment(shares, transitions, cost);
  }

  /** Fills in each regime's likelihood over that of the best, and returns the best's cost. */
  private double likelihoods(ForeignLight light, int knot, double[] relative) {
    double[] products = light.products(knot);
    if (!light.isSeen(knot)) {
      Arrays.fill(relative, 1);
      return typical.cost(products);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int regime = 0; regime < relative.length; regime++) {
      relative[regime] = each.get(regime).cost(products);
      least = Math.min(least, relative[regime]);
    }
    for (int regime = 0; regime < relative.length; regime++) {
      double excess = relative[regime] - least;
      relative[regime] = excess > NEGLIGIBLE ? 0 : FastMath.exp(-excess / 2);
    }
    return least;
  }

  /** Each knot's mean {@link Regime#form}. */
  double[][] forms(Assignment assignment) {
    double[][] forms = new double[assignment.shares.length][];
    for (int knot = 0; knot < forms.length; knot++) {
      double[] shares = assignment.shares[knot];
      forms[knot] = shares.length == 0 ? typical.form() : new double[PRODUCTS];
      for (int regime = 0; regime < shares.length; regime++) {
        Vectors.add(forms[knot], shares[regime], each.get(regime).form());
      }
    }
    return forms;
  }

  private static void multiply(double[] values, double[] factors) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factors[i];
    }
  }

  /** Returns what the sum was. */
  private static double normalise(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] /= sum;
    }
    return sum;
  }
}
