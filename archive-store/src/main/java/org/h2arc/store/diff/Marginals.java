package org.h2arc.store.diff;

import java.util.Optional;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.ModelPosterior;
import org.h2arc.store.model.Quantities;

/** Finds the archived distribution behind a row of results. */
public final class Marginals {
  private Marginals() {}

  /** For a level's log N or b, the total column, and n_H and I_UV, whose axes are logarithmic. */
  public static Optional<Distribution> of(Component component, Model model, String quantity) {
    return switch (quantity) {
      case Quantities.TOTAL_COLUMN -> component.posterior(model).map(ModelPosterior::totalLogN);
      case Quantities.DENSITY ->
          cloudy(component, model).map(CloudyComparison.Posterior::logDensity);
      case Quantities.RADIATION_FIELD ->
          cloudy(component, model).map(CloudyComparison.Posterior::logField);
      default -> component.posterior(model).flatMap(posterior -> ofLevel(posterior, quantity));
    };
  }

  private static Optional<Distribution> ofLevel(ModelPosterior posterior, String quantity) {
    for (LevelPosterior level : posterior.levels()) {
      if (quantity.equals(Quantities.levelColumn(level.j()))) {
        return Optional.of(level.logN());
      } else if (quantity.equals(Quantities.dopplerParameter(level.j()))) {
        return Optional.of(level.bKms());
      }
    }
    return Optional.empty();
  }

  private static Optional<CloudyComparison.Posterior> cloudy(Component component, Model model) {
    return Optional.ofNullable(component.cloudy())
        .flatMap(
            comparison ->
                comparison.posteriors().stream()
                    .filter(posterior -> posterior.model() == model)
                    .findFirst());
  }
}
