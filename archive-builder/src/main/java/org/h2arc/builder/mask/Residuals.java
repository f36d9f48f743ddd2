package org.h2arc.builder.mask;

import java.util.function.IntToDoubleFunction;
import org.h2arc.builder.continuum.Pixels;

/** How far the flux lies below a continuum, averaged over a resolution element at each pixel. */
final class Residuals {
  final double[] depth;
  final double[] significance;

  /**
   * @param continuum NaN where there is none
   * @param noise the error of each pixel
   */
  Residuals(
      Pixels pixels,
      PixelMask mask,
      IntToDoubleFunction continuum,
      IntToDoubleFunction continuumError,
      IntToDoubleFunction noise) {
    int count = pixels.count();
    double[] level = new double[count];
    double[] shortfall = new double[count];
    double[] variance = new double[count];
    for (int i = 0; i < count; i++) {
      double value = continuum.applyAsDouble(i);
      if (value > 0 && !mask.spoils(i)) {
        level[i] = value;
        shortfall[i] = value - pixels.flux(i);
        double error = noise.applyAsDouble(i);
        variance[i] = error * error;
      }
    }
    depth = new double[count];
    significance = new double[count];
    for (int i = 0; i < count; i++) {
      if (level[i] > 0) {
        int reach = (int) (pixels.elementKms() / 2 / pixels.widthKms(i) + 0.25);
        int from = Math.max(0, i - reach);
        int to = Math.min(count, i + reach + 1);
        double missing = sum(shortfall, from, to);
        double shared = (to - from) * continuumError.applyAsDouble(i);
        depth[i] = missing / sum(level, from, to);
        significance[i] = missing / Math.sqrt(sum(variance, from, to) + shared * shared);
      }
    }
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }
}
