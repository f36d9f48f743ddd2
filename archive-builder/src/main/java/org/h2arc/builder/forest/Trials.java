package org.h2arc.builder.forest;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.DetectionTest;

/** The two tests of a detection, for any statistic that is a sum over lines. */
public final class Trials {
  /** Nearer velocities may hold the other parts of the same absorber. */
  private static final double NEAREST_KMS = 600;

  /** Within about one band, so that a trial meets the same forest and noise as the signal. */
  static final double FURTHEST_KMS = 3600;

  private Trials() {}

  /** The signed square root of the gain in chi-square, to a hundredth. */
  public static double significance(double logRatio) {
    return Math.rint(100 * Math.copySign(Math.sqrt(2 * Math.abs(logRatio)), logRatio)) / 100 + 0.0;
  }

  /**
   * Finds the line whose loss costs most, with the best model chosen anew each time.
   *
   * @param logRatios for each model, what each line adds to its log likelihood ratio
   */
  public static DetectionTest.LineLoss lineLoss(
      List<double[]> logRatios, List<String> lines, double neededSigma) {
    double[] without = new double[lines.size()];
    Arrays.fill(without, Double.NEGATIVE_INFINITY);
    for (double[] byLine : logRatios) {
      double total = Arrays.stream(byLine).reduce(0, Double::sum);
      Arrays.setAll(without, line -> Math.max(without[line], total - byLine[line]));
    }
    int costliest = 0;
    for (int line = 1; line < without.length; line++) {
      costliest = without[line] < without[costliest] ? line : costliest;
    }
    return new DetectionTest.LineLoss(
        lines.get(costliest), significance(without[costliest]), neededSigma);
  }

  /**
   * Takes the statistic at other velocities, one resolution element apart.
   *
   * @param logRatio of the best model, at an offset in km/s
   * @param quantile of the trials that a signal must reach
   * @param leastSigma what it must reach however low they are
   */
  public static DetectionTest.Elsewhere elsewhere(
      DoubleUnaryOperator logRatio, double elementKms, double quantile, double leastSigma) {
    double[] offsetsKms =
        Arrays.stream(Axis.spanning(NEAREST_KMS, FURTHEST_KMS, elementKms).values())
            .flatMap(offset -> DoubleStream.of(-offset, offset))
            .sorted()
            .toArray();
    double[] significances =
        Arrays.stream(offsetsKms).map(logRatio).map(Trials::significance).toArray();
    return new DetectionTest.Elsewhere(
        NumericArray.float32(offsetsKms),
        NumericArray.float32(significances),
        Math.max(leastSigma, Math.ceil(100 * Quantiles.of(significances, quantile)) / 100));
  }
}
