package org.h2arc.builder.profile.model;

import org.h2arc.builder.continuum.Positions;
import org.h2arc.store.model.Interval;

/**
 * A stretch of one segment, a few thousand km/s long, with its own line spread, offset, zero level
 * and noise.
 *
 * @param segment its index among the segments that have windows
 * @param pixels consecutive pixels of the segment from {@code firstPixel}
 * @param bins what is fitted: the pixels, averaged to about 2.5 bins per resolution element
 * @param fluxUnit what flux and error were divided by, to bring them near one
 */
public record Window(
    int segment,
    String segmentName,
    Kernel kernel,
    int firstPixel,
    Samples pixels,
    Samples bins,
    double fluxUnit,
    Cells cells,
    Spline spline) {
  /** The nominal resolution element. */
  public double fwhmKms() {
    return kernel.fwhmKms();
  }

  public Interval rangeKms() {
    return new Interval(pixels.lowerEdgeKms(0), pixels.upperEdgeKms(pixels.count() - 1));
  }

  public Interval wavelengthA() {
    return Positions.wavelengthA(rangeKms());
  }
}
