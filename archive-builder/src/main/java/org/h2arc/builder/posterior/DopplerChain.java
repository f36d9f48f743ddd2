package org.h2arc.builder.posterior;

import java.util.Arrays;
import org.h2arc.store.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The forward-backward algorithm over the levels' Doppler parameters. The paper's Dirichlet(1)
 * prior is uniform over ordered vectors of b, so its integrals are running sums, in which a tie
 * between neighbouring levels counts half. Every vector is a natural log, indexed by the cell of b.
 */
public final class DopplerChain {
  private final Model model;
  private final double[][] likelihood;
  private final double[][] forward;
  private final double[][] backward;

  DopplerChain(Model model, double[][] logLikelihoodOverB) {
    this.model = model;
    this.likelihood = logLikelihoodOverB;
    this.forward = forward(model, logLikelihoodOverB);
    int last = likelihood.length - 1;
    this.backward = new double[last + 1][likelihood[0].length];
    for (int j = last; j > 0; j--) {
      backward[j - 1] =
          reversed(carryUp(model, reversed(LogSums.times(backward[j], likelihood[j]))));
    }
  }

  /**
   * The log of the levels' joint likelihood averaged over a model's prior on b.
   *
   * @param model one of {@link Model#doppler}
   * @param logLikelihoodOverB indexed [level][b]
   */
  public static double logEvidence(Model model, double[][] logLikelihoodOverB) {
    int levels = logLikelihoodOverB.length;
    double[] last =
        LogSums.times(
            forward(model, logLikelihoodOverB)[levels - 1], logLikelihoodOverB[levels - 1]);
    return LogSums.sum(last) - logPriorVolume(model, levels, last.length);
  }

  /** What the prior and the other levels say of one level's b, with a peak of zero. */
  double[] weightOverB(int j) {
    double[] weight = LogSums.times(forward[j], backward[j]);
    double peak = Arrays.stream(weight).max().orElseThrow();
    return Arrays.stream(weight).map(log -> log - peak).toArray();
  }

  /** Exact joint draws of the cells of b, [level][draw], from uniform numbers of the same shape. */
  int[][] draw(double[][] uniforms) {
    int[][] cells = new int[likelihood.length][];
    for (int j = 0; j < cells.length; j++) {
      if (j > 0 && model == Model.SAME) {
        cells[j] = cells[0];
      } else {
        cells[j] =
            drawLevel(j, uniforms[j], j > 0 && model == Model.INCREASING ? cells[j - 1] : null);
      }
    }
    return cells;
  }

  /**
   * Draws one level's b by inverting the probability at or above each cell. Counted from the top,
   * it stays exact when the level below forces b far into a tail.
   */
  private int[] drawLevel(int j, double[] uniforms, int @Nullable [] lowestCells) {
    double[] mass = LogSums.times(likelihood[j], backward[j]);
    double[] atOrAbove = new double[mass.length + 1];
    double[] allowed = new double[mass.length];
    atOrAbove[mass.length] = LogSums.ZERO;
    for (int b = mass.length - 1; b >= 0; b--) {
      atOrAbove[b] = LogSums.add(atOrAbove[b + 1], mass[b]);
      allowed[b] = LogSums.add(atOrAbove[b + 1], mass[b] + LogSums.HALF);
    }
    int[] cells = new int[uniforms.length];
    for (int i = 0; i < cells.length; i++) {
      int low = lowestCells == null ? 0 : lowestCells[i];
      double target =
          StrictMath.log(1 - uniforms[i]) + (lowestCells == null ? atOrAbove[0] : allowed[low]);
      int high = mass.length;
      while (high - low > 1) {
        int middle = (low + high) >>> 1;
        if (atOrAbove[middle] >= target) {
          low = middle;
        } else {
          high = middle;
        }
      }
      cells[i] = low;
    }
    return cells;
  }

  private static double[][] forward(Model model, double[][] likelihood) {
    double[][] forward = new double[likelihood.length][];
    forward[0] = new double[likelihood[0].length];
    for (int j = 1; j < likelihood.length; j++) {
      forward[j] = carryUp(model, LogSums.times(forward[j - 1], likelihood[j - 1]));
    }
    return forward;
  }

  /** Passes mass over one level's b to the next level's. */
  private static double[] carryUp(Model model, double[] mass) {
    double[] carried = mass.clone();
    switch (model) {
      case INDEPENDENT -> Arrays.fill(carried, LogSums.sum(mass));
      case SAME -> {}
      case INCREASING -> {
        double below = LogSums.ZERO;
        for (int b = 0; b < mass.length; b++) {
          carried[b] = LogSums.add(below, mass[b] + LogSums.HALF);
          below = LogSums.add(below, mass[b]);
        }
      }
      default -> throw new IllegalArgumentException(model + " is no prior over b");
    }
    return carried;
  }

  /** The volume that the prior spreads over, in cells: B, B^K, or B^K / K! for K ordered levels. */
  private static double logPriorVolume(Model model, int levels, int cells) {
    double volume = StrictMath.log(cells);
    for (int k = 2; k <= levels && model != Model.SAME; k++) {
      volume += StrictMath.log(model == Model.INCREASING ? (double) cells / k : cells);
    }
    return volume;
  }

  private static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
    return reversed;
  }
}
