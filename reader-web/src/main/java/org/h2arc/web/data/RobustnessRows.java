package org.h2arc.web.data;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.artifacts.table.RobustnessRow;
import org.h2arc.store.model.Robustness;
import org.h2arc.store.model.Summary;

/** Robustness in the form that {@code h2arc robustness} prints for programs. */
public final class RobustnessRows {

  private record Item(Summary sightline, RobustnessRow row) {}

  private RobustnessRows() {}

  public static Tabular of(List<Robustness> sightlines) {
    List<Item> items = new ArrayList<>();
    for (Robustness each : sightlines) {
      RobustnessRow.of(each).forEach(row -> items.add(new Item(each.summary(), row)));
    }
    PageTable<Item> table =
        new PageTable<>("results", items)
            .data("sightline", item -> item.sightline.name())
            .data("variation", item -> item.row.variation())
            .data("description", item -> item.row.description())
            .data("baseline", item -> item.row.baseline())
            .data("component", item -> item.row.component())
            .data("quantity", item -> item.row.quantity())
            .data("shift", item -> item.row.shift())
            .data("shift_sigma", item -> item.row.shiftSigma())
            .data("p16", item -> item.row.value().p16())
            .data("median", item -> item.row.value().median())
            .data("p84", item -> item.row.value().p84())
            .data("p95", item -> item.row.value().p95())
            .data("status", item -> item.row.status())
            .data("flips", item -> item.row.flips())
            .data("skipped", item -> item.row.skipped())
            .data("simulated", item -> item.sightline.simulated())
            .data("caveats", item -> item.row.caveats());
    return new Finished(table.id(), table.csv(), table.json());
  }

  /** So that no page adds columns of its own. */
  private record Finished(String id, String csv, String json) implements Tabular {}
}
