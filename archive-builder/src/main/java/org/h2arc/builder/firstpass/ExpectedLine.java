package org.h2arc.builder.firstpass;

import org.h2arc.builder.lines.Voigt;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Transition;

/**
 * An absorption line as the first pass expects it: a Gaussian, or if it is too damped for that, the
 * optical depth (wing / distance)^2.
 *
 * @param label such as {@code HVC L7-0 R(1)}
 * @param widthKms the equivalent width
 * @param ownSigmaKms the Gaussian's standard deviation before the instrument broadens it
 * @param wingKms where the damping wings have an optical depth of one
 */
public record ExpectedLine(
    String label,
    Mask.Kind kind,
    double position,
    double widthKms,
    double ownSigmaKms,
    double wingKms,
    boolean tooDamped) {
  /** Damping wings are followed until they are under one per cent deep. */
  private static final double WING_REACH = 12;

  /** In standard deviations, where a Gaussian has fallen to 0.2 % of its peak. */
  private static final double GAUSSIAN_REACH = 3.5;

  /** Far from its centre a Voigt line has the optical depth tau0 a b^2 / (sqrt(pi) v^2). */
  static double wingKms(Transition line, double columnPerCm2) {
    return Math.sqrt(
        Voigt.centralDepth(columnPerCm2, line.f(), line.wavelengthA(), 1)
            * Voigt.damping(line.gammaPerS(), line.wavelengthA(), 1)
            / Math.sqrt(Math.PI));
  }

  /** A thin line has the variance b^2 / 2, and a saturated one nearly that of a box, W^2 / 12. */
  static double ownSigmaKms(double widthKms, double bKms, double extraSigmaKms) {
    return Math.sqrt(bKms * bKms / 2 + widthKms * widthKms / 12 + extraSigmaKms * extraSigmaKms);
  }

  /** Too weak to matter as a blend or to bend a continuum: under 1.7 mA at 1000 Angstrom. */
  public boolean negligible() {
    return widthKms < 0.5;
  }

  /** As observed. */
  public double sigmaKms(double resolutionKms) {
    double instrument = resolutionKms / Normal.FWHM_PER_SIGMA;
    return Math.sqrt(instrument * instrument + ownSigmaKms * ownSigmaKms);
  }

  /** The distance beyond which the line absorbs nothing worth counting. */
  public double reachKms(double resolutionKms) {
    return tooDamped ? WING_REACH * wingKms : GAUSSIAN_REACH * sigmaKms(resolutionKms);
  }

  public double wingOpticalDepth(double at) {
    double ratio = wingKms / Math.max(1, Math.abs(at - position));
    return ratio * ratio;
  }

  /** The fraction of the continuum absorbed at a position. */
  public double depthAt(double at, double resolutionKms) {
    if (tooDamped) {
      return 1 - decay(wingOpticalDepth(at));
    }
    double sigma = sigmaKms(resolutionKms);
    double z = (at - position) / sigma;
    return Math.min(1, widthKms / (Normal.SQRT_TWO_PI * sigma) * decay(z * z / 2));
  }

  /** The part of the equivalent width that falls in a window. */
  public double widthWithin(Interval window, double resolutionKms) {
    int points = 8;
    double step = window.length() / points;
    double sum = 0;
    for (int k = 0; k < points; k++) {
      sum += depthAt(window.min() + (k + 0.5) * step, resolutionKms);
    }
    return sum * step;
  }

  public ExpectedLine shiftedBy(double offsetKms) {
    return new ExpectedLine(
        label, kind, position + offsetKms, widthKms, ownSigmaKms, wingKms, tooDamped);
  }

  /** exp(-x) to 0.002 for x of zero or more, by arithmetic alone: ample here, and far quicker. */
  public static double decay(double x) {
    double quarter = x / 4;
    double root = 1 / (1 + quarter * (1 + quarter * (0.5 + quarter / 6)));
    return root * root * root * root;
  }
}
