package org.h2arc.builder.hydrogen;

import java.util.List;
import java.util.Optional;
import org.h2arc.builder.recipe.HydrogenSettings;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.jspecify.annotations.Nullable;

/** The one total H2 column of a component that later stages work from. */
public record TotalColumn(Result row) {
  /** Under the model that the settings name, or else the headline model. */
  public static TotalColumn of(
      Summary sightline, String component, @Nullable HydrogenSettings settings) {
    Model chosen = settings == null ? null : settings.h2Model();
    if (settings == null || chosen == null) {
      return first(sightline, component, sightline.modelsByPreference()).orElseThrow();
    }
    return first(sightline, component, List.of(chosen))
        .orElseThrow(
            () ->
                new H2arcException(
                    ("%s: this component has no columns under the model \"%s\". Name"
                            + " another, or none.")
                        .formatted(settings.place(), chosen.label())));
  }

  /** The median, the limit or the top of a range; NaN where nothing was measured. */
  public double logN() {
    return switch (row.status()) {
      case UPPER_LIMIT -> row.value().p95();
      case LOWER_LIMIT -> row.value().p16();
      case RANGE -> row.value().p84();
      case MEASURED, NOT_MEASURED -> row.value().median();
    };
  }

  /** The ends of a range, or else the one value twice. */
  Interval ends() {
    return new Interval(row.status() == Status.RANGE ? row.value().p16() : logN(), logN());
  }

  /** The one value, a range, or everything on the open side of a limit. */
  public Interval allowedLogN() {
    return new Interval(
        row.status() == Status.UPPER_LIMIT ? Double.NEGATIVE_INFINITY : ends().min(),
        row.status() == Status.LOWER_LIMIT ? Double.POSITIVE_INFINITY : ends().max());
  }

  private static Optional<TotalColumn> first(
      Summary sightline, String component, List<Model> models) {
    return models.stream()
        .flatMap(model -> sightline.result(component, model, Quantities.TOTAL_COLUMN).stream())
        .findFirst()
        .map(TotalColumn::new);
  }
}
