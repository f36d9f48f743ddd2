package org.h2arc.builder.spectrum;

import java.util.Arrays;
import java.util.Optional;

/** Statistics that lines, spikes and missing pixels do not disturb. NaN marks a missing value. */
final class Robust {
  /** The median of |x| for a unit normal, times the square root of 2^2 + 1 + 1. */
  private static final double MEDIAN_CURVATURE = 0.6744897501960817 * Math.sqrt(6);

  /** The weights of a sixth difference, and the median of its size for unit noise. */
  private static final int[] SIXTH = {1, -6, 15, -20, 15, -6, 1};

  private static final double MEDIAN_SIXTH = 0.6744897501960817 * Math.sqrt(924);

  /** Typical values need no more; sorting every pixel would be most of the cost of reading. */
  private static final int MOST_SAMPLES = 1000;

  private Robust() {}

  /** The median of the values, or of an evenly spaced sample of them if they are many. */
  static Optional<Double> median(double[] values) {
    double[] known = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    double[] sample = new double[Math.min(known.length, MOST_SAMPLES)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = known[(int) ((long) i * known.length / sample.length)];
    }
    Arrays.sort(sample);
    return sample.length == 0 ? Optional.empty() : Optional.of(sample[sample.length / 2]);
  }

  /**
   * For each pixel, a number whose median over many is their noise: |2 f(i) - f(i-2) - f(i+2)|,
   * scaled. It skips neighbours, which resampling correlates (DER_SNR; Stoehr et al. 2008).
   */
  static double[] scatter(double[] flux) {
    double[] scatter = new double[flux.length];
    Arrays.fill(scatter, Double.NaN);
    for (int i = 2; i < flux.length - 2; i++) {
      scatter[i] = Math.abs(2 * flux[i] - flux[i - 2] - flux[i + 2]) / MEDIAN_CURVATURE;
    }
    return scatter;
  }

  /**
   * The same from sixth differences of neighbours, to which resolved lines add little however
   * crowded they are. Smoothing makes it too small.
   */
  static double[] finestScatter(double[] flux) {
    double[] scatter = new double[Math.max(0, flux.length - SIXTH.length + 1)];
    for (int i = 0; i < scatter.length; i++) {
      double sum = 0;
      for (int k = 0; k < SIXTH.length; k++) {
        sum += SIXTH[k] * flux[i + k];
      }
      scatter[i] = Math.abs(sum) / MEDIAN_SIXTH;
    }
    return scatter;
  }
}
