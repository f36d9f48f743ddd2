package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Interval;
import org.jspecify.annotations.Nullable;

/** The nodes of a grid of decks. */
public record DeckAxes(
    List<Double> logDensity, List<Double> logFieldOverDensity, List<Double> temperatureK) {
  /** The share of the posterior that a proposed axis may leave out at each end. */
  private static final double TAIL = 0.025;

  /** Of log n_H, log(I_UV/n_H) and T: about half of the general grid's steps. */
  private static final double[] LONGEST_STEP = {0.35, 0.35, 20};

  /** No gas is proposed to be thinner or colder than a neutral cloud can be. */
  private static final double[] LOWEST = {-1, Double.NEGATIVE_INFINITY, 20};

  private static final int MIN_STEPS = 2;

  /** Proposed nodes are multiples of these, so that they read well in a recipe and a paper. */
  private static final double[] ROUND_STEP = {0.05, 0.05, 5};

  /**
   * The recipe's axes. One that it leaves out surrounds the posterior, or else is that of the
   * recipe's models, or else the paper's.
   *
   * @param comparison with the general grid, if there is one
   */
  public static DeckAxes of(CloudySettings settings, @Nullable CloudyComparison comparison) {
    List<List<Double>> given = given(settings);
    List<List<Double>> usual = areGiven(settings) ? given : usual(settings, comparison);
    List<List<Double>> axes =
        IntStream.range(0, given.size())
            .mapToObj(i -> (given.get(i).isEmpty() ? usual : given).get(i))
            .toList();
    return new DeckAxes(axes.get(0), axes.get(1), axes.get(2));
  }

  /** Whether the recipe leaves no axis to be chosen. */
  public static boolean areGiven(CloudySettings settings) {
    return given(settings).stream().noneMatch(List::isEmpty);
  }

  private static List<List<Double>> given(CloudySettings settings) {
    return List.of(settings.logDensity(), settings.logFieldOverDensity(), settings.temperatureK());
  }

  private static List<List<Double>> usual(
      CloudySettings settings, @Nullable CloudyComparison comparison) {
    if (comparison != null) {
      return around(comparison);
    } else if (settings.isGeneral()) {
      return GeneralGrid.shipped().axes();
    }
    CloudySettings models = settings.hasModels() ? settings : CloudySettings.PAPER;
    return ModelSource.unsliced(models, new ArrayList<>()).grid().axes();
  }

  private static List<List<Double>> around(CloudyComparison comparison) {
    var axes =
        List.of(
            comparison.logDensity(), comparison.logFieldOverDensity(), comparison.temperatureK());
    double[] mass =
        comparison.posteriors().get(comparison.posteriors().size() - 1).mass().toDoubles();
    List<List<Double>> nodes = new ArrayList<>();
    int stride = mass.length;
    for (int i = 0; i < axes.size(); i++) {
      double[] sums = new double[axes.get(i).count()];
      stride /= sums.length;
      for (int cell = 0; cell < mass.length; cell++) {
        sums[cell / stride % sums.length] += mass[cell];
      }
      Distribution marginal = Distribution.of(axes.get(i), sums);
      List<Double> own = GeneralGrid.shipped().axes().get(i);
      Interval whole = new Interval(own.get(0), own.get(own.size() - 1));
      Interval range =
          new Interval(
              beyondEdge(marginal, TAIL, whole.min(), whole, -LONGEST_STEP[i]),
              beyondEdge(marginal, 1 - TAIL, whole.max(), whole, LONGEST_STEP[i]));
      nodes.add(
          covering(
              new Interval(Math.max(LOWEST[i], range.min()), range.max()),
              LONGEST_STEP[i],
              ROUND_STEP[i]));
    }
    return nodes;
  }

  /**
   * A quantile, moved one step out if it lies at an edge of the general grid, and two if the median
   * does. The posterior was cut off there, and the new grid should not cut it off again.
   */
  private static double beyondEdge(
      Distribution marginal, double share, double edge, Interval whole, double step) {
    long steps =
        DoubleStream.of(share, 0.5)
            .map(marginal::quantile)
            .filter(value -> Math.abs(value - edge) < GridChecks.EDGE_WIDTH * whole.length())
            .count();
    return marginal.quantile(share) + steps * step;
  }

  /** Even, round nodes that cover the range, and overhang both of its ends about equally. */
  private static List<Double> covering(Interval range, double longestStep, double unit) {
    long low = (long) Math.floor(range.min() / unit);
    long high = (long) Math.ceil(range.max() / unit);
    int steps = Math.max(MIN_STEPS, (int) Math.ceil((high - low) * unit / longestStep - 1e-9));
    long step = Math.max(1, (high - low + steps - 1) / steps);
    long first = low - (step * steps - (high - low)) / 2;
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> ModelParameters.tidy((first + i * step) * unit))
        .toList();
  }
}
