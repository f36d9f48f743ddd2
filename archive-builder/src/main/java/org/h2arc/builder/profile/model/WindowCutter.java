package org.h2arc.builder.profile.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Segment;

/** Cuts segments into windows, where possible between groups of lines. */
final class WindowCutter {

  private static final double SHORTEST_KMS = 2200;
  private static final double LONGEST_KMS = 8000;

  /** A bin of this many resolution elements widens a line by 5 %, which the model includes. */
  private static final double WIDEST_BIN = 0.45;

  private static final int FEWEST_BINS = 8;

  /** The signal-to-noise ratio per resolution element below which there is no continuum to dim. */
  private static final double FAINTEST = 1.5;

  /** The brightness of a window is judged on blocks of this many bins. */
  private static final int BLOCK_BINS = 25;

  private final Coverage coverage;
  private final LineSpread spread;
  private final double cellKms;
  private final List<Window> windows = new ArrayList<>();
  private final List<Mask> dark = new ArrayList<>();

  WindowCutter(Coverage coverage, LineSpread spread, double cellKms) {
    this.coverage = coverage;
    this.spread = spread;
    this.cellKms = cellKms;
  }

  List<Window> windows() {
    return List.copyOf(windows);
  }

  /** The stretches that were too faint to become windows. */
  List<Mask> dark() {
    return List.copyOf(dark);
  }

  void cut(Segment segment, double fwhmKms) {
    if (segment.wavelengthA().length() < FEWEST_BINS) {
      return;
    }
    Samples pixels = Samples.of(segment);
    int index = windows.isEmpty() ? 0 : windows.get(windows.size() - 1).segment() + 1;
    for (Interval rangeKms : coverage.rangesKms()) {
      cut(index, segment, fwhmKms, pixels, rangeKms);
    }
  }

  private void cut(int index, Segment segment, double fwhmKms, Samples pixels, Interval rangeKms) {
    int[] valid = pixels.within(rangeKms).filter(i -> !Double.isNaN(pixels.flux()[i])).toArray();
    for (int from = 0; from < valid.length; ) {
      double startKms = pixels.centreKms()[valid[from]];
      double endKms = endOfWindow(startKms, pixels.centreKms()[valid[valid.length - 1]]);
      int to = from;
      while (to < valid.length && pixels.centreKms()[valid[to]] < endKms) {
        to++;
      }
      add(index, segment.name(), fwhmKms, pixels, valid[from], valid[to - 1] + 1);
      from = to;
    }
  }

  private double endOfWindow(double startKms, double lastKms) {
    double cutKms =
        Arrays.stream(coverage.cutsKms())
            .filter(cut -> cut > startKms + SHORTEST_KMS && cut < lastKms - SHORTEST_KMS)
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    return Math.min(cutKms, lastKms) - startKms > LONGEST_KMS ? startKms + LONGEST_KMS / 2 : cutKms;
  }

  private void add(int segment, String name, double fwhmKms, Samples all, int from, int to) {
    Samples raw = all.slice(from, to, 1).binned(WIDEST_BIN * fwhmKms);
    if (raw.count() < FEWEST_BINS) {
      return;
    }
    double unit = brightness(raw, i -> raw.flux()[i]);
    double signalToNoise =
        brightness(
            raw, i -> raw.flux()[i] / raw.error()[i] * Math.sqrt(fwhmKms / raw.widthKms()[i]));
    if (unit <= 0 || signalToNoise < FAINTEST) {
      Interval rangeA =
          Positions.wavelengthA(new Interval(all.lowerEdgeKms(from), all.upperEdgeKms(to - 1)));
      dark.add(new Mask(name, rangeA, Mask.Kind.GAP, "no continuum"));
      return;
    }
    Samples pixels = all.slice(from, to, unit);
    Samples bins = raw.slice(0, raw.count(), unit);
    Cells cells = Cells.covering(pixels, LineSpread.HALO_WIDTH * spread.reach() * fwhmKms, cellKms);
    windows.add(
        new Window(
            segment, name, fwhmKms, from, pixels, bins, unit, cells, new Spline(bins, fwhmKms)));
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
