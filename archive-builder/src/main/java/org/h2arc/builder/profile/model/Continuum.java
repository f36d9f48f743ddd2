package org.h2arc.builder.profile.model;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The posterior of a window's continuum, given the absorption. The flux is linear in the spline's
 * coefficients and their prior is Gaussian: each second difference has a variance of its own, the
 * roughness. So the posterior is Gaussian and the marginal likelihood is exact.
 */
public final class Continuum {
  private static final double[] SECOND_DIFFERENCE = {1, -2, 1};

  /** A loose prior about a flux of one, which keeps a black or masked window determined. */
  private static final double LEVEL_PRECISION = 1e-2;

  /** How many knots on either side share in the estimate of a roughness. */
  private static final int POOLED_KNOTS = 6;

  /** The weight of the window's typical roughness in a local one, in degrees of freedom. */
  private static final double TYPICAL_WEIGHT = 0.5;

  private static final double ROUGHEST = 0.25;

  private final Spline spline;
  private final Weighting weighting;

  /** The weighted model per unit of continuum, in each bin. */
  private final double[] gain;

  private final BandCholesky precision;
  private final double[] coefficients;
  private final double[] mean;
  private final double[] residual;
  private final double cost;

  /** For flux = continuum times transmission + zero level. */
  public Continuum(Window window, Weighting weighting, double[] transmission, double zeroLevel) {
    spline = window.spline();
    this.weighting = weighting;

    double[] flux = window.bins().flux();
    double[] weight = weighting.weight();
    double[][] band = priorPrecision(weighting.roughness());
    gain = new double[flux.length];
    double[] data = new double[flux.length];
    for (int i = 0; i < flux.length; i++) {
      gain[i] = weight[i] * transmission[i];
      data[i] = weight[i] * (flux[i] - zeroLevel);
      spline.addTo(band, i, gain[i] * gain[i]);
    }
    double[] pull = Vectors.filled(spline.size(), LEVEL_PRECISION);
    Vectors.add(pull, 1, spline.project(gain, data));
    precision = new BandCholesky(band);
    coefficients = precision.solve(pull);
    mean = spline.evaluate(coefficients);
    residual = new double[flux.length];
    double chiSquare = 0;
    for (int i = 0; i < flux.length; i++) {
      residual[i] = flux[i] - zeroLevel - mean[i] * transmission[i];
      chiSquare += weight[i] * weight[i] * residual[i] * residual[i];
    }
    cost = chiSquare + penalty() + precision.logDeterminant();
  }

  private static double[][] priorPrecision(double[] roughness) {
    double[][] band = new double[roughness.length + 2][Spline.ORDER];
    for (double[] row : band) {
      row[0] = LEVEL_PRECISION;
    }
    for (int knot = 0; knot < roughness.length; knot++) {
      for (int k = 0; k < Spline.ORDER; k++) {
        for (int m = 0; m <= k; m++) {
          band[knot + k][k - m] += SECOND_DIFFERENCE[k] * SECOND_DIFFERENCE[m] / roughness[knot];
        }
      }
    }
    return band;
  }

  private double squaredBend(int knot) {
    double bend = coefficients[knot] - 2 * coefficients[knot + 1] + coefficients[knot + 2];
    return bend * bend;
  }

  private double penalty() {
    double sum = 0;
    for (int knot = 0; knot < weighting.roughness().length; knot++) {
      sum += squaredBend(knot) / weighting.roughness()[knot];
    }
    for (double coefficient : coefficients) {
      sum += LEVEL_PRECISION * (coefficient - 1) * (coefficient - 1);
    }
    return sum;
  }

  /** Minus twice the log marginal likelihood, less terms that depend only on the weighting. */
  public double cost() {
    return cost;
  }

  public double[] mean() {
    return mean;
  }

  public double[] meanAt(Spline elsewhere) {
    return elsewhere.evaluate(coefficients);
  }

  public double[] varianceAt(Spline samples) {
    return samples.variance(precision.inverseBand());
  }

  /** Data less model at every bin, masked or not. */
  public double[] residual() {
    return residual;
  }

  /**
   * What the continuum can mimic of a change in the weighted model. For two changes u and v, the
   * product that counts once the continuum is marginalised is u.v - mimicked(u).mimicked(v).
   */
  public double[] mimicked(double[] change) {
    double[] projection = spline.project(gain, change);
    precision.whiten(projection);
    return projection;
  }

  /**
   * One step toward the roughness of greatest marginal likelihood, by MacKay's rule: the squared
   * bends over the degrees of freedom that the data spend on them. It is applied to the window as a
   * whole and then to each knot's neighbourhood, so the continuum bends where the star has lines.
   */
  public double[] revisedRoughness(double smoothest) {
    double[] roughness = weighting.roughness();
    double[][] covariance = precision.inverseBand();
    double[] freedom = new double[roughness.length];
    double meanLog = 0;
    double spent = 0;
    double total = Double.MIN_NORMAL;
    for (int knot = 0; knot < roughness.length; knot++) {
      double left = Spline.quadraticForm(covariance, knot, SECOND_DIFFERENCE, 0);
      freedom[knot] = Math.max(0, 1 - left / roughness[knot]);
      meanLog += FastMath.log(roughness[knot]) / roughness.length;
      spent += squaredBend(knot) / roughness[knot];
      total += freedom[knot];
    }
    double typical = Math.min(ROUGHEST, FastMath.exp(meanLog) * spent / total);
    double[] revised = new double[roughness.length];
    Arrays.setAll(
        revised, knot -> Math.min(ROUGHEST, Math.max(smoothest, pooled(knot, freedom, typical))));
    return revised;
  }

  private double pooled(int centre, double[] freedom, double typical) {
    double bends = TYPICAL_WEIGHT * typical;
    double degrees = TYPICAL_WEIGHT;
    int last = Math.min(freedom.length - 1, centre + POOLED_KNOTS);
    for (int knot = Math.max(0, centre - POOLED_KNOTS); knot <= last; knot++) {
      double share = 1 - Math.abs(knot - centre) / (POOLED_KNOTS + 1.0);
      bends += share * squaredBend(knot);
      degrees += share * freedom[knot];
    }
    return bends / degrees;
  }
}
