package org.h2arc.builder.profile.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.h2arc.builder.table.Table;
import org.h2arc.builder.table.Tables;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Interval;
import org.h2arc.store.text.Numbers;

/** A line-spread function from the user's table of velocity offsets and relative weights. */
public record LineSpreadTable(LineSpread shape, double fwhmKms) {
  private static final Interval FWHM_KMS = new Interval(0.5, 1000);

  /** How far from its centre a table is followed, in resolution elements. */
  private static final double FURTHEST = 25;

  /** The weights are joined by straight lines. */
  public static LineSpreadTable read(InputFile file) {
    Table table = Tables.read(file, "velocity", "weight");
    if (table.columns().size() != 2) {
      throw table.error(
          "a line-spread function has two columns. Give the velocity offset in km/s, then the weight.");
    }
    double[] offsetsKms = table.numbers(table.columns().get(0));
    double[] weights = table.numbers(table.columns().get(1));
    if (!Arrays.stream(offsetsKms).allMatch(Double::isFinite)
        || IntStream.range(1, offsetsKms.length)
            .anyMatch(i -> offsetsKms[i] <= offsetsKms[i - 1])) {
      throw table.error(
          "the velocities of a line-spread function must increase from row to row. Sort them.");
    }
    if (!Arrays.stream(weights).allMatch(weight -> weight >= 0 && Double.isFinite(weight))
        || StatUtils.max(weights) == 0) {
      throw table.error(
          "the weights of a line-spread function must be zero or more, and not all zero. Correct them.");
    }
    double fwhmKms = fwhmKms(table, offsetsKms, weights);
    double limit =
        Math.min(FURTHEST, Math.max(-offsetsKms[0], offsetsKms[offsetsKms.length - 1]) / fwhmKms);
    DoubleUnaryOperator fractionBelow = cumulative(offsetsKms, weights);
    return new LineSpreadTable(
        new LineSpread(limit, x -> fractionBelow.applyAsDouble(x * fwhmKms)), fwhmKms);
  }

  private static double fwhmKms(Table table, double[] offsetsKms, double[] weights) {
    double half = StatUtils.max(weights) / 2;
    int[] bright = IntStream.range(0, weights.length).filter(i -> weights[i] > half).toArray();
    int first = bright[0];
    int last = bright[bright.length - 1];
    if (first == 0 || last == weights.length - 1) {
      throw table.error(
          "the line-spread function must fall below half its peak on both sides. Give both halves.");
    }
    Interval coreKms =
        new Interval(
            crossing(offsetsKms, weights, first - 1, half),
            crossing(offsetsKms, weights, last, half));
    if (!coreKms.contains(0) || !FWHM_KMS.contains(coreKms.length())) {
      throw table.error(
          "the line-spread function is above half its peak from "
              + Numbers.significant(coreKms.min(), 3)
              + " to "
              + Numbers.significant(coreKms.max(), 3)
              + " km/s. Give offsets from the line's centre, in km/s.");
    }
    return coreKms.length();
  }

  private static double crossing(double[] x, double[] y, int i, double level) {
    return x[i] + (x[i + 1] - x[i]) * (level - y[i]) / (y[i + 1] - y[i]);
  }

  private static DoubleUnaryOperator cumulative(double[] x, double[] y) {
    double[] area = new double[x.length];
    for (int i = 1; i < x.length; i++) {
      area[i] = area[i - 1] + (x[i] - x[i - 1]) * (y[i] + y[i - 1]) / 2;
    }
    return offsetKms -> {
      int i = Vectors.intervalOf(offsetKms, x);
      double t = Vectors.clamp((offsetKms - x[i]) / (x[i + 1] - x[i]), 0, 1);
      return (area[i] + t * (x[i + 1] - x[i]) * (y[i] + t * (y[i + 1] - y[i]) / 2))
          / area[x.length - 1];
    };
  }
}
