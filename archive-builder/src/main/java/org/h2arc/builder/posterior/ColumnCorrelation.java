package org.h2arc.builder.posterior;

import java.util.Arrays;
import java.util.List;

/**
 * How levels' log N are correlated at given b, as when their lines overlap. The joint draws apply
 * it as a Gaussian copula, which leaves each level's own posterior as its grid has it.
 */
public final class ColumnCorrelation {
  public static final ColumnCorrelation NONE = new ColumnCorrelation(List.of(), new double[0][]);

  /** One level of one component. */
  public record Key(String component, int j) {}

  private final List<Key> keys;
  private final double[][] matrix;

  /** From a correlation matrix whose rows and columns follow the keys. */
  public ColumnCorrelation(List<Key> keys, double[][] matrix) {
    if (matrix.length != keys.size()
        || !Arrays.stream(matrix)
            .allMatch(
                row ->
                    row.length == keys.size() && Arrays.stream(row).allMatch(Double::isFinite))) {
      throw new IllegalArgumentException(
          "a correlation matrix needs one finite row and column per key");
    }
    this.keys = List.copyOf(keys);
    this.matrix = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  public List<Key> keys() {
    return keys;
  }

  public double between(int first, int second) {
    return first == second ? 1 : (matrix[first][second] + matrix[second][first]) / 2;
  }
}
