package org.h2arc.builder.profile.species;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacklightTest {
  private static final Transition LYMAN_ALPHA =
      new Transition("H I 1215.67", 0, 1215.67, 0.4164, 6.265e8);

  /** The filter is exact with no long ripple, and nearly so with one that is small. */
  @ParameterizedTest
  @CsvSource({"0, 1e-8", "0.03, 0.1"})
  void theFilterGivesTheLikelihoodOfTheDenseCovariance(double longSigma, double tolerance) {
    RandomGenerator random = new MersenneTwister(4);
    int[] blocks = IntStream.range(0, 70).filter(block -> random.nextDouble() < 0.7).toArray();
    double[] velocityKms =
        Arrays.stream(blocks).mapToDouble(block -> (block - 35) * Trough.BLOCK_KMS).toArray();
    double[] flux = new double[blocks.length];
    double[] variance =
        DoubleStream.generate(() -> 0.01 + 0.02 * random.nextDouble())
            .limit(blocks.length)
            .toArray();
    Trough trough = new Trough(LYMAN_ALPHA, blocks, velocityKms, flux, variance, 20);
    double[] passed = trough.transmission(new double[] {2e20}, new double[] {100});
    Arrays.setAll(flux, i -> 1.1 * passed[i] + 0.2 * random.nextGaussian());
    double[][] covariance = new double[flux.length][flux.length];
    double[] residual = new double[flux.length];
    for (int i = 0; i < flux.length; i++) {
      for (int k = 0; k < flux.length; k++) {
        double apartKms = Math.abs(velocityKms[i] - velocityKms[k]);
        double ripple =
            0.04 * FastMath.exp(-apartKms / 90)
                + longSigma * longSigma * FastMath.exp(-apartKms / 2000);
        covariance[i][k] =
            1.21 * (passed[i] * passed[k]) * ripple + (i == k ? variance[i] + 0.0025 : 0);
      }
      residual[i] = flux[i] - 1.1 * passed[i] - 0.01 * (1 - passed[i]);
    }
    CholeskyDecomposition dense =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance));
    RealVector r = MatrixUtils.createRealVector(residual);

    assertThat(
            new Backlight(1.1, 0.2, 90, longSigma, 2000, 0.01, 0.05).logLikelihood(trough, passed))
        .isCloseTo(
            -(r.dotProduct(dense.getSolver().solve(r)) + FastMath.log(dense.getDeterminant())) / 2,
            within(tolerance));
  }

  @Test
  void theLongRippleScalesTheShortOne() {
    RandomGenerator random = new MersenneTwister(5);
    int[] blocks = IntStream.range(0, 400).toArray();
    double[] light = Arrays.stream(blocks).mapToDouble(i -> FastMath.exp(1 - i / 200.0)).toArray();
    double[] ripple = DoubleStream.generate(random::nextGaussian).limit(blocks.length).toArray();
    double[] clear = Vectors.filled(blocks.length, 1);
    Trough trough =
        new Trough(
            LYMAN_ALPHA,
            blocks,
            clear,
            Arrays.stream(blocks).mapToDouble(i -> light[i] * (1 + 0.2 * ripple[i])).toArray(),
            Vectors.filled(blocks.length, 1e-6),
            20);

    // Added to the long ripple, the scatter would be 0.27 of the level.
    assertThat(
            Stream.of(0.14, 0.17, 0.2, 0.23, 0.27)
                .max(
                    Comparator.comparingDouble(
                        sigma ->
                            new Backlight(1, sigma, 1, 0.5, 20_000, 0, 0)
                                .logLikelihood(trough, clear))))
        .contains(0.2);
  }

  @Test
  void aStrayLineIsAbsentHalfOfTheTimeAndOtherwiseDimsItsOwnWing() {
    Trough trough =
        new Trough(
            LYMAN_ALPHA, new int[2], new double[] {-500, 700}, new double[2], new double[2], 20);
    double[] passed = {1, 1};

    StrayLine.at(new double[] {0.49, 0.5, 0.5}, 0, 100, -1, false).dim(trough, passed);
    StrayLine.at(new double[] {0.75, 0.5, 0.5}, 0, 100, 1, false).dim(trough, passed);

    assertThat(passed).containsExactly(new double[] {1, FastMath.pow(0.5, 0.25)}, within(1e-12));
  }

  /** The textbook wing of Lyman alpha is tau = 4.26e-20 N / (offset in Angstrom)^2. */
  @Test
  void theWingHasItsKnownDepth() {
    double[] tenAngstromsKms = {10 / 1215.67 * Observation.LIGHT_KMS};
    Trough trough =
        new Trough(LYMAN_ALPHA, new int[1], tenAngstromsKms, new double[1], new double[1], 20);

    assertThat(-FastMath.log(trough.transmission(new double[] {1e21}, new double[1])[0]))
        .isCloseTo(0.426, within(0.003));
  }
}
