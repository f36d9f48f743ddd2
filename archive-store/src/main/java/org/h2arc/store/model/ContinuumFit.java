package org.h2arc.store.model;

import org.h2arc.store.grid.NumericArray;

/**
 * A local continuum over consecutive pixels, in the segment's flux unit. Fits may overlap.
 *
 * @param amplitude the prior standard deviation, in the segment's flux unit
 * @param scaleA the prior's length scale
 */
public record ContinuumFit(
    String segment,
    int firstPixel,
    NumericArray mean,
    NumericArray sigma,
    double amplitude,
    double scaleA) {
  /** How many pixels lie between this one and the nearer end; negative outside the fit. */
  public int depthOf(int pixel) {
    return Math.min(pixel - firstPixel, firstPixel + mean.length() - 1 - pixel);
  }
}
