package org.h2arc.builder.profile.spread;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.h2arc.builder.profile.model.Kernel;
import org.h2arc.builder.profile.model.LineSpread;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Interval;
import org.h2arc.store.text.Numbers;

/** Weights at offsets from a line's centre, in any unit, joined by straight lines. */
record Curve(double[] offsets, double[] weights) {
  private static final Interval FWHM_KMS = new Interval(0.5, 1000);

  /** How far from its centre a curve is followed, in resolution elements. */
  private static final double FURTHEST = 25;

  /** Refuses what is no line-spread function, naming the file. */
  static Curve checked(String label, double[] offsets, double[] weights) {
    if (!DoubleStream.concat(Arrays.stream(offsets), Arrays.stream(weights))
        .allMatch(Double::isFinite)) {
      throw new H2arcException(
          label
              + ": a row of the line-spread function lacks a finite number. Complete it or remove it.");
    }
    if (IntStream.range(1, offsets.length).anyMatch(i -> offsets[i] <= offsets[i - 1])) {
      throw new H2arcException(
          label
              + ": the offsets of a line-spread function must increase from row to row. Sort them.");
    }
    if (!Arrays.stream(weights).allMatch(weight -> weight >= 0) || StatUtils.max(weights) == 0) {
      throw new H2arcException(
          label
              + ": the weights of a line-spread function must be zero or more, and not all zero. Correct them.");
    }
    if (Math.max(weights[0], weights[weights.length - 1]) > StatUtils.max(weights) / 2) {
      throw new H2arcException(
          label
              + ": the line-spread function must fall below half its peak on both sides. Give both halves.");
    }
    return new Curve(offsets, weights);
  }

  /** Between the outermost points at half the peak. */
  Interval core() {
    double half = StatUtils.max(weights) / 2;
    int[] bright = IntStream.range(0, weights.length).filter(i -> weights[i] > half).toArray();
    return new Interval(
        crossing(Math.max(0, bright[0] - 1), half),
        crossing(Math.min(weights.length - 2, bright[bright.length - 1]), half));
  }

  private double crossing(int i, double level) {
    return offsets[i]
        + (offsets[i + 1] - offsets[i]) * (level - weights[i]) / (weights[i + 1] - weights[i]);
  }

  /** Refuses a curve whose place or width shows that its offsets are in some other unit. */
  void checkScale(String label, double kmsPerUnit) {
    Interval coreKms = new Interval(core().min() * kmsPerUnit, core().max() * kmsPerUnit);
    if (!coreKms.contains(0) || !FWHM_KMS.contains(coreKms.length())) {
      throw new H2arcException(
          label
              + ": the line-spread function is above half its peak from "
              + Numbers.significant(coreKms.min(), 3)
              + " to "
              + Numbers.significant(coreKms.max(), 3)
              + " km/s. Give offsets from the line's centre, in km/s.");
    }
  }

  Kernel kernel(double kmsPerUnit, String source, boolean guessed) {
    double fwhm = core().length();
    double limit = Math.min(FURTHEST, Math.max(-offsets[0], offsets[offsets.length - 1]) / fwhm);
    DoubleUnaryOperator fractionBelow = cumulative(offsets, weights);
    return new Kernel(
        new LineSpread(limit, x -> fractionBelow.applyAsDouble(x * fwhm)),
        fwhm * kmsPerUnit,
        source,
        guessed);
  }

  private static DoubleUnaryOperator cumulative(double[] x, double[] y) {
    double[] area = new double[x.length];
    for (int i = 1; i < x.length; i++) {
      area[i] = area[i - 1] + (x[i] - x[i - 1]) * (y[i] + y[i - 1]) / 2;
    }
    return offset -> {
      int i = Vectors.intervalOf(offset, x);
      double t = Vectors.clamp((offset - x[i]) / (x[i + 1] - x[i]), 0, 1);
      return (area[i] + t * (x[i + 1] - x[i]) * (y[i] + t * (y[i + 1] - y[i]) / 2))
          / area[x.length - 1];
    };
  }
}
