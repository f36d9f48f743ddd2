package org.h2arc.builder.continuum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The local continua of a segment's tiles, side by side. */
public final class Continuum {
  private final List<LocalContinuum> fits;
  private final double[] variance;
  private final double[] mean;
  private final double[] sigma;

  private Continuum(Pixels pixels, double[] variance, List<LocalContinuum> fits) {
    this.fits = List.copyOf(fits);
    this.variance = variance;
    mean = new double[pixels.count()];
    sigma = new double[pixels.count()];
    Arrays.fill(mean, Double.NaN);
    for (LocalContinuum fit : fits) {
      int end = pixels.indexAt(fit.tile().core().max());
      for (int i = pixels.indexAt(fit.tile().core().min()); i < end; i++) {
        mean[i] = fit.mean(i);
        sigma[i] = fit.sigma(i);
      }
    }
  }

  /**
   * With fixed hyperparameters, to find what else must be masked.
   *
   * @param variance of each pixel; infinite where it is masked
   */
  public static Continuum trial(Pixels pixels, List<Tile> tiles, double[] variance) {
    List<LocalContinuum> fits = new ArrayList<>();
    tiles.forEach(tile -> LocalContinuum.trial(pixels, tile, variance).ifPresent(fits::add));
    return new Continuum(pixels, variance, fits);
  }

  /** With each tile's most likely hyperparameters. */
  public static Continuum optimised(Pixels pixels, List<Tile> tiles, double[] variance) {
    List<LocalContinuum> fits = new ArrayList<>();
    tiles.forEach(tile -> LocalContinuum.optimised(pixels, tile, variance).ifPresent(fits::add));
    return new Continuum(pixels, variance, fits);
  }

  public List<LocalContinuum> fits() {
    return fits;
  }

  public Optional<LocalContinuum> of(Tile tile) {
    for (LocalContinuum fit : fits) {
      if (fit.tile().index() == tile.index()) {
        return Optional.of(fit);
      }
    }
    return Optional.empty();
  }

  /** Whether the pixel was taken for continuum. */
  public boolean restsOn(int pixel) {
    return variance[pixel] < Double.POSITIVE_INFINITY;
  }

  /** NaN outside the tiles that were fitted. */
  public double mean(int pixel) {
    return mean[pixel];
  }

  public double sigma(int pixel) {
    return sigma[pixel];
  }
}
