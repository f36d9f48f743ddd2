package org.h2arc.builder.draft;

import java.util.List;
import java.util.function.DoubleFunction;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.likelihood.WidthLikelihood;
import org.h2arc.builder.posterior.Posteriors;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.search.H2Search;
import org.h2arc.builder.width.WidthAnalysis;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.model.VelocitySearch.Peak;

/**
 * A short spectrum holds too few lines for the search, which lets none count for over 4 sigma. So
 * its candidates are measured, and taken for clouds if a build would detect them.
 */
final class FaintClouds {
  /** A candidate was picked from many velocities, so one level is not enough. */
  private static final int LEAST_LEVELS = 2;

  /** Enough to tell whether a level is detected. */
  private static final Axis B_KMS = Axis.spanning(0.5, 20, 0.5);

  private FaintClouds() {}

  /**
   * @param recipeAt gives a recipe with one component, at a velocity
   */
  static VelocitySearch confirm(
      FirstPass firstPass, VelocitySearch search, DoubleFunction<Recipe> recipeAt) {
    List<Peak> peaks =
        search.peaks().stream()
            .map(
                peak ->
                    H2Search.isCandidate(peak) ? judged(peak, firstPass, search, recipeAt) : peak)
            .toList();
    return new VelocitySearch(search.velocityKms(), search.significance(), peaks);
  }

  private static Peak judged(
      Peak peak, FirstPass firstPass, VelocitySearch search, DoubleFunction<Recipe> recipeAt) {
    List<LineWidth> widths;
    try {
      widths =
          WidthAnalysis.measure(firstPass, recipeAt.apply(peak.velocityKms()), search)
              .byComponent()
              .values()
              .iterator()
              .next();
    } catch (H2arcException nothingToMeasure) {
      return peak;
    }
    GridSettings grid = GridSettings.PAPER;
    long levels =
        WidthLikelihood.tabulate(widths, firstPass.lines(), grid.logN(), B_KMS, grid.jMax())
            .stream()
            .filter(level -> level.deltaChiSquare() >= Posteriors.DETECTION_DELTA_CHI_SQUARE)
            .count();
    return levels < LEAST_LEVELS
        ? peak
        : new Peak(
            peak.velocityKms(),
            peak.significance(),
            true,
            "its equivalent widths detect " + levels + " levels");
  }
}
