package org.h2arc.builder.width;

import java.util.Arrays;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Quantiles;
import org.h2arc.builder.mask.PixelMask;

/**
 * How much more a width scatters than the error column predicts. At each line-free position, the
 * mean over a line's window is compared with that of the side bands. This counts what a test of
 * single pixels misses: correlated noise, the fixed pattern, and the star's own weak lines.
 */
final class ExcessNoise {
  /** Positions are one side band apart, and this many make one independent sample. */
  private static final int POSITIONS_PER_SAMPLE = 2;

  /** A region's factor leans on its segment's as if on this many samples of its own. */
  private static final double SEGMENT_WEIGHT = 40;

  private static final int MIN_SAMPLES = 10;

  /** Features beyond this are masked, and so are no part of the noise. */
  private static final double CLIP_SIGMA = 4;

  private static final double HALF_NORMAL_MEDIAN = 0.6745;

  private ExcessNoise() {}

  /** One factor of at least 1 for each region, in steps of 0.05. */
  static double[] measure(Pixels pixels, PixelMask mask) {
    Regions regions = Regions.of(pixels);
    double[][] byRegion = new double[regions.count()][];
    for (int region = 0; region < byRegion.length; region++) {
      byRegion[region] =
          deviations(
              pixels,
              mask,
              pixels.indexAt(regions.positions(region).min()),
              pixels.indexAt(regions.positions(region).max()));
    }
    double[] all = Arrays.stream(byRegion).flatMapToDouble(Arrays::stream).toArray();
    double whole =
        all.length < MIN_SAMPLES * POSITIONS_PER_SAMPLE ? 1 : Math.rint(10 * scatter(all)) / 10;
    double[] factors = new double[byRegion.length];
    for (int region = 0; region < factors.length; region++) {
      double samples = byRegion[region].length / (double) POSITIONS_PER_SAMPLE;
      double own = samples < MIN_SAMPLES ? whole : scatter(byRegion[region]);
      double blend = (samples * own + SEGMENT_WEIGHT * whole) / (samples + SEGMENT_WEIGHT);
      factors[region] = Math.max(1, Math.rint(20 * blend) / 20);
    }
    return factors;
  }

  /** The size of window less side bands, in predicted errors, wherever all three are unmasked. */
  private static double[] deviations(Pixels pixels, PixelMask mask, int from, int to) {
    if (from >= to) {
      return new double[0];
    }
    int side = (int) Math.max(1, Math.rint(pixels.elementKms() / pixels.widthKms(from)));
    double[] deviations = new double[(to - from) / side];
    int count = 0;
    for (int start = from; start + 4 * side <= to; start += side) {
      double difference = 0;
      double variance = 0;
      int i = start;
      for (; i < start + 4 * side && !mask.covers(i); i++) {
        boolean inWindow = i >= start + side && i < start + 3 * side;
        difference += inWindow ? pixels.flux(i) : -pixels.flux(i);
        variance += pixels.error(i) * pixels.error(i);
      }
      if (i == start + 4 * side) {
        deviations[count++] = Math.abs(difference) / Math.sqrt(variance);
      }
    }
    return Arrays.copyOf(deviations, count);
  }

  /** The root mean square, without the outliers that the median shows up. */
  private static double scatter(double[] deviations) {
    double limit = CLIP_SIGMA * Quantiles.median(deviations) / HALF_NORMAL_MEDIAN;
    double sum = 0;
    int count = 0;
    for (double deviation : deviations) {
      if (deviation <= limit) {
        sum += deviation * deviation;
        count++;
      }
    }
    return Math.sqrt(sum / count);
  }
}
