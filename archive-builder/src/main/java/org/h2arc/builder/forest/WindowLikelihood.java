package org.h2arc.builder.forest;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * What one window says of the share T of its light that H2 lets through: ln p(F | T) / p(F | 1).
 */
public final class WindowLikelihood {
  /** Steps in T of about the least error of a window. */
  private static final int STEPS = 50;

  /** Of a window with no data. */
  static final WindowLikelihood FLAT = of(transmission -> 0, transmission -> 0);

  private final double[] logRatio;
  private final double[] logBound;

  private WindowLikelihood(double[] logRatio, double[] logBound) {
    this.logRatio = logRatio;
    this.logBound = logBound;
  }

  /** From functions of T, each with any common offset. */
  static WindowLikelihood of(DoubleUnaryOperator logDensity, DoubleUnaryOperator logBound) {
    return new WindowLikelihood(overClear(logDensity), overClear(logBound));
  }

  private static double[] overClear(DoubleUnaryOperator function) {
    double clear = function.applyAsDouble(1);
    double[] values = new double[STEPS + 1];
    Arrays.setAll(values, i -> function.applyAsDouble((double) i / STEPS) - clear);
    return values;
  }

  /** For a transmission from 0 to 1. */
  public double logRatio(double transmission) {
    double at = transmission * STEPS;
    int below = Math.min(STEPS - 1, (int) at);
    return logRatio[below] + (at - below) * (logRatio[below + 1] - logRatio[below]);
  }

  /**
   * For a window whose other absorption is not a fair draw from the forest. It refutes H2 that
   * would let through less light than arrives, and is indifferent to any other.
   */
  public WindowLikelihood asUpperBound() {
    return new WindowLikelihood(logBound, logBound);
  }

  /** The bound of two windows that H2 darkens equally. */
  public WindowLikelihood boundWith(WindowLikelihood other) {
    double[] both = new double[logBound.length];
    Arrays.setAll(both, i -> logBound[i] + other.logBound[i]);
    return new WindowLikelihood(both, both);
  }
}
