package org.h2arc.builder.cloudy;

import java.util.List;
import java.util.Optional;
import org.h2arc.builder.recipe.ColumnSet;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.jspecify.annotations.Nullable;

/**
 * What Cloudy models are compared with: a component's likelihood grids, or else its published
 * columns.
 *
 * @param logNHi a range, a value with errors or a limit; null to compare the levels alone
 * @param logNH2 the headline total, or all on the open side of a limit; checked against the slabs
 * @param totals the rows of the total column, under each model
 */
public record Observed(
    String component,
    List<LevelLikelihood> likelihoods,
    List<ColumnSet> columns,
    @Nullable Result logNHi,
    Interval logNH2,
    List<Result> totals) {
  private static final List<Model> COMPARED = List.of(Model.SAME, Model.INCREASING);

  public Observed {
    likelihoods = List.copyOf(likelihoods);
    columns = List.copyOf(columns);
    totals = List.copyOf(totals);
  }

  /** N(HI) is that of the hydrogen stage, or failing that the fitted one. */
  public static Observed of(
      Component component, List<ColumnSet> columns, Summary results, Interval logNH2) {
    String name = component.name();
    return new Observed(
        name,
        component.likelihoods(),
        columns,
        results
            .result(name, Model.COMBINED, Quantities.ATOMIC_COLUMN)
            .or(() -> results.result(name, Model.FITTED, Quantities.ATOMIC_COLUMN))
            .orElse(null),
        logNH2,
        results.results().stream()
            .filter(row -> row.component().equals(name))
            .filter(row -> row.quantity().equals(Quantities.TOTAL_COLUMN))
            .toList());
  }

  List<ColumnLikelihood> byModel(int predictedLevels, ModelError error) {
    if (likelihoods.isEmpty()) {
      return comparedColumns().stream()
          .<ColumnLikelihood>map(set -> new PublishedLikelihood(set, error))
          .toList();
    }
    List<LevelSlices> slices =
        likelihoods.parallelStream()
            .map(level -> new LevelSlices(level.j() < predictedLevels ? error.widen(level) : level))
            .toList();
    return COMPARED.stream()
        .<ColumnLikelihood>map(model -> new SlicedLikelihood(model, slices, predictedLevels))
        .toList();
  }

  /** Spans the total's range or 95 % interval under each model compared; none if one is open. */
  Optional<Interval> boundedLogNH2() {
    List<Model> models =
        likelihoods.isEmpty()
            ? comparedColumns().stream().map(ColumnSet::model).toList()
            : COMPARED;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (Result total : totals.stream().filter(row -> models.contains(row.model())).toList()) {
      boolean isRange = total.status() == Status.RANGE;
      if (!isRange && total.status() != Status.MEASURED) {
        return Optional.empty();
      }
      lowest = Math.min(lowest, isRange ? total.value().p16() : total.value().p2point5());
      highest = Math.max(highest, isRange ? total.value().p84() : total.value().p97point5());
    }
    return Optional.of(new Interval(lowest, highest)).filter(range -> range.length() >= 0);
  }

  /** Under same and increasing b, as in the paper; published columns may have neither. */
  private List<ColumnSet> comparedColumns() {
    List<ColumnSet> compared =
        columns.stream().filter(set -> COMPARED.contains(set.model())).toList();
    return compared.isEmpty() ? columns : compared;
  }
}
