package org.h2arc.store.model;

import java.util.List;

/** Published molecular fractions, and the columns at which populations turn molecular. */
public record Literature(List<Point> points, List<Threshold> thresholds) {
  /**
   * One sightline.
   *
   * @param population mw-disk, mw-high-latitude, magellanic, ivc, hvc, dla-low-z, dla-high-z, or a
   *     user's own
   */
  public record Point(
      String population,
      String sightline,
      double logNH,
      double logFraction,
      boolean upperLimit,
      String reference) {}

  /** The total column of a population's atomic-to-molecular transition. */
  public record Threshold(String population, Interval logNH, String reference) {}

  public Literature {
    points = List.copyOf(points);
    thresholds = List.copyOf(thresholds);
  }
}
