package org.h2arc.store.grid;

import java.util.Arrays;
import java.util.List;

/** Probability mass over the cells of two axes, summing to one. */
public final class ProbabilityMap {
  /** The mass within one standard deviation of a two-dimensional normal, 1 - exp(-1/2). */
  public static final double ONE_SIGMA = 1 - StrictMath.exp(-0.5);

  /** The mass within two standard deviations of a two-dimensional normal, 1 - exp(-2). */
  public static final double TWO_SIGMA = 1 - StrictMath.exp(-2);

  /** Cells this far below the peak, in the log, hold under 1e-30 of it and count as empty. */
  private static final double NEGLIGIBLE_LOG = -70;

  /** A place on the map, by its indices. */
  public record Cell(int row, int column) {}

  private final Axis rows;
  private final Axis columns;
  private final double[] mass;

  private ProbabilityMap(Axis rows, Axis columns, double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    if (weights.length != rows.count() * columns.count() || !(total > 0)) {
      throw new IllegalArgumentException("weights must fill the map and have a positive sum");
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= total;
    }
    this.rows = rows;
    this.columns = columns;
    this.mass = weights;
  }

  /** Normalises non-negative weights, indexed {@code [row * columns.count() + column]}. */
  public static ProbabilityMap of(Axis rows, Axis columns, double[] weights) {
    return new ProbabilityMap(rows, columns, weights.clone());
  }

  static ProbabilityMap fromLogs(Axis rows, Axis columns, double[] logs) {
    double peak = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      peak = Math.max(peak, log);
    }
    double[] weights = new double[logs.length];
    for (int i = 0; i < logs.length; i++) {
      double relative = logs[i] - peak;
      weights[i] = relative < NEGLIGIBLE_LOG ? 0 : StrictMath.exp(relative);
    }
    return new ProbabilityMap(rows, columns, weights);
  }

  /** The first axis: log N, for a level's posterior. */
  public Axis rows() {
    return rows;
  }

  /** The second axis: b, for a level's posterior. */
  public Axis columns() {
    return columns;
  }

  public double at(int row, int column) {
    return mass[row * columns.count() + column];
  }

  /** A copy of the cells, indexed {@code [row * columns().count() + column]}. */
  public double[] toDoubles() {
    return mass.clone();
  }

  /** The most probable cell; of equals, the first. */
  public Cell peak() {
    int densest = 0;
    for (int i = 1; i < mass.length; i++) {
      densest = mass[i] > mass[densest] ? i : densest;
    }
    return new Cell(densest / columns.count(), densest % columns.count());
  }

  public Distribution rowMarginal() {
    double[] sums = new double[rows.count()];
    for (int row = 0; row < sums.length; row++) {
      for (int column = 0; column < columns.count(); column++) {
        sums[row] += at(row, column);
      }
    }
    return Distribution.of(rows, sums);
  }

  public Distribution columnMarginal() {
    double[] sums = new double[columns.count()];
    for (int row = 0; row < rows.count(); row++) {
      for (int column = 0; column < sums.length; column++) {
        sums[column] += at(row, column);
      }
    }
    return Distribution.of(columns, sums);
  }

  /** The mass of the faintest cell in the highest-density region that holds this share (0 to 1). */
  public double threshold(double credibleLevel) {
    double[] ascending = Arrays.stream(mass).filter(cell -> cell > 0).toArray();
    Arrays.sort(ascending);
    double held = 0;
    for (int i = ascending.length - 1; i > 0; i--) {
      held += ascending[i];
      if (held >= credibleLevel) {
        return ascending[i];
      }
    }
    return ascending[0];
  }

  /** The mass of the cells denser than this one: the least credible level whose region has it. */
  public double credibleLevelAt(int row, int column) {
    double own = at(row, column);
    double denser = 0;
    for (double cell : mass) {
      denser += cell > own ? cell : 0;
    }
    return denser;
  }

  /** The outlines of the highest-density region that holds this share (0 to 1) of the mass. */
  public List<Contour> credibleRegion(double credibleLevel) {
    return Contour.trace(rows, columns, mass, threshold(credibleLevel));
  }
}
