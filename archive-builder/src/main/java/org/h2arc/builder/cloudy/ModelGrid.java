package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.Interval;
import org.h2arc.store.text.Numbers;

/**
 * A complete grid of Cloudy models, whose log columns are interpolated linearly along each axis.
 * The axes are log n_H, a field and T, and may be uneven. The field is log(I_UV/n_H), as in the
 * paper, or log I_UV, which is what Cloudy's own {@code grid} command can vary.
 */
final class ModelGrid implements ModelColumns {
  /** Decks round their numbers, so parameters this close are one node. */
  private static final double SAME_LOG = 0.004;

  private static final double SAME_KELVIN = 0.009;

  /** A place on an axis: the node below it, the one above, and the weight of the one above. */
  private record Bracket(int below, int above, double share) {}

  private final double[] density;
  private final double[] field;
  private final double[] temperature;
  private final boolean fieldIsRatio;
  private final int levels;
  private final List<Node> nodes;

  /** Indexed [node][N(HI), then each level]. */
  private final double[][] columns;

  /** The place starts any error. */
  ModelGrid(List<Node> models, String place) {
    density = distinct(models, Node::logDensity, SAME_LOG);
    temperature = distinct(models, Node::temperatureK, SAME_KELVIN);
    double[] ratios = distinct(models, Node::logFieldOverDensity, SAME_LOG);
    double[] fields = distinct(models, ModelGrid::logField, SAME_LOG);
    fieldIsRatio = ratios.length <= fields.length;
    field = fieldIsRatio ? ratios : fields;
    levels = models.stream().mapToInt(node -> node.logNLevels().size()).min().orElseThrow();
    nodes = arranged(models, place);
    columns = nodes.stream().map(node -> columnsOf(node, levels)).toArray(double[][]::new);
  }

  /** In order of density, field and temperature, the last running fastest. */
  List<Node> nodes() {
    return nodes;
  }

  /** How many levels, from J = 0 up, every model has. */
  int levels() {
    return levels;
  }

  /** The least box that holds every node. */
  ParameterRanges bounds() {
    double[] ratios = distinct(nodes, Node::logFieldOverDensity, SAME_LOG);
    return new ParameterRanges(ends(density), ends(ratios), ends(temperature));
  }

  /** Whether the nodes fill their box; if not, the range of log I_UV cuts off two corners. */
  boolean fillsBounds() {
    return fieldIsRatio;
  }

  /** The range of log I_UV. */
  Interval logFieldRange() {
    return ends(distinct(nodes, ModelGrid::logField, SAME_LOG));
  }

  /** The nodes along log n_H, log(I_UV/n_H) and T. */
  List<List<Double>> axes() {
    double[] ratios = distinct(nodes, Node::logFieldOverDensity, SAME_LOG);
    return List.of(boxed(density), boxed(ratios), boxed(temperature));
  }

  @Override
  public double[][] on(FineGrid grid) {
    double[][] cells = new double[grid.size()][];
    Arrays.setAll(
        cells,
        i -> columnsAt(grid.logDensityAt(i), grid.logFieldOverDensityAt(i), grid.temperatureAt(i)));
    return cells;
  }

  private double[] columnsAt(double logDensity, double logFieldOverDensity, double temperatureK) {
    double logField = logFieldOverDensity + (fieldIsRatio ? 0 : logDensity);
    double[] result = new double[levels + 1];
    if (logField < field[0] - SAME_LOG || logField > field[field.length - 1] + SAME_LOG) {
      Arrays.fill(result, Double.NaN);
      return result;
    }
    Bracket n = bracket(density, logDensity);
    Bracket f = bracket(field, logField);
    Bracket t = bracket(temperature, temperatureK);
    for (int corner = 0; corner < 8; corner++) {
      boolean highN = (corner & 4) != 0;
      boolean highF = (corner & 2) != 0;
      boolean highT = (corner & 1) != 0;
      double weight = weight(n, highN) * weight(f, highF) * weight(t, highT);
      double[] node = columns[index(end(n, highN), end(f, highF), end(t, highT))];
      for (int i = 0; i < result.length; i++) {
        result[i] += weight * node[i];
      }
    }
    return result;
  }

  private List<Node> arranged(List<Node> models, String place) {
    SortedMap<Long, Node> slots = new TreeMap<>();
    for (Node model : models) {
      long slot =
          ((long) nearest(density, model.logDensity()) * field.length
                      + nearest(
                          field, fieldIsRatio ? model.logFieldOverDensity() : logField(model)))
                  * temperature.length
              + nearest(temperature, model.temperatureK());
      if (slots.put(slot, model) != null) {
        throw new H2arcException(
            place + ": two models have " + describe(slot) + ". Name the files of one grid only.");
      }
    }
    long size = (long) density.length * field.length * temperature.length;
    if (slots.size() < size) {
      long missing = 0;
      while (slots.containsKey(missing)) {
        missing++;
      }
      throw new H2arcException(
          ("%s: the grid lacks the model at %s (%s of %s are missing). Run it, or leave"
                  + " out the rest of its row.")
              .formatted(place, describe(missing), size - slots.size(), size));
    }
    return List.copyOf(slots.values());
  }

  private String describe(long slot) {
    long row = slot / temperature.length;
    return "log n_H = %s, %s = %s, T = %s K"
        .formatted(
            Numbers.shortest(density[(int) (row / field.length)]),
            fieldIsRatio ? "log(I_UV/n_H)" : "log I_UV",
            Numbers.shortest(field[(int) (row % field.length)]),
            Numbers.shortest(temperature[(int) (slot % temperature.length)]));
  }

  /** N(HI), then this many levels. */
  static double[] columnsOf(Node node, int levels) {
    double[] values = new double[levels + 1];
    Arrays.setAll(values, i -> i == 0 ? node.logNHi() : node.logNLevels().get(i - 1));
    return values;
  }

  private int index(int densityNode, int fieldNode, int temperatureNode) {
    return (densityNode * field.length + fieldNode) * temperature.length + temperatureNode;
  }

  private static double weight(Bracket bracket, boolean high) {
    return high ? bracket.share() : 1 - bracket.share();
  }

  private static int end(Bracket bracket, boolean high) {
    return high ? bracket.above() : bracket.below();
  }

  private static Bracket bracket(double[] axis, double value) {
    if (axis.length == 1) {
      return new Bracket(0, 0, 0);
    }
    int above = 1;
    while (above < axis.length - 1 && axis[above] < value) {
      above++;
    }
    double share = (value - axis[above - 1]) / (axis[above] - axis[above - 1]);
    return new Bracket(above - 1, above, Math.max(0, Math.min(1, share)));
  }

  private static int nearest(double[] axis, double value) {
    Bracket bracket = bracket(axis, value);
    return end(bracket, bracket.share() > 0.5);
  }

  private static double logField(Node node) {
    return node.logDensity() + node.logFieldOverDensity();
  }

  private static double[] distinct(
      List<Node> models, ToDoubleFunction<Node> parameter, double tolerance) {
    List<Double> values = new ArrayList<>();
    for (double value : models.stream().mapToDouble(parameter).sorted().toArray()) {
      if (values.isEmpty() || value - values.get(values.size() - 1) > tolerance) {
        values.add(ModelParameters.tidy(value));
      }
    }
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static Interval ends(double[] axis) {
    return new Interval(axis[0], axis[axis.length - 1]);
  }

  private static List<Double> boxed(double[] axis) {
    return Arrays.stream(axis).boxed().toList();
  }
}
