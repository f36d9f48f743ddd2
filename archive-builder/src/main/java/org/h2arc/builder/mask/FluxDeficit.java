package org.h2arc.builder.mask;

import java.util.function.IntToDoubleFunction;
import org.h2arc.builder.continuum.Pixels;

/** How far the flux lies below a continuum, averaged over a resolution element at each pixel. */
final class FluxDeficit {
  /**
   * At most this many means are taken per resolution element, which keeps finely sampled spectra
   * quick.
   */
  private static final int FINEST_SAMPLING = 10;

  private final Pixels pixels;
  final double[] depth;
  final double[] significance;

  /**
   * The depth and its significance are zero where a pixel is unusable, or the continuum is not
   * positive.
   */
  FluxDeficit(
      Pixels pixels,
      PixelMask mask,
      IntToDoubleFunction continuum,
      IntToDoubleFunction continuumError,
      double[] noise) {
    this.pixels = pixels;
    int count = pixels.count();
    double[] level = new double[count];
    double[] shortfall = new double[count];
    double[] variance = new double[count];
    for (int i = 0; i < count; i++) {
      double value = continuum.applyAsDouble(i);
      if (value > 0 && !mask.spoils(i)) {
        level[i] = value;
        shortfall[i] = value - pixels.flux(i);
        variance[i] = noise[i] * noise[i];
      }
    }
    depth = new double[count];
    significance = new double[count];
    for (int i = 0; i < count; i++) {
      int element = pixels.perElement(i);
      if (!(level[i] > 0)) {
        continue;
      }
      if (i % (1 + element / FINEST_SAMPLING) != 0 && level[i - 1] > 0) {
        depth[i] = depth[i - 1];
        significance[i] = significance[i - 1];
        continue;
      }
      int from = Math.max(0, i - element / 2);
      int to = Math.min(count, i + element / 2 + 1);
      double missing = sum(shortfall, from, to);
      double shared = (to - from) * continuumError.applyAsDouble(i);
      depth[i] = missing / sum(level, from, to);
      significance[i] = missing / Math.sqrt(sum(variance, from, to) + shared * shared);
    }
  }

  /**
   * Whether the residual halves within two resolution elements, to either side. Interstellar lines
   * have such edges, however wide they are, and a star's lines and winds seldom do.
   */
  boolean steep(int pixel) {
    int reach = 2 * pixels.perElement(pixel);
    for (int other : new int[] {pixel - reach, pixel + reach}) {
      if (other >= 0
          && other < depth.length
          && depth[other] != 0
          && depth[other] / depth[pixel] < 0.5) {
        return true;
      }
    }
    return false;
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }
}
