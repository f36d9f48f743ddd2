package org.h2arc.builder.forest;

import java.util.Arrays;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.continuum.RoughContinuum;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.mask.ExpectedMasks;
import org.h2arc.builder.mask.PixelMask;
import org.h2arc.builder.recipe.SelectionSettings;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Observation;

/** One segment over its {@link UpperContinuum}, with only gaps, airglow and the recipe masked. */
public final class NormalisedSegment {
  /** About how well the top of a forest is known, as a share of the continuum. */
  public static final double CONTINUUM_ERROR = 0.02;

  /** A window must have data in this share of its length. */
  private static final double LEAST_COVERAGE = 0.8;

  /**
   * Under this share of the surrounding light, as beyond a Lyman limit, a "continuum" may be the
   * error of the sky's subtraction.
   */
  private static final double DARK = 0.05;

  private final Pixels pixels;
  private final RoughContinuum rough;
  private final PixelMask mask;
  private final double[] continuum;
  private final boolean[] usable;

  NormalisedSegment(FirstPass.Prepared segment, SelectionSettings selection, Interval range) {
    pixels = segment.pixels();
    rough = segment.rough();
    mask = PixelMask.of(pixels, selection).and(ExpectedMasks.airglow(segment.airglow()));
    int from = pixels.indexAt(range.min());
    int to = pixels.indexAt(range.max());
    usable = new boolean[pixels.count()];
    for (int i = from; i < to; i++) {
      usable[i] = !mask.spoils(i);
    }
    continuum = UpperContinuum.of(pixels, rough, usable);
    double dark =
        from < to ? DARK * Quantiles.of(Arrays.copyOfRange(continuum, from, to), 0.75) : 0;
    for (int i = from; i < to; i++) {
      usable[i] = usable[i] && continuum[i] > dark;
    }
  }

  public Pixels pixels() {
    return pixels;
  }

  public PixelMask mask() {
    return mask;
  }

  /** The mean share of the continuum that arrives in a window; unknown if too little has data. */
  public Estimate meanFlux(Interval window) {
    double covered = 0;
    double sum = 0;
    double variance = 0;
    int end = Math.min(pixels.count(), pixels.indexAt(window.max()) + 1);
    for (int i = Math.max(0, pixels.indexAt(window.min()) - 1); i < end; i++) {
      double half = pixels.widthKms(i) / 2;
      double overlap =
          Math.min(window.max(), pixels.position(i) + half)
              - Math.max(window.min(), pixels.position(i) - half);
      if (usable[i] && overlap > 0) {
        double weight = overlap / continuum[i];
        covered += overlap;
        sum += weight * pixels.flux(i);
        variance += weight * weight * rough.noise(i) * rough.noise(i);
      }
    }
    return covered < LEAST_COVERAGE * window.length()
        ? Estimate.UNKNOWN
        : new Estimate(sum / covered, Math.sqrt(variance) / covered);
  }

  /** The continuum over a range that holds pixels, as one fit. */
  public ContinuumFit archived(Interval range) {
    int from = pixels.indexAt(range.min());
    double[] mean = Arrays.copyOfRange(continuum, from, pixels.indexAt(range.max()));
    return new ContinuumFit(
        pixels.name(),
        from,
        NumericArray.float32(mean),
        NumericArray.float32(Arrays.stream(mean).map(level -> CONTINUUM_ERROR * level).toArray()),
        CONTINUUM_ERROR * Quantiles.median(mean),
        UpperContinuum.REACH_KMS * Positions.wavelengthA(range.centre()) / Observation.LIGHT_KMS);
  }
}
