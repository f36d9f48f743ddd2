package org.h2arc.builder.cloudy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.posterior.DopplerChain;
import org.h2arc.store.model.Model;

/**
 * The likelihood of a set of columns from the levels' own grids: each is sliced at its column, and
 * b is integrated out under the Doppler model. This is {@link DopplerChain}'s forward pass without
 * its logs, which would cost an exponential per cell of b for each of some 24,000 models.
 */
final class SlicedLikelihood implements ColumnLikelihood {
  /** Under this, the running products may have lost digits to underflow. */
  private static final double MIN_SAFE_SUM = 1e-250;

  /** A log likelihood this far below the best is not worth the slow path. */
  private static final double RULED_OUT = -300;

  private final Model model;
  private final List<LevelSlices> levels;
  private final int predicted;

  /** For the levels beyond the Cloudy models, which still say something of b. */
  private final double[][] marginals;

  private final double logPriorVolume;
  private final double logBest;

  /**
   * Prepares the slices.
   *
   * @param model {@link Model#SAME} or {@link Model#INCREASING}
   * @param predicted how many levels the Cloudy models have
   */
  SlicedLikelihood(Model model, List<LevelSlices> levels, int predicted) {
    this.model = model;
    this.levels = List.copyOf(levels);
    this.predicted = Math.min(predicted, levels.size());
    this.marginals =
        levels.stream().skip(this.predicted).map(LevelSlices::marginal).toArray(double[][]::new);
    double[] flat = ones();
    for (int j = 1; j < levels.size(); j++) {
      carryUp(flat);
    }
    double[][] flatLogs = new double[levels.size()][flat.length];
    this.logPriorVolume = FastMath.log(sum(flat)) - DopplerChain.logEvidence(model, flatLogs);
    this.logBest = inLogs(j -> levels.get(j).logProfile());
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public boolean constrains(int j) {
    return j < levels.size() && levels.get(j).isConstrained();
  }

  @Override
  public double logLikelihood(double[] logN) {
    double[] overB = ones();
    double logScale = 0;
    for (int j = 0; j < levels.size(); j++) {
      if (j > 0) {
        carryUp(overB);
      }
      if (j >= predicted) {
        double[] marginal = marginals[j - predicted];
        Arrays.setAll(overB, b -> overB[b] * marginal[b]);
      } else if (levels.get(j).excludes(logN[j])) {
        return Double.NEGATIVE_INFINITY;
      } else {
        logScale += levels.get(j).multiply(overB, logN[j]);
      }
    }
    double sum = sum(overB);
    double log = FastMath.log(Math.max(sum, MIN_SAFE_SUM)) + logScale - logPriorVolume - logBest;
    if (sum > MIN_SAFE_SUM) {
      return log;
    }
    // Now only an upper bound, which is high if the data are at odds with the Doppler model.
    return log < RULED_OUT
        ? Double.NEGATIVE_INFINITY
        : inLogs(j -> levels.get(j).nearestLogRow(logN[j])) - logBest;
  }

  private double inLogs(IntFunction<double[]> predictedLevel) {
    double[][] logs = new double[levels.size()][];
    Arrays.setAll(
        logs,
        j ->
            j < predicted
                ? predictedLevel.apply(j)
                : Arrays.stream(marginals[j - predicted]).map(FastMath::log).toArray());
    return DopplerChain.logEvidence(model, logs);
  }

  /** The next level's b is the same, or any higher one, with a tie counting half. */
  private void carryUp(double[] overB) {
    if (model == Model.INCREASING) {
      double below = 0;
      for (int b = 0; b < overB.length; b++) {
        double own = overB[b];
        overB[b] = below + own / 2;
        below += own;
      }
    }
  }

  private double[] ones() {
    double[] ones = new double[levels.get(0).cellsOfB()];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
