package org.h2arc.builder.posterior;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;

/**
 * One level's posterior over log N and b, from draws: the two smooth marginals, joined by a kernel
 * estimate of the draws' normal scores. The kernel has the scores' own correlation, so it blurs a
 * ridge along its length and not across it.
 */
final class DrawnLevel {
  private static final Axis SCORES = Axis.spanning(-3.2, 3.2, 0.16);

  /** Scott's rule for some hundreds of independent draws in two dimensions. */
  private static final double BANDWIDTH = 0.4;

  private static final double MOST_CORRELATION = 0.93;
  private static final int MOST_KERNELS = 400;

  /** A kernel is cut off at this squared distance in bandwidths, which is five sigma. */
  private static final double KERNEL_REACH = 25;

  /**
   * Where no draw fell, the density is this share of the two marginals' product, so that no cell is
   * impossible.
   */
  private static final double FLOOR = 1e-4;

  private static final int BALANCING_ROUNDS = 8;

  /** Cells fainter than this share of the peak are emptied, so that the archive compresses them. */
  private static final double NEGLIGIBLE = 1e-7;

  /** The bits of a float that are kept, for the same reason: three significant digits. */
  private static final int COARSE_FLOAT = 0xffffe000;

  private final Axis logNAxis;
  private final Axis bAxis;
  private final ScoreCurve logN;
  private final ScoreCurve bKms;

  /** The density over the product of the marginals, by cell. */
  private final double[] dependence;

  DrawnLevel(Axis logNAxis, Axis bAxis, double[] logNDraws, double[] bDraws) {
    this.logNAxis = logNAxis;
    this.bAxis = bAxis;
    logN = new ScoreCurve(logNDraws);
    bKms = new ScoreCurve(bDraws);
    double[][] copula = copula(logN.drawScores(), bKms.drawScores());
    double[] rows = positions(logN, logNAxis);
    double[] columns = positions(bKms, bAxis);
    dependence = new double[rows.length * columns.length];
    for (int row = 0; row < rows.length; row++) {
      double[] along = between(copula, rows[row]);
      for (int column = 0; column < columns.length; column++) {
        int left = (int) columns[column];
        dependence[row * columns.length + column] =
            along[left] + (columns[column] - left) * (along[left + 1] - along[left]);
      }
    }
  }

  private static double[] between(double[][] rows, double position) {
    int below = (int) position;
    double[] row = new double[rows[below].length];
    Arrays.setAll(
        row, k -> rows[below][k] + (position - below) * (rows[below + 1][k] - rows[below][k]));
    return row;
  }

  private static double[] positions(ScoreCurve curve, Axis axis) {
    return Arrays.stream(axis.values())
        .map(
            value ->
                Math.max(
                    0, Math.min(SCORES.count() - 1.001, SCORES.position(curve.scoreAt(value)))))
        .toArray();
  }

  private static double[][] copula(double[] first, double[] second) {
    double product = 0;
    for (int i = 0; i < first.length; i++) {
      product += first[i] * second[i] / first.length;
    }
    double rho = Math.max(-MOST_CORRELATION, Math.min(MOST_CORRELATION, product));
    double shrink = Math.sqrt(1 - BANDWIDTH * BANDWIDTH);
    double scale = 1 / (BANDWIDTH * BANDWIDTH * (1 - rho * rho));
    int stride = (first.length - 1) / MOST_KERNELS + 1;
    double[][] sums = new double[SCORES.count()][SCORES.count()];
    for (int i = 0; i < first.length; i += stride) {
      for (int row = 0; row < sums.length; row++) {
        double x = SCORES.at(row) - shrink * first[i];
        for (int column = 0; column < sums.length; column++) {
          double y = SCORES.at(column) - shrink * second[i];
          double square = scale * (x * x - 2 * rho * x * y + y * y);
          sums[row][column] += square < KERNEL_REACH ? FastMath.exp(-square / 2) : 0;
        }
      }
    }
    double height = stride / (first.length * BANDWIDTH * BANDWIDTH * Math.sqrt(1 - rho * rho));
    for (int row = 0; row < sums.length; row++) {
      for (int column = 0; column < sums.length; column++) {
        double square = SCORES.at(row) * SCORES.at(row) + SCORES.at(column) * SCORES.at(column);
        sums[row][column] = FLOOR + sums[row][column] * height * FastMath.exp(square / 2);
      }
    }
    return sums;
  }

  ScoreCurve logN() {
    return logN;
  }

  /** Scaled by rows and columns in turn until it has just the two marginals. */
  NumericArray mass() {
    double[] rowMass = Arrays.stream(logN.logMass(logNAxis)).map(FastMath::exp).toArray();
    double[] columnMass = Arrays.stream(bKms.logMass(bAxis)).map(FastMath::exp).toArray();
    int width = columnMass.length;
    double[] rows = rowMass.clone();
    double[] columns = columnMass.clone();
    for (int round = 0; round < BALANCING_ROUNDS; round++) {
      double[] sums = new double[width];
      for (int row = 0; row < rows.length; row++) {
        for (int column = 0; rows[row] > 0 && column < width; column++) {
          sums[column] += rows[row] * dependence[row * width + column];
        }
      }
      Arrays.setAll(columns, column -> columnMass[column] / sums[column]);
      for (int row = 0; row < rows.length; row++) {
        double sum = 0;
        for (int column = 0; column < width; column++) {
          sum += columns[column] * dependence[row * width + column];
        }
        rows[row] = rowMass[row] / sum;
      }
    }
    double[] mass = new double[dependence.length];
    Arrays.setAll(mass, cell -> rows[cell / width] * columns[cell % width] * dependence[cell]);
    double least = NEGLIGIBLE * StatUtils.max(mass);
    Arrays.setAll(mass, cell -> mass[cell] < least ? 0 : coarse(mass[cell]));
    return NumericArray.float32(mass, rows.length, width);
  }

  private static double coarse(double value) {
    return Float.intBitsToFloat(Float.floatToIntBits((float) value) & COARSE_FLOAT);
  }

  /** The log of the density, finite in every cell. */
  double[] logDensity() {
    double[] rows = logN.logMass(logNAxis);
    double[] columns = bKms.logMass(bAxis);
    double[] logs = new double[dependence.length];
    Arrays.setAll(
        logs,
        cell ->
            rows[cell / columns.length]
                + columns[cell % columns.length]
                + FastMath.log(dependence[cell]));
    double peak = StatUtils.max(logs);
    Arrays.setAll(logs, cell -> coarse(logs[cell] - peak));
    return logs;
  }
}
