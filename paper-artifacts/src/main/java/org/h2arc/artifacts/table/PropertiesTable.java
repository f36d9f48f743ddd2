package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.h2arc.artifacts.table.Table.Cell;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;

/** Table 1: a column per Doppler model, then a section for what belongs to no one of them. */
final class PropertiesTable {
  private static final Text SHARED = Text.of("For the cloud as a whole");

  private final Summary summary;
  private final String component;
  private final Caveats caveats;
  private final List<Result> results;
  private final List<Model> columns;
  private final Marks marks;

  PropertiesTable(Summary summary, String component, Predicate<String> quantities) {
    this.summary = summary;
    this.component = component;
    this.caveats = Caveats.of(summary);
    List<Result> all =
        summary.results().stream()
            .filter(r -> r.component().equals(component) && quantities.test(r.quantity()))
            .toList();
    this.results = all.stream().filter(r -> hasRow(r.quantity(), all)).toList();
    this.columns =
        results.stream().filter(r -> !isShared(r)).map(Result::model).distinct().sorted().toList();
    this.marks = new Marks(caveats.beside(results));
  }

  Table table() {
    List<Text> header = new ArrayList<>(List.of(Text.literal("Quantity")));
    columns.forEach(model -> header.add(ResultFormat.label(model)));
    List<List<Cell>> rows = new ArrayList<>();
    results.stream()
        .filter(r -> !isShared(r))
        .map(Result::quantity)
        .distinct()
        .sorted(ResultFormat.ROW_ORDER)
        .forEach(quantity -> rows.add(rowOfModels(quantity)));
    List<Result> shared = results.stream().filter(PropertiesTable::isShared).toList();
    if (columns.isEmpty()) {
      header.add(Text.literal("Value"));
    } else if (!shared.isEmpty()) {
      rows.add(List.of(Cell.of(SHARED)));
    }
    shared.forEach(result -> rows.add(List.of(Cell.of(label(result, shared)), cell(result))));
    Text title = Table.titled(Text.of("H_{2} properties of"), summary, component);
    return new Table(title, header, rows, notes());
  }

  private static boolean isShared(Result result) {
    return result.model() == Model.COMBINED || result.model() == Model.FITTED;
  }

  /** An unmeasured level keeps its column's row, but needs no empty rows for b and T as well. */
  private static boolean hasRow(String quantity, List<Result> all) {
    return quantity.startsWith("logN_")
        || all.stream()
            .anyMatch(r -> r.quantity().equals(quantity) && r.status() != Status.NOT_MEASURED);
  }

  private List<Cell> rowOfModels(String quantity) {
    List<Cell> row = new ArrayList<>(List.of(Cell.of(ResultFormat.label(quantity))));
    for (Model model : columns) {
      row.add(
          summary
              .result(component, model, quantity)
              .map(this::cell)
              .orElse(Cell.of(ResultFormat.NO_VALUE)));
    }
    return row;
  }

  private static Text label(Result result, List<Result> shared) {
    Text label = ResultFormat.label(result.quantity());
    boolean isTwice =
        shared.stream().filter(r -> r.quantity().equals(result.quantity())).count() > 1;
    return isTwice ? Text.of("%s, %s", label, result.model().label()) : label;
  }

  private Cell cell(Result result) {
    return marks.cell(result, caveats.beside(result));
  }

  private List<Text> notes() {
    List<Result> quoted = results.stream().filter(r -> !caveats.withholds(r)).toList();
    List<Text> notes = new ArrayList<>(ResultNotes.of(quoted));
    if (summary.cloud(component).filter(c -> c.entry() == Cloud.Entry.COLUMNS).isPresent()) {
      notes.add(Text.of("The level columns were given in the recipe, not measured here."));
    }
    if (columns.size() > 1
        && quoted.stream().anyMatch(r -> r.quantity().equals(Quantities.MOLECULAR_FRACTION))) {
      caveats
          .modelOfFraction(component)
          .map(
              model ->
                  Text.of(
                      "*f*(H_{2}) takes *N*(H_{2}) from the column %s.", ResultFormat.label(model)))
          .ifPresent(notes::add);
    }
    List<Text> multimodal =
        quoted.stream().filter(ResultNotes::hasDagger).map(PropertiesTable::wideInterval).toList();
    if (!multimodal.isEmpty()) {
      notes.add(
          Text.of(
              "%s The posterior is multimodal. Central 95 % intervals: %s.",
              ResultFormat.DAGGER, Text.join("; ", multimodal)));
    }
    notes.addAll(marks.notes());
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
}
