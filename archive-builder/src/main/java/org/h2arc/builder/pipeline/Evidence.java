package org.h2arc.builder.pipeline;

import java.util.List;
import org.h2arc.builder.likelihood.GoodnessOfFit;
import org.h2arc.builder.likelihood.WidthLikelihood;
import org.h2arc.builder.posterior.CloudDraws;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.store.model.CloudStructure;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.SpeciesColumn;
import org.jspecify.annotations.Nullable;

/**
 * What the data say of one component, before any prior. Every method ends here, so all later stages
 * serve them all.
 */
record Evidence(
    String component,
    List<LineWidth> widths,
    List<LevelLikelihood> likelihoods,
    List<Notice> notices,
    List<DetectionTest> detectionTests,
    @Nullable CloudDraws draws,
    List<CloudStructure> structures,
    List<SpeciesColumn> species) {
  /** With no tests of a detection. */
  Evidence(
      String component,
      List<LineWidth> widths,
      List<LevelLikelihood> likelihoods,
      List<Notice> notices) {
    this(component, widths, likelihoods, notices, List.of(), null, List.of(), List.of());
  }

  /** By the curve of growth, for the levels from J = 0 to {@code jMax}. */
  static Evidence ofWidths(
      String component, List<LineWidth> widths, LineList lines, GridSettings grid, int jMax) {
    List<LevelLikelihood> levels =
        WidthLikelihood.tabulate(widths, lines, grid.logN(), grid.bKms(), jMax);
    return new Evidence(
        component, widths, levels, GoodnessOfFit.warnings(component, widths, lines, levels));
  }

  /** The levels fitted are those of the table, whatever the grid's highest. */
  static Evidence ofTable(
      String component, List<LineWidth> widths, LineList lines, GridSettings grid) {
    return ofWidths(
        component, widths, lines, grid, widths.stream().mapToInt(LineWidth::j).max().orElse(0));
  }
}
