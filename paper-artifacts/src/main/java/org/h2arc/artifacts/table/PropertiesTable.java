package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.h2arc.artifacts.table.Table.Cell;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;

/** Table 1, the properties of one component, with only the notes that its cells call for. */
final class PropertiesTable {

  /** Rows go in the order of these prefixes, the paper's first; anything else follows. */
  private static final List<String> ROW_ORDER =
      List.of(Quantities.TOTAL_COLUMN, "logN_J", "T0", "b_J", Quantities.LOG_BAYES_FACTOR);

  private final Summary summary;
  private final String component;
  private final List<Result> results;
  private final List<Model> columns;

  PropertiesTable(Summary summary, String component) {
    this.summary = summary;
    this.component = component;
    this.results = summary.results().stream().filter(r -> r.component().equals(component)).toList();
    List<Model> models = results.stream().map(Result::model).distinct().sorted().toList();
    this.columns =
        models.size() == 1 ? models : models.stream().filter(m -> m != Model.COMBINED).toList();
  }

  Table table() {
    List<Text> header = new ArrayList<>(List.of(Text.literal("Quantity")));
    columns.forEach(model -> header.add(ResultFormat.label(model)));
    List<List<Cell>> rows =
        results.stream()
            .map(Result::quantity)
            .distinct()
            .sorted(
                Comparator.comparingInt(PropertiesTable::rank)
                    .thenComparingInt(ResultFormat::level))
            .flatMap(quantity -> rows(quantity).stream())
            .toList();
    Text title = Table.titled(Text.of("H_{2} properties of"), summary, component);
    return new Table(title, header, rows, notes());
  }

  private static int rank(String quantity) {
    return (int) ROW_ORDER.stream().takeWhile(prefix -> !quantity.startsWith(prefix)).count();
  }

  /** The row across the models; then, spanning them, the result that combines them. */
  private List<List<Cell>> rows(String quantity) {
    List<List<Cell>> rows = new ArrayList<>();
    Text label = ResultFormat.label(quantity);
    if (columns.stream().anyMatch(m -> summary.result(component, m, quantity).isPresent())) {
      List<Cell> row = new ArrayList<>(List.of(Cell.of(label)));
      columns.forEach(model -> row.add(cell(model, quantity)));
      rows.add(row);
      label = Text.of("%s, combined", label);
    }
    Cell combined = cell(Model.COMBINED, quantity);
    if (!columns.contains(Model.COMBINED) && combined.result() != null) {
      rows.add(List.of(Cell.of(label), combined));
    }
    boolean blank =
        rows.stream()
            .flatMap(row -> row.stream().skip(1))
            .allMatch(cell -> cell.text().equals(ResultFormat.NO_VALUE));
    // An unmeasured level keeps its column's row, but needs no empty rows for b and T as well.
    return blank && !quantity.startsWith("logN_") ? List.of() : rows;
  }

  private Cell cell(Model model, String quantity) {
    return summary
        .result(component, model, quantity)
        .map(result -> new Cell(ResultFormat.value(result), result))
        .orElse(Cell.of(ResultFormat.NO_VALUE));
  }

  private List<Text> notes() {
    List<Text> notes = new ArrayList<>();
    if (any(r -> r.status() == Status.MEASURED && r.value().p84() > r.value().p16())) {
      notes.add(Text.of("Values are medians, with errors that span the central 68 %."));
    }
    if (any(r -> r.status() == Status.UPPER_LIMIT)) {
      notes.add(Text.of("Upper limits are 95th percentiles."));
    }
    if (any(r -> r.status() == Status.LOWER_LIMIT || Double.isInfinite(r.value().median()))) {
      notes.add(Text.of("Lower limits are 16th percentiles."));
    }
    if (any(r -> r.quantity().equals(Quantities.LOG_BAYES_FACTOR))) {
      notes.add(Text.of("*B* is the Bayes factor against independent *b*."));
    }
    if (summary.cloud(component).filter(c -> c.entry() == Cloud.Entry.COLUMNS).isPresent()) {
      notes.add(Text.of("The level columns were given in the recipe, not measured here."));
    }
    List<Text> multimodal =
        results.stream()
            .filter(r -> r.multimodal() && r.status() != Status.NOT_MEASURED)
            .map(PropertiesTable::wideInterval)
            .toList();
    if (!multimodal.isEmpty()) {
      notes.add(
          Text.of(
              "%s The posterior is multimodal. Central 95 % intervals: %s.",
              ResultFormat.DAGGER, Text.join("; ", multimodal)));
    }
    return notes;
  }

  private static Text wideInterval(Result result) {
    return Text.of(
        "%s to %s for %s (%s)",
        ResultFormat.bare(result.quantity(), result.value().p2point5()),
        ResultFormat.bare(result.quantity(), result.value().p97point5()),
        ResultFormat.symbol(result.quantity()),
        result.model().label());
  }

  private boolean any(Predicate<Result> test) {
    return results.stream().anyMatch(test);
  }
}
