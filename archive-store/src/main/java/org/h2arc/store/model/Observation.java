package org.h2arc.store.model;

import java.util.List;
import java.util.Optional;

/**
 * A sightline's spectra as read.
 *
 * @param instrument empty where unknown
 * @param restFactor observed over rest wavelength at zero velocity, for the recipe's frame and
 *     redshift
 */
public record Observation(String instrument, double restFactor, List<Segment> segments) {
  public static final double LIGHT_KMS = 299792.458;

  public Observation {
    segments = List.copyOf(segments);
  }

  /** Where a line falls at this velocity, before any segment's offset. */
  public double observedA(double restA, double velocityKms) {
    return restA * restFactor * (1 + velocityKms / LIGHT_KMS);
  }

  /** The inverse of {@link #observedA}. */
  public double velocityKms(double restA, double observedA) {
    return LIGHT_KMS * (observedA / (restA * restFactor) - 1);
  }

  public Optional<Segment> segment(String name) {
    return segments.stream().filter(segment -> segment.name().equals(name)).findFirst();
  }
}
