package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.continuum.RoughContinuum;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.ExpectedLines;
import org.h2arc.builder.mask.PixelMask;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;

/** The errors of a segment's wavelengths, from the centroids of its strong, unblended H2 lines. */
final class Offsets {
  /**
   * Observed less expected position.
   *
   * @param lines how many gave it; none if it is borrowed
   */
  record Offset(double kms, double errorKms, int lines) {
    static final Offset NONE = new Offset(0, 0, 0);
  }

  /** Judged by the expected width, so that no line is chosen for its own noise. */
  private static final double STRONG_SIGMA = 4;

  /**
   * The share of a line's width that its neighbours may add before they would pull its centroid.
   */
  private static final double MOST_BLENDED = 0.15;

  /** A line's centre wanders by about this much from the smooth solution. */
  private static final double SCATTER_KMS = 1.5;

  private static final double WORST_ERROR_KMS = 2.5;
  private static final double CLIP_SIGMA = 3;
  private static final int ITERATIONS = 5;

  private final Pixels pixels;
  private final RoughContinuum rough;
  private final PixelMask mask;

  private Offsets(Pixels pixels, RoughContinuum rough, PixelMask mask) {
    this.pixels = pixels;
    this.rough = rough;
    this.mask = mask;
  }

  /** One for each region. A region with too few lines borrows the whole segment's. */
  static List<Offset> measure(
      Pixels pixels, RoughContinuum rough, PixelMask mask, ExpectedLines lines) {
    Offsets offsets = new Offsets(pixels, rough, mask);
    Regions regions = Regions.of(pixels);
    List<List<Estimate>> byRegion = new ArrayList<>();
    while (byRegion.size() < regions.count()) {
      byRegion.add(new ArrayList<>());
    }
    for (ExpectedLine line : lines.all()) {
      if (regions.extent().contains(line.position()) && offsets.suits(line, lines)) {
        offsets.centroid(line).ifPresent(byRegion.get(regions.indexAt(line.position()))::add);
      }
    }
    Offset borrowed =
        combine(byRegion.stream().flatMap(List::stream).toList())
            .map(whole -> new Offset(whole.kms, whole.errorKms, 0))
            .orElse(Offset.NONE);
    return byRegion.stream().map(centroids -> combine(centroids).orElse(borrowed)).toList();
  }

  private boolean suits(ExpectedLine line, ExpectedLines lines) {
    if (line.kind() != Mask.Kind.H2 || line.tooDamped()) {
      return false;
    }
    double sigma = line.sigmaKms(pixels.resolutionKms());
    Interval window = Positions.around(line.position(), LineWindow.SIGMAS * sigma);
    int centre = Math.min(pixels.count() - 1, pixels.indexAt(line.position()));
    double signal = line.widthKms() * rough.level(centre);
    return signal
            > STRONG_SIGMA
                * rough.noise(centre)
                * Math.sqrt(window.length() * pixels.widthKms(centre))
        && lines.widthWithin(window) - line.widthWithin(window, pixels.resolutionKms())
            < MOST_BLENDED * line.widthKms();
  }

  /** The centre of the best-matching Gaussian, by Newton's method on the weighted first moment. */
  private Optional<Estimate> centroid(ExpectedLine line) {
    double sigma = line.sigmaKms(pixels.resolutionKms());
    Estimate offset = new Estimate(0, 0);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double centre = line.position() + offset.value();
      double total = 0;
      double moment = 0;
      double variance = 0;
      int end = pixels.indexAt(centre + 3 * sigma);
      for (int i = pixels.indexAt(centre - 3 * sigma); i < end; i++) {
        if (mask.spoils(i) || !(rough.level(i) > 0)) {
          return Optional.empty();
        }
        double x = pixels.position(i) - centre;
        double weight = ExpectedLine.decay(x * x / (2 * sigma * sigma)) / rough.level(i);
        double absorbed = weight * (rough.level(i) - pixels.flux(i));
        double lever = weight * x * pixels.error(i);
        total += absorbed;
        moment += absorbed * x;
        variance += lever * lever;
      }
      if (!(total > 0)) {
        return Optional.empty();
      }
      double step = Math.max(-sigma, Math.min(sigma, 2 * moment / total));
      offset =
          new Estimate(
              offset.value() + step,
              Math.sqrt(4 * variance / (total * total) + SCATTER_KMS * SCATTER_KMS));
    }
    return Math.abs(offset.value()) < 1.25 * pixels.elementKms()
        ? Optional.of(offset)
        : Optional.empty();
  }

  /** The weighted mean of those near the median, to the nearest half km/s. */
  private static Optional<Offset> combine(List<Estimate> centroids) {
    if (centroids.isEmpty()) {
      return Optional.empty();
    }
    double median = Quantiles.median(centroids.stream().mapToDouble(Estimate::value).toArray());
    double weight = 0;
    double sum = 0;
    int count = 0;
    for (Estimate centroid : centroids) {
      if (Math.abs(centroid.value() - median) < CLIP_SIGMA * centroid.error()) {
        double inverse = 1 / (centroid.error() * centroid.error());
        weight += inverse;
        sum += inverse * centroid.value();
        count++;
      }
    }
    double error = Math.sqrt(1 / weight);
    return error < WORST_ERROR_KMS
        ? Optional.of(
            new Offset(Math.rint(2 * sum / weight) / 2, Math.ceil(10 * error) / 10, count))
        : Optional.empty();
  }
}
