package org.h2arc.builder.profile.fit;

import java.util.function.BiFunction;
import org.h2arc.builder.profile.foreign.ForestPrior;
import org.h2arc.builder.profile.model.Knots;
import org.h2arc.builder.profile.model.SpectrumModel;

/** Gives each segment that lies in a forest a prior for its foreign lines. */
final class Forests {
  private Forests() {}

  static SpectrumModel typical(SpectrumModel model) {
    return with(model, ForestPrior::typical);
  }

  static SpectrumModel learnt(SpectrumModel model) {
    return with(
        with(model, ForestPrior::learnt),
        (learnt, segment) -> priorOf(learnt, segment).roughlyCalibrated(learnt, segment));
  }

  /** For a model that has {@link #learnt} its forests, and whose weights are final. */
  static SpectrumModel calibrated(SpectrumModel learnt) {
    return with(
        with(learnt, (model, segment) -> priorOf(model, segment).untempered()),
        (model, segment) -> priorOf(model, segment).calibrated(model, segment));
  }

  private static ForestPrior priorOf(SpectrumModel model, int segment) {
    return (ForestPrior) model.continuum(segment).prior();
  }

  private static SpectrumModel with(
      SpectrumModel model, BiFunction<SpectrumModel, Integer, ForestPrior> prior) {
    if (model.problem().knots().stream().noneMatch(Knots::inForest)) {
      return model;
    }
    return model.withPriors(
        continuum -> {
          Knots knots = continuum.prior().knots();
          int segment = model.problem().windows().get(knots.firstWindow()).segment();
          return knots.inForest() ? prior.apply(model, segment) : continuum.prior();
        });
  }
}
