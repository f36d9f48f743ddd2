package org.h2arc.builder.continuum;

import java.util.Optional;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.Observation;

/** The Gaussian-process continuum of one tile. Pixels are numbered as in the segment. */
public final class LocalContinuum {
  /** Fewer resolution elements of continuum than this fix neither a level nor a slope. */
  private static final int MIN_ELEMENTS = 6;

  // Amplitudes are fractions of the level, and scales are in resolution elements. The shortest
  // scale is several lines wide, or the process would follow the lines.
  private static final double MIN_AMPLITUDE = 0.02;
  private static final double MAX_AMPLITUDE = 1.5;

  /** In resolution elements, like the greatest. A shorter scale could follow an absorption line. */
  private static final double MIN_SCALE = 7.5;

  private static final double MAX_SCALE = 400;

  private final Pixels pixels;
  private final Tile tile;
  private final int first;
  private final double level;
  private final double unit;
  private final Matern32 process;
  private final ProcessPosterior posterior;

  private LocalContinuum(Pixels pixels, Tile tile, NoisyValues samples, NoisyValues bins) {
    this.pixels = pixels;
    this.tile = tile;
    first = pixels.indexAt(tile.fitted().min());
    level = Quantiles.median(bins.y());
    unit = Math.max(Math.abs(level), Math.sqrt(Quantiles.median(bins.variance())));
    standardise(bins);
    standardise(samples);
    process =
        Matern32.fit(
            bins,
            new Matern32(MIN_AMPLITUDE, MIN_SCALE * tile.elementKms()),
            new Matern32(MAX_AMPLITUDE, MAX_SCALE * tile.elementKms()));
    posterior = process.given(samples);
  }

  /**
   * With the most likely amplitude and scale. These are found on resolution elements, which hold
   * all that the pixels say of so smooth a process.
   *
   * @param variance of each pixel of the segment; infinite where it is masked
   * @return empty if too little of the tile is unmasked
   */
  public static Optional<LocalContinuum> fit(Pixels pixels, Tile tile, double[] variance) {
    int first = pixels.indexAt(tile.fitted().min());
    int count = pixels.indexAt(tile.fitted().max()) - first;
    NoisyValues samples = new NoisyValues(new double[count], new double[count], new double[count]);
    for (int i = 0; i < count; i++) {
      samples.x()[i] = pixels.position(first + i);
      samples.y()[i] = pixels.flux(first + i);
      samples.variance()[i] = variance[first + i];
    }
    NoisyValues bins = samples.binned(tile.elementKms());
    return bins.x().length < MIN_ELEMENTS
        ? Optional.empty()
        : Optional.of(new LocalContinuum(pixels, tile, samples, bins));
  }

  /** In place, to zero mean and order 1. */
  private void standardise(NoisyValues samples) {
    for (int i = 0; i < samples.x().length; i++) {
      samples.y()[i] = (samples.y()[i] - level) / unit;
      samples.variance()[i] = samples.variance()[i] / unit / unit;
    }
  }

  public Tile tile() {
    return tile;
  }

  public boolean holds(int pixel) {
    return pixel >= first && pixel < first + posterior.count();
  }

  public double mean(int pixel) {
    return level + unit * posterior.mean(pixel - first);
  }

  public double sigma(int pixel) {
    return unit * posterior.sigma(pixel - first);
  }

  /** The error of a weighted sum of the continuum over consecutive pixels. */
  public double errorOfSum(int firstPixel, double[] weights) {
    return unit * Math.sqrt(posterior.varianceOfSum(firstPixel - first, weights));
  }

  public int firstServedPixel() {
    return pixels.indexAt(tile.served().min());
  }

  /**
   * The archived form.
   *
   * @param transmission what was divided out of the pixels, to be put back
   * @param errorScale what the errors proved too small by
   */
  public ContinuumFit archived(double[] transmission, double errorScale) {
    int from = firstServedPixel();
    double[] mean = new double[pixels.indexAt(tile.served().max()) - from];
    double[] sigma = new double[mean.length];
    for (int i = 0; i < mean.length; i++) {
      mean[i] = mean(from + i) * transmission[from + i];
      sigma[i] = errorScale * sigma(from + i) * transmission[from + i];
    }
    return new ContinuumFit(
        pixels.name(),
        from,
        NumericArray.float32(mean),
        NumericArray.float32(sigma),
        errorScale * unit * process.amplitude(),
        process.scale() * Positions.wavelengthA(tile.core().centre()) / Observation.LIGHT_KMS);
  }
}
