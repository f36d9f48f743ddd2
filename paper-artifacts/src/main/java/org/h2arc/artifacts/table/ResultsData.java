package org.h2arc.artifacts.table;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;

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
    return withResults(table, subject.summary(), subject.results(), subject::result);
  }

  /** Adds the columns of each quantity among these results; the caveats' columns come last. */
  static <R> DataTable<R> withResults(
      DataTable<R> table,
      Summary summary,
      List<Result> results,
      BiFunction<R, String, Optional<Result>> find) {
    List<String> quantities = results.stream().map(Result::quantity).distinct().toList();
    for (String quantity : quantities) {
      Function<R, Optional<Result>> result = row -> find.apply(row, quantity);
      Function<R, Percentiles> value =
          result.andThen(r -> r.map(Result::value).orElse(Percentiles.NONE));
      addColumn(table, quantity, "", "median", value.andThen(Percentiles::median));
      addColumn(
          table,
          quantity,
          "_p16",
          "16th percentile, or a range's start",
          value.andThen(Percentiles::p16));
      addColumn(
          table,
          quantity,
          "_p84",
          "84th percentile, or a range's end",
          value.andThen(Percentiles::p84));
      addColumn(
          table,
          quantity,
          "_p95",
          "95th percentile, or an upper limit",
          value.andThen(Percentiles::p95));
      table.text(
          quantity + "_status",
          "how to read the numbers",
          row -> result.apply(row).map(Result::status).orElse(Status.NOT_MEASURED).label());
      table.flag(
          quantity + "_multimodal",
          "whether the posterior is multimodal",
          row -> result.apply(row).filter(Result::multimodal).isPresent());
    }
    Caveats caveats = Caveats.of(summary);
    for (String quantity : quantities) {
      table.text(
          quantity + "_caveats",
          "codes of the caveats",
          row -> Caveats.codes(caveats.beside(find.apply(row, quantity).stream().toList())));
    }
    return table;
  }

  private static <R> void addColumn(
      DataTable<R> table,
      String quantity,
      String suffix,
      String description,
      Function<R, Double> part) {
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
        part::apply);
  }
}
