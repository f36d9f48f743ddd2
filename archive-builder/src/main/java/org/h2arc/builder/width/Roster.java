package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.ExpectedLines;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.firstpass.FirstPass.Placed;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.search.PatternSearch;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.model.VelocitySearch.Peak;

/**
 * Everything that absorbs: the recipe's components, the clouds that it leaves out, the local gas.
 *
 * @param fitted the components to measure
 * @param commonOffsetKms by how much the search finds the recipe's clouds off, on average
 * @param absorbing the lines of all of them that are not negligible
 */
record Roster(
    List<RoughCloud> fitted,
    List<LineToMeasure> targets,
    Matches matches,
    double commonOffsetKms,
    List<ExpectedLine> absorbing) {
  static Roster of(FirstPass firstPass, Recipe recipe, VelocitySearch search) {
    // The paper's method gives the same numbers whatever the search for whole patterns adds.
    List<Peak> peaks = search.peaks().stream().filter(peak -> !PatternSearch.gave(peak)).toList();
    Matches matches = new Matches(recipe, peaks, firstPass.overview().elementKms());
    List<Placed> placed = matches.everyCloud(recipe.selection().fitOffsets());
    List<RoughCloud> clouds = firstPass.estimate(placed);
    List<String> names = fromSpectra(recipe);
    List<RoughCloud> fitted =
        clouds.stream()
            .limit(matches.listedCount())
            .filter(cloud -> names.contains(cloud.name()))
            .toList();
    ExpectedLines known = firstPass.linesOf(clouds);
    return new Roster(
        fitted,
        targets(firstPass, fitted, matches.found(), recipe.grid().jMax()),
        matches,
        recipe.selection().fitOffsets() ? matches.meanOffsetKms() : 0,
        known.and(firstPass.localLines(placed, known)).all());
  }

  /** The names of the components to measure. */
  static List<String> fromSpectra(Recipe recipe) {
    return recipe.components().stream()
        .filter(component -> component.entry() == Cloud.Entry.SPECTRA)
        .map(ComponentSettings::name)
        .toList();
  }

  private static List<LineToMeasure> targets(
      FirstPass firstPass, List<RoughCloud> fitted, List<String> found, int jMax) {
    List<LineToMeasure> targets = new ArrayList<>();
    for (RoughCloud cloud : fitted) {
      for (RoughCloud.H2Line line : cloud.h2()) {
        if (line.transition().j() <= jMax) {
          targets.add(
              LineToMeasure.of(
                  cloud.name(), line, firstPass.overview(), found.contains(cloud.name())));
        }
      }
    }
    return targets;
  }
}
