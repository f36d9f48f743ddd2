package org.h2arc.builder.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Errors for a COS spectrum of few counts. CalCOS gives as ERROR the upper Poisson limit of each
 * pixel's own count, about 1 + sqrt(N + 0.75). That is too large, and it gives most weight to the
 * pixels that happened to get fewest photons. The standard deviation is the square root of the
 * expected count, which is taken here from the neighbours alone, so that no pixel's weight depends
 * on its own noise.
 *
 * @param counts of each pixel, background included; NaN where there is no data
 * @param grossFlux the flux that those counts stand for
 */
record PhotonCounts(double[] counts, double[] grossFlux) {
  /** Above this count, CalCOS's error is within 10 % of the standard deviation. */
  private static final double MANY = 100;

  /** The neighbours hold at least this many counts, which gives the error to 10 %. */
  private static final double COUNTS_POOLED = 25;

  /** Five pixels are about one resolution element, so a line's core keeps its own errors. */
  private static final int NEAREST_PIXELS = 2;

  /** The sensitivity changes little over this many pixels, which are 5 A of G130M. */
  private static final int FARTHEST_PIXELS = 500;

  /** From whichever columns the release of CalCOS wrote; none if they are missing. */
  static Optional<PhotonCounts> of(Dataset data, double[] flux, double[] error) {
    double[] weights = data.read("dqwgt").orElse(error);
    Function<String, Optional<double[]>> column =
        name -> data.read(name).filter(values -> values.length == flux.length);
    if (weights.length != flux.length) {
      return Optional.empty();
    }
    IntPredicate good = i -> weights[i] > 0 && Double.isFinite(flux[i]);
    Optional<double[]> lower = column.apply("errorlower");
    if (lower.isPresent()) {
      double[] counts = where(good, flux.length, i -> countOf(lower.get()[i] / error[i]));
      return Optional.of(
          new PhotonCounts(
              counts, where(good, flux.length, i -> counts[i] * error[i] / upperError(counts[i]))));
    }
    List<double[]> rates =
        Stream.of("gcounts", "net", "background")
            .flatMap(column.andThen(Optional::stream))
            .toList();
    if (rates.size() < 3) {
      return Optional.empty();
    }
    double[] net = rates.get(1);
    double[] background = rates.get(2);
    return Optional.of(
        new PhotonCounts(
            where(good, flux.length, i -> rates.get(0)[i]),
            where(
                good, flux.length, i -> net[i] == 0 ? 0 : flux[i] * (1 + background[i] / net[i]))));
  }

  /** Going by the median, which airglow and emission lines do not move. */
  boolean areFew() {
    return Robust.median(counts).filter(median -> median < MANY).isPresent();
  }

  /** The given error stands where the neighbours have no photon either. */
  double[] errors(double[] given) {
    double[] pixelsBefore = runningSum(i -> 1);
    double[] countsBefore = runningSum(i -> counts[i]);
    double[] fluxBefore = runningSum(i -> grossFlux[i]);
    double[] errors = given.clone();
    for (int i = 0; i < errors.length; i++) {
      int reach = NEAREST_PIXELS;
      while (reach < FARTHEST_PIXELS && around(countsBefore, i, reach) < COUNTS_POOLED) {
        reach += 1 + reach / 8;
      }
      double pooled = around(countsBefore, i, reach);
      double flux = around(fluxBefore, i, reach);
      if (hasData(i) && pooled > 0.5 && flux > 0) {
        errors[i] = flux / pooled * Math.sqrt(pooled / around(pixelsBefore, i, reach));
      }
    }
    return errors;
  }

  /** The count whose lower and upper errors have this ratio, which rises from 0 toward 1. */
  static double countOf(double lowerOverUpper) {
    if (!(lowerOverUpper > 0)) {
      return lowerOverUpper == 0 ? 0 : Double.NaN;
    }
    double low = 0;
    double high = 100 * MANY;
    for (int halving = 0; halving < 24; halving++) {
      double middle = (low + high) / 2;
      if (lowerError(middle) < lowerOverUpper * upperError(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /**
   * The distance from a count up to its 84 % Poisson limit, by Gehrels (1986, ApJ 303, 336),
   * equation 9; good to 1 %.
   */
  private static double upperError(double count) {
    double n = count + 1;
    return n * cube(1 - 1 / (9 * n) + 1 / (3 * Math.sqrt(n))) - count;
  }

  /** Equation 12 of the same paper. */
  private static double lowerError(double count) {
    return count * (1 - cube(Math.max(0, 1 - 1 / (9 * count) - 1 / (3 * Math.sqrt(count)))));
  }

  private static double cube(double x) {
    return x * x * x;
  }

  private boolean hasData(int pixel) {
    return Double.isFinite(counts[pixel]) && Double.isFinite(grossFlux[pixel]);
  }

  private double[] runningSum(IntToDoubleFunction value) {
    double[] before = new double[counts.length + 1];
    for (int i = 0; i < counts.length; i++) {
      before[i + 1] = before[i] + (hasData(i) ? value.applyAsDouble(i) : 0);
    }
    return before;
  }

  /** The sum over the pixels within reach of one, leaving it out. */
  private static double around(double[] before, int pixel, int reach) {
    int end = Math.min(before.length - 1, pixel + reach + 1);
    return before[end] - before[pixel + 1] + before[pixel] - before[Math.max(0, pixel - reach)];
  }

  private static double[] where(IntPredicate good, int pixels, IntToDoubleFunction value) {
    return IntStream.range(0, pixels)
        .mapToDouble(i -> good.test(i) ? value.applyAsDouble(i) : Double.NaN)
        .toArray();
  }
}
