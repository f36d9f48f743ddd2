package org.h2arc.builder.continuum;

import java.util.Arrays;

/**
 * Noisy values of a function. The arrays are shared, not copied.
 *
 * @param x in increasing order
 * @param variance infinite for a point that is to be predicted but not fitted, whose y is ignored
 */
@SuppressWarnings("ArrayRecordComponent")
public record NoisyValues(double[] x, double[] y, double[] variance) {
  boolean fitted(int index) {
    return variance[index] < Double.POSITIVE_INFINITY;
  }

  /** Weighted means of the fitted points, in bins whose edges are multiples of the width. */
  public NoisyValues binned(double width) {
    double[] binX = new double[x.length];
    double[] binY = new double[x.length];
    double[] binVariance = new double[x.length];
    int bins = 0;
    int i = 0;
    while (i < x.length) {
      double start = x[i];
      double edge = (Math.floor(start / width) + 1) * width;
      double weight = 0;
      double sumX = 0;
      double sumY = 0;
      do {
        if (fitted(i)) {
          double inverse = 1 / variance[i];
          weight += inverse;
          sumX += inverse * (x[i] - start);
          sumY += inverse * y[i];
        }
        i++;
      } while (i < x.length && x[i] < edge);
      if (weight > 0) {
        binX[bins] = start + sumX / weight;
        binY[bins] = sumY / weight;
        binVariance[bins++] = 1 / weight;
      }
    }
    return new NoisyValues(
        Arrays.copyOf(binX, bins), Arrays.copyOf(binY, bins), Arrays.copyOf(binVariance, bins));
  }
}
