package org.h2arc.store.grid;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Probability mass per cell of an axis, summing to one, and spread evenly within each cell. */
public record Distribution(Axis axis, NumericArray mass) {
  /** A second mode must hold this share of the mass; less does not move a 68 % interval much. */
  private static final double MODE_MIN_MASS = 0.05;

  /** Two peaks are separate modes when the valley between them is under this share of the lower. */
  private static final double MODE_VALLEY = 0.5;

  /** Normalises non-negative weights. */
  public static Distribution of(Axis axis, double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    if (weights.length != axis.count() || !(total > 0) || Double.isInfinite(total)) {
      throw new IllegalArgumentException("weights must fill the axis and have a positive sum");
    }
    double[] mass = weights.clone();
    for (int i = 0; i < mass.length; i++) {
      mass[i] /= total;
    }
    return new Distribution(axis, NumericArray.float64(mass));
  }

  /** The share of the samples in each cell; those beyond the axis count at its ends. */
  public static Distribution histogram(Axis axis, double[] samples) {
    double[] counts = new double[axis.count()];
    for (double sample : samples) {
      counts[axis.nearest(sample)]++;
    }
    return of(axis, counts);
  }

  /** The value below which lies this share (0 to 1) of the mass. */
  public double quantile(double probability) {
    double[] cells = mass.toDoubles();
    double below = 0;
    int last = 0;
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] > 0) {
        if (below + cells[i] >= probability) {
          return axis.at(i) + axis.step() * ((probability - below) / cells[i] - 0.5);
        }
        below += cells[i];
        last = i;
      }
    }
    return axis.at(last) + axis.step() / 2;
  }

  /** The share of the mass below a value. */
  public double cumulative(double value) {
    return cumulative(runningSums(), value);
  }

  /**
   * The total variation distance: the share of the mass that must move to turn one distribution
   * into the other, from 0 (equal) to 1 (disjoint). The axes may differ.
   */
  public double distanceTo(Distribution other) {
    double[] edges = DoubleStream.concat(edges(), other.edges()).sorted().toArray();
    double[] mine = runningSums();
    double[] theirs = other.runningSums();
    double moved = 0;
    double previousGap = 0;
    for (double edge : edges) {
      double gap = cumulative(mine, edge) - other.cumulative(theirs, edge);
      moved += Math.abs(gap - previousGap);
      previousGap = gap;
    }
    return moved / 2;
  }

  /** Whether a valley under half of the lower peak leaves 5 % or more of the mass on each side. */
  public boolean isMultimodal() {
    double[] cells = mass.toDoubles();
    double[] peakAbove = new double[cells.length + 1];
    for (int i = cells.length - 1; i >= 0; i--) {
      peakAbove[i] = Math.max(peakAbove[i + 1], cells[i]);
    }
    double peakBelow = 0;
    double below = 0;
    for (int i = 0; i < cells.length; i++) {
      if (Math.min(below, 1 - below - cells[i]) >= MODE_MIN_MASS
          && cells[i] < MODE_VALLEY * Math.min(peakBelow, peakAbove[i + 1])) {
        return true;
      }
      peakBelow = Math.max(peakBelow, cells[i]);
      below += cells[i];
    }
    return false;
  }

  private DoubleStream edges() {
    return IntStream.rangeClosed(0, axis.count()).mapToDouble(i -> axis.at(i) - axis.step() / 2);
  }

  private double[] runningSums() {
    double[] cells = mass.toDoubles();
    double[] sums = new double[cells.length + 1];
    for (int i = 0; i < cells.length; i++) {
      sums[i + 1] = sums[i] + cells[i];
    }
    return sums;
  }

  private double cumulative(double[] sums, double value) {
    double edge = Math.max(0, Math.min(axis.count(), axis.position(value) + 0.5));
    int cell = Math.min((int) edge, axis.count() - 1);
    return sums[cell] + (edge - cell) * (sums[cell + 1] - sums[cell]);
  }
}
