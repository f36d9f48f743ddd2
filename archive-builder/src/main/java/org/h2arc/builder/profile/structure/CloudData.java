package org.h2arc.builder.profile.structure;

import java.util.List;
import org.h2arc.builder.profile.fit.Linearisation;

/** What a spectrum says of one cloud's lines, near a best fit. */
interface CloudData {
  /** A change in the light that a level's lines absorb. */
  interface Change {
    /** For one line, on an odd number of cells centred on the cloud's velocity. */
    double[] of(int line);
  }

  double cellKms();

  /** The width of the line-spread function, which need only be rough. */
  double fwhmKms();

  /** Each level's lines in the data; a level may have none. */
  List<List<Line>> levels();

  /** The best fit, with velocities counted from the centre of the cells. */
  Structure best();

  /** The width of the prior on the cloud's velocity; zero where it is held. */
  double velocitySigmaKms();

  /** For each level's changes in turn, with all that is not this cloud marginalised. */
  Linearisation.Quadratic price(List<List<Change>> changes);
}
