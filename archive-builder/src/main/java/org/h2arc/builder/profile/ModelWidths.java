package org.h2arc.builder.profile;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.builder.lines.Voigt;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;

/**
 * Equivalent widths in the best fit. A cloud's parts overlap, so their widths do not simply add.
 */
final class ModelWidths {
  /** Steps per Doppler parameter in a core, and per distance from the nearest core in a wing. */
  private static final double CORE_STEPS = 4;

  private static final double WING_STEPS = 30;

  /** Beyond this a wing is thin, and its integral is the depth times the distance. */
  private static final double FURTHEST_KMS = 100_000;

  private record Part(double velocityKms, double bKms, double centralDepth, double damping) {}

  private ModelWidths() {}

  /**
   * At rest, of one line of an absorber, together with the same line of its cloud's other parts.
   */
  static double milliAngstrom(Parameters best, int absorber, Transition line) {
    Absorber own = best.problem().absorbers().get(absorber);
    List<Part> parts =
        best.problem()
            .absorbersWhere(
                other ->
                    other.isOf(own.cloud(), own.species().name()) && other.level() == own.level())
            .filter(best::absorbs)
            .mapToObj(
                a ->
                    new Part(
                        best.velocityKms(a) - best.velocityKms(absorber),
                        best.bKms(a),
                        Voigt.centralDepth(
                            FastMath.pow(10, best.logN(a)),
                            line.f(),
                            line.wavelengthA(),
                            best.bKms(a)),
                        Voigt.damping(line.gammaPerS(), line.wavelengthA(), best.bKms(a))))
            .toList();
    if (parts.size() == 1 && best.absorbs(absorber)) {
      return EquivalentWidths.milliAngstrom(line, best.logN(absorber), best.bKms(absorber));
    }
    return parts.isEmpty() ? 0 : 1e3 * line.wavelengthA() * widthKms(parts) / Observation.LIGHT_KMS;
  }

  /** By the midpoint rule. */
  private static double widthKms(List<Part> parts) {
    double sum = FURTHEST_KMS * (absorbed(parts, -FURTHEST_KMS) + absorbed(parts, FURTHEST_KMS));
    for (double atKms = -FURTHEST_KMS; atKms < FURTHEST_KMS; ) {
      double stepKms = FURTHEST_KMS;
      for (Part part : parts) {
        stepKms =
            Math.min(
                stepKms,
                Math.max(part.bKms / CORE_STEPS, Math.abs(atKms - part.velocityKms) / WING_STEPS));
      }
      sum += stepKms * absorbed(parts, atKms + stepKms / 2);
      atKms += stepKms;
    }
    return sum;
  }

  private static double absorbed(List<Part> parts, double velocityKms) {
    double tau = 0;
    for (Part part : parts) {
      tau +=
          part.centralDepth
              * Voigt.hjerting(part.damping, (velocityKms - part.velocityKms) / part.bKms);
    }
    return -FastMath.expm1(-tau);
  }
}
