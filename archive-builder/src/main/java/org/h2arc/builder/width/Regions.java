package org.h2arc.builder.width;

import java.util.Arrays;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.store.model.Interval;

/** The fixed stretches of a segment that each have their own offset and noise factor. */
record Regions(Interval extent, double lengthKms) {
  /**
   * A region's length in resolution elements: about 20 Angstrom for FUSE, or one or two bands of
   * H2.
   */
  private static final double ELEMENTS = 300;

  static Regions of(Pixels pixels) {
    return new Regions(pixels.extent(), ELEMENTS * pixels.elementKms());
  }

  int count() {
    return indexAt(extent.max()) + 1;
  }

  /** The nearest, for a position outside the segment. */
  int indexAt(double position) {
    double inside = Math.max(extent.min(), Math.min(extent.max(), position));
    return (int) (Math.floor(inside / lengthKms) - Math.floor(extent.min() / lengthKms));
  }

  /** Each region's value at each of its pixels. */
  double[] spread(double[] byRegion, Pixels pixels) {
    double[] values = new double[pixels.count()];
    for (int region = 0; region < byRegion.length; region++) {
      int end =
          region + 1 < byRegion.length ? pixels.indexAt(positions(region).max()) : values.length;
      Arrays.fill(values, pixels.indexAt(positions(region).min()), end, byRegion[region]);
    }
    return values;
  }

  Interval positions(int index) {
    double start = (Math.floor(extent.min() / lengthKms) + index) * lengthKms;
    return new Interval(Math.max(extent.min(), start), Math.min(extent.max(), start + lengthKms));
  }
}
