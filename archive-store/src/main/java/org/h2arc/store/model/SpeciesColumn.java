package org.h2arc.store.model;

import java.util.List;
import org.h2arc.store.grid.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * What the profile fit found of one species other than H2, in one cloud.
 *
 * @param species such as {@code H I} or {@code HD}
 * @param quantity the name of its column in the results
 * @param velocityKms of its best fit
 * @param logN the posterior, summed over levels and sub-components; none if no line could be
 *     fitted, or if saturated lines give only a lower limit
 * @param lines those that fall on the data, by level and then by wavelength
 */
public record SpeciesColumn(
    String species,
    String quantity,
    double velocityKms,
    @Nullable Distribution logN,
    List<Line> lines) {
  /**
   * One of its lines.
   *
   * @param reason why it was used or not
   * @param modelWidthMa the equivalent width at rest, in the best fit
   * @param reachKms how far on either side of its centre the line shows
   */
  public record Line(
      String name,
      double restA,
      boolean used,
      String reason,
      double modelWidthMa,
      double reachKms) {}

  public SpeciesColumn {
    lines = List.copyOf(lines);
  }
}
