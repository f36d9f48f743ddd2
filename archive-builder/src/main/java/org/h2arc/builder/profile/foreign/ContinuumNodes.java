package org.h2arc.builder.profile.foreign;

import static org.h2arc.builder.profile.foreign.Regime.MEMORY;
import static org.h2arc.builder.profile.foreign.Regime.TERMS;

import java.util.Arrays;
import org.h2arc.builder.profile.model.BandCholesky;
import org.h2arc.builder.profile.model.Knots;
import org.h2arc.builder.profile.model.Vectors;

/**
 * The continuum above a forest: straight lines between a few evenly spaced nodes.
 *
 * @param values at the nodes, which are also the scales of their priors
 */
record ContinuumNodes(Knots knots, double[] values) {
  /** About half a Lyman band, or the width of a quasar's emission line. */
  private static final double SPACING_KMS = 2500;

  /** The change from node to node, as a share of the continuum. */
  private static final double STEP_SIGMA = 0.25;

  /** The least continuum, in the brightness of its window. A darker stretch is a foreign line. */
  private static final double FAINTEST = 0.2;

  /** At the windows' brightness. */
  static ContinuumNodes first(Knots knots, double knotKms, double stiffness) {
    long steps = Math.max(1, Math.round(knots.size() * knotKms / (SPACING_KMS * stiffness)));
    ContinuumNodes nodes = new ContinuumNodes(knots, new double[(int) steps + 1]);
    Arrays.setAll(nodes.values, nodes::brightness);
    return nodes;
  }

  private double brightness(int node) {
    return knots.level()[(int) ((long) node * (knots.size() - 1) / (values.length - 1))];
  }

  private double position(int knot) {
    return (double) knot * (values.length - 1) / (knots.size() - 1);
  }

  /** The node at or before a knot, but never the last. */
  int before(int knot) {
    return Math.min(values.length - 2, (int) position(knot));
  }

  /** The weight at a knot of the node before it, for side 0, or of the one after, for side 1. */
  double weight(int knot, int side) {
    double fraction = position(knot) - before(knot);
    return side == 0 ? 1 - fraction : fraction;
  }

  double[] atKnots() {
    return atKnots(values);
  }

  /** For other values at the same nodes. */
  double[] atKnots(double[] at) {
    double[] continuum = new double[knots.size()];
    Arrays.setAll(continuum, k -> weight(k, 0) * at[before(k)] + weight(k, 1) * at[before(k) + 1]);
    return continuum;
  }

  /** The nodes' precision with the light held, as a band: their own prior, and the regimes'. */
  double[][] precision(double[][] forms) {
    double[][] band = new double[values.length][2];
    for (int node = 0; node < values.length; node++) {
      band[node][0] += 1 / (values[node] * values[node]);
      if (node > 0) {
        double step = 1 / (STEP_SIGMA * STEP_SIGMA * values[node] * values[node - 1]);
        band[node - 1][0] += step;
        band[node][0] += step;
        band[node][1] -= step;
      }
    }
    double[] scale = atKnots();
    for (int knot = MEMORY; knot < scale.length; knot++) {
      double precision = forms[knot][Regime.PRODUCTS - 1] / (scale[knot] * scale[knot]);
      int node = before(knot);
      band[node][0] += precision * weight(knot, 0) * weight(knot, 0);
      band[node + 1][0] += precision * weight(knot, 1) * weight(knot, 1);
      band[node + 1][1] += precision * weight(knot, 0) * weight(knot, 1);
    }
    return band;
  }

  /** Their own prior's precision times its mean. */
  double[] pull() {
    return Arrays.stream(values).map(value -> 1 / value).toArray();
  }

  /** The first knot whose coefficient is coupled to a node. */
  int firstCoupled(int node) {
    return Math.max(0, (node - 1) * (knots.size() - 1) / (values.length - 1) - MEMORY - 1);
  }

  /**
   * The prior precision between the light and the nodes.
   *
   * @return by node, then by knot from its {@link #firstCoupled} to its last
   */
  double[][] coupling(double[][] forms) {
    double[][] coupling = new double[values.length][];
    int longest = 2 * (knots.size() / (values.length - 1) + MEMORY + 2);
    Arrays.setAll(
        coupling, node -> new double[Math.min(longest, knots.size() - firstCoupled(node))]);
    double[] scale = atKnots();
    for (int knot = MEMORY; knot < scale.length; knot++) {
      for (int side = 0; side < 2; side++) {
        int node = before(knot) + side;
        double weight = weight(knot, side) / (scale[knot] * scale[knot]);
        for (int back = 0; back <= MEMORY; back++) {
          coupling[node][knot - back - firstCoupled(node)] +=
              weight * forms[knot][Regime.index(TERMS - 1, back)];
        }
      }
    }
    return coupling;
  }

  /** The best nodes for a light. */
  ContinuumNodes fitted(double[] light, double[][] forms) {
    double[] pull = pull();
    double[][] coupling = coupling(forms);
    for (int node = 0; node < pull.length; node++) {
      int first = firstCoupled(node);
      pull[node] -=
          Vectors.dot(
              coupling[node], Arrays.copyOfRange(light, first, first + coupling[node].length));
    }
    double[] best = new BandCholesky(precision(forms)).solve(pull);
    Arrays.setAll(best, node -> Math.max(best[node], FAINTEST * brightness(node)));
    return new ContinuumNodes(knots, best);
  }

  ContinuumNodes times(double factor) {
    return new ContinuumNodes(knots, Arrays.stream(values).map(value -> value * factor).toArray());
  }
}
