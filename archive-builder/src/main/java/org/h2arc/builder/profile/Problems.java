package org.h2arc.builder.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.PlacedCloud;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.Species;
import org.h2arc.builder.profile.species.OtherAbsorbers;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.spectrum.SegmentSetup;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Observation;

/** Turns a recipe's components into the list of absorbers. Each cloud's first species is H2. */
final class Problems {
  private Problems() {}

  /** For a recipe with at least one component that enters from spectra. */
  static Problem of(
      Observation observation, Map<String, SegmentSetup> setups, Recipe recipe, LineList lineList) {
    List<PlacedCloud> clouds = PlacedCloud.of(recipe);
    return Problem.of(
        observation,
        Exposures.of(observation, setups, recipe),
        recipe,
        lineList,
        clouds,
        absorbers(clouds, 0, recipe, lineList));
  }

  /** With further clouds, which need no windows of their own. */
  static Problem with(Problem problem, List<PlacedCloud> more) {
    List<PlacedCloud> clouds = Stream.concat(problem.clouds().stream(), more.stream()).toList();
    List<Absorber> absorbers = new ArrayList<>(problem.absorbers());
    absorbers.addAll(
        absorbers(clouds, problem.clouds().size(), problem.recipe(), problem.lineList()));
    return problem.with(clouds, absorbers);
  }

  private static List<Absorber> absorbers(
      List<PlacedCloud> clouds, int firstCloud, Recipe recipe, LineList lineList) {
    Species h2 = MolecularHydrogen.species(lineList, recipe.grid());
    List<Absorber> absorbers = new ArrayList<>();
    for (int cloud = firstCloud; cloud < clouds.size(); cloud++) {
      absorbers.addAll(Absorber.ofParts(cloud, h2, clouds.get(cloud).parts()));
      absorbers.addAll(OtherAbsorbers.of(cloud, clouds.get(cloud), lineList));
    }
    return absorbers;
  }
}
