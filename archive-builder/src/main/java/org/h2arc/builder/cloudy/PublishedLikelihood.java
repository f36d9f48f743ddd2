package org.h2arc.builder.cloudy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.h2arc.builder.published.ColumnError;
import org.h2arc.builder.recipe.ColumnSet;
import org.h2arc.store.model.Model;

/** Published columns, each level independent of the others. */
final class PublishedLikelihood implements ColumnLikelihood {
  private final ColumnSet columns;
  private final List<DoubleUnaryOperator> levels;

  PublishedLikelihood(ColumnSet columns, ModelError error) {
    this.columns = columns;
    this.levels = columns.levels().stream().map(level -> logLikelihood(level, error)).toList();
  }

  @Override
  public Model model() {
    return columns.model();
  }

  @Override
  public boolean constrains(int j) {
    return j < columns.levels().size() && columns.levels().get(j).kind() != ColumnSet.Kind.ABSENT;
  }

  @Override
  public double logLikelihood(double[] logN) {
    double sum = 0;
    for (int j = 0; j < Math.min(logN.length, levels.size()); j++) {
      sum += levels.get(j).applyAsDouble(logN[j]);
    }
    return sum;
  }

  private static DoubleUnaryOperator logLikelihood(ColumnSet.Level level, ModelError error) {
    return level.kind() == ColumnSet.Kind.ABSENT
        ? logN -> 0
        : error.widen(logN -> ColumnError.logLikelihood(level, logN), level.logN());
  }
}
