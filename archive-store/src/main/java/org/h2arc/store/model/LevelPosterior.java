package org.h2arc.store.model;

import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.NumericArray;

/**
 * One level under one Doppler model. {@link Component#posteriorMap} gives its two-dimensional form.
 *
 * @param logWeightOverB the log of what the prior and the other levels say of this level's b
 * @param clearOfFloor whether the two-sigma region avoids the grid's lowest column
 * @param beatsZero whether the best cell beats a zero column by 9 in chi-square
 * @param drawnLogNCells joint draws as cell indices; element i of every level is one draw
 */
public record LevelPosterior(
    int j,
    NumericArray logWeightOverB,
    Distribution logN,
    Distribution bKms,
    boolean clearOfFloor,
    boolean beatsZero,
    NumericArray drawnLogNCells,
    NumericArray drawnBCells) {
  public boolean isDetected() {
    return clearOfFloor && beatsZero;
  }
}
