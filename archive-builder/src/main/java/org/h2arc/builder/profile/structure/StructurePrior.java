package org.h2arc.builder.profile.structure;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import org.h2arc.store.model.Model;

/**
 * What is believed of a cloud's parts before the data. It concerns their ratios of column alone:
 * each level's summed log N is uniform, as it is for a cloud of one part.
 */
interface StructurePrior {
  /**
   * A proposed structure.
   *
   * @param logOdds the log of the density of the way back over that of the way there
   */
  record Proposal(Structure structure, double logOdds) {}

  /** The Doppler models that differ for this cloud. */
  List<Model> models();

  /** Its columns are to be scaled by the caller. */
  Structure draw(Model model, RandomGenerator random);

  /** Over velocity, ln b and log N; minus infinity for what is ruled out. */
  double logDensity(Structure structure);

  /** Restores whatever is held or tied. */
  default Structure constrain(Structure structure) {
    return structure;
  }

  /** Whether any part's column is held in a level. */
  default boolean holdsColumn(int level) {
    return false;
  }

  /** Whether the velocities are the spectrum's own, and not only counted from each other. */
  default boolean holdsVelocity() {
    return false;
  }

  /** Adds, removes or replaces a part, if their number is unknown. */
  default Optional<Proposal> recount(Structure structure, RandomGenerator random) {
    return Optional.empty();
  }
}
