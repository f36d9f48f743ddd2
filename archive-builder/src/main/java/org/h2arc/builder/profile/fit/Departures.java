package org.h2arc.builder.profile.fit;

import java.util.Arrays;
import org.h2arc.builder.profile.foreign.ForestPrior;
import org.h2arc.builder.profile.model.Patch;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;

/**
 * What it costs to change the best fit's absorption, with every parameter held. In a forest the
 * foreign lines answer in full, and may take the place of what is removed. Elsewhere only the
 * continuum does.
 */
final class Departures {
  /** At this cost in chi-square, 5 sigma, a trial is refuted and is not followed further. */
  static final double REFUTED = 25;

  /** A smaller change in the transmission is lost among the foreign lines. */
  private static final double SMALLEST_CHANGE = 0.004;

  /** The light on either side of a change that shows which regime it lies in, in knots. */
  private static final double MARGIN_KNOTS = 6;

  private final Linearisation fit;
  private final SpectrumModel model;
  private final Problem problem;

  Departures(Linearisation fit) {
    this.fit = fit;
    model = fit.model();
    problem = model.problem();
  }

  /** Gives the change in the transmission of a window's bins. */
  @FunctionalInterface
  interface Change {
    double[] in(int window);
  }

  double costOf(Change change) {
    return costOf(change, Double.POSITIVE_INFINITY);
  }

  /** The same, but at most a ceiling, at which the sum stops. */
  double costOf(Change change, double ceiling) {
    double cost = 0;
    for (int segment = 0; segment < problem.knots().size() && cost < ceiling; segment++) {
      int[] windows = problem.knots().get(segment).windowIndices().toArray();
      if (model.continuum(segment).prior() instanceof ForestPrior forest) {
        for (int k = windows.length - 1; k >= 0 && cost < ceiling; k--) {
          cost += inForest(forest, windows[k], change.in(windows[k]));
        }
      } else {
        double[][] changes = new double[problem.windows().size()][];
        int[] fitted =
            Arrays.stream(windows).filter(w -> !model.part(w).weighting().masksAll()).toArray();
        Arrays.stream(fitted).forEach(w -> changes[w] = change.in(w));
        if (Arrays.stream(fitted).anyMatch(w -> Vectors.dot(changes[w], changes[w]) > 0)) {
          cost +=
              fit.segment(segment)
                  .costOf(Patch.whole(changes), new double[problem.layout().size()]);
        }
      }
    }
    return Math.min(cost, ceiling);
  }

  /** Over each stretch of bins that the change reaches. */
  private double inForest(ForestPrior forest, int window, double[] change) {
    double[] before = model.part(window).transmission();
    double[] after = before.clone();
    Vectors.add(after, 1, change);
    double knotsPerBin =
        problem.windows().get(window).bins().widthKms()[change.length / 2]
            / problem.windows().get(window).spline().spacingKms();
    int margin = (int) Math.ceil(MARGIN_KNOTS / knotsPerBin);
    double cost = 0;
    for (int first = 0; first < change.length; first++) {
      if (Math.abs(change[first]) > SMALLEST_CHANGE) {
        int last = first;
        for (int i = first; i < Math.min(change.length, last + 2 * margin); i++) {
          last = Math.abs(change[i]) > SMALLEST_CHANGE ? i : last;
        }
        int from = Math.max(0, first - margin);
        int to = Math.min(change.length, last + margin + 1);
        cost +=
            forest.costOf(model, window, from, to, after)
                - forest.costOf(model, window, from, to, before);
        first = last;
      }
    }
    return cost;
  }
}
