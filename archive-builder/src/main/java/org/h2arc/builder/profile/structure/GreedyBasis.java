package org.h2arc.builder.profile.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.profile.model.Vectors;

/**
 * An orthonormal basis for some vectors, by Gram and Schmidt's method with pivoting: the vector
 * that is worst represented joins next, until every one is within a distance of 1 from the span.
 *
 * @param pivots the vectors that joined, in order
 * @param combinations each direction as a sum over the pivots
 */
record GreedyBasis(int[] pivots, List<double[]> directions, List<double[]> combinations) {
  static GreedyBasis of(double[][] vectors, int most) {
    double[][] residuals = Arrays.stream(vectors).map(double[]::clone).toArray(double[][]::new);
    double[][] removed = new double[vectors.length][most];
    int[] pivots = new int[most];
    List<double[]> directions = new ArrayList<>();
    List<double[]> combinations = new ArrayList<>();
    for (int k = 0; k < most; k++) {
      int worst = longest(residuals);
      double length = Math.sqrt(Vectors.dot(residuals[worst], residuals[worst]));
      if (length == 0 || (length < 1 && k > 0)) {
        break;
      }
      pivots[k] = worst;
      double[] direction = new double[residuals[worst].length];
      Vectors.add(direction, 1 / length, residuals[worst]);
      double[] combination = new double[most];
      combination[k] = 1 / length;
      for (int earlier = 0; earlier < k; earlier++) {
        Vectors.add(combination, -removed[worst][earlier] / length, combinations.get(earlier));
      }
      for (int v = 0; v < vectors.length; v++) {
        removed[v][k] = Vectors.dot(residuals[v], direction);
        Vectors.add(residuals[v], -removed[v][k], direction);
      }
      directions.add(direction);
      combinations.add(combination);
    }
    return new GreedyBasis(Arrays.copyOf(pivots, directions.size()), directions, combinations);
  }

  private static int longest(double[][] vectors) {
    int longest = 0;
    double most = -1;
    for (int v = 0; v < vectors.length; v++) {
      double square = Vectors.dot(vectors[v], vectors[v]);
      if (square > most) {
        longest = v;
        most = square;
      }
    }
    return longest;
  }

  int size() {
    return pivots.length;
  }
}
