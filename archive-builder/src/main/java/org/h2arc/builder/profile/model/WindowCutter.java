package org.h2arc.builder.profile.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;

/** Cuts segments into windows, where possible between groups of lines. */
final class WindowCutter {
  private static final double SHORTEST_KMS = 2200;
  private static final double LONGEST_KMS = 8000;

  /** A bin of this many resolution elements widens a line by 5 %, which the model includes. */
  private static final double WIDEST_BIN = 0.45;

  private static final int FEWEST_BINS = 8;
  private static final double CELLS_PER_FWHM = 6;

  /**
   * Overlapping lines are multiplied cell by cell, so however coarse the spectrum, a cell must be
   * no wider than a typical b.
   */
  private static final double WIDEST_CELL_KMS = 3.4;

  /** The signal-to-noise ratio per resolution element below which there is no continuum to dim. */
  private static final double FAINTEST = 1.5;

  /** The brightness of a window is judged on blocks of this many bins. */
  private static final int BLOCK_BINS = 25;

  /**
   * A window that has yet to get its cells and its share of the segment's knots.
   *
   * @param bins like the pixels, in the unit of the window's brightness
   */
  private record Cut(Kernel kernel, int firstPixel, Samples pixels, Samples bins, double unit) {
    Interval rangeKms() {
      return new Interval(pixels.lowerEdgeKms(0), pixels.upperEdgeKms(pixels.count() - 1));
    }
  }

  private record CutSegment(Exposure exposure, List<Cut> cuts) {}

  private final Coverage coverage;
  private final double cellKms;
  private final List<Window> windows = new ArrayList<>();
  private final List<Knots> knots = new ArrayList<>();
  private final List<Mask> dark = new ArrayList<>();

  WindowCutter(Coverage coverage, List<Exposure> exposures) {
    this.coverage = coverage;
    List<CutSegment> segments =
        exposures.stream()
            .filter(exposure -> exposure.segment().wavelengthA().length() >= FEWEST_BINS)
            .map(exposure -> new CutSegment(exposure, cut(exposure)))
            .filter(segment -> !segment.cuts.isEmpty())
            .toList();
    double finestKms =
        segments.stream()
            .flatMap(segment -> segment.cuts.stream())
            .mapToDouble(cut -> cut.kernel.fwhmKms())
            .min()
            .orElse(exposures.get(0).segment().resolutionKms());
    cellKms = Math.min(WIDEST_CELL_KMS, finestKms / CELLS_PER_FWHM);
    segments.forEach(segment -> finish(segment.exposure, segment.cuts));
  }

  List<Window> windows() {
    return List.copyOf(windows);
  }

  /** For each segment that has a window. */
  List<Knots> knots() {
    return List.copyOf(knots);
  }

  /** The stretches that were too faint to become windows. */
  List<Mask> dark() {
    return List.copyOf(dark);
  }

  double cellKms() {
    return cellKms;
  }

  private List<Cut> cut(Exposure exposure) {
    Samples pixels = Samples.of(exposure.segment());
    List<Cut> cuts = new ArrayList<>();
    for (Interval rangeKms : coverage.rangesKms()) {
      int[] valid = pixels.within(rangeKms).filter(i -> !Double.isNaN(pixels.flux()[i])).toArray();
      for (int from = 0; from < valid.length; ) {
        double endKms =
            endOfWindow(
                pixels.centreKms()[valid[from]], pixels.centreKms()[valid[valid.length - 1]]);
        int to = from;
        while (to < valid.length && pixels.centreKms()[valid[to]] < endKms) {
          to++;
        }
        cut(exposure, pixels, valid[from], valid[to - 1] + 1).ifPresent(cuts::add);
        from = to;
      }
    }
    return cuts;
  }

  private double endOfWindow(double startKms, double lastKms) {
    double cutKms =
        Arrays.stream(coverage.cutsKms())
            .filter(cut -> cut > startKms + SHORTEST_KMS && cut < lastKms - SHORTEST_KMS)
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    return Math.min(cutKms, lastKms) - startKms > LONGEST_KMS ? startKms + LONGEST_KMS / 2 : cutKms;
  }

  private Optional<Cut> cut(Exposure exposure, Samples all, int from, int to) {
    Interval rangeA =
        Positions.wavelengthA(new Interval(all.lowerEdgeKms(from), all.upperEdgeKms(to - 1)));
    Kernel kernel = exposure.kernelAtA().apply(rangeA.centre());
    double fwhmKms = kernel.fwhmKms();
    Samples raw = all.slice(from, to, 1).binned(WIDEST_BIN * fwhmKms);
    if (raw.count() < FEWEST_BINS) {
      return Optional.empty();
    }
    double unit = brightness(raw, i -> raw.flux()[i]);
    double signalToNoise =
        brightness(
            raw, i -> raw.flux()[i] / raw.error()[i] * Math.sqrt(fwhmKms / raw.widthKms()[i]));
    if (unit <= 0 || signalToNoise < FAINTEST) {
      dark.add(new Mask(exposure.segment().name(), rangeA, Mask.Kind.GAP, "no continuum"));
      return Optional.empty();
    }
    return Optional.of(
        new Cut(kernel, from, all.slice(from, to, unit), raw.slice(0, raw.count(), unit), unit));
  }

  private void finish(Exposure exposure, List<Cut> cuts) {
    double originKms = cuts.get(0).rangeKms().min();
    boolean inForest = cuts.stream().anyMatch(cut -> coverage.forest().overlaps(cut.rangeKms()));
    double spacingKms =
        Spline.spacingKms(
            cuts.stream().mapToDouble(cut -> cut.kernel.fwhmKms()).max().orElseThrow(), inForest);
    DoubleUnaryOperator reference = reference(exposure, cuts.get(0).unit);
    int firstWindow = windows.size();
    for (Cut cut : cuts) {
      Cells cells =
          Cells.covering(
              cut.pixels, cut.kernel.shape().widestReach() * cut.kernel.fwhmKms(), cellKms);
      Spline spline =
          new Spline(
              cut.bins,
              originKms,
              spacingKms,
              cut.rangeKms(),
              at -> reference.applyAsDouble(at) / cut.unit);
      windows.add(
          new Window(
              knots.size(),
              exposure.segment().name(),
              cut.kernel,
              cut.firstPixel,
              cut.pixels,
              cut.bins,
              cut.unit,
              cells,
              spline));
    }
    knots.add(
        Knots.of(
            firstWindow,
            windows.subList(firstWindow, windows.size()),
            exposure.continuum() != null,
            inForest));
  }

  /** The file's continuum, bridged in straight lines where it has no value, or else a constant. */
  private static DoubleUnaryOperator reference(Exposure exposure, double constant) {
    double[] continuum = exposure.continuum();
    if (continuum == null) {
      return positionKms -> constant;
    }
    double[] wavelengthA = exposure.segment().wavelengthA().toDoubles();
    int[] known = IntStream.range(0, continuum.length).filter(i -> continuum[i] > 0).toArray();
    double[] positionsKms =
        Arrays.stream(known).mapToDouble(i -> Positions.of(wavelengthA[i])).toArray();
    return positionKms -> {
      int k = Vectors.intervalOf(positionKms, positionsKms);
      double t =
          Vectors.clamp(
              (positionKms - positionsKms[k]) / (positionsKms[k + 1] - positionsKms[k]), 0, 1);
      return (1 - t) * continuum[known[k]] + t * continuum[known[k + 1]];
    };
  }

  /** A high quantile of the medians of blocks, which neither lines nor airglow decide. */
  private static double brightness(Samples bins, IntToDoubleFunction value) {
    int blocks = Math.max(1, bins.count() / BLOCK_BINS);
    double[] medians = new double[blocks];
    Arrays.setAll(
        medians,
        block ->
            Quantiles.median(
                IntStream.range(block * bins.count() / blocks, (block + 1) * bins.count() / blocks)
                    .mapToDouble(value)
                    .toArray()));
    return Quantiles.of(medians, 0.8);
  }
}
