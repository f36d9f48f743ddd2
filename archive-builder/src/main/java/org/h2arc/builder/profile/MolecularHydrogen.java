package org.h2arc.builder.profile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Species;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;

/** H2 as a species of the fit. */
final class MolecularHydrogen {
  static final String NAME = "H2";

  private static final double TYPICAL_B_KMS = 4;

  /** Broader lines than these are not H2, unless the recipe's grid says so. */
  private static final Interval B_KMS = new Interval(0.1, 20);

  /** Trial log N of J = 0 and of J = 1. */
  private static final double[] LADDER = {13.7, 14.4, 15.2, 16.5, 18, 18.8, 19.5, 20.2, 20.9};

  /**
   * Excited levels grow more slowly than the lowest two, beyond the column that shields a cloud.
   */
  private static final double SHIELDED_LOG_N = 15;

  /** Damping wings reach this far beyond the outermost lines. */
  private static final double MARGIN_KMS = 1500;

  /** The stretch on the blue side of each Lyman band is clear of strong lines. */
  private static final double CLEAR_OF_BAND_KMS = 1000;

  private MolecularHydrogen() {}

  static Species species(LineList lineList, GridSettings grid) {
    List<Transition> lines = lineList.h2();
    List<List<Transition>> levels =
        IntStream.rangeClosed(0, lines.stream().mapToInt(Transition::j).max().orElseThrow())
            .mapToObj(j -> lines.stream().filter(line -> line.j() == j).toList())
            .toList();
    List<Double> clearA =
        levels.get(0).stream()
            .filter(line -> line.name().startsWith("L"))
            .map(line -> line.wavelengthA() * (1 - CLEAR_OF_BAND_KMS / Observation.LIGHT_KMS))
            .toList();
    return new Species(
        NAME,
        levels,
        Math.min(levels.size(), grid.jMax() + 1),
        TYPICAL_B_KMS,
        new Interval(B_KMS.min(), Math.max(B_KMS.max(), 1.5 * grid.bKms().max())),
        Parameters.LOG_N,
        Arrays.stream(LADDER).mapToObj(MolecularHydrogen::population).toList(),
        MARGIN_KMS,
        clearA);
  }

  private static double[] population(double logN) {
    double excited = logN - 0.4 - 0.45 * Math.max(0, logN - SHIELDED_LOG_N);
    return new double[] {logN, logN, excited, excited - 0.3};
  }
}
