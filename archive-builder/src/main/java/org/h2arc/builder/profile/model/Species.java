package org.h2arc.builder.profile.model;

import java.util.List;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Transition;

/**
 * All that the fit knows of a molecule or an ion.
 *
 * @param name such as {@code H2} or {@code O I}; an ion is named as in the line list
 * @param levels the lines of each level that has a column of its own, in order of wavelength
 * @param analysedLevels how many levels, from the first, get results; the rest only absorb
 * @param typicalBKms where b stays if the data say nothing of it
 * @param bKms the Doppler parameters that are plausible
 * @param logN the columns that a level of one part may have; the lowest stands for none
 * @param trialLogN populations for the first guess, from faint to strong, each by level
 * @param marginKms how much spectrum is fitted on either side of an analysed line
 * @param clearA rest wavelengths between groups of lines, where a window had best end
 */
public record Species(
    String name,
    List<List<Transition>> levels,
    int analysedLevels,
    double typicalBKms,
    Interval bKms,
    Interval logN,
    List<double[]> trialLogN,
    double marginKms,
    List<Double> clearA) {
  public static final String ATOMIC_HYDROGEN = "H I";

  /**
   * Whether it has no results, and only spares the continuum a broad trough. Its columns are fitted
   * while the continuum is stiff and then held, since a flexible one would take the trough back.
   */
  public boolean isBackground() {
    return analysedLevels == 0;
  }

  /**
   * Whether only its damping wings are fitted. The cores of the Lyman lines hold every wisp of gas
   * on the sightline, and stay masked.
   */
  public boolean isFittedByWings() {
    return name.equals(ATOMIC_HYDROGEN);
  }
}
