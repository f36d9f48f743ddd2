package org.h2arc.builder.continuum;

/** A {@link Matern32} process given its samples, by the Rauch-Tung-Striebel smoother. */
final class ProcessPosterior {
  // The layout of one point's state: its mean, then its covariance.
  private static final int VALUE = 0;
  private static final int SLOPE = 1;
  private static final int VALUE_VARIANCE = 2;
  private static final int COVARIANCE = 3;
  private static final int SLOPE_VARIANCE = 4;
  private static final int STATE = 5;

  private final double[] states;

  /** Row-major 2 x 2 gains G, for which Cov(state i, state k) = G_i Cov(state i + 1, state k). */
  private final double[] gains;

  ProcessPosterior(Matern32 process, NoisyValues samples) {
    int count = samples.x().length;
    states = new double[STATE * count];
    gains = new double[4 * count];
    double[] forecasts = new double[STATE * count];
    KalmanFilter filter = new KalmanFilter(process);
    for (int i = 0; i < count; i++) {
      filter.advanceTo(samples.x()[i]);
      save(filter, forecasts, i);
      if (i > 0) {
        saveGain(filter, i - 1);
      }
      if (samples.fitted(i)) {
        filter.observe(samples.y()[i], samples.variance()[i]);
      }
      save(filter, states, i);
    }
    for (int i = count - 2; i >= 0; i--) {
      smooth(i, forecasts);
    }
  }

  int count() {
    return states.length / STATE;
  }

  double mean(int index) {
    return states[STATE * index + VALUE];
  }

  double sigma(int index) {
    return Math.sqrt(Math.max(0, states[STATE * index + VALUE_VARIANCE]));
  }

  /** The variance of a weighted sum over consecutive points, with all their correlations. */
  double varianceOfSum(int first, double[] weights) {
    double variance = 0;
    double carriedValue = 0;
    double carriedSlope = 0;
    for (int k = 0; k < weights.length; k++) {
      int s = STATE * (first + k);
      int g = 4 * (first + k);
      double weight = weights[k];
      variance +=
          weight * (weight + 2 * carriedValue) * states[s + VALUE_VARIANCE]
              + 2 * weight * carriedSlope * states[s + COVARIANCE];
      double total = carriedValue + weight;
      carriedValue = total * gains[g] + carriedSlope * gains[g + 2];
      carriedSlope = total * gains[g + 1] + carriedSlope * gains[g + 3];
    }
    return Math.max(0, variance);
  }

  private static void save(KalmanFilter filter, double[] target, int index) {
    int s = STATE * index;
    target[s + VALUE] = filter.value;
    target[s + SLOPE] = filter.slope;
    target[s + VALUE_VARIANCE] = filter.valueVariance;
    target[s + COVARIANCE] = filter.covariance;
    target[s + SLOPE_VARIANCE] = filter.slopeVariance;
  }

  /** G = P A^T F^-1, from a point's filtered covariance P and the next point's forecast F. */
  private void saveGain(KalmanFilter next, int index) {
    int s = STATE * index;
    double determinant =
        next.valueVariance * next.slopeVariance - next.covariance * next.covariance;
    for (int row = 0; row < 2; row++) {
      double withValue = states[s + VALUE_VARIANCE + row];
      double withSlope = states[s + COVARIANCE + row];
      double left = withValue * next.keep + withSlope * next.shear;
      double right = withSlope * next.keepSlope - withValue * next.shear;
      int g = 4 * index + 2 * row;
      gains[g] = (left * next.slopeVariance - right * next.covariance) / determinant;
      gains[g + 1] = (right * next.valueVariance - left * next.covariance) / determinant;
    }
  }

  private void smooth(int index, double[] forecasts) {
    int s = STATE * index;
    int n = s + STATE;
    double g00 = gains[4 * index];
    double g01 = gains[4 * index + 1];
    double g10 = gains[4 * index + 2];
    double g11 = gains[4 * index + 3];
    double value = states[n + VALUE] - forecasts[n + VALUE];
    double slope = states[n + SLOPE] - forecasts[n + SLOPE];
    double d00 = states[n + VALUE_VARIANCE] - forecasts[n + VALUE_VARIANCE];
    double d01 = states[n + COVARIANCE] - forecasts[n + COVARIANCE];
    double d11 = states[n + SLOPE_VARIANCE] - forecasts[n + SLOPE_VARIANCE];
    states[s + VALUE] += g00 * value + g01 * slope;
    states[s + SLOPE] += g10 * value + g11 * slope;
    states[s + VALUE_VARIANCE] += g00 * (g00 * d00 + g01 * d01) + g01 * (g00 * d01 + g01 * d11);
    states[s + COVARIANCE] += g10 * (g00 * d00 + g01 * d01) + g11 * (g00 * d01 + g01 * d11);
    states[s + SLOPE_VARIANCE] += g10 * (g10 * d00 + g11 * d01) + g11 * (g10 * d01 + g11 * d11);
  }
}
