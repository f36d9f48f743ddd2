package org.h2arc.web.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.h2arc.artifacts.data.ModelledPixels;
import org.h2arc.artifacts.data.ModelledPixels.Pixel;

/**
 * Means over runs of pixels, with an empty bin wherever pixels were cut out; NaN where there is no
 * value.
 *
 * @param error that of the mean
 * @param residual scaled to keep a unit variance
 */
record Bins(
    double[] wavelengthA,
    double[] flux,
    double[] error,
    double[] continuum,
    double[] continuumSigma,
    double[] model,
    double[] residual) {
  static Bins of(List<Pixel> pixels, int size) {
    int[] starts = starts(pixels, size);
    return new Bins(
        combine(pixels, Pixel::wavelengthA, starts, 1),
        combine(pixels, Pixel::flux, starts, 1),
        Plot.mapped(combine(pixels, pixel -> pixel.error() * pixel.error(), starts, 2), Math::sqrt),
        combine(pixels, Pixel::continuum, starts, 1),
        combine(pixels, Pixel::continuumError, starts, 1),
        combine(pixels, Pixel::model, starts, 1),
        combine(pixels, Pixel::residual, starts, 0.5));
  }

  int count() {
    return wavelengthA.length;
  }

  /** Bin i runs from element i to element i + 1. */
  private static int[] starts(List<Pixel> pixels, int size) {
    int count = pixels.size();
    int[] starts = new int[2 * count + 1];
    int bins = 0;
    for (int i = 1; i <= count; i++) {
      boolean jump = i < count && ModelledPixels.isGapBefore(pixels, i);
      if (jump || i == count || i - starts[bins] == size) {
        starts[++bins] = i;
      }
      if (jump) {
        starts[++bins] = i;
      }
    }
    return Arrays.copyOf(starts, bins + 1);
  }

  /** Each bin's sum of numbers, over their count to a power. */
  private static double[] combine(
      List<Pixel> pixels, ToDoubleFunction<Pixel> property, int[] starts, double power) {
    double[] bins = new double[starts.length - 1];
    for (int bin = 0; bin < bins.length; bin++) {
      double sum = 0;
      int numbers = 0;
      for (int i = starts[bin]; i < starts[bin + 1]; i++) {
        double value = property.applyAsDouble(pixels.get(i));
        if (!Double.isNaN(value)) {
          sum += value;
          numbers++;
        }
      }
      bins[bin] = sum / StrictMath.pow(numbers, power);
    }
    return bins;
  }
}
