package org.h2arc.builder.cloudy;

import org.h2arc.store.model.Model;

/** What the observations say of a set of level columns, under one model. Thread-safe. */
sealed interface ColumnLikelihood permits PublishedLikelihood, SlicedLikelihood {
  Model model();

  /** Whether the observations say anything of this level. */
  boolean constrains(int j);

  /**
   * The natural log, relative to columns that match every level at its best, so never above zero.
   *
   * @param logN from J = 0 up, for as many levels as the Cloudy models have
   */
  double logLikelihood(double[] logN);
}
