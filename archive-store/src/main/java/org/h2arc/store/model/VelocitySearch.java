package org.h2arc.store.model;

import java.util.List;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;

/** The significance of H2 absorption, all lines combined, against velocity. */
public record VelocitySearch(Axis velocityKms, NumericArray significance, List<Peak> peaks) {
  /** A peak of the curve, with the reason for taking or rejecting it. */
  public record Peak(double velocityKms, double significance, boolean accepted, String reason) {}

  public VelocitySearch {
    peaks = List.copyOf(peaks);
  }
}
