package org.h2arc.builder.profile.model;

import java.util.function.DoubleUnaryOperator;
import org.h2arc.store.model.Interval;

/**
 * Those of a segment's evenly spaced quadratic B-splines that touch one window, each times the
 * reference continuum. Three are non-zero at any position.
 */
public final class Spline {
  public static final int ORDER = 3;

  /** Close enough for a rotating star's lines, yet too far apart to mimic an unresolved line. */
  private static final double CLOSEST_KMS = 70;

  private static final double CLOSEST_FWHM = 3.5;

  /** In a forest the spline holds the foreign lines too, of which few have b under 10 km/s. */
  private static final double FOREST_KMS = 10;

  /** They are deep, so it must follow all that the spectrograph resolves. */
  private static final double FOREST_FWHM = 0.4;

  private final double originKms;
  private final double spacingKms;
  private final Interval rangeKms;
  private final DoubleUnaryOperator scale;
  private final int firstKnot;
  private final int size;
  private final int[] first;
  private final double[] values;

  static double spacingKms(double fwhmKms, boolean inForest) {
    return inForest
        ? Math.max(FOREST_KMS, FOREST_FWHM * fwhmKms)
        : Math.max(CLOSEST_KMS, CLOSEST_FWHM * fwhmKms);
  }

  /**
   * At some samples of a window.
   *
   * @param originKms the segment's first knot
   * @param scale the reference continuum at a position, in the window's flux unit
   */
  Spline(
      Samples samples,
      double originKms,
      double spacingKms,
      Interval rangeKms,
      DoubleUnaryOperator scale) {
    this.originKms = originKms;
    this.spacingKms = spacingKms;
    this.rangeKms = rangeKms;
    this.scale = scale;
    firstKnot = (int) ((rangeKms.min() - originKms) / spacingKms);
    size = (int) ((rangeKms.max() - originKms) / spacingKms) - firstKnot + ORDER;
    first = new int[samples.count()];
    values = new double[ORDER * samples.count()];
    for (int i = 0; i < first.length; i++) {
      double position = (samples.centreKms()[i] - originKms) / spacingKms - firstKnot;
      first[i] = (int) Vectors.clamp(position, 0, size - ORDER);
      double t = position - first[i];
      double reference = scaleAt(samples.centreKms()[i]);
      values[ORDER * i] = reference * (1 - t) * (1 - t) / 2;
      values[ORDER * i + 1] = reference * (0.5 + t * (1 - t));
      values[ORDER * i + 2] = reference * t * t / 2;
    }
  }

  /** The same functions, at other positions in the window. */
  public Spline at(Samples samples) {
    return new Spline(samples, originKms, spacingKms, rangeKms, scale);
  }

  double scaleAt(double positionKms) {
    return scale.applyAsDouble(positionKms);
  }

  /** The index of its first function among the segment's. */
  public int firstKnot() {
    return firstKnot;
  }

  /** The same for the first of the three that are non-zero at a sample. */
  public int firstKnotAt(int sample) {
    return firstKnot + first[sample];
  }

  /** The value of one of those three. */
  public double value(int sample, int which) {
    return values[ORDER * sample + which];
  }

  public double spacingKms() {
    return spacingKms;
  }

  public int size() {
    return size;
  }

  /** Adds the sum over samples of each function, times two weights, to a segment's sums. */
  void project(double[] weights, Patch other, double[] sums) {
    double[] otherWeights = other.values();
    int from = other.from();
    int to = other.to();
    for (int i = from; i < to; ) {
      int knot = first[i];
      double falling = 0;
      double middle = 0;
      double rising = 0;
      for (; i < to && first[i] == knot; i++) {
        double weight = weights[i] * otherWeights[i - from];
        falling += weight * values[ORDER * i];
        middle += weight * values[ORDER * i + 1];
        rising += weight * values[ORDER * i + 2];
      }
      sums[firstKnot + knot] += falling;
      sums[firstKnot + knot + 1] += middle;
      sums[firstKnot + knot + 2] += rising;
    }
  }

  /** Adds the functions' products, summed over samples with squared gains, to a band matrix. */
  void addTo(double[][] band, double[] gains) {
    for (int i = 0; i < first.length; i++) {
      double a = gains[i] * values[ORDER * i];
      double b = gains[i] * values[ORDER * i + 1];
      double c = gains[i] * values[ORDER * i + 2];
      int row = firstKnot + first[i];
      band[row][0] += a * a;
      band[row + 1][0] += b * b;
      band[row + 1][1] += a * b;
      band[row + 2][0] += c * c;
      band[row + 2][1] += b * c;
      band[row + 2][2] += a * c;
    }
  }

  public double[] evaluate(double[] coefficients) {
    double[] curve = new double[first.length];
    for (int i = 0; i < curve.length; i++) {
      int knot = firstKnot + first[i];
      curve[i] =
          coefficients[knot] * values[ORDER * i]
              + coefficients[knot + 1] * values[ORDER * i + 1]
              + coefficients[knot + 2] * values[ORDER * i + 2];
    }
    return curve;
  }

  /** The variance at each sample, from the band of the coefficients' covariance. */
  public double[] variance(double[][] covariance) {
    double[] variance = new double[first.length];
    for (int i = 0; i < variance.length; i++) {
      variance[i] = quadraticForm(covariance, firstKnot + first[i], values, ORDER * i);
    }
    return variance;
  }

  /** v^T M v, for the three elements of v at an offset and the block of M that starts at a row. */
  public static double quadraticForm(double[][] band, int row, double[] v, int offset) {
    double a = v[offset];
    double b = v[offset + 1];
    double c = v[offset + 2];
    return a * a * band[row][0]
        + b * (b * band[row + 1][0] + 2 * a * band[row + 1][1])
        + c * (c * band[row + 2][0] + 2 * (b * band[row + 2][1] + a * band[row + 2][2]));
  }
}
