package org.h2arc.store.model;

import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.grid.ProbabilityMap;
import org.jspecify.annotations.Nullable;

/**
 * One level under one Doppler model. {@link Component#posteriorMap} gives its two-dimensional form.
 *
 * @param logWeightOverB the log of what the prior and the other levels say of this level's b
 * @param clearOfFloor whether the two-sigma region avoids the grid's lowest column
 * @param beatsZero whether the best cell beats a zero column by 9 in chi-square
 * @param drawnLogNCells joint draws as cell indices; element i of every level is one draw
 * @param mass over [log N][b], where the levels share a structure and so do not factor
 */
public record LevelPosterior(
    int j,
    NumericArray logWeightOverB,
    Distribution logN,
    Distribution bKms,
    boolean clearOfFloor,
    boolean beatsZero,
    NumericArray drawnLogNCells,
    NumericArray drawnBCells,
    @Nullable NumericArray mass) {
  /** A posterior that is its level's likelihood times a weight over b. */
  public LevelPosterior(
      int j,
      NumericArray logWeightOverB,
      Distribution logN,
      Distribution bKms,
      boolean clearOfFloor,
      boolean beatsZero,
      NumericArray drawnLogNCells,
      NumericArray drawnBCells) {
    this(j, logWeightOverB, logN, bKms, clearOfFloor, beatsZero, drawnLogNCells, drawnBCells, null);
  }

  /** The posterior over log N (rows) and b (columns), given the level's likelihood. */
  public ProbabilityMap map(LikelihoodGrid likelihood) {
    return mass == null
        ? likelihood.times(logWeightOverB)
        : ProbabilityMap.of(logN.axis(), bKms.axis(), mass.toDoubles());
  }

  public boolean isDetected() {
    return clearOfFloor && beatsZero;
  }
}
