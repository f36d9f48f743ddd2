package org.h2arc.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.artifacts.table.Table;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.SpeciesColumn;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;

/** A cloud's species other than H2: their columns, their ratios to hydrogen, and their lines. */
public final class SpeciesPage extends Page {
  /** One cell of a species' posterior. */
  private record Cell(String species, double logN, double mass) {}

  private final List<SpeciesColumn> columns;

  SpeciesPage(Visit visit) {
    super(visit);
    columns = visit.component().species();
  }

  @Override
  public Text title() {
    return Text.of("Other species in %s", visit.component().name());
  }

  public Table results() {
    return Results.table(visit, SpeciesPage::isShown);
  }

  public PageTable<SpeciesColumn.Line> lines() {
    return new PageTable<>(
            "lines", columns.stream().flatMap(column -> column.lines().stream()).toList())
        .text("line", "Line", SpeciesColumn.Line::name)
        .number("wavelength_A", "Rest wavelength [Å]", 3, SpeciesColumn.Line::restA)
        .number("model_width_mA", "Model width [mÅ]", 1, SpeciesColumn.Line::modelWidthMa)
        .data("used", SpeciesColumn.Line::used)
        .text("reason", "Fate", SpeciesColumn.Line::reason);
  }

  private PageTable<Cell> posteriors() {
    List<Cell> cells = new ArrayList<>();
    for (SpeciesColumn column : columns) {
      Distribution logN = column.logN();
      if (logN != null) {
        double[] mass = logN.mass().toDoubles();
        IntStream.range(0, mass.length)
            .forEach(i -> cells.add(new Cell(column.species(), logN.axis().at(i), mass[i])));
      }
    }
    return new PageTable<>("posteriors", cells)
        .data("species", Cell::species)
        .data("logN", Cell::logN)
        .data("mass", Cell::mass);
  }

  @Override
  List<Result> shown() {
    return Results.of(visit, SpeciesPage::isShown);
  }

  @Override
  List<Tabular> tables() {
    return List.of(Results.rows(visit, SpeciesPage::isShown), lines(), posteriors());
  }

  private static boolean isShown(String quantity) {
    return Quantities.species(quantity).isPresent();
  }
}
