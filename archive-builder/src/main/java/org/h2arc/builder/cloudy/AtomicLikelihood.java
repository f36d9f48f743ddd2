package org.h2arc.builder.cloudy;

import java.util.function.DoubleUnaryOperator;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.published.ColumnError;
import org.h2arc.builder.recipe.ColumnSet;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What the observations say of a model's N(HI). As in the paper, log N(HI) is uniform within a
 * range, and without a model error a measurement stands for its 68 % interval.
 *
 * @param logLikelihood of a log column, with a peak of zero
 * @param text what is known of log N(HI), in words; empty if nothing is
 * @param isGraded whether a miss adds to chi-square, as opposed to ruling the model out
 */
record AtomicLikelihood(DoubleUnaryOperator logLikelihood, String text, boolean isGraded) {
  /** A narrower range would pick out a sheet thinner than the models are accurate. */
  private static final double MIN_RANGE_DEX = 0.1;

  static AtomicLikelihood of(@Nullable Result logNHi, ModelError error) {
    if (logNHi == null || logNHi.status() == Status.NOT_MEASURED) {
      return new AtomicLikelihood(column -> 0, "", false);
    }
    Percentiles value = logNHi.value();
    double plus = value.p84() - value.median();
    double minus = value.median() - value.p16();
    if (logNHi.status() == Status.MEASURED && error.dex() > 0 && plus > 0 && minus > 0) {
      ColumnSet.Level level =
          new ColumnSet.Level(ColumnSet.Kind.VALUE, value.median(), plus, minus);
      return new AtomicLikelihood(
          error.widen(column -> ColumnError.logLikelihood(level, column), value.median()),
          "= %s +%s -%s"
              .formatted(
                  Numbers.fixed(value.median(), 2),
                  Numbers.fixed(plus, 2),
                  Numbers.fixed(minus, 2)),
          true);
    }
    if (logNHi.status() == Status.UPPER_LIMIT) {
      Interval range = new Interval(Double.NEGATIVE_INFINITY, value.p95());
      return uniform(range, range.max(), "below " + Numbers.fixed(range.max(), 2), error);
    } else if (logNHi.status() == Status.LOWER_LIMIT) {
      Interval range = new Interval(value.p16(), Double.POSITIVE_INFINITY);
      return uniform(range, range.min(), "above " + Numbers.fixed(range.min(), 2), error);
    }
    double widening = Math.max(0, MIN_RANGE_DEX - (value.p84() - value.p16())) / 2;
    Interval range = new Interval(value.p16() - widening, value.p84() + widening);
    return uniform(range, range.centre(), "uniform from " + RangeText.fixed(range, 2), error);
  }

  private static AtomicLikelihood uniform(
      Interval range, double near, String text, ModelError error) {
    return new AtomicLikelihood(
        error.widen(column -> range.contains(column) ? 0 : Double.NEGATIVE_INFINITY, near),
        text,
        error.dex() > 0);
  }
}
