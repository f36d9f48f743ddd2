package org.h2arc.builder.profile;

import java.util.Arrays;

/** Arithmetic on whole arrays, in a fixed order. */
final class Vectors {
  private Vectors() {}

  static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds a multiple of {@code term} to {@code sum}. */
  static void add(double[] sum, double multiple, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += multiple * term[i];
    }
  }

  static double clamp(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }
}
