package org.h2arc.builder.width;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.h2arc.builder.continuum.LocalContinuum;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.mask.MaskedContinuum;
import org.h2arc.builder.mask.PixelMask;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;

/**
 * How much more a width scatters than the error column predicts, measured at line-free positions.
 * Sums over a line's window count what a test of single pixels misses: correlated noise, the fixed
 * pattern, and the star's own weak lines. Each region gets a factor of at least 1, in steps of
 * 0.05.
 */
final class ExcessWidthNoise {
  /** Windows are two resolution elements wide and one apart, so each is half a sample. */
  private static final double SAMPLES_PER_WINDOW = 0.5;

  /** A region's factor is averaged with its segment's, which counts as this many samples. */
  private static final double SEGMENT_WEIGHT = 20;

  /** Fewer samples would measure a scatter to worse than 25 %. */
  private static final int MIN_SAMPLES = 8;

  /** Features beyond this are masked, and so are no part of the noise. */
  private static final double CLIP_SIGMA = 4;

  /** The size of the sum from a pixel on, in predicted errors; NaN where it is not line-free. */
  private interface Deviation {
    double at(int first, int pixelsPerElement, int region);
  }

  private ExcessWidthNoise() {}

  /** A first estimate that needs no continuum: each window against its two side bands. */
  static double[] againstSideBands(Pixels pixels, PixelMask mask) {
    return factors(
        pixels,
        (first, element, region) -> {
          double difference = 0;
          double variance = 0;
          for (int i = first - element; i < first + 3 * element; i++) {
            if (i < 0 || i >= pixels.count() || mask.covers(i)) {
              return Double.NaN;
            }
            difference += i >= first && i < first + 2 * element ? pixels.flux(i) : -pixels.flux(i);
            variance += pixels.error(i) * pixels.error(i);
          }
          return Math.abs(difference) / Math.sqrt(variance);
        });
  }

  /**
   * Each window against the continuum, as a line is measured. The continuum has seen these pixels,
   * so the residual's variance is that of the noise less that of the fit.
   *
   * @param assumed the factors that the continuum was fitted with
   */
  static double[] againstContinuum(Pixels pixels, MaskedContinuum fit, double[] assumed) {
    return factors(
        pixels,
        (first, element, region) -> {
          Optional<LocalContinuum> found = fit.at(pixels.position(first));
          if (found.isEmpty()) {
            return Double.NaN;
          }
          LocalContinuum local = found.get();
          double[] ones = new double[2 * element];
          double residual = 0;
          double variance = 0;
          for (int i = first; i < first + ones.length; i++) {
            if (!local.holds(i) || fit.mask().covers(i)) {
              return Double.NaN;
            }
            ones[i - first] = 1;
            residual += pixels.flux(i) - local.mean(i);
            variance += pixels.error(i) * pixels.error(i);
          }
          double ofFit = local.errorOfSum(first, ones) / assumed[region];
          return Math.abs(residual) / Math.sqrt(Math.max(variance / 4, variance - ofFit * ofFit));
        });
  }

  private static double[] factors(Pixels pixels, Deviation deviation) {
    Regions regions = Regions.of(pixels);
    double[][] byRegion = new double[regions.count()][];
    Arrays.setAll(byRegion, region -> deviations(pixels, regions, region, deviation));
    double[] all = Arrays.stream(byRegion).flatMapToDouble(Arrays::stream).toArray();
    double whole =
        all.length * SAMPLES_PER_WINDOW < MIN_SAMPLES ? 1 : Math.rint(10 * scatter(all)) / 10;
    double[] factors = new double[byRegion.length];
    for (int region = 0; region < factors.length; region++) {
      double samples = byRegion[region].length * SAMPLES_PER_WINDOW;
      double own = samples < MIN_SAMPLES ? whole : scatter(byRegion[region]);
      double blend = (samples * own + SEGMENT_WEIGHT * whole) / (samples + SEGMENT_WEIGHT);
      factors[region] = Math.max(1, Math.rint(20 * blend) / 20);
    }
    return factors;
  }

  private static double[] deviations(
      Pixels pixels, Regions regions, int region, Deviation deviation) {
    Interval positions = regions.positions(region);
    int from = pixels.indexAt(positions.min());
    int to = pixels.indexAt(positions.max());
    DoubleStream.Builder found = DoubleStream.builder();
    int element = pixels.perElement(Math.min(from, pixels.count() - 1));
    for (int first = from; first < to; first += element) {
      double value = deviation.at(first, element, region);
      if (!Double.isNaN(value)) {
        found.add(value);
      }
    }
    return found.build().toArray();
  }

  /** The root mean square, without the outliers that the median shows up. */
  private static double scatter(double[] deviations) {
    double limit = CLIP_SIGMA * Quantiles.median(deviations) / Normal.MEDIAN_PER_SIGMA;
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
