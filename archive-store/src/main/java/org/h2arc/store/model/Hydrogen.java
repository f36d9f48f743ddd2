package org.h2arc.store.model;

import java.util.List;
import org.h2arc.store.grid.NumericArray;
import org.jspecify.annotations.Nullable;

/**
 * A cloud's atomic hydrogen and molecular fraction, with the literature to set them against.
 *
 * @param logNHi the estimates combined
 * @param logNH2 the molecular column used, NaN where it was not measured
 * @param h2Model the model that gave it
 * @param h2Status whether it is a measurement or a limit
 * @param logNH N(HI) + 2 N(H2), at the two ends of N(HI)
 * @param fraction its minimum goes with the maximum of N(H)
 */
public record Hydrogen(
    List<Estimate> estimates,
    Interval logNHi,
    double logNH2,
    Model h2Model,
    Status h2Status,
    Interval logNH,
    Interval fraction,
    @Nullable Emission emission,
    Literature literature) {
  /** Where an estimate of N(HI) comes from. */
  public enum Source implements Labelled {
    EMISSION,
    OXYGEN,
    GIVEN,
    FITTED
  }

  /** One estimate of N(HI), with its inputs in words. */
  public record Estimate(Source source, Interval logNHi, String basis) {}

  /** A 21 cm profile in order of LSR velocity, and the range that was integrated. */
  public record Emission(
      String survey, NumericArray lsrVelocityKms, NumericArray brightnessK, Interval rangeLsrKms) {}

  public Hydrogen {
    estimates = List.copyOf(estimates);
  }
}
