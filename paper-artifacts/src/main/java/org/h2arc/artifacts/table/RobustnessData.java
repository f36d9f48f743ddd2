package org.h2arc.artifacts.table;

import java.util.function.Function;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.store.model.Robustness;

/** One of the tables of robustness in an export, with every shift as its data. */
public record RobustnessData(Robustness robustness, Function<RobustnessTables, Table> which)
    implements PaperTable {

  @Override
  public Table display() {
    return which.apply(new RobustnessTables(robustness));
  }

  @Override
  public DataTable<?> data() {
    return DataTable.of(RobustnessRow.of(robustness))
        .text("variation", "the choice", RobustnessRow::variation)
        .text("description", "the choice in words", RobustnessRow::description)
        .text("baseline", "the variation that it departs from, if any", RobustnessRow::baseline)
        .text("cloud", "component", RobustnessRow::component)
        .text("quantity", "the result, or claim: and an id", RobustnessRow::quantity)
        .number("shift", Unit.NONE, "in the quantity's own unit", RobustnessRow::shift)
        .number(
            "shift_sigma",
            Unit.NONE,
            "over the larger of the two errors",
            RobustnessRow::shiftSigma)
        .text("status", "status or verdict under the choice", RobustnessRow::status)
        .flag("flips", "whether that has changed", RobustnessRow::flips)
        .text("skipped", "why the choice was not run", RobustnessRow::skipped);
  }
}
