package org.h2arc.builder.profile.model;

import java.util.Arrays;

/** Arithmetic on whole arrays, in a fixed order. */
public final class Vectors {
  private Vectors() {}

  public static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  public static double dot(double[] a, double[] b) {
    return dot(a, 0, b, 0, a.length);
  }

  /** Of stretches of two arrays. Four running sums keep the processor from waiting on one. */
  static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < length; i += 4) {
      first += a[fromA + i] * b[fromB + i];
      second += a[fromA + i + 1] * b[fromB + i + 1];
      third += a[fromA + i + 2] * b[fromB + i + 2];
      fourth += a[fromA + i + 3] * b[fromB + i + 3];
    }
    for (; i < length; i++) {
      first += a[fromA + i] * b[fromB + i];
    }
    return (first + second) + (third + fourth);
  }

  /** Adds a multiple of {@code term} to {@code sum}. */
  public static void add(double[] sum, double multiple, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += multiple * term[i];
    }
  }

  public static double clamp(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }

  /** The interval between sorted nodes that holds a point, or the nearer one at either end. */
  public static int intervalOf(double x, double[] nodes) {
    int found = Arrays.binarySearch(nodes, x);
    return Math.max(0, Math.min(nodes.length - 2, found < 0 ? -found - 2 : found));
  }
}
