package org.h2arc.web.page;

import java.util.List;
import java.util.Objects;
import org.h2arc.artifacts.table.ColumnMatch;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.table.Table;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Stage;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;

/** The density and radiation field, and the Cloudy models that give them. */
public final class CloudyPage extends InterpretationPage {

  private final CloudyComparison cloudy;

  CloudyPage(Visit visit) {
    super(visit, "Density and radiation field", Stage.CLOUDY, "cloudy");
    cloudy = Objects.requireNonNull(component.cloudy());
  }

  public Table results() {
    return Results.table(visit, Results::isOfCloudy);
  }

  /** Empty for a version of release 1.0.0, which archived no predictions. */
  public PageTable<ColumnMatch> columns() {
    Caveats caveats = Caveats.of(visit.summary());
    return new PageTable<>("columns", ColumnMatch.all(visit.summary(), component.name(), cloudy))
        .text("quantity", "Column", match -> match.predicted().quantity())
        .text("model", "Model", match -> match.observed().model().label())
        .text("status", "Status", match -> match.observed().status().label())
        .number("observed", "Observed", 2, ColumnMatch::value)
        .number("observed_p16", "16 %", 2, ColumnMatch::low)
        .number("observed_p84", "84 %", 2, ColumnMatch::high)
        .number("predicted", "Predicted", 2, match -> match.predicted().median())
        .number("predicted_p16", "16 %", 2, match -> match.predicted().p16())
        .number("predicted_p84", "84 %", 2, match -> match.predicted().p84())
        .number("residual", "Difference", 2, ColumnMatch::residual)
        .text("caveats", "Caveats", match -> Caveats.codes(caveats.beside(match.observed())));
  }

  public PageTable<Node> nodes() {
    PageTable<Node> table =
        new PageTable<>("models", cloudy.nodes())
            .number("log_density", "log *n*_{H}", 2, Node::logDensity)
            .number("log_field_over_density", "log *I*_{UV}/*n*_{H}", 2, Node::logFieldOverDensity)
            .number("temperature_K", "*T* [K]", 0, Node::temperatureK)
            .number(
                Quantities.ATOMIC_COLUMN,
                ResultFormat.symbol(Quantities.ATOMIC_COLUMN),
                2,
                Node::logNHi);
    int levels = cloudy.nodes().stream().mapToInt(node -> node.logNLevels().size()).min().orElse(0);
    for (int j = 0; j < levels; j++) {
      int level = j;
      String quantity = Quantities.levelColumn(j);
      table.number(
          quantity, ResultFormat.symbol(quantity), 2, node -> node.logNLevels().get(level));
    }
    return table;
  }

  @Override
  List<Result> shown() {
    return Results.of(visit, Results::isOfCloudy);
  }

  @Override
  List<Tabular> tables() {
    return List.of(Results.rows(visit, Results::isOfCloudy), nodes(), settings(), columns());
  }

  @Override
  void describe(Json json) {
    Json posteriors = new Json();
    cloudy
        .posteriors()
        .forEach(posterior -> posteriors.put(posterior.model().label(), posterior.map()));
    json.put("description", cloudy.description()).put("posteriors", posteriors);
  }
}
