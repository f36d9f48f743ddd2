package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.h2arc.builder.recipe.ShippedFile;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.InputTable;
import org.h2arc.builder.table.Tables;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Interval;

/**
 * The shipped models over metallicity, depth, density, field and temperature. Their log columns are
 * a tensor product of cubic splines, in the logs of all five. The values lie in one array with the
 * axes in that order, so interpolating along the leading axis is a weighted sum of its blocks.
 */
final class GeneralGrid {
  static final String SETTINGS =
      "Cloudy 17 with its large H2 model. Plane-parallel slabs of constant density and temperature,"
          + " lit from one side by the cosmic microwave background and a Draine field without"
          + " ionising photons; metals and grains scaled alike; default cosmic rays; no turbulence.";

  private static final class Shipped {
    static final GeneralGrid GRID =
        new GeneralGrid(ShippedFile.read(GeneralGrid.class, "general-models.csv"));
  }

  /** One parameter's nodes, and the spline over them or over their logs. */
  private static final class Dimension {
    final double[] nodes;
    private final boolean isSplinedInLog;
    private final CubicSpline spline;

    Dimension(double[] ofEachRow, boolean isSplinedInLog) {
      this.nodes = Arrays.stream(ofEachRow).distinct().sorted().toArray();
      this.isSplinedInLog = isSplinedInLog;
      this.spline = new CubicSpline(Arrays.stream(nodes).map(this::coordinate).toArray());
    }

    Interval range() {
      return new Interval(nodes[0], nodes[nodes.length - 1]);
    }

    double[] weightsAt(double value) {
      return spline.weightsAt(coordinate(value));
    }

    double[][] weightsAt(double[] values) {
      return Arrays.stream(values).mapToObj(this::weightsAt).toArray(double[][]::new);
    }

    private double coordinate(double value) {
      return isSplinedInLog ? StrictMath.log10(value) : value;
    }
  }

  private final Dimension metallicity;
  private final Dimension logNH2;
  private final Dimension logDensity;
  private final Dimension logFieldOverDensity;
  private final Dimension temperatureK;
  private final double[] logColumns;

  private GeneralGrid(InputFile file) {
    InputTable table = Tables.read(file, "metallicity", "logN_H2");
    List<Node> rows = ModelTable.read(table);
    double[][] parameters = {
      numbers(table, "metallicity"),
      numbers(table, "logN_H2"),
      rows.stream().mapToDouble(Node::logDensity).toArray(),
      rows.stream().mapToDouble(Node::logFieldOverDensity).toArray(),
      rows.stream().mapToDouble(Node::temperatureK).toArray()
    };
    metallicity = new Dimension(parameters[0], true);
    logNH2 = new Dimension(parameters[1], false);
    logDensity = new Dimension(parameters[2], false);
    logFieldOverDensity = new Dimension(parameters[3], false);
    temperatureK = new Dimension(parameters[4], true);
    List<Dimension> dimensions =
        List.of(metallicity, logNH2, logDensity, logFieldOverDensity, temperatureK);
    int levels = rows.get(0).logNLevels().size();
    logColumns = new double[rows.size() * (levels + 1)];
    for (int row = 0; row < rows.size(); row++) {
      int slot = 0;
      for (int axis = 0; axis < parameters.length; axis++) {
        double[] nodes = dimensions.get(axis).nodes;
        slot = slot * nodes.length + Arrays.binarySearch(nodes, parameters[axis][row]);
      }
      double[] columns = ModelGrid.columnsOf(rows.get(row), levels);
      System.arraycopy(columns, 0, logColumns, slot * columns.length, columns.length);
    }
  }

  static GeneralGrid shipped() {
    return Shipped.GRID;
  }

  Interval metallicityRange() {
    return metallicity.range();
  }

  Interval logNH2Range() {
    return logNH2.range();
  }

  /** The nodes along log n_H, log(I_UV/n_H) and T. */
  List<List<Double>> axes() {
    return Stream.of(logDensity, logFieldOverDensity, temperatureK)
        .map(dimension -> Arrays.stream(dimension.nodes).boxed().toList())
        .toList();
  }

  /** The models at a metallicity and a depth, both within their ranges. */
  Section at(double solarUnits, double stopLogNH2) {
    return new Section(
        blend(blend(logColumns, metallicity.weightsAt(solarUnits)), logNH2.weightsAt(stopLogNH2)));
  }

  /** The grid over density, field and temperature that is left by fixing the other two. */
  final class Section implements ModelColumns {
    private final double[] values;

    private Section(double[] values) {
      this.values = values;
    }

    @Override
    public double[][] on(FineGrid grid) {
      return on(
          grid.logDensity().values(),
          grid.logFieldOverDensity().values(),
          grid.temperatureK().values());
    }

    List<Node> nodes() {
      double[][] columns = on(logDensity.nodes, logFieldOverDensity.nodes, temperatureK.nodes);
      List<Node> nodes = new ArrayList<>();
      for (double density : logDensity.nodes) {
        for (double ratio : logFieldOverDensity.nodes) {
          for (double kelvin : temperatureK.nodes) {
            List<Double> logN =
                Arrays.stream(columns[nodes.size()]).map(ModelParameters::tidy).boxed().toList();
            nodes.add(new Node(density, ratio, kelvin, logN.get(0), logN.subList(1, logN.size())));
          }
        }
      }
      return nodes;
    }

    private double[][] on(double[] logDensities, double[] logRatios, double[] temperaturesK) {
      double[][] ofRatios = logFieldOverDensity.weightsAt(logRatios);
      double[][] ofTemperatures = temperatureK.weightsAt(temperaturesK);
      List<double[]> columns = new ArrayList<>();
      for (double[] ofDensity : logDensity.weightsAt(logDensities)) {
        double[] plane = blend(values, ofDensity);
        for (double[] ofRatio : ofRatios) {
          double[] line = blend(plane, ofRatio);
          for (double[] ofTemperature : ofTemperatures) {
            columns.add(blend(line, ofTemperature));
          }
        }
      }
      return columns.toArray(double[][]::new);
    }
  }

  /** The weighted sum of as many equal blocks as there are weights. */
  private static double[] blend(double[] blocks, double[] weights) {
    double[] sum = new double[blocks.length / weights.length];
    for (int block = 0; block < weights.length; block++) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weights[block] * blocks[block * sum.length + i];
      }
    }
    return sum;
  }

  private static double[] numbers(InputTable table, String name) {
    Column column = table.column(name);
    return table.rows().stream().mapToDouble(row -> row.number(column)).toArray();
  }
}
