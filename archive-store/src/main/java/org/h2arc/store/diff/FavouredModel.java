package org.h2arc.store.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.diff.Difference.Kind;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.ModelPosterior;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Notices when another Doppler model takes the lead in evidence, which is a conclusion. */
final class FavouredModel {
  private FavouredModel() {}

  /** The Bayes factors themselves are compared as rows, so these add no difference to a rerun. */
  static List<Difference> changes(Pair<Sightline> sightlines) {
    List<Difference> found = new ArrayList<>();
    for (Pair<Component> components : sightlines.match(Sightline::components, Component::name)) {
      Pair<ModelPosterior> leaders = components.map(FavouredModel::leader);
      if (leaders.isMatched()
          && Math.max(
                  lead(leaders.old(), components.old(), leaders.now().model()),
                  lead(leaders.now(), components.now(), leaders.old().model()))
              > Comparison.ROUNDING_SIGMA) {
        Pair<String> sides =
            leaders.map(
                best ->
                    best.model().label()
                        + " (lnB "
                        + Numbers.fixed(best.logBayesFactor(), 2)
                        + ")");
        Change change =
            new Change(
                Section.CONCLUSIONS,
                Stage.POSTERIOR,
                sightlines.now().name(),
                components.now().name(),
                null,
                "favoured Doppler model",
                sides.old(),
                sides.now(),
                null,
                null,
                Double.POSITIVE_INFINITY,
                "");
        found.add(new Difference(change, "", Kind.ROUNDING));
      }
    }
    return found;
  }

  private static @Nullable ModelPosterior leader(Component component) {
    return Model.doppler().stream()
        .flatMap(model -> component.posterior(model).stream())
        .max(Comparator.comparingDouble(ModelPosterior::logBayesFactor))
        .orElse(null);
  }

  /**
   * How far a model leads another, in lnB. Models that tie, as they do with a single level, swap
   * places by rounding alone.
   */
  private static double lead(ModelPosterior leader, Component component, Model rival) {
    return leader.logBayesFactor()
        - component
            .posterior(rival)
            .map(ModelPosterior::logBayesFactor)
            .orElse(Double.NEGATIVE_INFINITY);
  }
}
