package org.h2arc.artifacts.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.text.Numbers;

/**
 * One axis of a figure's panel, or of a plot on a page.
 *
 * @param numbered whether its ticks are labelled
 * @param step between major ticks; zero leaves it to the room there is
 */
public record Scale(double min, double max, Text title, boolean numbered, double step) {

  private static final double MARGIN = 0.08;

  /** The step between ticks would underflow on a range much shorter than this. */
  private static final double SHORTEST = 1e-100;

  public Scale {
    if (!(max > min) || Double.isInfinite(max - min)) {
      throw new IllegalArgumentException("no axis runs from " + min + " to " + max);
    }
  }

  public static Scale of(double min, double max, Text title) {
    return new Scale(min, max, title, true, 0);
  }

  /**
   * Untitled, for ends that come from data or a request: an empty or unbounded range is given a
   * width.
   */
  public static Scale between(double min, double max) {
    if (!Double.isFinite(max - min) || max < min) {
      return of(0, 1, Text.EMPTY);
    } else if (max - min <= Math.max(SHORTEST, 1e-12 * Math.abs(max))) {
      double half = Math.abs(max) < 100 * SHORTEST ? 0.5 : Math.abs(max) / 100;
      return of(min - half, max + half, Text.EMPTY);
    }
    return of(min, max, Text.EMPTY);
  }

  /** To the outer edges of the cells. */
  public static Scale covering(Axis axis) {
    return between(axis.min() - axis.step() / 2, axis.max() + axis.step() / 2);
  }

  /** All but this share at each end of these distributions, and a margin up to the grids' edges. */
  public static Scale holding(List<Distribution> distributions, double tail) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Distribution distribution : distributions) {
      Scale grid = covering(distribution.axis());
      Scale mass =
          between(distribution.quantile(tail), distribution.quantile(1 - tail)).widened(0.2);
      low = Math.min(low, Math.max(grid.min, mass.min));
      high = Math.max(high, Math.min(grid.max, mass.max));
    }
    return between(low, high);
  }

  /** Untitled: the finite values, with the usual margin. */
  public static Scale around(double... values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return between(range.getMin(), range.getMax()).widened(MARGIN);
  }

  /** Holds the finite values, with a share of their span to spare at each end. */
  public static Scale around(DoubleStream values, double spare, double minSpan, Text title) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      return of(0, minSpan, title);
    }
    double centre = (range.getMin() + range.getMax()) / 2;
    double span = Math.max(minSpan, (range.getMax() - range.getMin()) * (1 + 2 * spare));
    return of(centre - span / 2, centre + span / 2, title);
  }

  /** The smallest of 1, 2 or 5 times a power of ten that is at least this. */
  public static double roundStep(double atLeast) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(atLeast)));
    return DoubleStream.of(1, 2, 5)
        .map(m -> m * power)
        .filter(s -> s >= atLeast)
        .findFirst()
        .orElse(10 * power);
  }

  /** About the same centre. */
  public Scale widenedTo(double span) {
    return new Scale(at(0.5) - span / 2, at(0.5) + span / 2, title, numbered, step);
  }

  /** Longer at each end by this share of the span. */
  public Scale widened(double share) {
    return new Scale(at(-share), at(1 + share), title, numbered, step);
  }

  /** Cut to these bounds, which must overlap it. */
  public Scale within(double lowest, double highest) {
    double cutMin = Math.max(min, lowest);
    double cutMax = Math.min(max, highest);
    return new Scale(cutMin, cutMax, title, numbered, step);
  }

  /** For a panel that shares this axis with a neighbour, which bears the numbers and the title. */
  public Scale shared() {
    return new Scale(min, max, Text.EMPTY, false, step);
  }

  public Scale untitled() {
    return new Scale(min, max, Text.EMPTY, numbered, step);
  }

  public Scale withStep(double majorStep) {
    return new Scale(min, max, title, numbered, majorStep);
  }

  /** With the least round step that divides it into no more than this many. */
  public Scale withStepsAtMost(double steps) {
    return withStep(roundStep(span() / steps));
  }

  public double span() {
    return max - min;
  }

  /** The value this share of the way along. */
  public double at(double share) {
    return min + share * span();
  }

  /** Zero at the minimum and one at the maximum. */
  public double share(double value) {
    return (value - min) / span();
  }

  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  /** The multiples of the step, which must have been chosen. */
  public List<Double> ticks() {
    return LongStream.rangeClosed(
            (long) Math.ceil(min / step - 1e-9), (long) Math.floor(max / step + 1e-9))
        .mapToObj(i -> i * step)
        .toList();
  }

  public Text tickLabel(double tick) {
    int decimals = (int) Math.max(0, Math.ceil(-StrictMath.log10(step) - 1e-9));
    return Text.number(Numbers.fixed(tick, decimals));
  }

  Scale fittedTo(double lengthPt, double minSpacingPt) {
    return step > 0 ? this : withStep(roundStep(span() * minSpacingPt / lengthPt));
  }

  /** They cut a step into parts that are round values too. */
  List<Double> minorTicks() {
    long leading = Math.round(step / StrictMath.pow(10, Math.floor(StrictMath.log10(step) + 1e-9)));
    return withStep(step / (leading == 1 ? 2 : leading)).ticks();
  }
}
