package org.h2arc.builder.pipeline;

import java.util.List;
import java.util.function.Consumer;
import org.h2arc.store.diff.Change;
import org.h2arc.store.diff.Comparison;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;

/**
 * A sightline's analysis run again from its frozen inputs, and set against what was stored.
 *
 * @param identical whether the two have the same digest
 * @param differences the changes beyond the tolerance, earliest stage first
 * @param minorChanges how many changes are within it
 */
public record Reproduction(boolean identical, List<Change> differences, int minorChanges) {
  /** In standard errors. The same release reproduces every bit; a later one may round otherwise. */
  public static final double TOLERANCE_SIGMA = Comparison.ROUNDING_SIGMA;

  public Reproduction {
    differences = List.copyOf(differences);
  }

  /** Needs nothing but the sightline, whose archive must still be open. */
  public static Reproduction of(Sightline stored, Consumer<Stage> progress) {
    Verification rerun = Verification.of(stored, false, progress);
    return new Reproduction(rerun.identical(), rerun.differences(), rerun.minorChanges());
  }
}
