package org.h2arc.builder.profile.model;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The Gaussian prior on a segment's spline. Each second difference of the coefficients has a
 * variance of its own, the roughness, which the data choose. Each first difference has a fixed one:
 * this tension is too weak to matter where there are data, but it stops a bend at the edge of a
 * mask or a black trough from carrying on across it.
 */
public record ContinuumPrior(Knots knots, double[] roughness) implements SplinePrior {
  private static final double[] FIRST_DIFFERENCE = {-1, 1};
  private static final double[] SECOND_DIFFERENCE = {1, -2, 1};

  /** The spread of a coefficient about its level, in levels. It only keeps the prior proper. */
  private static final double LEVEL_SIGMA = 10;

  /** The change from knot to knot, in levels: that of a wind line 350 km/s from edge to core. */
  private static final double SLOPE_SIGMA = 0.2;

  /** The largest bend, in levels. */
  private static final double ROUGHEST_SIGMA = 0.5;

  /**
   * The stretch that a first continuum averages over, in knots: too stiff to mimic a damped line.
   */
  private static final double STIFF_KNOTS = 6;

  /** The same for the stiffest continuum that the data may choose. */
  private static final double STIFFEST_KNOTS = 12;

  /** How many knots on either side share in the estimate of a roughness. */
  private static final int POOLED_KNOTS = 6;

  /** The same for the typical roughness, toward which that estimate is drawn. */
  private static final int TYPICAL_KNOTS = 30;

  /** The weight of the typical roughness in a local one, in degrees of freedom. */
  private static final double TYPICAL_WEIGHT = 0.5;

  /** The weight of the present typical roughness in the next, which keeps it across a gap. */
  private static final double PRESENT_WEIGHT = 0.05;

  /** For a fit that has yet to find its clouds. */
  public static ContinuumPrior stiff(Knots knots) {
    double[] roughness = new double[knots.size() - 2];
    Arrays.setAll(roughness, knot -> knots.variance()[knot + 1] / fourthPower(STIFF_KNOTS));
    return new ContinuumPrior(knots, roughness);
  }

  /** A smoothing spline averages over (noise variance per knot / roughness)^(1/4) knots. */
  private static double fourthPower(double knots) {
    return knots * knots * knots * knots;
  }

  @Override
  public ContinuumPrior stiffened(double factor) {
    return new ContinuumPrior(
        knots, Arrays.stream(roughness).map(r -> r / fourthPower(factor)).toArray());
  }

  private double variance(double sigmaInLevels, int knot) {
    double sigma = sigmaInLevels * knots.level()[knot];
    return sigma * sigma;
  }

  @Override
  public double[][] precision() {
    double[][] band = new double[knots.size()][Spline.ORDER];
    for (int knot = 0; knot < band.length; knot++) {
      band[knot][0] += 1 / variance(LEVEL_SIGMA, knot);
      if (knot + 1 < band.length) {
        addSquare(band, knot, FIRST_DIFFERENCE, 1 / variance(SLOPE_SIGMA, knot));
      }
      if (knot < roughness.length) {
        addSquare(band, knot, SECOND_DIFFERENCE, 1 / roughness[knot]);
      }
    }
    return band;
  }

  private static void addSquare(double[][] band, int knot, double[] difference, double precision) {
    for (int k = 0; k < difference.length; k++) {
      for (int m = 0; m <= k; m++) {
        band[knot + k][k - m] += difference[k] * difference[m] * precision;
      }
    }
  }

  @Override
  public double[] pull() {
    double[] pull = new double[knots.size()];
    Arrays.setAll(pull, knot -> knots.level()[knot] / variance(LEVEL_SIGMA, knot));
    return pull;
  }

  @Override
  public double cost(double[] coefficients) {
    double sum = 0;
    for (int knot = 0; knot < coefficients.length; knot++) {
      double offset = coefficients[knot] - knots.level()[knot];
      sum += offset * offset / variance(LEVEL_SIGMA, knot);
      if (knot + 1 < coefficients.length) {
        double slope = coefficients[knot + 1] - coefficients[knot];
        sum += slope * slope / variance(SLOPE_SIGMA, knot);
      }
      if (knot < roughness.length) {
        sum += squaredBend(coefficients, knot) / roughness[knot];
      }
    }
    return sum;
  }

  private static double squaredBend(double[] coefficients, int knot) {
    double bend = coefficients[knot] - 2 * coefficients[knot + 1] + coefficients[knot + 2];
    return bend * bend;
  }

  /**
   * One step toward the roughness of greatest marginal likelihood, by MacKay's rule: the squared
   * bends over the degrees of freedom that the data spend on them. It is applied to a wide
   * neighbourhood of each knot and then to a narrow one, so the continuum bends where the star has
   * lines.
   *
   * @param covariance the band of the coefficients' posterior covariance
   * @param noiseFactors what the errors near each coefficient were multiplied by
   */
  @Override
  public ContinuumPrior revised(
      double[] coefficients, double[][] covariance, double[] noiseFactors) {
    double[] bends = new double[roughness.length];
    double[] freedom = new double[roughness.length];
    double[] spent = new double[roughness.length];
    double[] logs = new double[roughness.length];
    for (int knot = 0; knot < roughness.length; knot++) {
      double left = Spline.quadraticForm(covariance, knot, SECOND_DIFFERENCE, 0);
      bends[knot] = squaredBend(coefficients, knot);
      freedom[knot] = Math.max(0, shareLeftByTension(knot) - left / roughness[knot]);
      spent[knot] = bends[knot] / roughness[knot];
      logs[knot] = FastMath.log(roughness[knot]);
    }
    double[] ones = Vectors.filled(roughness.length, 1);
    double[] revised = new double[roughness.length];
    for (int knot = 0; knot < revised.length; knot++) {
      double roughest = variance(ROUGHEST_SIGMA, knot + 1);
      double present =
          FastMath.exp(pool(logs, knot, TYPICAL_KNOTS) / pool(ones, knot, TYPICAL_KNOTS));
      double typical =
          Math.min(
              roughest,
              present
                  * (PRESENT_WEIGHT + pool(spent, knot, TYPICAL_KNOTS))
                  / (PRESENT_WEIGHT + pool(freedom, knot, TYPICAL_KNOTS)));
      double local =
          (TYPICAL_WEIGHT * typical + pool(bends, knot, POOLED_KNOTS))
              / (TYPICAL_WEIGHT + pool(freedom, knot, POOLED_KNOTS));
      double noise = knots.variance()[knot + 1] * noiseFactors[knot + 1] * noiseFactors[knot + 1];
      revised[knot] = Math.min(roughest, Math.max(noise / fourthPower(STIFFEST_KNOTS), local));
    }
    return new ContinuumPrior(knots, revised);
  }

  /**
   * A bend's variance under the whole prior, over its roughness. It is the mean over frequency of s
   * / (s + t), where s = 4 sin^2(frequency / 2) and t is the roughness over the slopes' variance.
   */
  private double shareLeftByTension(int knot) {
    double t = roughness[knot] / variance(SLOPE_SIGMA, knot + 1);
    return 1 - Math.sqrt(t / (t + 4));
  }

  /** A sum whose weights fall in a straight line from one at the centre. */
  private static double pool(double[] values, int centre, int reach) {
    double sum = 0;
    int last = Math.min(values.length - 1, centre + reach);
    for (int knot = Math.max(0, centre - reach); knot <= last; knot++) {
      sum += (reach + 1 - Math.abs(knot - centre)) * values[knot];
    }
    return sum / (reach + 1);
  }
}
