package org.h2arc.builder.cloudy;

import java.util.List;
import org.h2arc.builder.recipe.ColumnSet;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * What Cloudy models are compared with: a component's likelihood grids, or else its published
 * columns.
 *
 * @param logNHi null to compare the levels alone
 * @param logNH2 the total columns that the data allow; checked against the slabs, but not fitted
 */
public record Observed(
    String component,
    List<LevelLikelihood> likelihoods,
    List<ColumnSet> columns,
    @Nullable Interval logNHi,
    Interval logNH2) {
  private static final List<Model> COMPARED = List.of(Model.SAME, Model.INCREASING);

  public Observed {
    likelihoods = List.copyOf(likelihoods);
    columns = List.copyOf(columns);
  }

  /** Under same and increasing b, as in the paper; published columns may have neither. */
  List<ColumnLikelihood> byModel(int predictedLevels) {
    if (!likelihoods.isEmpty()) {
      List<LevelSlices> slices = likelihoods.parallelStream().map(LevelSlices::new).toList();
      return COMPARED.stream()
          .<ColumnLikelihood>map(model -> new SlicedLikelihood(model, slices, predictedLevels))
          .toList();
    }
    List<ColumnSet> compared =
        columns.stream().filter(set -> COMPARED.contains(set.model())).toList();
    return (compared.isEmpty() ? columns : compared)
        .stream().<ColumnLikelihood>map(PublishedLikelihood::new).toList();
  }
}
