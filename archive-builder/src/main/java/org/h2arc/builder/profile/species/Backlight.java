package org.h2arc.builder.profile.species;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.store.model.Interval;

/**
 * The light behind a trough: flux = level exp(long) (1 + short) T + zero (1 - T) + noise, where T
 * is what the wings let through. The two ripples are stationary Gaussian processes, each with an
 * exponential correlation: a short one for stellar lines or a forest, and a long one for wind
 * lines, emission lines and slopes. Being stationary, the light is as rough under the wings as it
 * is seen to be beside them. It can neither swallow them nor be taken as smoother than it is. The
 * ripples multiply, since a forest's lines are shallower where the light is fainter; if they were
 * added, such a quiet stretch would count as a wing.
 *
 * @param floor the scatter of the zero level from block to block
 */
record Backlight(
    double level,
    double shortSigma,
    double shortKms,
    double longSigma,
    double longKms,
    double zero,
    double floor) {
  /** The ranges of the logarithms of the first five and of the floor, in which each is uniform. */
  private static final List<Interval> LOG_RANGES =
      Stream.of(
              new Interval(0.1, 10),
              new Interval(0.002, 1.5),
              new Interval(20, 300),
              new Interval(0.02, 1.5),
              new Interval(300, 20_000),
              new Interval(1e-4, 0.3))
          .map(range -> new Interval(FastMath.log(range.min()), FastMath.log(range.max())))
          .toList();

  /** As in the fit's own prior on a zero level. */
  private static final double ZERO_SIGMA = 0.02;

  /** A product of this many variances cannot underflow, and saves most of the logarithms. */
  private static final int BLOCKS_PER_LOG = 16;

  /** How many numbers stand for one in a sampler. */
  static final int SIZE = LOG_RANGES.size() + 1;

  /** From the numbers at an offset, each between 0 and 1 and uniform under the prior. */
  static Backlight at(double[] unit, int from) {
    double[] values = new double[LOG_RANGES.size()];
    Arrays.setAll(
        values,
        k -> FastMath.exp(LOG_RANGES.get(k).min() + unit[from + k] * LOG_RANGES.get(k).length()));
    return new Backlight(
        values[0],
        values[1],
        values[2],
        values[3],
        values[4],
        ZERO_SIGMA * UnitCube.normal(unit[from + values.length]),
        values[5]);
  }

  /**
   * With the ripples marginalised by an extended Kalman filter, which takes the flux as linear in
   * them about the long one's running estimate.
   */
  double logLikelihood(Trough trough, double[] transmission) {
    double shortDecay = FastMath.exp(-Trough.BLOCK_KMS / shortKms);
    double longDecay = FastMath.exp(-Trough.BLOCK_KMS / longKms);
    double shortMean = 0;
    double longMean = 0;
    double shortVariance = shortSigma * shortSigma;
    double longVariance = longSigma * longSigma;
    double covariance = 0;
    double cost = 0;
    double determinant = 1;
    for (int i = 0; i < transmission.length; i++) {
      for (int gap = i == 0 ? 0 : trough.block()[i] - trough.block()[i - 1]; gap > 0; gap--) {
        shortMean *= shortDecay;
        longMean *= longDecay;
        shortVariance += (1 - shortDecay * shortDecay) * (shortSigma * shortSigma - shortVariance);
        longVariance += (1 - longDecay * longDecay) * (longSigma * longSigma - longVariance);
        covariance *= shortDecay * longDecay;
      }
      double gain = level * transmission[i] * FastMath.exp(longMean);
      double surprise = trough.flux()[i] - zero * (1 - transmission[i]) - gain * (1 + shortMean);
      double withShort = gain * (shortVariance + covariance);
      double withLong = gain * (longVariance + covariance);
      double variance = gain * (withShort + withLong) + trough.variance()[i] + floor * floor;
      double precision = 1 / variance;
      cost += surprise * surprise * precision;
      shortMean += withShort * surprise * precision;
      longMean += withLong * surprise * precision;
      shortVariance -= withShort * withShort * precision;
      longVariance -= withLong * withLong * precision;
      covariance -= withShort * withLong * precision;
      determinant *= variance;
      if (i % BLOCKS_PER_LOG == 0) {
        cost += FastMath.log(determinant);
        determinant = 1;
      }
    }
    // Far from the posterior, the estimate of the long ripple can overflow.
    double log = -(cost + FastMath.log(determinant)) / 2;
    return Double.isFinite(log) ? log : -Double.MAX_VALUE;
  }
}
