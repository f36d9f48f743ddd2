package org.h2arc.builder.cloudy;

import java.util.List;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Interval;

/** A range of each parameter; one of zero length holds that parameter fixed. */
record ParameterRanges(Interval logDensity, Interval logFieldOverDensity, Interval temperatureK) {
  private static final double ROUNDING = 0.005;

  /** Cut to the ends of whichever axes the recipe gives. */
  ParameterRanges within(CloudySettings settings) {
    return new ParameterRanges(
        cut(logDensity, settings.logDensity(), "log_n_h", settings),
        cut(logFieldOverDensity, settings.logFieldOverDensity(), "log_iuv_over_n_h", settings),
        cut(temperatureK, settings.temperatureK(), "temperature", settings));
  }

  private static Interval cut(
      Interval covered, List<Double> axis, String key, CloudySettings settings) {
    if (axis.isEmpty()) {
      return covered;
    }
    Interval wanted = new Interval(axis.get(0), axis.get(axis.size() - 1));
    if (wanted.min() < covered.min() - ROUNDING || wanted.max() > covered.max() + ROUNDING) {
      throw new H2arcException(
          "%s: %s is %s, but the models cover only %s. Narrow it, or compute more models."
              .formatted(
                  settings.place(), key, RangeText.shortest(wanted), RangeText.shortest(covered)));
    }
    return wanted;
  }
}
