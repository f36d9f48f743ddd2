package org.h2arc.builder.forest;

import org.apache.commons.math3.util.FastMath;

/**
 * A window of a blurred spectrum.
 *
 * @param centreKms its distance from the centre of a line
 */
public record Aperture(double centreKms, double lengthKms, double blurSigmaKms) {
  /** Beyond this from the line's centre, absorption does not reach the window. */
  double reachKms() {
    return centreKms + lengthKms / 2 + 4 * blurSigmaKms;
  }

  /** The depth that 1 km/s of absorption at a velocity gives the window. */
  double response(double velocityKms) {
    double offsetKms = velocityKms - centreKms;
    return (below(offsetKms + lengthKms / 2) - below(offsetKms - lengthKms / 2)) / lengthKms;
  }

  /** The normal distribution function, to 0.0002, which is far quicker than erf. */
  private double below(double offsetKms) {
    double z = offsetKms / blurSigmaKms;
    return 1 / (1 + FastMath.exp(-1.5957691 * z * (1 + 0.044715 * z * z)));
  }
}
