package org.h2arc.store.model;

import org.h2arc.store.grid.LikelihoodGrid;

/**
 * What the data say of one rotational level.
 *
 * @param lineCount the lines used; with none, the level is not measured and its grid is flat
 * @param deltaChiSquare by how much the best cell beats a zero column
 */
public record LevelLikelihood(int j, int lineCount, double deltaChiSquare, LikelihoodGrid grid) {
  public boolean isConstrained() {
    return lineCount > 0;
  }
}
