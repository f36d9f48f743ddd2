package org.h2arc.builder.mask;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.ExpectedLines;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.text.Numbers;

/**
 * What a segment shows that no expected line explains: stellar lines, unlisted gas, detector flaws.
 *
 * @param lines the dips with a minimum of their own, which can be fitted as neighbours
 */
record Features(List<MaskedRange> ranges, List<ExpectedLine> lines) {
  /**
   * Weaker dips stay in the continuum. They also lie under the lines, so masking them would raise
   * every width.
   */
  private static final double ABSORPTION_SIGMA = 4;

  /** Emission is masked above this significance. */
  private static final double EMISSION_SIGMA = 5;

  /** A feature's mask reaches out until its significance falls to this. */
  private static final double EDGE_SIGMA = 1.5;

  /** At a high signal-to-noise ratio, the continuum's own small misfits are significant. */
  private static final double SHALLOWEST = 0.04;

  /** Lines this deep would drag a first continuum down with them. */
  private static final double DEEP = 0.35;

  /** A dip this deep is masked even if its edges are not steep. */
  private static final double BLACK = 0.8;

  /** A broader dip is left to the continuum, which can follow it. */
  private static final double BROADEST_SIGMA_ELEMENTS = 1.5;

  /** Deep absorption against the rough continuum, to keep out of the trial fit. */
  static List<MaskedRange> deep(Pixels pixels, FluxDeficit rough, PixelMask mask) {
    return absorption(
        pixels,
        Runs.holding(
            pixels,
            i -> rough.depth[i] > DEEP / 2 && !mask.covers(i),
            i -> rough.depth[i] > DEEP && absorbs(rough, i)));
  }

  static Features find(
      Pixels pixels, FluxDeficit residuals, PixelMask mask, ExpectedLines expected) {
    double[] significance = residuals.significance;
    List<ExpectedLine> lines = new ArrayList<>();
    for (int i = 0; i < pixels.count(); i++) {
      if (absorbs(residuals, i)
          && isDeepest(pixels, residuals, i)
          && !explained(pixels, i, expected)
          && !mask.liftedAt(pixels.position(i))) {
        lines.add(line(pixels, residuals, i));
      }
    }
    lines.removeIf(line -> line.ownSigmaKms() > BROADEST_SIGMA_ELEMENTS * pixels.elementKms());
    List<MaskedRange> ranges = new ArrayList<>(ExpectedMasks.around(lines, pixels.resolutionKms()));
    PixelMask soFar = mask.and(ranges);
    ranges.addAll(
        absorption(
            pixels,
            Runs.holding(
                pixels,
                i -> significance[i] > EDGE_SIGMA && !soFar.covers(i),
                i -> absorbs(residuals, i))));
    for (Interval run :
        Runs.holding(
            pixels,
            i -> significance[i] < -EDGE_SIGMA,
            i ->
                significance[i] < -EMISSION_SIGMA
                    && residuals.depth[i] < -DEEP
                    && residuals.steep(i))) {
      ranges.add(new MaskedRange(run, Mask.Kind.UNEXPLAINED, "unidentified emission", true));
    }
    return new Features(ranges, lines);
  }

  private static boolean absorbs(FluxDeficit residuals, int pixel) {
    return residuals.significance[pixel] > ABSORPTION_SIGMA
        && residuals.depth[pixel] > SHALLOWEST
        && (residuals.steep(pixel) || residuals.depth[pixel] > BLACK);
  }

  private static List<MaskedRange> absorption(Pixels pixels, List<Interval> runs) {
    double pad = pixels.elementKms() / 4;
    return runs.stream()
        .map(run -> new Interval(run.min() - pad, run.max() + pad))
        .map(run -> new MaskedRange(run, Mask.Kind.UNEXPLAINED, "unidentified absorption", false))
        .toList();
  }

  private static boolean isDeepest(Pixels pixels, FluxDeficit residuals, int pixel) {
    int reach = pixels.perElement(pixel);
    for (int i = Math.max(0, pixel - reach); i <= pixel + reach && i < pixels.count(); i++) {
      double excess = residuals.depth[i] - residuals.depth[pixel];
      if (excess > 0 || (excess == 0 && i < pixel)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the dip lies in the core of an expected line, of whatever strength. */
  private static boolean explained(Pixels pixels, int pixel, ExpectedLines expected) {
    double at = pixels.position(pixel);
    for (ExpectedLine line : expected.touching(Positions.around(at, 0))) {
      if (!line.tooDamped()
          && Math.abs(line.position() - at) < 1.8 * line.sigmaKms(pixels.resolutionKms())) {
        return true;
      }
    }
    return false;
  }

  /** A Gaussian as wide as the dip is on its narrower side. */
  private static ExpectedLine line(Pixels pixels, FluxDeficit residuals, int pixel) {
    double depth = Math.min(1, residuals.depth[pixel]);
    int reach = 1;
    while (pixel - reach > 0
        && pixel + reach < pixels.count() - 1
        && Math.min(residuals.depth[pixel - reach], residuals.depth[pixel + reach]) > depth / 2) {
      reach++;
    }
    double instrument = pixels.resolutionKms() / Normal.FWHM_PER_SIGMA;
    double smoothed = (2 * reach - 1) * pixels.widthKms(pixel) / Normal.FWHM_PER_SIGMA;
    double smoothing = pixels.elementKms() * pixels.elementKms() / 12;
    double own = Math.sqrt(Math.max(0, smoothed * smoothed - smoothing - instrument * instrument));
    double at = pixels.position(pixel);
    return new ExpectedLine(
        "unidentified line at " + Numbers.fixed(Positions.wavelengthA(at), 2) + " A",
        Mask.Kind.UNEXPLAINED,
        at,
        depth * Normal.SQRT_TWO_PI * Math.max(instrument, smoothed),
        own,
        0,
        false);
  }
}
