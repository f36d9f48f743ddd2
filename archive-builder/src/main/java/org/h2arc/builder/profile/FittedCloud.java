package org.h2arc.builder.profile;

import java.util.List;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineWidth;

/**
 * What the profile method found of one component.
 *
 * @param velocityKms fitted, or the recipe's where the lines are too weak to give one
 * @param likelihoods one per level, from J = 0 to the recipe's highest
 */
public record FittedCloud(
    String name, double velocityKms, List<LineWidth> lines, List<LevelLikelihood> likelihoods) {
  public FittedCloud {
    lines = List.copyOf(lines);
    likelihoods = List.copyOf(likelihoods);
  }
}
