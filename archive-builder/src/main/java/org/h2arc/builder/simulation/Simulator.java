package org.h2arc.builder.simulation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;

/** Mock spectra. The same simulation gives the same bytes on every machine. */
public final class Simulator {
  private static final double PIXEL_A = 0.013;
  private static final double FLUX_SCALE = 7e-13;

  /** The variance where no light arrives, over that of the continuum's photons. */
  private static final double BACKGROUND = 0.1;

  private static final double AIRGLOW_SIGMA_A = 0.04;

  /**
   * A segment's approximate coverage.
   *
   * @param sensitivity its signal-to-noise ratio over the best segment's
   */
  private record Channel(String name, double fromA, double toA, double sensitivity) {}

  /** In the order of CalFUSE's files. */
  private static final List<Channel> CHANNELS =
      List.of(
          new Channel("1ALIF", 987.1, 1082.3, 1),
          new Channel("1BLIF", 1094.0, 1187.7, 0.9),
          new Channel("2BLIF", 979.2, 1075.0, 0.75),
          new Channel("2ALIF", 1086.7, 1181.9, 1),
          new Channel("1ASIC", 1003.7, 1090.9, 0.5),
          new Channel("1BSIC", 905.0, 992.7, 0.5),
          new Channel("2BSIC", 1016.4, 1103.8, 0.4),
          new Channel("2ASIC", 916.6, 1005.5, 0.55));

  private final Simulation simulation;
  private final RandomGenerator random;
  private final LineList lines;
  private final Star star;
  private final Transmission transmission;

  private Simulator(Simulation simulation, LineList lines, double restFactor) {
    this.lines = lines;
    this.simulation = simulation;
    random = new MersenneTwister(simulation.seed());
    star = Star.random(random, simulation.stellarLines());
    transmission =
        new Transmission(
            simulation.absorbers(),
            lines,
            restFactor,
            new Interval(905, 1188),
            simulation.resolutionKms());
  }

  /** Eight FUSE segments, with velocities in the local standard of rest. */
  public static Observation observation(Simulation simulation) {
    return observation(simulation, LineCatalogue.standard());
  }

  private static Observation observation(Simulation simulation, LineList lines) {
    double restFactor = 1 - simulation.lsrCorrectionKms() / Observation.LIGHT_KMS;
    return new Observation(
        "FUSE", restFactor, new Simulator(simulation, lines, restFactor).segments());
  }

  /** The same as a CalFUSE {@code all} file, whose header says that it is simulated. */
  public static byte[] fits(Simulation simulation) {
    return fits(simulation, LineCatalogue.standard());
  }

  static byte[] fits(Simulation simulation, LineList lines) {
    return FuseFile.write(simulation, observation(simulation, lines).segments());
  }

  /**
   * Lays clouds on a real spectrum. Dimming the flux dims its noise too, so fresh noise makes up
   * the difference, and the error column stays as right as it was.
   *
   * @param restFactor observed over rest wavelength at zero velocity
   */
  public static Segment inject(
      Segment segment, List<TrueCloud> absorbers, double restFactor, long seed) {
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    double[] flux = segment.flux().toDoubles();
    double[] error = segment.error().toDoubles();
    Interval range = new Interval(wavelengthA[0], wavelengthA[wavelengthA.length - 1]);
    Transmission transmission =
        new Transmission(
            absorbers, LineCatalogue.standard(), restFactor, range, segment.resolutionKms());
    RandomGenerator random = new MersenneTwister(seed);
    for (int i = 0; i < flux.length; i++) {
      double passed = transmission.mean(wavelengthA[i], pixelWidthA(wavelengthA, i));
      double missingNoise = error[i] * Math.sqrt(Math.max(0, 1 - passed * passed));
      flux[i] = flux[i] * passed + missingNoise * random.nextGaussian();
    }
    return new Segment(
        segment.name(),
        segment.inputKey(),
        segment.fluxUnit(),
        segment.resolutionKms(),
        segment.wavelengthA(),
        NumericArray.float64(flux),
        segment.error());
  }

  /** The smaller step to a neighbour, since the other may span a gap. */
  private static double pixelWidthA(double[] wavelengthA, int i) {
    int below = Math.max(i, 1);
    int above = Math.min(i + 1, wavelengthA.length - 1);
    return Math.min(
        wavelengthA[below] - wavelengthA[below - 1], wavelengthA[above] - wavelengthA[above - 1]);
  }

  /** Offsets come in opposite pairs, so that the segments' mean velocity is the true one. */
  private List<Segment> segments() {
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < CHANNELS.size(); i += 2) {
      double offsetKms = simulation.maxOffsetKms() * (2 * random.nextDouble() - 1);
      segments.add(segment(CHANNELS.get(i), offsetKms));
      segments.add(segment(CHANNELS.get(i + 1), -offsetKms));
    }
    return segments;
  }

  private Segment segment(Channel channel, double offsetKms) {
    double[] wavelengthA = Axis.spanning(channel.fromA, channel.toA, PIXEL_A).values();
    double[] flux = new double[wavelengthA.length];
    double[] error = new double[wavelengthA.length];
    // Each channel loses its own share of the light at the slit.
    double scale = FLUX_SCALE * (0.7 + 0.5 * random.nextDouble());
    double noise = scale / (simulation.signalToNoise() * channel.sensitivity);
    for (int i = 0; i < flux.length; i++) {
      double trueA = wavelengthA[i] / (1 + offsetKms / Observation.LIGHT_KMS);
      double light = star.flux(trueA) * transmission.mean(trueA, PIXEL_A) + airglow(trueA);
      error[i] = noise * Math.sqrt((light + BACKGROUND) / (1 + BACKGROUND));
      flux[i] = scale * light + error[i] * random.nextGaussian();
    }
    return new Segment(
        channel.name,
        "spectra.1",
        "erg/cm2/s/A",
        simulation.resolutionKms(),
        NumericArray.float64(wavelengthA),
        NumericArray.float64(flux),
        NumericArray.float64(error));
  }

  /** Hydrogen glows about as brightly as the star, and everything else faintly. */
  private double airglow(double wavelengthA) {
    double glow = 0;
    for (LineList.AirglowLine line : lines.airglow()) {
      double shape = Star.bell((wavelengthA - line.wavelengthA()) / AIRGLOW_SIGMA_A);
      if (shape > 0) {
        glow += shape * (line.ion().equals(TrueCloud.ATOMIC_HYDROGEN) ? 1 : 0.15);
      }
    }
    return glow;
  }
}
