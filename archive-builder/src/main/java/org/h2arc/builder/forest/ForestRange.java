package org.h2arc.builder.forest;

import org.h2arc.builder.continuum.Positions;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Observation;

/**
 * The positions to which a redshift has carried bands of H2, past Lyman alpha. There may be none.
 */
public record ForestRange(double fromKms, double toKms) {
  /** No line of a Lyman alpha forest is observed blueward of this. */
  static final double LYMAN_ALPHA_A = 1215.67;

  /** The lines of H2 end here, in the rest frame. */
  static final double BANDS_END_A = 1121;

  public static ForestRange of(Observation observation) {
    return new ForestRange(
        Positions.of(LYMAN_ALPHA_A), Positions.of(observation.observedA(BANDS_END_A, 0)));
  }

  public boolean overlaps(Interval rangeKms) {
    return Math.max(rangeKms.min(), fromKms) < Math.min(rangeKms.max(), toKms);
  }
}
