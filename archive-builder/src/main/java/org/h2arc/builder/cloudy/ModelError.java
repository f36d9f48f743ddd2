package org.h2arc.builder.cloudy;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.LevelLikelihood;

/**
 * A normal scatter of each true log column about a model's, independent from column to column. The
 * likelihood of the model's column is then that of the true one, convolved with the normal.
 *
 * @param dex the standard deviation; zero leaves every likelihood as it is
 */
record ModelError(double dex) {
  /** A likelihood this far below its peak, in the log, can shape only fits that are hopeless. */
  private static final double NEGLIGIBLE = -70;

  /** The normal has fallen as far at this many standard deviations. */
  private static final double REACH_SIGMAS = 12;

  /** The table of a likelihood that is given as a function. */
  private static final double TABLE_STEP_DEX = 0.01;

  private static final int TABLE_REACH_STEPS = 800;

  /** Convolves along log N at each b. */
  LevelLikelihood widen(LevelLikelihood level) {
    if (dex == 0 || !level.isConstrained()) {
      return level;
    }
    LikelihoodGrid grid = level.grid();
    int cellsOfB = grid.bKms().count();
    double[] logs = grid.logLikelihood().toDoubles();
    double[] overN = new double[grid.logN().count()];
    Kernel kernel = new Kernel(dex, grid.logN());
    for (int b = 0; b < cellsOfB; b++) {
      for (int row = 0; row < overN.length; row++) {
        overN[row] = logs[row * cellsOfB + b];
      }
      double[] widened = kernel.convolve(overN);
      for (int row = 0; row < overN.length; row++) {
        logs[row * cellsOfB + b] = widened[row];
      }
    }
    return new LevelLikelihood(
        level.j(),
        level.lineCount(),
        level.deltaChiSquare(),
        LikelihoodGrid.of(grid.logN(), grid.bKms(), logs));
  }

  /**
   * Convolves the log likelihood of one log column, keeping its peak at zero.
   *
   * @param near its peak, or an end of the range in which it is highest
   */
  DoubleUnaryOperator widen(DoubleUnaryOperator logLikelihood, double near) {
    if (dex == 0) {
      return logLikelihood;
    }
    Axis logN =
        new Axis(
            near - TABLE_REACH_STEPS * TABLE_STEP_DEX, TABLE_STEP_DEX, 2 * TABLE_REACH_STEPS + 1);
    double[] logs =
        new Kernel(dex, logN).convolve(Arrays.stream(logN.values()).map(logLikelihood).toArray());
    double peak = Arrays.stream(logs).max().orElseThrow();
    return column -> {
      double position = Math.max(0, Math.min(logs.length - 1, logN.position(column)));
      int below = Math.min((int) position, logs.length - 2);
      return logs[below] + (position - below) * (logs[below + 1] - logs[below]) - peak;
    };
  }

  /** The normal on the cells of an axis, past whose ends a likelihood keeps its last value. */
  private static final class Kernel {
    private final double stepSigmas;

    /** By distance in cells. */
    private final double[] weights;

    /** The sum of the weights at greater distances. */
    private final double[] beyond;

    Kernel(double dex, Axis axis) {
      stepSigmas = axis.step() / dex;
      weights = new double[(int) Math.ceil(REACH_SIGMAS / stepSigmas) + 1];
      Arrays.setAll(weights, cells -> FastMath.exp(logWeight(cells)));
      beyond = new double[Math.max(weights.length, axis.count())];
      for (int cells = weights.length - 2; cells >= 0; cells--) {
        beyond[cells] = beyond[cells + 1] + weights[cells + 1];
      }
    }

    /** From logs to logs, up to a constant of the kernel. */
    double[] convolve(double[] logs) {
      int last = logs.length - 1;
      double[] sums = new double[logs.length];
      double peak = Arrays.stream(logs).max().orElseThrow();
      int first = last;
      int end = 0;
      for (int from = 0; from <= last; from++) {
        if (logs[from] - peak > NEGLIGIBLE) {
          spread(FastMath.exp(logs[from] - peak), from, sums);
          first = Math.min(first, from);
          end = from;
        }
      }
      for (int to = 0; to <= last; to++) {
        // Out of the kernel's reach, the tail goes on falling as a normal does.
        int distance = Math.max(weights.length, Math.max(first - to, to - end));
        sums[to] =
            peak + (sums[to] > 0 ? FastMath.log(sums[to]) : NEGLIGIBLE + logWeight(distance));
      }
      return sums;
    }

    private void spread(double value, int from, double[] sums) {
      int last = sums.length - 1;
      boolean isEnd = from == 0 || from == last;
      int highest = Math.min(last, from + weights.length - 1);
      for (int to = Math.max(0, from - weights.length + 1); to <= highest; to++) {
        int cells = Math.abs(to - from);
        sums[to] += value * (isEnd ? weights[cells] + beyond[cells] : weights[cells]);
      }
    }

    private double logWeight(int cells) {
      return -0.5 * (cells * stepSigmas) * (cells * stepSigmas);
    }
  }
}
