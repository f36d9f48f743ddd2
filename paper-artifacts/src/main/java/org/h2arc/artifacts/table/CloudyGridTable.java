package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.table.Table.Cell;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.text.Numbers;

/** Table 2: the parameters of the Cloudy models. */
public record CloudyGridTable(Subject subject) implements PaperTable {

  /** Grid values are typed by people, so anything finer than this is rounding. */
  private static final double RESOLUTION = 1e-6;

  /** A description may start with the recipe's name for the grid, which means nothing in print. */
  private static final String SHIPPED = "^The shipped grid \"[^\"]*\": ";

  private record Parameter(String name, Unit unit, Text label, List<Double> values) {

    double min() {
      return values.get(0);
    }

    double max() {
      return values.get(values.size() - 1);
    }

    /** NaN for a single value, or for uneven steps. */
    double step() {
      double mean = (max() - min()) / (values.size() - 1);
      boolean even =
          IntStream.range(0, values.size())
              .allMatch(i -> Math.abs(values.get(i) - min() - i * mean) < RESOLUTION);
      return even ? mean : Double.NaN;
    }

    List<Cell> row() {
      Text range =
          values.size() == 1 ? number(min()) : Text.of("%s to %s", number(min()), number(max()));
      Text uneven = values.size() == 1 ? ResultFormat.NO_VALUE : Text.literal("uneven");
      return List.of(
          Cell.of(label), Cell.of(range), Cell.of(Double.isNaN(step()) ? uneven : number(step())));
    }
  }

  @Override
  public Table display() {
    List<Text> notes = new ArrayList<>();
    notes.add(
        Text.of(
            "The grid has %s models. *I*_{UV} is in units of the Draine (1978) field.",
            cloudy().nodes().size()));
    for (Parameter parameter : parameters()) {
      if (parameter.values().size() > 1 && Double.isNaN(parameter.step())) {
        List<Text> values = parameter.values().stream().map(CloudyGridTable::number).toList();
        notes.add(Text.of("%s takes the values %s.", parameter.label(), Text.join(", ", values)));
      }
    }
    notes.add(
        Text.literal(
            cloudy()
                .description()
                .replaceFirst(SHIPPED, "")
                .replaceFirst("([^.\\s])\\s*$", "$1.")));
    return new Table(
        Table.titled(Text.of("Cloudy grid for"), subject.summary(), subject.name()),
        List.of(Text.of("Parameter"), Text.of("Range"), Text.of("Step")),
        parameters().stream().map(Parameter::row).toList(),
        notes);
  }

  /** A row each for the least value, the greatest and the step, so that columns have units. */
  @Override
  public DataTable<?> data() {
    DataTable<Integer> table =
        DataTable.indexed(3)
            .text(
                "row", "the step is empty or NaN where uneven", List.of("min", "max", "step")::get);
    for (Parameter p : parameters()) {
      table.number(
          p.name(), p.unit(), p.label().plain(), new double[] {p.min(), p.max(), p.step()});
    }
    return table;
  }

  private List<Parameter> parameters() {
    return List.of(
        new Parameter(
            "log_I_UV_over_n_H",
            Unit.LOG_CM3,
            Text.of("log(*I*_{UV}/*n*_{H}) [cm^{3}]"),
            values(Node::logFieldOverDensity)),
        new Parameter(
            "log_n_H",
            Unit.LOG_PER_CM3,
            Text.of("log *n*_{H} [cm^{−3}]"),
            values(Node::logDensity)),
        new Parameter("T_K", Unit.KELVIN, Text.of("*T* [K]"), values(Node::temperatureK)));
  }

  private List<Double> values(ToDoubleFunction<Node> parameter) {
    return cloudy().nodes().stream()
        .map(node -> rounded(parameter.applyAsDouble(node)))
        .distinct()
        .sorted()
        .toList();
  }

  private CloudyComparison cloudy() {
    return subject.cloudy().orElseThrow();
  }

  private static double rounded(double value) {
    return Math.round(value / RESOLUTION) / Math.rint(1 / RESOLUTION);
  }

  private static Text number(double value) {
    return Text.number(Numbers.shortest(rounded(value)));
  }
}
