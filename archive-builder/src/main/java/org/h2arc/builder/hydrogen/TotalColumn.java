package org.h2arc.builder.hydrogen;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.builder.recipe.HydrogenSettings;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.jspecify.annotations.Nullable;

/** The one total H2 column of a component that later stages work from. */
public record TotalColumn(Result row) {
  /** Under the model that the settings name, or else the preferred one. */
  public static TotalColumn of(
      Summary sightline, String component, @Nullable HydrogenSettings settings) {
    Model chosen = settings == null ? null : settings.h2Model();
    if (settings == null || chosen == null) {
      return first(sightline, component, Model.byPreference()).orElseThrow();
    }
    return first(sightline, component, List.of(chosen))
        .orElseThrow(
            () ->
                new H2arcException(
                    ("%s: this component has no columns under the model \"%s\". Name"
                            + " another, or none.")
                        .formatted(settings.place(), chosen.label())));
  }

  /** The median or the limit, and NaN where nothing was measured. */
  public double logN() {
    return switch (row.status()) {
      case UPPER_LIMIT -> row.value().p95();
      case LOWER_LIMIT -> row.value().p16();
      default -> row.value().median();
    };
  }

  /** The one value, or everything on the open side of a limit. */
  public Interval allowedLogN() {
    return new Interval(
        row.status() == Status.UPPER_LIMIT ? Double.NEGATIVE_INFINITY : logN(),
        row.status() == Status.LOWER_LIMIT ? Double.POSITIVE_INFINITY : logN());
  }

  /** An upper limit bounds only the levels in its sum, and J = 0 and 1 hold most molecules. */
  public Optional<Notice> warning(Summary sightline) {
    String missing =
        IntStream.of(0, 1)
            .filter(
                j ->
                    sightline
                        .result(row.component(), row.model(), Quantities.levelColumn(j))
                        .filter(level -> level.status() != Status.NOT_MEASURED)
                        .isEmpty())
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" and "));
    if (row.status() != Status.UPPER_LIMIT || missing.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Notice.warning(
            Stage.EXCITATION,
            row.component(),
            "The upper limit on N(H2) leaves out J = "
                + missing
                + ", which may hold far more. Quote it"
                + " only as a limit on the other levels."));
  }

  private static Optional<TotalColumn> first(
      Summary sightline, String component, List<Model> models) {
    return models.stream()
        .flatMap(model -> sightline.result(component, model, Quantities.TOTAL_COLUMN).stream())
        .findFirst()
        .map(TotalColumn::new);
  }
}
