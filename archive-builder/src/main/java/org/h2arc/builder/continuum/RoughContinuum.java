package org.h2arc.builder.continuum;

import java.util.Arrays;
import org.h2arc.builder.statistics.Quantiles;

/**
 * A continuum that needs no masks: the running median of the resolution elements that lie near the
 * top of their surroundings. It is good to a few per cent, which is enough to find lines.
 */
public final class RoughContinuum {
  private static final int BINS_PER_NODE = 4;

  /** About 1 Angstrom to each side at the resolution of FUSE. */
  private static final int LEVEL_REACH_BINS = 14;

  /** About 7 Angstrom: wider than a band of damped lines. */
  private static final int ENVELOPE_REACH_NODES = 25;

  private static final double ENVELOPE_QUANTILE = 0.8;

  /** The share of the envelope below which the flux is the floor of a trough. */
  private static final double TROUGH = 0.15;

  private final double[] level;
  private final double[] envelope;
  private final double[] noise;

  public RoughContinuum(Pixels pixels) {
    NoisyValues bins = samples(pixels).binned(pixels.elementKms());
    int nodes = (bins.x().length + BINS_PER_NODE - 1) / BINS_PER_NODE;
    double[] nodeAt = new double[nodes];
    double[] nodeLevel = new double[nodes];
    double[] nodeNoise = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      int bin = node * BINS_PER_NODE;
      nodeAt[node] = bins.x()[bin];
      double sigma = Math.sqrt(Quantiles.of(near(bins.variance(), bin, LEVEL_REACH_BINS), 0.7));
      nodeLevel[node] = upperMedian(near(bins.y(), bin, LEVEL_REACH_BINS), 0.75, 2.5 * sigma, 0.08);
      double pixelKms = pixels.widthKms(Math.min(pixels.count() - 1, pixels.indexAt(nodeAt[node])));
      nodeNoise[node] = sigma * Math.sqrt(pixels.elementKms() / pixelKms);
    }
    double[] nodeEnvelope = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      nodeEnvelope[node] =
          Quantiles.of(near(nodeLevel, node, ENVELOPE_REACH_NODES), ENVELOPE_QUANTILE);
    }
    level = pixels.interpolate(nodeAt, nodeLevel);
    envelope = pixels.interpolate(nodeAt, nodeEnvelope);
    noise = pixels.interpolate(nodeAt, nodeNoise);
    for (int i = 0; i < noise.length; i++) {
      noise[i] = Math.max(noise[i], pixels.steadyError(i));
    }
  }

  /** Follows stellar lines, and sinks into damped ones. */
  public double level(int pixel) {
    return level[pixel];
  }

  /** Passes over stellar and damped lines. */
  public double envelope(int pixel) {
    return envelope[pixel];
  }

  /**
   * Whether the level is so far under the envelope that it is a trough's floor, not a continuum.
   */
  public boolean inTrough(int pixel) {
    return level[pixel] < TROUGH * envelope[pixel];
  }

  /** The error that the pixel would have outside any line. */
  public double noise(int pixel) {
    return noise[pixel];
  }

  private static NoisyValues samples(Pixels pixels) {
    double[] x = new double[pixels.count()];
    double[] y = new double[x.length];
    double[] variance = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = pixels.position(i);
      y[i] = pixels.flux(i);
      double error = pixels.steadyError(i);
      variance[i] = pixels.hasData(i) ? error * error : Double.POSITIVE_INFINITY;
    }
    return new NoisyValues(x, y, variance);
  }

  private static double[] near(double[] values, int index, int reach) {
    return Arrays.copyOfRange(
        values, Math.max(0, index - reach), Math.min(values.length, index + reach + 1));
  }

  /**
   * Starts at a quantile, then takes the median of what is not clearly below: by both an amount and
   * a share of the level. Sorts the values.
   */
  public static double upperMedian(
      double[] values, double quantile, double clearAmount, double clearShare) {
    Arrays.sort(values);
    double level = Quantiles.ofSorted(values, 0, quantile);
    for (int pass = 0; pass < 3; pass++) {
      double floor = level - Math.max(clearAmount, clearShare * level);
      int from = 0;
      while (from < values.length - 1 && values[from] < floor) {
        from++;
      }
      level = Quantiles.ofSorted(values, from, 0.5);
    }
    return level;
  }
}
