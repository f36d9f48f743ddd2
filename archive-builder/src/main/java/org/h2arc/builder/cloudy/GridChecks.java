package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.excitation.Excitation;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.text.Numbers;

/** The ways in which a grid, rather than the data, can decide the answer. */
final class GridChecks {
  /** The outer share of an axis that counts as its edge. */
  static final double EDGE_WIDTH = 0.1;

  /** Half of what a flat posterior puts at an edge. */
  private static final double EDGE_MASS = 0.05;

  private static final double POOR_FIT_LEVEL = 0.999;
  private static final double MIN_EFFECTIVE_CELLS = 10;

  /** Self-shielding changes the models markedly over a factor of two in N(H2). */
  private static final double STOP_TOLERANCE_DEX = 0.3;

  /** Slabs whose levels add up to within this of each other were stopped at one N(H2). */
  private static final double SAME_DEPTH_DEX = 0.05;

  /** With more of the prior's width left, the prior gives more of the precision than the data. */
  private static final double MAX_SHARE_OF_PRIOR_WIDTH = Math.sqrt(0.5);

  /** A 68 % interval wider than this does not give even the order of magnitude. */
  private static final double MAX_WIDTH_DEX = 1;

  /** One end of an axis, and the share of the posterior near it. */
  private record Edge(String axis, double end, double mass) {
    String text() {
      return Numbers.fixed(100 * mass, 0) + " % at " + axis + " = " + Numbers.shortest(end);
    }
  }

  private GridChecks() {}

  /** With its median at an edge of density or field, a posterior gives a limit at best. */
  static Optional<Remark> edges(
      GridPosterior posterior, ModelSource source, ParameterRanges prior) {
    FineGrid grid = posterior.grid();
    DoubleUnaryOperator asIs = DoubleUnaryOperator.identity();
    List<Edge> edges = new ArrayList<>();
    edges.addAll(edges(posterior, "log n_H", prior.logDensity(), grid::logDensityAt, asIs));
    edges.addAll(
        edges(
            posterior,
            "log(I_UV/n_H)",
            prior.logFieldOverDensity(),
            grid::logFieldOverDensityAt,
            asIs));
    if (!source.grid().fillsBounds()) {
      IntToDoubleFunction logField = i -> grid.logDensityAt(i) + grid.logFieldOverDensityAt(i);
      edges.addAll(edges(posterior, "log I_UV", source.grid().logFieldRange(), logField, asIs));
    }
    boolean holdsMedian = edges.stream().anyMatch(edge -> edge.mass() > 0.5);
    edges.addAll(
        edges(
            posterior,
            "T",
            prior.temperatureK(),
            grid::temperatureAt,
            source::temperatureCoordinate));
    if (edges.isEmpty()) {
      return Optional.empty();
    }
    String facts =
        " The outer tenth of an axis holds %s. The grid's extent shapes n_H and I_UV; %s."
            .formatted(
                edges.stream().map(Edge::text).collect(Collectors.joining(", ")),
                source.isGeneral()
                    ? "h2arc cloudy-decks proposes one that reaches further"
                    : "extend it there");
    String atEdge =
        source.isGeneral()
            ? "The general Cloudy grid cannot give n_H and I_UV, because the data push them to its edge."
            : "The data push n_H and I_UV to the edge of the Cloudy grid.";
    return Optional.of(
        holdsMedian
            ? new Remark(NoticeCode.CLOUDY_AT_EDGE, atEdge + facts)
            : new Remark(
                NoticeCode.CLOUDY_EDGE,
                "The posterior reaches the edge of the Cloudy grid." + facts));
  }

  static boolean isPoorFit(GridPosterior posterior, int columnsCompared) {
    return posterior.bestChiSquare()
        > new ChiSquaredDistribution(columnsCompared).inverseCumulativeProbability(POOR_FIT_LEVEL);
  }

  static Optional<Remark> fit(GridPosterior posterior, int columnsCompared, ModelSource source) {
    if (isPoorFit(posterior, columnsCompared)) {
      return Optional.of(
          new Remark(
              NoticeCode.CLOUDY_POOR_FIT,
              ("No Cloudy model matches the columns. The best misses by"
                      + " %s in chi-square over %s columns. Do not quote n_H and I_UV. %s")
                  .formatted(
                      Numbers.significant(posterior.bestChiSquare(), 3),
                      columnsCompared,
                      wayOut(source))));
    } else if (posterior.effectiveCells() < MIN_EFFECTIVE_CELLS
        && posterior.grid().size() > MIN_EFFECTIVE_CELLS) {
      return Optional.of(
          new Remark(
              NoticeCode.CLOUDY_ROUGH,
              "The intervals of n_H and I_UV are rough. The posterior rests on a few cells of the"
                  + " fine grid; narrow the grid's axes in the recipe."));
    }
    return Optional.empty();
  }

  /** Both distributions are over the log of the quantity. */
  static Optional<Remark> unconstrained(
      String quantity, Distribution posterior, Distribution prior) {
    double widthDex = widthDex(posterior);
    if (widthDex <= Math.min(MAX_WIDTH_DEX, MAX_SHARE_OF_PRIOR_WIDTH * widthDex(prior))) {
      return Optional.empty();
    }
    String text =
        ("The data barely constrain %s. Its 68 %% interval spans %s dex, and that of the grid's"
                + " prior alone %s. N(HI) and the levels from J = 3 up would narrow it.")
            .formatted(quantity, Numbers.fixed(widthDex, 2), Numbers.fixed(widthDex(prior), 2));
    return Optional.of(new Remark(NoticeCode.CLOUDY_UNCONSTRAINED, text, List.of(quantity)));
  }

  /**
   * The slabs must end near the columns that the data allow, which are NaN if none was measured.
   */
  static Optional<Remark> stop(ModelSource source, Interval logNH2) {
    Interval depths = source.logNH2();
    if (logNH2.max() < depths.min() - STOP_TOLERANCE_DEX
        || logNH2.min() > depths.max() + STOP_TOLERANCE_DEX) {
      return Optional.of(
          new Remark(
              NoticeCode.CLOUDY_WRONG_DEPTH,
              "The Cloudy slabs hold log N(H2) = %s, but this cloud has %s. They do not describe it. %s"
                  .formatted(
                      RangeText.fixed(depths, 1),
                      Numbers.fixed(Double.isFinite(logNH2.min()) ? logNH2.min() : logNH2.max(), 1),
                      source.isGeneral() ? "Check cloudy.stop_log_n_h2." : wayOut(source))));
    }
    return Optional.empty();
  }

  /** Where most slabs end at one N(H2), one that falls short of it has stopped early. */
  static Optional<Remark> shortSlabs(ModelGrid models) {
    List<Node> nodes = models.nodes();
    double usual = Quantiles.median(nodes.stream().mapToDouble(GridChecks::logTotal).toArray());
    long atUsual =
        nodes.stream().filter(node -> Math.abs(logTotal(node) - usual) < SAME_DEPTH_DEX).count();
    List<Node> thin =
        nodes.stream().filter(node -> logTotal(node) < usual - STOP_TOLERANCE_DEX).toList();
    if (thin.isEmpty() || 2 * atUsual <= nodes.size()) {
      return Optional.empty();
    }
    return Optional.of(
        new Remark(
            NoticeCode.CLOUDY_SHORT_SLAB,
            ("%s of %s Cloudy models stopped short of the others' log N(H2) = %s. The first, model"
                    + " %s at %s, holds %s. Run it again with a larger \"set nend\".")
                .formatted(
                    thin.size(),
                    nodes.size(),
                    Numbers.fixed(usual, 1),
                    nodes.indexOf(thin.get(0)) + 1,
                    ModelParameters.of(thin.get(0)).text(),
                    Numbers.fixed(logTotal(thin.get(0)), 1))));
  }

  /** Why no cell is allowed at all. */
  static String noMatch(ModelSource source, AtomicLikelihood atomic) {
    var logNHi = source.grid().nodes().stream().mapToDouble(Node::logNHi).summaryStatistics();
    String cause =
        atomic.text().isEmpty()
            ? "None has level columns within the likelihood grids."
            : "None has both log N(HI) %s (they span %s) and level columns that the data allow."
                .formatted(
                    atomic.text(),
                    RangeText.fixed(new Interval(logNHi.getMin(), logNHi.getMax()), 2));
    return "No Cloudy model is allowed, so n_H and I_UV are not given. "
        + cause
        + " "
        + wayOut(source);
  }

  /** The sum of the levels that the model lists. */
  static double logTotal(Node node) {
    return Excitation.total(node.logNLevels().stream().map(logN -> new double[] {logN}).toList())[
        0];
  }

  private static String wayOut(ModelSource source) {
    return source.isGeneral()
        ? "One uniform slab, lit from one side, may not describe this cloud; see which columns"
            + " miss in the figure of observed and predicted columns."
        : "Try cloudy.models = \"general\", or compute a grid for this cloud with h2arc"
            + " cloudy-decks.";
  }

  private static double widthDex(Distribution log) {
    return log.quantile(0.84) - log.quantile(0.16);
  }

  /** The scale turns a value into the coordinate in which the prior is uniform. */
  private static List<Edge> edges(
      GridPosterior posterior,
      String name,
      Interval range,
      IntToDoubleFunction valueOfCell,
      DoubleUnaryOperator scale) {
    double width =
        EDGE_WIDTH * (scale.applyAsDouble(range.max()) - scale.applyAsDouble(range.min()));
    List<Edge> edges = new ArrayList<>();
    for (double end : new double[] {range.min(), range.max()}) {
      double at = scale.applyAsDouble(end);
      double share =
          posterior.massWhere(
              cell -> Math.abs(scale.applyAsDouble(valueOfCell.applyAsDouble(cell)) - at) < width);
      if (share > EDGE_MASS) {
        edges.add(new Edge(name, end, share));
      }
    }
    return edges;
  }
}
