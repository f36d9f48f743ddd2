package org.h2arc.builder.mask;

import java.util.List;
import org.h2arc.builder.continuum.Continuum;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.RoughContinuum;
import org.h2arc.builder.continuum.Tile;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.ExpectedLines;

/**
 * A segment's final masks and the continuum that goes with them. Each needs the other, so two trial
 * continua find the unexpected features before the last is fitted.
 *
 * @param unidentified dips that no expected line explains
 */
public record MaskedContinuum(
    PixelMask mask, Continuum continuum, List<ExpectedLine> unidentified) {
  private static final int TRIALS = 2;

  /**
   * Fits the given tiles.
   *
   * @param known the masks of everything that is expected
   * @param noiseFactor what each pixel's error is to be multiplied by
   */
  public static MaskedContinuum fit(
      Pixels pixels,
      RoughContinuum rough,
      PixelMask known,
      ExpectedLines expected,
      double[] noiseFactor,
      List<Tile> tiles) {
    Residuals belowRough =
        new Residuals(pixels, known, rough::level, i -> 0, i -> noiseFactor[i] * rough.noise(i));
    Features features = new Features(Features.deep(pixels, belowRough, known), List.of());
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] variance = variance(pixels, known.and(features.ranges()), noiseFactor);
      Continuum continuum = Continuum.trial(pixels, tiles, variance);
      Residuals residuals =
          new Residuals(
              pixels,
              known,
              continuum::mean,
              continuum::sigma,
              i -> noiseFactor[i] * rough.noise(i));
      features = Features.find(pixels, residuals, known, expected);
    }
    PixelMask mask = known.and(features.ranges());
    return new MaskedContinuum(
        mask,
        Continuum.optimised(pixels, tiles, variance(pixels, mask, noiseFactor)),
        features.lines());
  }

  private static double[] variance(Pixels pixels, PixelMask mask, double[] noiseFactor) {
    double[] variance = new double[pixels.count()];
    for (int i = 0; i < variance.length; i++) {
      double error = noiseFactor[i] * pixels.steadyError(i);
      variance[i] = mask.covers(i) ? Double.POSITIVE_INFINITY : error * error;
    }
    return variance;
  }
}
