package org.h2arc.builder.profile;

import java.util.List;
import org.h2arc.builder.posterior.CloudDraws;
import org.h2arc.store.model.CloudStructure;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineWidth;
import org.jspecify.annotations.Nullable;

/**
 * What the profile method found of one component.
 *
 * @param velocityKms fitted, or the recipe's where the lines are too weak to give one
 * @param likelihoods one per level, from J = 0 to the recipe's highest
 * @param draws where the levels share a structure; each likelihood is then a marginal one, and the
 *     posteriors come from these
 */
public record FittedCloud(
    String name,
    double velocityKms,
    List<LineWidth> lines,
    List<LevelLikelihood> likelihoods,
    @Nullable CloudDraws draws,
    List<CloudStructure> structures,
    List<DetectionTest> detectionTests) {
  public FittedCloud {
    lines = List.copyOf(lines);
    likelihoods = List.copyOf(likelihoods);
    structures = List.copyOf(structures);
    detectionTests = List.copyOf(detectionTests);
  }

  /** A cloud of one part. */
  public FittedCloud(
      String name, double velocityKms, List<LineWidth> lines, List<LevelLikelihood> likelihoods) {
    this(name, velocityKms, lines, likelihoods, null, List.of(), List.of());
  }
}
