package org.h2arc.builder.profile.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandCholeskyTest {
  @Test
  void rowsMayDifferInLength() {
    double[][] arrow = {{4}, {5, 1}, {6}, {9, 2, -1, 3}};
    RealMatrix dense =
        MatrixUtils.createRealMatrix(
            new double[][] {{4, 1, 0, 3}, {1, 5, 0, -1}, {0, 0, 6, 2}, {3, -1, 2, 9}});
    double[] x = {1, -2, 3, 0.5};

    assertArrayEquals(x, new BandCholesky(arrow).solve(dense.operate(x)), 1e-12);
  }

  @ParameterizedTest(name = "a band of width {0}")
  @ValueSource(ints = {0, 2, 11})
  void agreesWithDenseAlgebra(int width) {
    RandomGenerator random = new MersenneTwister(width);
    int size = 12;
    double[][] band = new double[size][width + 1];
    RealMatrix dense = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k <= Math.min(i, width); k++) {
        band[i][k] = random.nextDouble() + (k == 0 ? 2 * width + 1 : 0);
        dense.setEntry(i, i - k, band[i][k]);
        dense.setEntry(i - k, i, band[i][k]);
      }
    }
    BandCholesky factor = new BandCholesky(band);
    LUDecomposition reference = new LUDecomposition(dense);
    RealMatrix inverse = reference.getSolver().getInverse();
    double[] v = DoubleStream.generate(random::nextGaussian).limit(size).toArray();

    assertArrayEquals(inverse.operate(v), factor.solve(v), 1e-12);
    assertEquals(FastMath.log(reference.getDeterminant()), factor.logDeterminant(), 1e-10);
    double[][] inverseBand = factor.inverseBand();
    for (int i = 0; i < size; i++) {
      for (int k = 0; k <= Math.min(i, width); k++) {
        assertEquals(inverse.getEntry(i, i - k), inverseBand[i][k], 1e-12);
      }
    }
  }
}
