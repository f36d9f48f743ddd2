package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;

/** One cloud's results under its headline model alone, for tables that set clouds side by side. */
record Headlines(Summary summary, Cloud cloud, Model model, List<Result> results) {
  /** Of each analysed cloud. */
  static List<Headlines> of(Summary summary) {
    List<Headlines> clouds = new ArrayList<>();
    for (Cloud cloud : summary.clouds()) {
      summary
          .headline(cloud.name(), Quantities.TOTAL_COLUMN)
          .ifPresent(total -> clouds.add(of(summary, cloud, total.model())));
    }
    return clouds;
  }

  private static Headlines of(Summary summary, Cloud cloud, Model model) {
    List<Result> results =
        summary.headlines(cloud.name()).stream()
            .filter(
                r ->
                    r.status() != Status.NOT_MEASURED
                        && !r.quantity().equals(Quantities.LOG_BAYES_FACTOR))
            .toList();
    return new Headlines(summary, cloud, model, results);
  }

  Headlines only(List<String> quantities) {
    return new Headlines(
        summary,
        cloud,
        model,
        results.stream().filter(r -> quantities.contains(r.quantity())).toList());
  }

  Optional<Result> result(String quantity) {
    return results.stream().filter(r -> r.quantity().equals(quantity)).findFirst();
  }

  List<Caveat> caveats() {
    return Caveats.of(summary).beside(results);
  }

  Table.Cell cell(String quantity, Marks marks) {
    return result(quantity)
        .map(result -> marks.cell(result, Caveats.of(summary).beside(result)))
        .orElse(Table.Cell.of(ResultFormat.NO_VALUE));
  }

  /** The velocity, fitted or as the recipe gives it. */
  Text velocity() {
    double kms = cloud.bestVelocityKms();
    return summary
        .result(cloud.name(), Model.FITTED, Quantities.VELOCITY)
        .map(result -> ResultFormat.valueWithoutDagger(result, Caveats.of(summary).beside(result)))
        .orElse(Double.isNaN(kms) ? ResultFormat.NO_VALUE : ResultFormat.fixed(kms, 1));
  }

  /** How to read these clouds' cells. */
  static List<Text> notes(List<Headlines> clouds, Marks marks) {
    List<Result> quoted = new ArrayList<>();
    for (Headlines each : clouds) {
      Caveats caveats = Caveats.of(each.summary());
      each.results().stream().filter(result -> !caveats.withholds(result)).forEach(quoted::add);
    }
    List<Text> notes = new ArrayList<>(ResultNotes.of(quoted));
    if (quoted.stream().anyMatch(ResultNotes::hasDagger)) {
      notes.add(Text.of("%s The posterior is multimodal.", ResultFormat.DAGGER));
    }
    notes.addAll(marks.notes());
    return notes;
  }
}
