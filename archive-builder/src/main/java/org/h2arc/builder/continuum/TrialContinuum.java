package org.h2arc.builder.continuum;

import java.util.Arrays;

/**
 * One Gaussian process through a whole segment, to find what must be masked before the real fits.
 * Its hyperparameters are fixed, so lines that are not masked yet cannot mislead it: it is loose
 * enough to follow a stellar line, and too stiff to follow an interstellar one.
 */
public final class TrialContinuum {
  /** As a fraction of the rough continuum's envelope, about which the process varies. */
  private static final double AMPLITUDE = 0.2;

  private static final double SCALE_ELEMENTS = 20;

  /**
   * Per resolution element. Without it, a bright spectrum would pull the process into its lines.
   */
  private static final double ERROR_FLOOR = 0.015;

  private final double[] mean;
  private final double[] sigma;

  /** The variance of a masked pixel is infinite. */
  public TrialContinuum(Pixels pixels, RoughContinuum rough, double[] variance) {
    int pixelsPerBin = pixels.perElement(pixels.count() / 2);
    int count = (pixels.count() + pixelsPerBin - 1) / pixelsPerBin;
    NoisyValues bins = new NoisyValues(new double[count], new double[count], new double[count]);
    for (int bin = 0; bin < count; bin++) {
      int from = bin * pixelsPerBin;
      fill(
          bins,
          bin,
          pixels,
          rough.envelope(from),
          variance,
          from,
          Math.min(pixels.count(), from + pixelsPerBin));
    }
    ProcessPosterior posterior =
        new Matern32(AMPLITUDE, SCALE_ELEMENTS * pixels.elementKms()).given(bins);
    double[] binMean = new double[count];
    double[] binSigma = new double[count];
    Arrays.setAll(binMean, bin -> rough.envelope(bin * pixelsPerBin) * (1 + posterior.mean(bin)));
    Arrays.setAll(binSigma, bin -> rough.envelope(bin * pixelsPerBin) * posterior.sigma(bin));
    mean = pixels.interpolate(bins.x(), binMean);
    sigma = pixels.interpolate(bins.x(), binSigma);
  }

  public double mean(int pixel) {
    return mean[pixel];
  }

  public double sigma(int pixel) {
    return sigma[pixel];
  }

  private static void fill(
      NoisyValues bins,
      int bin,
      Pixels pixels,
      double envelope,
      double[] variance,
      int from,
      int to) {
    double weight = 0;
    double sum = 0;
    for (int i = from; i < to; i++) {
      if (variance[i] < Double.POSITIVE_INFINITY) {
        weight += 1 / variance[i];
        sum += pixels.flux(i) / variance[i];
      }
    }
    bins.x()[bin] = (pixels.position(from) + pixels.position(to - 1)) / 2;
    bins.y()[bin] = sum / weight / envelope - 1;
    bins.variance()[bin] =
        envelope > 0
            ? 1 / (weight * envelope * envelope) + ERROR_FLOOR * ERROR_FLOOR
            : Double.POSITIVE_INFINITY;
  }
}
