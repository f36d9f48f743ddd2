package org.h2arc.builder.simulation;

import java.util.List;
import org.h2arc.store.model.SkyPosition;

/**
 * Everything that decides a mock FUSE observation.
 *
 * @param absorbers with velocities in the local standard of rest
 * @param signalToNoise per pixel of continuum, in the best segment
 * @param resolutionKms the full width at half maximum of a Gaussian line-spread function
 * @param maxOffsetKms how far a segment's wavelengths may be off
 * @param stellarLines how many broad lines the star has
 * @param lsrCorrectionKms LSR less heliocentric velocity
 */
public record Simulation(
    long seed,
    List<TrueCloud> absorbers,
    double signalToNoise,
    double resolutionKms,
    double maxOffsetKms,
    int stellarLines,
    SkyPosition position,
    double lsrCorrectionKms) {

  public Simulation {
    absorbers = List.copyOf(absorbers);
  }

  /** An ordinary hot star of the LMC, in the direction of Sk-70 32. */
  public static Simulation of(long seed, List<TrueCloud> absorbers) {
    return new Simulation(
        seed, absorbers, 14, 20, 6, 60, new SkyPosition(75.042543, -70.185952), -15);
  }

  public Simulation withSignalToNoise(double ratio) {
    return new Simulation(
        seed,
        absorbers,
        ratio,
        resolutionKms,
        maxOffsetKms,
        stellarLines,
        position,
        lsrCorrectionKms);
  }
}
