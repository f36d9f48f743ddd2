package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.excitation.Excitation;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.Interval;
import org.h2arc.store.text.Numbers;

/** The ways in which a grid, rather than the data, can decide the answer; each as a warning. */
final class GridChecks {
  /** The outer share of an axis that counts as its edge. */
  private static final double EDGE_WIDTH = 0.1;

  /** Half of what a flat posterior puts at an edge. */
  private static final double EDGE_MASS = 0.05;

  private static final double POOR_FIT_LEVEL = 0.999;
  private static final double MIN_EFFECTIVE_CELLS = 10;

  /** Self-shielding changes the models markedly over a factor of two in N(H2). */
  private static final double STOP_TOLERANCE_DEX = 0.3;

  private GridChecks() {}

  static List<String> edges(GridPosterior posterior, ModelGrid models, Box prior) {
    FineGrid grid = posterior.grid();
    List<String> edges = new ArrayList<>();
    edges.addAll(edges(posterior, "log n_H", prior.logDensity(), grid::logDensityAt));
    edges.addAll(
        edges(
            posterior, "log(I_UV/n_H)", prior.logFieldOverDensity(), grid::logFieldOverDensityAt));
    if (!models.fillsBounds()) {
      IntToDoubleFunction logField = i -> grid.logDensityAt(i) + grid.logFieldOverDensityAt(i);
      edges.addAll(edges(posterior, "log I_UV", models.logFieldRange(), logField));
    }
    edges.addAll(edges(posterior, "T", prior.temperatureK(), grid::temperatureAt));
    return edges.isEmpty()
        ? List.of()
        : List.of(
            "The posterior leans on the edge of the Cloudy grid: the outer tenth of an axis holds "
                + String.join(", ", edges)
                + ". The grid's extent shapes n_H and I_UV; extend it there.");
  }

  static boolean isPoorFit(GridPosterior posterior, int levelsCompared) {
    return posterior.bestChiSquare()
        > new ChiSquaredDistribution(levelsCompared).inverseCumulativeProbability(POOR_FIT_LEVEL);
  }

  static List<String> fit(GridPosterior posterior, int levelsCompared) {
    List<String> warnings = new ArrayList<>();
    if (isPoorFit(posterior, levelsCompared)) {
      warnings.add(
          ("No Cloudy model matches the level columns: the best misses by %s in chi-square"
                  + " over %s levels. Do not quote n_H and I_UV; compute a grid for this cloud with"
                  + " h2arc cloudy-decks.")
              .formatted(Numbers.significant(posterior.bestChiSquare(), 3), levelsCompared));
    } else if (posterior.effectiveCells() < MIN_EFFECTIVE_CELLS
        && posterior.grid().size() > MIN_EFFECTIVE_CELLS) {
      warnings.add(
          "The posterior of the Cloudy comparison rests on a few cells of the fine grid, so its"
              + " intervals are rough. Narrow the grid's axes in the recipe.");
    }
    return warnings;
  }

  /**
   * The slabs must end near the columns that the data allow, which are NaN if none was measured.
   */
  static List<String> stop(ModelGrid models, Interval logNH2) {
    var totals = models.nodes().stream().mapToDouble(GridChecks::logTotal).summaryStatistics();
    if (logNH2.max() < totals.getMin() - STOP_TOLERANCE_DEX
        || logNH2.min() > totals.getMax() + STOP_TOLERANCE_DEX) {
      return List.of(
          ("The Cloudy slabs hold log N(H2) = %s, but this cloud has %s. They do not"
                  + " describe it; compute a grid with h2arc cloudy-decks.")
              .formatted(
                  RangeText.shortest(
                      new Interval(
                          Math.rint(10 * totals.getMin()) / 10,
                          Math.rint(10 * totals.getMax()) / 10)),
                  Numbers.fixed(Double.isFinite(logNH2.min()) ? logNH2.min() : logNH2.max(), 1)));
    }
    return List.of();
  }

  private static double logTotal(Node node) {
    return Excitation.total(node.logNLevels().stream().map(logN -> new double[] {logN}).toList())[
        0];
  }

  private static List<String> edges(
      GridPosterior posterior, String name, Interval range, IntToDoubleFunction coordinate) {
    List<String> edges = new ArrayList<>();
    for (double end : new double[] {range.min(), range.max()}) {
      double share =
          posterior.massWhere(
              cell -> Math.abs(coordinate.applyAsDouble(cell) - end) < EDGE_WIDTH * range.length());
      if (share > EDGE_MASS) {
        edges.add(Numbers.fixed(100 * share, 0) + " % at " + name + " = " + Numbers.shortest(end));
      }
    }
    return edges;
  }
}
