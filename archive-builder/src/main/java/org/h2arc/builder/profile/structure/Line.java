package org.h2arc.builder.profile.structure;

import org.h2arc.builder.lines.Voigt;
import org.h2arc.store.model.Transition;

/**
 * One line of a level, as far as its profile goes.
 *
 * @param strength the central optical depth per molecule per cm^2, at b = 1 km/s
 * @param dampingKms the Lorentzian half width
 * @param information the squared signal-to-noise ratio of the light behind the line, per km/s
 */
record Line(String name, double strength, double dampingKms, double information) {
  static Line of(Transition line, double information) {
    return new Line(
        line.name(),
        Voigt.centralDepth(1, line.f(), line.wavelengthA(), 1),
        Voigt.damping(line.gammaPerS(), line.wavelengthA(), 1),
        information);
  }

  /** From the Gaussian and damping terms of a profile, each times its column. */
  double depth(double gaussian, double damping) {
    return strength * (gaussian + dampingKms * damping);
  }
}
