package org.h2arc.builder.forest;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.recipe.SelectionSettings;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;

/** The segments that hold the bands of H2, each over a stiff continuum. */
public final class NormalisedSpectrum {
  /** Enough windows to measure their scatter to a tenth. */
  private static final int FEWEST_WINDOWS = 50;

  /** Noise alone puts 0.1 % of windows 3 sigma low, and a forest at z = 2 over a fifth of them. */
  private static final double MOST_DARK_SHARE = 0.02;

  private static final double DARK_SIGMAS = 3;

  /** In units of the noise: 2.5 standard errors above 1, for the fewest windows. */
  private static final double MOST_SCATTER = 1.25;

  private final FirstPass firstPass;
  private final Interval range;
  private final List<NormalisedSegment> segments;

  /**
   * @param velocitiesKms at which clouds will be looked for
   */
  public NormalisedSpectrum(
      FirstPass firstPass, SelectionSettings selection, Interval velocitiesKms) {
    this.firstPass = firstPass;
    range =
        new Interval(
            Positions.of(firstPass.lines().h2().get(0).wavelengthA())
                + firstPass.shiftKms(Math.min(0, velocitiesKms.min()))
                - Trials.FURTHEST_KMS,
            Positions.of(ForestRange.BANDS_END_A)
                + firstPass.shiftKms(Math.max(0, velocitiesKms.max()))
                + Trials.FURTHEST_KMS);
    segments =
        firstPass.segments().stream()
            .filter(each -> each.pixels().indexAt(range.min()) < each.pixels().indexAt(range.max()))
            .map(each -> new NormalisedSegment(each, selection, range))
            .toList();
  }

  /**
   * Whether some of the pixels that hold the bands can hold a Lyman alpha forest too. That is never
   * so for FUSE, whose range ends at 1188 Angstrom.
   */
  public static boolean mayHoldForest(FirstPass firstPass) {
    Interval exposed =
        new Interval(
            Positions.of(Math.max(ForestRange.LYMAN_ALPHA_A, firstPass.bandsA().min())),
            Positions.of(ForestRange.BANDS_END_A) + firstPass.shiftKms(0));
    return exposed.length() > 0
        && firstPass.segments().stream().anyMatch(each -> each.pixels().extent().overlaps(exposed));
  }

  /**
   * Whether the stretches between the lines of H2 show nothing but noise.
   *
   * @param transmission what the H2 lets through a window
   */
  public boolean isClear(ToDoubleFunction<Interval> transmission) {
    double lengthKms = 2 * firstPass.overview().elementKms();
    double floor = NormalisedSegment.CONTINUUM_ERROR / 2;
    List<Estimate> fluxes =
        IntStream.range(0, (int) (range.length() / lengthKms))
            .mapToObj(
                k -> new Interval(range.min() + k * lengthKms, range.min() + (k + 1) * lengthKms))
            .filter(window -> transmission.applyAsDouble(window) > 1 - floor)
            .map(this::meanFlux)
            .filter(flux -> Double.isFinite(flux.error()))
            .toList();
    if (fluxes.size() < FEWEST_WINDOWS) {
      return false;
    }
    double level = Quantiles.median(fluxes.stream().mapToDouble(Estimate::value).toArray());
    double[] dips =
        fluxes.stream()
            .mapToDouble(
                flux ->
                    (level - flux.value()) / Math.sqrt(flux.error() * flux.error() + floor * floor))
            .toArray();
    return Arrays.stream(dips).filter(dip -> dip > DARK_SIGMAS).count()
            <= MOST_DARK_SHARE * dips.length
        && Normal.SIGMA_PER_MEDIAN * Quantiles.median(Arrays.stream(dips).map(Math::abs).toArray())
            <= MOST_SCATTER;
  }

  public FirstPass firstPass() {
    return firstPass;
  }

  public List<NormalisedSegment> segments() {
    return segments;
  }

  /** The positions that are normalised, where there are data. */
  public Interval range() {
    return range;
  }

  /** What blurs the mean flux of a window: the instrument, and the pixels at its two edges. */
  public double blurSigmaKms() {
    double instrument = firstPass.overview().resolutionKms() / Normal.FWHM_PER_SIGMA;
    double[] pixelsKms =
        segments.stream().map(NormalisedSegment::pixels).mapToDouble(this::pixelKms).toArray();
    double pixel = pixelsKms.length == 0 ? 0 : Quantiles.median(pixelsKms);
    return Math.sqrt(instrument * instrument + pixel * pixel / 6);
  }

  private double pixelKms(Pixels pixels) {
    return pixels.widthKms(Math.min(pixels.count() - 1, pixels.indexAt(range.centre())));
  }

  /** Over the segments, by inverse variance. */
  public Estimate meanFlux(Interval window) {
    double weight = 0;
    double sum = 0;
    for (NormalisedSegment segment : segments) {
      Estimate flux = segment.meanFlux(window);
      double inverse = 1 / (flux.error() * flux.error());
      weight += inverse;
      sum += inverse * flux.value();
    }
    return weight > 0 ? new Estimate(sum / weight, Math.sqrt(1 / weight)) : Estimate.UNKNOWN;
  }
}
