package org.h2arc.artifacts.table;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;

/** Table 1 of an export. */
public record ResultsData(Subject subject) implements PaperTable {

  @Override
  public Table display() {
    return ResultsTable.table(subject.summary(), subject.name());
  }

  /** A row per result, as the results command gives them. */
  @Override
  public String csv(Stamp stamp) {
    return ResultsTable.stampedCsv(subject.summary(), subject.results(), stamp);
  }

  /** A row per model, so that each column holds one quantity and can have its unit. */
  @Override
  public DataTable<?> data() {
    List<Model> models = subject.results().stream().map(Result::model).distinct().sorted().toList();
    DataTable<Model> table = DataTable.of(models).text("model", "Doppler model", Model::label);
    for (String quantity : subject.results().stream().map(Result::quantity).distinct().toList()) {
      addColumn(table, quantity, "", "median", Percentiles::median);
      addColumn(table, quantity, "_p16", "16th percentile, or a range's start", Percentiles::p16);
      addColumn(table, quantity, "_p84", "84th percentile, or a range's end", Percentiles::p84);
      addColumn(table, quantity, "_p95", "95th percentile, or an upper limit", Percentiles::p95);
      table.text(
          quantity + "_status",
          "how to read the numbers",
          model ->
              subject
                  .result(model, quantity)
                  .map(Result::status)
                  .orElse(Status.NOT_MEASURED)
                  .label());
      table.flag(
          quantity + "_multimodal",
          "whether the posterior is multimodal",
          model -> subject.result(model, quantity).filter(Result::multimodal).isPresent());
    }
    return table;
  }

  private void addColumn(
      DataTable<Model> table,
      String quantity,
      String suffix,
      String description,
      ToDoubleFunction<Percentiles> part) {
    Unit unit =
        switch (Quantities.unit(quantity)) {
          case "log cm-2" -> Unit.LOG_PER_CM2;
          case "cm-3" -> Unit.PER_CM3;
          case "km/s" -> Unit.KM_PER_S;
          case "K" -> Unit.KELVIN;
          default -> Unit.NONE;
        };
    table.number(
        quantity + suffix,
        unit,
        ResultFormat.label(quantity).plain() + ": " + description,
        model ->
            part.applyAsDouble(
                subject.result(model, quantity).map(Result::value).orElse(Percentiles.NONE)));
  }
}
