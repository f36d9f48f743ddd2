package org.h2arc.builder.width;

import org.h2arc.builder.continuum.LocalContinuum;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.mask.PixelMask;
import org.h2arc.store.model.Interval;

/** The normalised pixels around a line, numbered from zero. */
final class LineWindow {
  /** A line's window reaches this many standard deviations, and holds 98.8 % of a Gaussian. */
  static final double SIGMAS = 2.5;

  /** A width in km/s, with the two parts of its error. */
  record Measurement(double kms, double noiseKms, double continuumKms) {}

  private final LocalContinuum continuum;
  private final double continuumFactor;
  private final int first;
  final double[] position;
  final double[] widthKms;

  /** One less the normalised flux; zero, like its error, in a pixel that cannot be used. */
  final double[] depth;

  final double[] error;

  LineWindow(
      Pixels pixels,
      PixelMask mask,
      LocalContinuum continuum,
      double noiseFactor,
      double continuumFactor,
      Interval positions) {
    this.continuum = continuum;
    this.continuumFactor = continuumFactor;
    Interval served = continuum.tile().served();
    first = pixels.indexAt(Math.max(positions.min(), served.min()));
    int count = Math.max(0, pixels.indexAt(Math.min(positions.max(), served.max())) - first);
    position = new double[count];
    widthKms = new double[count];
    depth = new double[count];
    error = new double[count];
    for (int k = 0; k < count; k++) {
      position[k] = pixels.position(first + k);
      widthKms[k] = pixels.widthKms(first + k);
      double level = continuum.mean(first + k);
      if (!mask.spoils(first + k) && level > 0) {
        depth[k] = 1 - pixels.flux(first + k) / level;
        error[k] = noiseFactor * pixels.error(first + k) / level;
      }
    }
  }

  int count() {
    return position.length;
  }

  boolean usable(int k) {
    return error[k] > 0;
  }

  boolean complete() {
    for (int k = 0; k < count(); k++) {
      if (!usable(k)) {
        return false;
      }
    }
    return true;
  }

  /** How many km/s the usable pixels cover. */
  double coveredKms() {
    double sum = 0;
    for (int k = 0; k < count(); k++) {
      sum += usable(k) ? widthKms[k] : 0;
    }
    return sum;
  }

  Interval extent() {
    int last = count() - 1;
    return new Interval(position[0] - widthKms[0] / 2, position[last] + widthKms[last] / 2);
  }

  Measurement integrate() {
    double sum = 0;
    for (int k = 0; k < count(); k++) {
      sum += widthKms[k] * depth[k];
    }
    return withErrors(sum, widthKms);
  }

  Estimate meanDepth() {
    Measurement sum = integrate();
    double covered = coveredKms();
    double variance = sum.noiseKms * sum.noiseKms + sum.continuumKms * sum.continuumKms;
    return covered > 0
        ? new Estimate(sum.kms / covered, Math.sqrt(variance) / covered)
        : Estimate.UNKNOWN;
  }

  /**
   * Propagates the errors into a width. The continuum's are correlated from pixel to pixel, so its
   * part is the error of a sum.
   *
   * @param response the derivative of the width by each pixel's depth
   */
  Measurement withErrors(double kms, double[] response) {
    double noise = 0;
    double[] byContinuum = new double[count()];
    for (int k = 0; k < count(); k++) {
      if (usable(k)) {
        noise += response[k] * response[k] * error[k] * error[k];
        byContinuum[k] = response[k] * (1 - depth[k]) / continuum.mean(first + k);
      }
    }
    return new Measurement(
        kms, Math.sqrt(noise), continuumFactor * continuum.errorOfSum(first, byContinuum));
  }
}
