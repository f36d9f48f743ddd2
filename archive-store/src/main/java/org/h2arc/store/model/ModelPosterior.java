package org.h2arc.store.model;

import java.util.List;
import org.h2arc.store.grid.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * The joint posterior of all levels under one Doppler model.
 *
 * @param logBayesFactor the natural log, against {@link Model#INDEPENDENT}
 * @param levels from J = 0 up
 * @param totalLogN the summed column of the constrained levels, if there are any
 */
public record ModelPosterior(
    Model model,
    double logBayesFactor,
    List<LevelPosterior> levels,
    @Nullable Distribution totalLogN) {
  public ModelPosterior {
    levels = List.copyOf(levels);
  }
}
