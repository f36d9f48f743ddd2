package org.h2arc.builder.simulation;

import java.util.Locale;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.h2arc.store.grid.Axis;

/** A mock 21 cm profile of a simulation's H I, which is taken to be optically thin. */
public final class HydrogenEmission {
  /** N(H I) per K km/s of brightness temperature. */
  private static final double COLUMN_PER_K_KMS = 1.823e18;

  /** The channels and the noise of the GASS survey, roughly. */
  private static final Axis VELOCITY_KMS = Axis.spanning(-400, 400, 0.8);

  private static final double NOISE_K = 0.05;

  private HydrogenEmission() {}

  /** Two text columns, v_LSR and T_B, under a comment that says they are simulated. */
  public static String text(Simulation simulation) {
    RandomGenerator random = new MersenneTwister(simulation.seed());
    StringBuilder text =
        new StringBuilder("% Simulated by h2arc; not an observation.\n% v_lsr [km/s], T_B [K]\n");
    for (double velocityKms : VELOCITY_KMS.values()) {
      double brightnessK = NOISE_K * random.nextGaussian();
      for (TrueCloud absorber : simulation.absorbers()) {
        brightnessK += brightnessK(absorber, velocityKms);
      }
      text.append(String.format(Locale.ROOT, "%8.2f %8.3f", velocityKms, brightnessK)).append('\n');
    }
    return text.toString();
  }

  private static double brightnessK(TrueCloud absorber, double velocityKms) {
    double brightnessK = 0;
    for (TrueCloud.Ion ion : absorber.ions()) {
      if (ion.name().equals(TrueCloud.ATOMIC_HYDROGEN)) {
        double areaKKms = StrictMath.pow(10, ion.logN()) / COLUMN_PER_K_KMS;
        double sigmas = Math.sqrt(2) * (velocityKms - absorber.velocityKms()) / ion.bKms();
        brightnessK += areaKKms / (Math.sqrt(Math.PI) * ion.bKms()) * Star.bell(sigmas);
      }
    }
    return brightnessK;
  }
}
