package org.h2arc.builder.profile;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Interval;
import org.h2arc.store.text.Numbers;

/** A line-spread function from the user's table of velocity offsets and relative weights. */
record LineSpreadTable(LineSpread shape, double fwhmKms) {
  private static final Interval FWHM_KMS = new Interval(0.5, 1000);

  /** How far from its centre a table is followed, in resolution elements. */
  private static final double FURTHEST = 25;

  static LineSpreadTable read(InputFile file) {
    double[][] rows =
        new String(file.content().bytes(), StandardCharsets.UTF_8)
            .lines()
            .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    return of(
        Arrays.stream(rows).mapToDouble(row -> row[0]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> row[1]).toArray(),
        H2arcException::new);
  }

  /** The weights are joined by straight lines. The function turns a cause into a refusal. */
  static LineSpreadTable of(
      double[] offsetsKms, double[] weights, Function<String, H2arcException> refusal) {
    if (offsetsKms.length < 3
        || IntStream.range(1, offsetsKms.length)
            .anyMatch(i -> !(offsetsKms[i] > offsetsKms[i - 1]))) {
      throw refusal.apply(
          "a line-spread function needs three or more rows of increasing velocity. Sort it.");
    }
    double peak = StatUtils.max(weights);
    if (peak <= 0
        || !Arrays.stream(weights).allMatch(weight -> weight >= 0 && Double.isFinite(weight))) {
      throw refusal.apply(
          "the weights of a line-spread function must be zero or more, and not all zero. Correct them.");
    }
    int[] bright = IntStream.range(0, weights.length).filter(i -> weights[i] > peak / 2).toArray();
    int first = bright[0];
    int last = bright[bright.length - 1];
    if (first == 0 || last == weights.length - 1) {
      throw refusal.apply(
          "the line-spread function must fall below half its peak on both sides. Give both halves.");
    }
    Interval coreKms =
        new Interval(
            crossing(offsetsKms, weights, first - 1, peak / 2),
            crossing(offsetsKms, weights, last, peak / 2));
    double fwhmKms = coreKms.length();
    if (!coreKms.contains(0) || !FWHM_KMS.contains(fwhmKms)) {
      throw refusal.apply(
          "the line-spread function is above half its peak from "
              + Numbers.significant(coreKms.min(), 3)
              + " to "
              + Numbers.significant(coreKms.max(), 3)
              + " km/s. Give offsets from the line's centre, in km/s.");
    }
    double limit =
        Math.min(FURTHEST, Math.max(-offsetsKms[0], offsetsKms[offsetsKms.length - 1]) / fwhmKms);
    DoubleUnaryOperator fractionBelow = cumulative(offsetsKms, weights);
    return new LineSpreadTable(
        new LineSpread(limit, x -> fractionBelow.applyAsDouble(x * fwhmKms)), fwhmKms);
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
      int i = Parabolas.intervalOf(offsetKms, x);
      double t = Vectors.clamp((offsetKms - x[i]) / (x[i + 1] - x[i]), 0, 1);
      return (area[i] + t * (x[i + 1] - x[i]) * (y[i] + t * (y[i + 1] - y[i]) / 2))
          / area[x.length - 1];
    };
  }
}
