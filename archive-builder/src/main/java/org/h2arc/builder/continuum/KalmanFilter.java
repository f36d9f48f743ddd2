package org.h2arc.builder.continuum;

/**
 * The Matern 3/2 process as a Markov process in its value and its slope. With the slope in units of
 * sqrt(3) / scale the stationary covariance is a^2 I, and a step of r such units multiplies the
 * state by exp(-r) [[1 + r, r], [-r, 1 - r]].
 */
final class KalmanFilter {
  private static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

  /** Below this, six terms of the series give exp(-r) to rounding error. */
  private static final double SHORT_STEP = 0.02;

  private final double prior;
  private final double rate;
  private double position = Double.NaN;

  double value;
  double slope;
  double valueVariance;
  double covariance;
  double slopeVariance;

  /** The last step's transition matrix is [[keep, shear], [-shear, keepSlope]]. */
  double keep;

  double shear;
  double keepSlope;

  private int observations;
  private double chiSquare;

  /** The determinant is a running product, its exponent kept apart, to save a log per point. */
  private double determinant = 1;

  private long determinantExponent;

  KalmanFilter(Matern32 process) {
    prior = process.amplitude() * process.amplitude();
    rate = Math.sqrt(3) / process.scale();
    valueVariance = prior;
    slopeVariance = prior;
  }

  void advanceTo(double x) {
    double r = Double.isNaN(position) ? 0 : rate * (x - position);
    position = x;
    double decay = decay(r);
    keep = decay * (1 + r);
    shear = decay * r;
    keepSlope = decay * (1 - r);

    double nextValue = keep * value + shear * slope;
    slope = keepSlope * slope - shear * value;
    value = nextValue;

    // P' = A (P - a^2 I) A^T + a^2 I
    double valueExcess = valueVariance - prior;
    double slopeExcess = slopeVariance - prior;
    double m00 = keep * valueExcess + shear * covariance;
    double m01 = keep * covariance + shear * slopeExcess;
    double m10 = keepSlope * covariance - shear * valueExcess;
    double m11 = keepSlope * slopeExcess - shear * covariance;
    valueVariance = m00 * keep + m01 * shear + prior;
    covariance = m01 * keepSlope - m00 * shear;
    slopeVariance = m11 * keepSlope - m10 * shear + prior;
  }

  void observe(double y, double variance) {
    double total = valueVariance + variance;
    double inverse = 1 / total;
    double surprise = y - value;
    value += valueVariance * inverse * surprise;
    slope += covariance * inverse * surprise;
    slopeVariance -= covariance * covariance * inverse;
    covariance *= variance * inverse;
    valueVariance *= variance * inverse;

    observations++;
    chiSquare += surprise * surprise * inverse;
    determinant *= total;
    if (determinant < 1e-100 || determinant > 1e100) {
      int exponent = Math.getExponent(determinant);
      determinantExponent += exponent;
      determinant = Math.scalb(determinant, -exponent);
    }
  }

  double logLikelihood() {
    double logDeterminant = StrictMath.log(determinant) + determinantExponent * StrictMath.log(2);
    return -(chiSquare + logDeterminant + observations * LOG_TWO_PI) / 2;
  }

  private static double decay(double r) {
    if (r > SHORT_STEP) {
      return StrictMath.exp(-r);
    }
    return 1 - r * (1 - r * (1. / 2 - r * (1. / 6 - r * (1. / 24 - r * (1. / 120 - r / 720)))));
  }
}
