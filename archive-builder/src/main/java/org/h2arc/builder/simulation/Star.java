package org.h2arc.builder.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;

/** A hot star: a gently waving continuum near 1, with rotationally broadened lines at random. */
record Star(double phase, List<Dip> dips) {
  /** A Gaussian stellar line. */
  record Dip(double centreA, double sigmaA, double depth) {}

  static Star random(RandomGenerator random, int lines) {
    double phase = 2 * Math.PI * random.nextDouble();
    return new Star(phase, Stream.generate(() -> randomDip(random)).limit(lines).toList());
  }

  /** Widths of 0.2 to 0.6 Angstrom go with v sin i of about 80 to 250 km/s. */
  private static Dip randomDip(RandomGenerator random) {
    return new Dip(
        905 + 285 * random.nextDouble(),
        0.2 + 0.4 * random.nextDouble(),
        0.05 + 0.3 * random.nextDouble());
  }

  double flux(double wavelengthA) {
    double flux = 1 + (wavelengthA - 1050) / 1500 + 0.08 * FastMath.sin(wavelengthA / 4 + phase);
    for (Dip dip : dips) {
      flux *= 1 - dip.depth * bell((wavelengthA - dip.centreA) / dip.sigmaA);
    }
    return flux;
  }

  /** A Gaussian of height 1, cut off where it no longer matters. */
  static double bell(double sigmas) {
    return Math.abs(sigmas) > 6 ? 0 : FastMath.exp(-0.5 * sigmas * sigmas);
  }
}
