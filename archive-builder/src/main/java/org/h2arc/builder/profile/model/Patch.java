package org.h2arc.builder.profile.model;

import java.util.Arrays;
import java.util.List;

/** Values at consecutive cells or bins of a window, from an index on. Elsewhere they are zero. */
public record Patch(int from, double[] values) {
  public int to() {
    return from + values.length;
  }

  void addTo(double[] whole) {
    for (int i = 0; i < values.length; i++) {
      whole[from + i] += values[i];
    }
  }

  /** The product with an array over the whole window. */
  public double dot(double[] whole) {
    return Vectors.dot(values, 0, whole, from, values.length);
  }

  /** Each window's array as one patch. A window may have none. */
  public static List<List<Patch>> whole(double[][] byWindow) {
    return Arrays.stream(byWindow)
        .map(values -> values == null ? List.<Patch>of() : List.of(new Patch(0, values)))
        .toList();
  }
}
