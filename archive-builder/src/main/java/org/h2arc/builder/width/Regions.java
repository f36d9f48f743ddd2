package org.h2arc.builder.width;

import org.h2arc.builder.continuum.Pixels;
import org.h2arc.store.model.Interval;

/** The fixed stretches of a segment that each have their own offset and noise factor. */
record Regions(Interval extent, double lengthKms) {
  /** About 40 Angstrom at the resolution of FUSE: three bands of H2. */
  private static final double ELEMENTS = 600;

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

  Interval positions(int index) {
    double start = (Math.floor(extent.min() / lengthKms) + index) * lengthKms;
    return new Interval(Math.max(extent.min(), start), Math.min(extent.max(), start + lengthKms));
  }
}
