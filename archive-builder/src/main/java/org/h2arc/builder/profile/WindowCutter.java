package org.h2arc.builder.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Transition;

/** Cuts segments into windows, in the clear stretch on the blue side of each Lyman band. */
final class WindowCutter {
  private static final double CLEAR_OF_BAND_KMS = 1000;
  private static final double SHORTEST_KMS = 2200;

  /** A bin of this many resolution elements widens a line by 5 %, which the model includes. */
  private static final double WIDEST_BIN = 0.45;

  private static final int FEWEST_BINS = 8;

  /** Damping wings reach this far beyond the last line. */
  private static final double RED_MARGIN_KMS = 1500;

  /** The signal-to-noise ratio per resolution element below which there is no continuum to dim. */
  private static final double FAINTEST = 1.5;

  /** The brightness of a window is judged on blocks of this many bins. */
  private static final int BLOCK_BINS = 25;

  private final double[] cutsKms;
  private final Interval rangeKms;
  private final LineSpread spread;
  private final double cellKms;
  private final List<Window> windows = new ArrayList<>();
  private final List<Mask> dark = new ArrayList<>();

  /**
   * Prepares for the lines of the levels that are analysed.
   *
   * @param velocitiesKms the range of the analysed clouds' velocities
   */
  WindowCutter(
      Observation observation,
      List<Transition> lines,
      Interval velocitiesKms,
      LineSpread spread,
      double cellKms) {
    this.spread = spread;
    this.cellKms = cellKms;
    DoubleUnaryOperator bluest =
        restA -> Positions.of(observation.observedA(restA, velocitiesKms.min()));
    cutsKms =
        lines.stream()
            .filter(line -> line.j() == 0 && line.name().startsWith("L"))
            .mapToDouble(line -> bluest.applyAsDouble(line.wavelengthA()) - CLEAR_OF_BAND_KMS)
            .toArray();
    rangeKms =
        new Interval(
            bluest.applyAsDouble(lines.get(0).wavelengthA()),
            bluest.applyAsDouble(lines.get(lines.size() - 1).wavelengthA())
                + velocitiesKms.length()
                + RED_MARGIN_KMS);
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
    int[] valid = pixels.within(rangeKms).filter(i -> !Double.isNaN(pixels.flux()[i])).toArray();
    int index = windows.isEmpty() ? 0 : windows.get(windows.size() - 1).segment() + 1;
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
    return Arrays.stream(cutsKms)
        .filter(cut -> cut > startKms + SHORTEST_KMS && cut < lastKms - SHORTEST_KMS)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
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
