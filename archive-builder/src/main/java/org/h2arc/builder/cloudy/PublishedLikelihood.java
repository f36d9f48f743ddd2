package org.h2arc.builder.cloudy;

import org.h2arc.builder.published.ColumnError;
import org.h2arc.builder.recipe.ColumnSet;
import org.h2arc.store.model.Model;

/** Published columns, each level independent of the others. */
record PublishedLikelihood(ColumnSet columns) implements ColumnLikelihood {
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
    for (int j = 0; j < Math.min(logN.length, columns.levels().size()); j++) {
      sum += ColumnError.logLikelihood(columns.levels().get(j), logN[j]);
    }
    return sum;
  }
}
