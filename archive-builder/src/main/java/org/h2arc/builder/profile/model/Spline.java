package org.h2arc.builder.profile.model;

/** Evenly spaced quadratic B-splines over a window: three are non-zero at any position. */
public final class Spline {
  public static final int ORDER = 3;

  /** Close enough for a rotating star's lines, yet too far apart to mimic an unresolved line. */
  private static final double CLOSEST_KMS = 70;

  private static final double CLOSEST_FWHM = 3.5;

  private final double startKms;
  private final double spacingKms;
  private final int size;
  private final int[] first;
  private final double[] values;

  public Spline(Samples bins, double fwhmKms) {
    this(
        bins,
        bins.lowerEdgeKms(0),
        Math.max(CLOSEST_KMS, CLOSEST_FWHM * fwhmKms),
        bins.upperEdgeKms(bins.count() - 1));
  }

  private Spline(Samples samples, double startKms, double spacingKms, double endKms) {
    this.startKms = startKms;
    this.spacingKms = spacingKms;
    size = (int) ((endKms - startKms) / spacingKms) + ORDER;
    first = new int[samples.count()];
    values = new double[ORDER * samples.count()];
    for (int i = 0; i < first.length; i++) {
      double position = (samples.centreKms()[i] - startKms) / spacingKms;
      first[i] = (int) Vectors.clamp(position, 0, size - ORDER);
      double t = position - first[i];
      values[ORDER * i] = (1 - t) * (1 - t) / 2;
      values[ORDER * i + 1] = 0.5 + t * (1 - t);
      values[ORDER * i + 2] = t * t / 2;
    }
  }

  /** The same functions, at other positions in the window. */
  public Spline at(Samples samples) {
    return new Spline(samples, startKms, spacingKms, startKms + (size - ORDER + 0.5) * spacingKms);
  }

  public double spacingKms() {
    return spacingKms;
  }

  public int size() {
    return size;
  }

  /** The sum over samples of each function times a product of two weights. */
  public double[] project(double[] weights, double[] otherWeights) {
    double[] sums = new double[size];
    for (int i = 0; i < first.length; ) {
      int knot = first[i];
      double falling = 0;
      double middle = 0;
      double rising = 0;
      for (; i < first.length && first[i] == knot; i++) {
        double weight = weights[i] * otherWeights[i];
        falling += weight * values[ORDER * i];
        middle += weight * values[ORDER * i + 1];
        rising += weight * values[ORDER * i + 2];
      }
      sums[knot] += falling;
      sums[knot + 1] += middle;
      sums[knot + 2] += rising;
    }
    return sums;
  }

  /**
   * Adds the outer product of the functions' values at a sample, times a weight, to a band matrix.
   */
  public void addTo(double[][] band, int sample, double weight) {
    for (int k = 0; k < ORDER; k++) {
      double[] row = band[first[sample] + k];
      double weighted = weight * values[ORDER * sample + k];
      for (int m = 0; m <= k; m++) {
        row[k - m] += weighted * values[ORDER * sample + m];
      }
    }
  }

  public double[] evaluate(double[] coefficients) {
    double[] curve = new double[first.length];
    for (int i = 0; i < curve.length; i++) {
      for (int k = 0; k < ORDER; k++) {
        curve[i] += coefficients[first[i] + k] * values[ORDER * i + k];
      }
    }
    return curve;
  }

  /** The variance at each sample, from the band of the coefficients' covariance. */
  public double[] variance(double[][] covariance) {
    double[] variance = new double[first.length];
    for (int i = 0; i < variance.length; i++) {
      variance[i] = quadraticForm(covariance, first[i], values, ORDER * i);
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
