package org.h2arc.store.grid;

import java.util.stream.IntStream;

/** Evenly spaced cell centres; a cell reaches half a step to either side of its centre. */
public record Axis(double min, double step, int count) {
  public Axis {
    if (!Double.isFinite(min) || !Double.isFinite(step) || step <= 0 || count < 1) {
      throw new IllegalArgumentException(
          "no axis has min " + min + ", step " + step + " and " + count + " cells");
    }
  }

  /** The centres from {@code min} up to {@code max}, which is one of them if the steps reach it. */
  public static Axis spanning(double min, double max, double step) {
    return new Axis(min, step, (int) Math.floor((max - min) / step + 1e-6) + 1);
  }

  public double at(int index) {
    return min + step * index;
  }

  public double max() {
    return at(count - 1);
  }

  /** The fractional index of a value: whole at cell centres, and unbounded. */
  public double position(double value) {
    return (value - min) / step;
  }

  /** The index of the cell that holds a value, or of the nearer end. */
  public int nearest(double value) {
    return (int) Math.max(0, Math.min(count - 1, Math.round(position(value))));
  }

  public double[] values() {
    return IntStream.range(0, count).mapToDouble(this::at).toArray();
  }
}
