package org.h2arc.web.plot;

import static org.h2arc.artifacts.plot.Scale.roundStep;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;

/** The range of one linear axis of a plot. An empty or unbounded range is given a width. */
public record Scale(double min, double max) {

  private static final double MARGIN = 0.08;

  /** The step between ticks would underflow on a range much shorter than this. */
  private static final double SHORTEST = 1e-100;

  /** A labelled value, at this share of the way along the axis. */
  public record Tick(double share, String label) {}

  public Scale {
    if (!Double.isFinite(max - min) || max < min) {
      min = 0;
      max = 1;
    } else if (max - min <= Math.max(SHORTEST, 1e-12 * Math.abs(max))) {
      double half = Math.abs(max) < 100 * SHORTEST ? 0.5 : Math.abs(max) / 100;
      min -= half;
      max += half;
    }
  }

  /** To the outer edges of the cells. */
  public static Scale of(Axis axis) {
    return new Scale(axis.min() - axis.step() / 2, axis.max() + axis.step() / 2);
  }

  /** The finite values, with a margin. */
  public static Scale around(double... values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return new Scale(range.getMin(), range.getMax()).widened(MARGIN);
  }

  /** All but this share at each end of these distributions, and a margin up to the grids' edges. */
  public static Scale holding(List<Distribution> distributions, double tail) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Distribution distribution : distributions) {
      Scale grid = of(distribution.axis());
      Scale mass =
          new Scale(distribution.quantile(tail), distribution.quantile(1 - tail)).widened(0.2);
      low = Math.min(low, Math.max(grid.min, mass.min));
      high = Math.max(high, Math.min(grid.max, mass.max));
    }
    return new Scale(low, high);
  }

  /** Longer at each end by this share of the length. */
  public Scale widened(double share) {
    return new Scale(min - share * length(), max + share * length());
  }

  public double length() {
    return max - min;
  }

  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  /** Zero at the minimum and one at the maximum. */
  public double share(double value) {
    return (value - min) / length();
  }

  /** Those of a printed figure, with at most this many steps along the axis. */
  public List<Tick> ticks(int mostSteps) {
    var printed =
        org.h2arc.artifacts.plot.Scale.of(min, max, Text.EMPTY)
            .withStep(roundStep(length() / mostSteps));
    return printed.ticks().stream()
        .map(at -> new Tick(share(at), printed.tickLabel(at).plain()))
        .toList();
  }
}
