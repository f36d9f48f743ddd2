package org.h2arc.builder.profile.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Values at consecutive cells or bins of a window, from an index on. Elsewhere they are zero. */
public record Patch(int from, double[] values) {
  public int to() {
    return from + values.length;
  }

  void addTo(double[] whole) {
    addTo(whole, 0);
  }

  private void addTo(double[] other, int otherFrom) {
    for (int i = 0, k = from - otherFrom; i < values.length; i++, k++) {
      other[k] += values[i];
    }
  }

  /** The sum of some patches, as patches that are in order and at least a gap apart. */
  static List<Patch> summed(List<Patch> terms, int gap) {
    List<Patch> sorted = new ArrayList<>(terms);
    sorted.sort(Comparator.comparingInt(Patch::from));
    List<Patch> sums = new ArrayList<>();
    for (int first = 0, next = 1; first < sorted.size(); first = next++) {
      int from = sorted.get(first).from;
      int to = sorted.get(first).to();
      for (; next < sorted.size() && sorted.get(next).from < to + gap; next++) {
        to = Math.max(to, sorted.get(next).to());
      }
      double[] sum = new double[to - from];
      for (int k = first; k < next; k++) {
        sorted.get(k).addTo(sum, from);
      }
      sums.add(new Patch(from, sum));
    }
    return sums;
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
