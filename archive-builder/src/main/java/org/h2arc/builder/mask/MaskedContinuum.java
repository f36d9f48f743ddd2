package org.h2arc.builder.mask;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.h2arc.builder.continuum.LocalContinuum;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.RoughContinuum;
import org.h2arc.builder.continuum.Tile;
import org.h2arc.builder.continuum.TrialContinuum;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.ExpectedLines;

/**
 * A segment's final masks and the continua that go with them. Each needs the other, so two trial
 * continua find the unexpected features first.
 *
 * @param unidentified dips that no expected line explains
 */
public record MaskedContinuum(
    PixelMask mask, List<LocalContinuum> continua, List<ExpectedLine> unidentified) {
  private static final int TRIALS = 2;

  /**
   * Fits those of the tiles that have enough unmasked pixels.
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
    double[] noise = new double[pixels.count()];
    Arrays.setAll(noise, i -> noiseFactor[i] * rough.noise(i));
    FluxDeficit belowRough = new FluxDeficit(pixels, known, rough::level, i -> 0, noise);
    Features features = new Features(Features.deep(pixels, belowRough, known), List.of());
    for (int round = 0; round < TRIALS; round++) {
      TrialContinuum trial =
          new TrialContinuum(
              pixels, rough, variance(pixels, known.and(features.ranges()), noiseFactor));
      FluxDeficit residuals = new FluxDeficit(pixels, known, trial::mean, trial::sigma, noise);
      features = Features.find(pixels, residuals, known, expected);
    }
    PixelMask mask = known.and(features.ranges());
    double[] variance = variance(pixels, mask, noiseFactor);
    return new MaskedContinuum(
        mask,
        tiles.stream()
            .flatMap(tile -> LocalContinuum.fit(pixels, tile, variance).stream())
            .toList(),
        features.lines());
  }

  /** The continuum of the tile that holds a position, if it was fitted. */
  public Optional<LocalContinuum> at(double position) {
    for (LocalContinuum continuum : continua) {
      if (continuum.tile().holds(position)) {
        return Optional.of(continuum);
      }
    }
    return Optional.empty();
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
