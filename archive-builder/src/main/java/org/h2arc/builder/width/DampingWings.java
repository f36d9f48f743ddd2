package org.h2arc.builder.width;

import java.util.List;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.firstpass.ExpectedLine;

/**
 * The wings of the lines that are too damped to measure. They span Angstroms and cannot all be
 * masked, so they are divided out, and the continuum takes up what the estimate misses.
 */
final class DampingWings {
  /** Pixels any darker are masked, and need only stay finite. */
  private static final double MOST_OPTICAL_DEPTH = 5;

  private DampingWings() {}

  static double[] transmission(Pixels pixels, List<ExpectedLine> lines) {
    double[] values = new double[pixels.count()];
    for (ExpectedLine line : lines) {
      if (line.tooDamped()) {
        double reach = line.reachKms(pixels.resolutionKms());
        double atReach = line.wingOpticalDepth(line.position() + reach);
        int end = pixels.indexAt(line.position() + reach);
        for (int i = pixels.indexAt(line.position() - reach); i < end; i++) {
          values[i] += line.wingOpticalDepth(pixels.position(i)) - atReach;
        }
      }
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = ExpectedLine.decay(Math.min(MOST_OPTICAL_DEPTH, values[i]));
    }
    return values;
  }
}
