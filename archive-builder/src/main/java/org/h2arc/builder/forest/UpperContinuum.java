package org.h2arc.builder.forest;

import java.util.Arrays;
import org.h2arc.builder.continuum.NoisyValues;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.RoughContinuum;
import org.h2arc.builder.statistics.Quantiles;

/**
 * A stiff continuum along the top of a spectrum. In a thick forest it lies under the true one,
 * which does no harm: foreign absorption is measured against the same curve.
 */
final class UpperContinuum {
  /** To each side. Together the two sides span a Lyman band, which damped lines cannot all fill. */
  static final double REACH_KMS = 2000;

  /** At a low resolution, the reach grows to hold this many elements. */
  private static final double LEAST_REACH_ELEMENTS = 20;

  private static final int NODES_PER_REACH = 4;

  /** On a slope, the top of a stretch is its higher end. Each pass flattens it for the next. */
  private static final double[] PASS_REACHES = {2, 1, 1};

  private static final double TOP_QUANTILE = 0.85;
  private static final double CLEAR_SIGMA = 2;
  private static final double CLEAR_DEPTH = 0.05;

  private UpperContinuum() {}

  /** At each pixel; zero where there is no light. */
  static double[] of(Pixels pixels, RoughContinuum rough, boolean[] usable) {
    double[] position = new double[pixels.count()];
    double[] flux = new double[position.length];
    double[] variance = new double[position.length];
    for (int i = 0; i < position.length; i++) {
      position[i] = pixels.position(i);
      flux[i] = pixels.flux(i);
      variance[i] = usable[i] ? rough.noise(i) * rough.noise(i) : Double.POSITIVE_INFINITY;
    }
    NoisyValues bins = new NoisyValues(position, flux, variance).binned(pixels.elementKms());
    double reachKms = Math.max(REACH_KMS, LEAST_REACH_ELEMENTS * pixels.elementKms());
    double[] level = new double[bins.x().length];
    Arrays.fill(level, 1);
    for (double reaches : PASS_REACHES) {
      double[] correction = top(bins, level, reaches * reachKms);
      Arrays.setAll(level, bin -> level[bin] * correction[bin]);
    }
    return pixels.interpolate(bins.x(), level);
  }

  /** The smoothed top of the bins over their present level, at each bin. */
  private static double[] top(NoisyValues bins, double[] level, double reachKms) {
    double[] x = bins.x();
    double[] sum = new double[x.length];
    double[] weight = new double[x.length];
    double lastNode = Double.NEGATIVE_INFINITY;
    int from = 0;
    int to = 0;
    for (double node : x) {
      if (node - lastNode < reachKms / NODES_PER_REACH) {
        continue;
      }
      lastNode = node;
      while (x[from] <= node - reachKms) {
        from++;
      }
      while (to < x.length && x[to] < node + reachKms) {
        to++;
      }
      double top = top(bins, level, from, to);
      for (int bin = from; bin < to; bin++) {
        double share = Math.max(0, 1 - 2 * Math.abs(x[bin] - node) / reachKms);
        sum[bin] += share * top;
        weight[bin] += share;
      }
    }
    Arrays.setAll(sum, bin -> sum[bin] / weight[bin]);
    return sum;
  }

  private static double top(NoisyValues bins, double[] level, int from, int to) {
    double[] ratios = new double[to - from];
    double[] errors = new double[to - from];
    int count = 0;
    for (int bin = from; bin < to; bin++) {
      if (level[bin] > 0) {
        ratios[count] = bins.y()[bin] / level[bin];
        errors[count++] = Math.sqrt(bins.variance()[bin]) / level[bin];
      }
    }
    if (count == 0) {
      return 0;
    }
    double sigma = Quantiles.median(Arrays.copyOf(errors, count));
    return Math.max(
        0,
        RoughContinuum.upperMedian(
            Arrays.copyOf(ratios, count), TOP_QUANTILE, CLEAR_SIGMA * sigma, CLEAR_DEPTH));
  }
}
