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
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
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
