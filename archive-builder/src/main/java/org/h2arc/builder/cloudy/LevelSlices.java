package org.h2arc.builder.cloudy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.LevelLikelihood;

/**
 * One level's likelihood over b at any log N, linear between the rows of its grid. Below the grid a
 * column is as good as none, so the lowest row serves; above it, the prior allows nothing.
 */
final class LevelSlices {
  private final Axis logN;
  private final boolean isConstrained;
  private final float[][] logRows;
  private final double[] rowPeaks;

  /** Each row less its own peak, and out of the log, so that no row underflows as a whole. */
  private final double[][] scaledRows;

  LevelSlices(LevelLikelihood level) {
    logN = level.grid().logN();
    isConstrained = level.isConstrained();
    int cells = level.grid().bKms().count();
    double[] all = level.grid().logLikelihood().toDoubles();
    logRows = new float[logN.count()][cells];
    rowPeaks = new double[logN.count()];
    scaledRows = new double[logN.count()][cells];
    for (int row = 0; row < logRows.length; row++) {
      rowPeaks[row] = Arrays.stream(all, row * cells, (row + 1) * cells).max().orElseThrow();
      for (int b = 0; b < cells; b++) {
        logRows[row][b] = (float) all[row * cells + b];
        scaledRows[row][b] = FastMath.exp(logRows[row][b] - rowPeaks[row]);
      }
    }
  }

  boolean isConstrained() {
    return isConstrained;
  }

  int cellsOfB() {
    return logRows[0].length;
  }

  boolean excludes(double column) {
    return isConstrained && logN.position(column) > logN.count() - 0.5;
  }

  /**
   * Multiplies a vector over b by the slice, up to a factor.
   *
   * @return the natural log of that factor
   */
  double multiply(double[] overB, double column) {
    double position = position(column);
    int below = (int) position;
    int above = Math.min(below + 1, logN.count() - 1);
    double scale = Math.max(rowPeaks[below], rowPeaks[above]);
    double belowWeight = (below + 1 - position) * FastMath.exp(rowPeaks[below] - scale);
    double aboveWeight = (position - below) * FastMath.exp(rowPeaks[above] - scale);
    double[] belowRow = scaledRows[below];
    double[] aboveRow = scaledRows[above];
    for (int b = 0; b < overB.length; b++) {
      overB[b] *= belowWeight * belowRow[b] + aboveWeight * aboveRow[b];
    }
    return scale;
  }

  /** The log of the nearest row, which no dynamic range can defeat. */
  double[] nearestLogRow(double column) {
    float[] row = logRows[logN.nearest(column)];
    return IntStream.range(0, row.length).mapToDouble(b -> row[b]).toArray();
  }

  /** The log likelihood of the best column at each b. */
  double[] logProfile() {
    double[] best = nearestLogRow(logN.min());
    for (float[] row : logRows) {
      Arrays.setAll(best, b -> Math.max(best[b], row[b]));
    }
    return best;
  }

  /** The likelihood at each b, averaged over the prior on log N. */
  double[] marginal() {
    double[] mean = new double[cellsOfB()];
    for (int row = 0; row < scaledRows.length; row++) {
      double weight = FastMath.exp(rowPeaks[row]) / scaledRows.length;
      for (int b = 0; b < mean.length; b++) {
        mean[b] += weight * scaledRows[row][b];
      }
    }
    return mean;
  }

  private double position(double column) {
    return Math.max(0, Math.min(logN.count() - 1, logN.position(column)));
  }
}
