package org.h2arc.store.model;

import java.util.List;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;

/**
 * A cloud as a given number of sub-components. The results average over every structure; this is
 * the one of that many parts that fitted best, and its numbers have no errors.
 *
 * @param probability that the cloud has this many parts, averaged over the Doppler models
 * @param chiSquare less that of the best structure of any number of parts
 * @param parts the main one first
 */
public record CloudStructure(double probability, double chiSquare, List<SubComponent> parts) {
  /** One Voigt component, with the levels that have lines in the fit. */
  public record SubComponent(double velocityKms, List<Level> levels) {
    public SubComponent {
      levels = List.copyOf(levels);
    }
  }

  /**
   * One level of a sub-component.
   *
   * @param line the level's strongest line in the data
   * @param transmission of that line by this part alone, before the spectrograph blurs it
   */
  public record Level(
      int j, double logN, double bKms, String line, Axis velocityKms, NumericArray transmission) {}

  public CloudStructure {
    parts = List.copyOf(parts);
  }
}
