package org.h2arc.builder.firstpass;

import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.continuum.RoughContinuum;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;

/**
 * All segments, roughly normalised and added on one grid of positions, with airglow left out. The
 * segments' offsets blur it a little, so it serves to find and rank lines, never to measure them.
 */
public final class Overview {
  private static final int CELLS_PER_RESOLUTION = 5;

  /** What the rough continuum and a detector's fixed pattern leave, however many the photons. */
  private static final double DEPTH_ERROR_FLOOR = 0.015;

  private final double resolutionKms;
  private final double start;
  private final double stepKms;
  private final Sums belowLevel;
  private final Sums belowEnvelope;
  private final double excessNoise;

  Overview(List<FirstPass.Prepared> segments, double resolutionKms, Interval range) {
    this.resolutionKms = resolutionKms;
    stepKms = Math.max(1, Math.rint(resolutionKms / CELLS_PER_RESOLUTION));
    start = range.min();
    belowLevel = new Sums(cell(range.max()) + 1);
    belowEnvelope = new Sums(cell(range.max()) + 1);
    segments.forEach(this::add);
    excessNoise = measureExcessNoise();
  }

  public double resolutionKms() {
    return resolutionKms;
  }

  /** As {@link Pixels#elementKms}. */
  public double elementKms() {
    return Math.max(Pixels.NARROWEST_ELEMENT_KMS, resolutionKms);
  }

  public double stepKms() {
    return stepKms;
  }

  /** The mean fraction of the rough continuum that is absorbed around a position. */
  public Estimate depth(double position, double halfWidthKms) {
    return mean(belowLevel, position, halfWidthKms);
  }

  /**
   * The depth of what a line would lie on: that of the shallower of two side bands, since a broad
   * feature is as deep on both sides and a neighbouring line lies on only one. Known lines do not
   * count.
   */
  public double backgroundDepth(double position, double lineWidthKms, ExpectedLines known) {
    double least = 1;
    for (int side = -1; side <= 1 && least > 0; side += 2) {
      double at = position + side * 2.5 * lineWidthKms;
      Interval band = Positions.around(at, lineWidthKms);
      least =
          Math.min(
              least, depth(at, lineWidthKms).value() - known.widthWithin(band) / band.length());
    }
    return Math.max(0, least);
  }

  /**
   * The mean depth below the envelope, for lines so wide that the rough continuum sinks into them.
   */
  Estimate depthBelowEnvelope(double position, double halfWidthKms) {
    return mean(belowEnvelope, position, halfWidthKms);
  }

  private Estimate mean(Sums sums, double position, double halfWidthKms) {
    int centre = cell(position);
    int reach = (int) (halfWidthKms / stepKms);
    Estimate raw = sums.mean(centre - reach, centre + reach);
    double noise = raw.error() * excessNoise;
    return new Estimate(
        raw.value(), Math.sqrt(noise * noise + DEPTH_ERROR_FLOOR * DEPTH_ERROR_FLOOR));
  }

  /** The full width that {@link #depth} averages over, which is a whole number of cells. */
  double spanKms(double halfWidthKms) {
    return (2 * (int) (halfWidthKms / stepKms) + 1) * stepKms;
  }

  private int cell(double position) {
    return (int) Math.floor((position - start) / stepKms + 0.5);
  }

  private void add(FirstPass.Prepared segment) {
    Pixels pixels = segment.pixels();
    RoughContinuum rough = segment.rough();
    boolean[] glows = new boolean[pixels.count()];
    for (LineList.AirglowLine line : segment.airglow()) {
      Interval extent = Airglow.extent(line);
      Arrays.fill(glows, pixels.indexAt(extent.min()), pixels.indexAt(extent.max()), true);
    }
    for (int i = 0; i < pixels.count(); i++) {
      int cell = cell(pixels.position(i));
      boolean onGrid = cell >= 0 && cell < belowLevel.weight.length;
      if (onGrid && pixels.hasData(i) && !glows[i] && rough.envelope(i) > 0) {
        belowEnvelope.add(cell, pixels.flux(i), rough.noise(i), rough.envelope(i));
        if (!rough.inTrough(i)) {
          belowLevel.add(cell, pixels.flux(i), rough.noise(i), rough.level(i));
        }
      }
    }
  }

  /** From the scatter above the continuum, which absorption lines do not touch. */
  private double measureExcessNoise() {
    int cells = 2 * CELLS_PER_RESOLUTION;
    double[] above = new double[belowLevel.weight.length / cells];
    int count = 0;
    for (int block = 0; block < above.length; block++) {
      Estimate depth = belowLevel.mean(block * cells, (block + 1) * cells - 1);
      if (depth.value() < 0) {
        above[count++] = -depth.significance();
      }
    }

    return count < 10
        ? 1
        : Math.max(1, Quantiles.median(Arrays.copyOf(above, count)) / Normal.MEDIAN_PER_SIGMA);
  }

  /** Inverse-variance sums of depth, cell by cell. */
  private static final class Sums {
    final double[] weight;
    final double[] weightedDepth;

    Sums(int cells) {
      weight = new double[cells];
      weightedDepth = new double[cells];
    }

    void add(int cell, double flux, double noise, double continuum) {
      double ratio = continuum / noise;
      weight[cell] += ratio * ratio;
      weightedDepth[cell] += ratio * ratio * (1 - flux / continuum);
    }

    Estimate mean(int first, int last) {
      double total = 0;
      double sum = 0;
      for (int cell = Math.max(0, first); cell <= last && cell < weight.length; cell++) {
        total += weight[cell];
        sum += weightedDepth[cell];
      }
      return total > 0 ? new Estimate(sum / total, Math.sqrt(1 / total)) : Estimate.UNKNOWN;
    }
  }
}
