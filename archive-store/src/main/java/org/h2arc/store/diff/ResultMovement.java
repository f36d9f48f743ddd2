package org.h2arc.store.diff;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.text.Numbers;

/** Measures and words the move of one row of results. */
final class ResultMovement {
  /** A Bayes factor has no error; a factor of e counts as one standard error would. */
  private static final double LOG_BAYES_UNIT = 1;

  private ResultMovement() {}

  /** For two rows of one quantity and status. */
  static Movement between(Result old, Result now) {
    DoubleUnaryOperator scale = evenScale(now.quantity());
    double[] from = points(old, scale);
    double[] to = points(now, scale);
    boolean isBayesFactor = now.quantity().equals(Quantities.LOG_BAYES_FACTOR);
    double sigma = isBayesFactor ? LOG_BAYES_UNIT : Math.max(from[2] - from[0], to[2] - to[0]) / 2;
    double[] shifts = new double[from.length];
    Arrays.setAll(shifts, i -> Movement.scaled(from[i], to[i], sigma));
    boolean isLimit = now.status() == Status.UPPER_LIMIT;
    double shift = shifts[isLimit ? 3 : 1];
    double size = Arrays.stream(shifts, 0, isLimit ? 4 : 3).map(Math::abs).max().orElseThrow();
    boolean hasSigma = !isBayesFactor && now.status() != Status.RANGE && Double.isFinite(shift);
    return new Movement(size, hasSigma ? shift : null, null);
  }

  /** How far a percentile of this row moves between two values, in its standard error. */
  static double sigmas(Result row, double from, double to) {
    DoubleUnaryOperator scale = evenScale(row.quantity());
    double[] points = points(row, scale);
    double sigma =
        row.quantity().equals(Quantities.LOG_BAYES_FACTOR)
            ? LOG_BAYES_UNIT
            : (points[2] - points[0]) / 2;
    return Double.isFinite(sigma)
        ? Math.abs(Movement.scaled(scale.applyAsDouble(from), scale.applyAsDouble(to), sigma))
        : Double.POSITIVE_INFINITY;
  }

  static String describe(Result row, int extraDigits) {
    Percentiles value = row.value();
    DoubleFunction<String> number =
        row.quantity().startsWith("logN")
            ? v -> Numbers.fixed(v, 3 + extraDigits)
            : v -> Numbers.significant(v, 3 + extraDigits);
    String central =
        number.apply(value.median())
            + (value.p16() == value.p84()
                ? ""
                : " [" + number.apply(value.p16()) + ", " + number.apply(value.p84()) + "]");
    String text =
        switch (row.status()) {
          case NOT_MEASURED -> row.status().label();
          case UPPER_LIMIT -> "< " + number.apply(value.p95());
          case LOWER_LIMIT -> "> " + central;
          case RANGE -> number.apply(value.p16()) + " to " + number.apply(value.p84());
          case MEASURED -> central;
        };
    return row.multimodal() ? text + ", multimodal" : text;
  }

  private static double[] points(Result row, DoubleUnaryOperator scale) {
    Percentiles value = row.value();
    return DoubleStream.of(value.p16(), value.median(), value.p84(), value.p95())
        .map(scale)
        .toArray();
  }

  /**
   * The rising function of a quantity in which its posterior is nearest to symmetric, and finite.
   */
  private static DoubleUnaryOperator evenScale(String quantity) {
    return switch (quantity) {
      case Quantities.DENSITY, Quantities.RADIATION_FIELD, Quantities.MOLECULAR_FRACTION ->
          StrictMath::log10;
      default -> Quantities.isTemperature(quantity) ? kelvin -> -1 / kelvin : value -> value;
    };
  }
}
