package org.h2arc.store.diff;

import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.h2arc.store.StoredRow;
import org.h2arc.store.grid.NumericArray;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;

/** How far something moved; the fields are those of {@link Change}. */
record Movement(double size, @Nullable Double shiftSigma, @Nullable Double distance) {
  static final Movement OF_KIND = ofSize(Double.POSITIVE_INFINITY);

  /** The unit in which a velocity without an error of its own is said to move. */
  static final double VELOCITY_KMS = 1;

  /** Two unit normals that are a small s apart have a total variation distance of s / this. */
  private static final double SIGMA_PER_DISTANCE = Math.sqrt(2 * Math.PI);

  static Movement ofSize(double size) {
    return new Movement(size, null, null);
  }

  /** A value with a standard error; a change in the error alone counts too. */
  static Movement ofMeasurement(double old, double oldError, double now, double nowError) {
    double sigma = Math.max(oldError, nowError);
    double shift = scaled(old, now, sigma);
    return new Movement(
        Math.max(Math.abs(shift), Math.abs(scaled(oldError, nowError, sigma))),
        Double.isFinite(shift) ? shift : null,
        null);
  }

  /** Measures one column in a fixed unit. */
  static BiFunction<StoredRow, StoredRow, Movement> of(Field<Double> column, double unit) {
    return ofEnds(column, column, unit);
  }

  /** Measures the end of a range that moved further. */
  static BiFunction<StoredRow, StoredRow, Movement> ofEnds(
      Field<Double> min, Field<Double> max, double unit) {
    return (old, now) ->
        ofSize(
            Math.max(
                Math.abs(scaled(old.number(min), now.number(min), unit)),
                Math.abs(scaled(old.number(max), now.number(max), unit))));
  }

  /** Measures the element that moved furthest, in a fixed unit. */
  static BiFunction<StoredRow, StoredRow, Movement> ofArray(Field<Integer> array, double unit) {
    return (old, now) -> ofArrays(old.array(array), now.array(array), i -> unit);
  }

  /** Measures the element that moved furthest, each in its old standard error. */
  static BiFunction<StoredRow, StoredRow, Movement> ofArray(
      Field<Integer> array, Field<Integer> errors) {
    return (old, now) -> {
      double[] error = old.array(errors).toDoubles();
      return ofArrays(old.array(array), now.array(array), i -> error[i]);
    };
  }

  private static Movement ofArrays(NumericArray old, NumericArray now, IntToDoubleFunction unit) {
    if (!old.shape().equals(now.shape())) {
      return OF_KIND;
    }
    double[] from = old.toDoubles();
    double[] to = now.toDoubles();
    return ofSize(
        IntStream.range(0, from.length)
            .mapToDouble(i -> Math.abs(scaled(from[i], to[i], unit.applyAsDouble(i))))
            .max()
            .orElse(0));
  }

  /** The change over a unit. NaN equals NaN, and differs infinitely from any number. */
  static double scaled(double old, double now, double unit) {
    if (Double.compare(old, now) == 0) {
      return 0;
    }
    double change = (now - old) / unit;
    return Double.isNaN(change) ? Double.POSITIVE_INFINITY : change;
  }

  /** A distribution can change its shape and keep its percentiles, so its distance counts too. */
  Movement withDistance(double totalVariation) {
    return new Movement(
        Math.max(size, SIGMA_PER_DISTANCE * totalVariation), shiftSigma, totalVariation);
  }
}
