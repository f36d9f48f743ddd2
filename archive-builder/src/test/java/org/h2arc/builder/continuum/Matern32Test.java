package org.h2arc.builder.continuum;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference values, and their tolerances, are those of {@code gaussian_process.csv}. */
class Matern32Test {
  private static final Matern32 REFERENCE = new Matern32(0.12, 0.9);

  private final List<double[]> rows;
  private final NoisyValues samples;

  Matern32Test() throws IOException {
    try (InputStream in = requireNonNull(getClass().getResourceAsStream("gaussian_process.csv"))) {
      rows =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> Character.isDigit(line.charAt(0)))
              .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::valueOf).toArray())
              .toList();
    }
    samples =
        new NoisyValues(
            rows.stream().mapToDouble(row -> row[0]).toArray(),
            rows.stream().mapToDouble(row -> row[1] - 1).toArray(),
            rows.stream()
                .mapToDouble(row -> row[3] == 1 ? Double.POSITIVE_INFINITY : row[2] * row[2])
                .toArray());
  }

  @Test
  void likelihoodAndPredictionMatchTheReference() {
    assertEquals(367.92667345, REFERENCE.logLikelihood(samples), 1e-6);
    ProcessPosterior posterior = REFERENCE.given(samples);
    for (int i = 0; i < rows.size(); i++) {
      assertEquals(rows.get(i)[4], 1 + posterior.mean(i), 1e-6);
      assertEquals(rows.get(i)[5], posterior.sigma(i), 1e-6);
    }
  }

  @Test
  void errorOfASumMatchesTheReference() {
    int[] masked =
        IntStream.range(0, rows.size())
            .filter(i -> !samples.fitted(i) && Math.abs(samples.x()[i] - 1042.9) < 0.5)
            .toArray();
    double[] ones = new double[masked.length];
    Arrays.fill(ones, 1);
    assertEquals(46, masked.length);
    assertEquals(
        1.17053020, Math.sqrt(REFERENCE.given(samples).varianceOfSum(masked[0], ones)), 1e-6);
  }

  @Test
  void optimumMatchesTheReference() {
    Matern32 best = Matern32.fit(samples, new Matern32(0.005, 0.3), new Matern32(2, 30));
    assertEquals(368.390792, best.logLikelihood(samples), 1e-3);
  }

  @ParameterizedTest(name = "scale {0}")
  @ValueSource(doubles = {0.05, 1, 40})
  void weightedSumOnUnevenPointsMatchesDenseAlgebra(double scale) {
    Random random = new Random(7);
    int count = 40;
    double[] x = random.doubles(count, 0, 3).sorted().toArray();
    double[] variance = random.doubles(count, 0.001, 0.1).toArray();
    double[] weights = random.doubles(count, -1, 2).toArray();
    RealMatrix prior = MatrixUtils.createRealMatrix(count, count);
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < count; k++) {
        double r = Math.sqrt(3) * Math.abs(x[i] - x[k]) / scale;
        prior.setEntry(i, k, 0.25 * (1 + r) * StrictMath.exp(-r));
      }
    }
    RealMatrix total = prior.add(MatrixUtils.createRealDiagonalMatrix(variance));
    RealMatrix dense =
        prior.subtract(prior.multiply(new LUDecomposition(total).getSolver().solve(prior)));
    double expected =
        MatrixUtils.createRealVector(dense.operate(weights))
            .dotProduct(MatrixUtils.createRealVector(weights));

    ProcessPosterior posterior =
        new Matern32(0.5, scale).given(new NoisyValues(x, new double[count], variance));
    assertEquals(expected, posterior.varianceOfSum(0, weights), 1e-8 * expected);
  }
}
