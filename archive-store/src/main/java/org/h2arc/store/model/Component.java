package org.h2arc.store.model;

import java.util.List;
import java.util.Optional;
import org.h2arc.store.grid.ProbabilityMap;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one cloud.
 *
 * @param widths every line that was considered; empty for published columns
 * @param likelihoods one per level from J = 0 up; empty for published columns
 * @param posteriors one per Doppler model; empty for published columns
 * @param detectionTests empty where the method made none
 * @param structures by their number of parts; empty unless sub-components were sampled
 * @param species those other than H2 that the recipe lists
 */
public record Component(
    String name,
    List<LineWidth> widths,
    List<LevelLikelihood> likelihoods,
    List<ModelPosterior> posteriors,
    List<CurveOfGrowth> curves,
    @Nullable Hydrogen hydrogen,
    @Nullable CloudyComparison cloudy,
    @Nullable Kinematics kinematics,
    List<DetectionTest> detectionTests,
    List<CloudStructure> structures,
    List<SpeciesColumn> species) {
  public Component {
    widths = List.copyOf(widths);
    likelihoods = List.copyOf(likelihoods);
    posteriors = List.copyOf(posteriors);
    curves = List.copyOf(curves);
    detectionTests = List.copyOf(detectionTests);
    structures = List.copyOf(structures);
    species = List.copyOf(species);
  }

  /** A component of format 1. */
  public Component(
      String name,
      List<LineWidth> widths,
      List<LevelLikelihood> likelihoods,
      List<ModelPosterior> posteriors,
      List<CurveOfGrowth> curves,
      @Nullable Hydrogen hydrogen,
      @Nullable CloudyComparison cloudy,
      @Nullable Kinematics kinematics) {
    this(
        name,
        widths,
        likelihoods,
        posteriors,
        curves,
        hydrogen,
        cloudy,
        kinematics,
        List.of(),
        List.of(),
        List.of());
  }

  public Optional<ModelPosterior> posterior(Model model) {
    return posteriors.stream().filter(posterior -> posterior.model() == model).findFirst();
  }

  /** A level's posterior over log N (rows) and b (columns). */
  public ProbabilityMap posteriorMap(Model model, int j) {
    return posterior(model).orElseThrow().levels().get(j).map(likelihoods.get(j).grid());
  }

  public Component withHydrogen(@Nullable Hydrogen hydrogen) {
    return new Component(
        name,
        widths,
        likelihoods,
        posteriors,
        curves,
        hydrogen,
        cloudy,
        kinematics,
        detectionTests,
        structures,
        species);
  }

  public Component withCloudy(@Nullable CloudyComparison cloudy) {
    return new Component(
        name,
        widths,
        likelihoods,
        posteriors,
        curves,
        hydrogen,
        cloudy,
        kinematics,
        detectionTests,
        structures,
        species);
  }

  public Component withKinematics(@Nullable Kinematics kinematics) {
    return new Component(
        name,
        widths,
        likelihoods,
        posteriors,
        curves,
        hydrogen,
        cloudy,
        kinematics,
        detectionTests,
        structures,
        species);
  }

  /** A component of which nothing is known yet. */
  public static Component named(String name) {
    return new Component(
        name, List.of(), List.of(), List.of(), List.of(), null, null, null, List.of(), List.of(),
        List.of());
  }
}
