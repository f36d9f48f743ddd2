package org.h2arc.web.page;

import java.util.List;
import org.h2arc.artifacts.table.Table;
import org.h2arc.store.model.LineList.Level;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Stage;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;

/** The excitation temperatures, with the columns and level data that give them. */
public final class ExcitationPage extends InterpretationPage {
  ExcitationPage(Visit visit) {
    super(visit, "Excitation", Stage.EXCITATION, "columns");
  }

  public Table results() {
    return Results.table(visit, ExcitationPage::isShown);
  }

  public PageTable<Level> levels() {
    List<Level> levels =
        visit.sightline().lines().levels().stream()
            .filter(
                l ->
                    visit
                        .summary()
                        .headline(component.name(), Quantities.levelColumn(l.j()))
                        .isPresent())
            .toList();
    return new PageTable<>("levels", levels)
        .number("j", "*J*", 0, Level::j)
        .number("energy_K", "*E*_{J}/*k* [K]", 1, Level::energyK)
        .number("weight", "*g*_{J}", 0, Level::weight);
  }

  @Override
  List<Result> shown() {
    return Results.of(visit, ExcitationPage::isShown);
  }

  @Override
  List<Tabular> tables() {
    return List.of(Results.rows(visit, ExcitationPage::isShown), levels(), settings());
  }

  private static boolean isShown(String quantity) {
    return Quantities.isTemperature(quantity)
        || quantity.startsWith("logN_J")
        || quantity.equals(Quantities.TOTAL_COLUMN);
  }
}
