package org.h2arc.builder.profile.structure;

import java.util.EnumMap;
import java.util.Map;
import org.h2arc.store.model.Model;

/**
 * Prior odds that make the Doppler models equally probable, so that each gets its share of the
 * draws however little the data favour it. A model's evidence is the inverse of its boost.
 */
record ModelOdds(Map<Model, Double> logBoosts) {
  static final ModelOdds EVEN = new ModelOdds(Map.of());

  double logBoost(Model model) {
    return logBoosts.getOrDefault(model, 0.0);
  }

  ModelOdds boosting(Model model, double logFactor) {
    Map<Model, Double> next = new EnumMap<>(Model.class);
    next.putAll(logBoosts);
    next.merge(model, logFactor, Double::sum);
    return new ModelOdds(next);
  }
}
