package org.h2arc.builder.lines;

import org.h2arc.store.model.Observation;

/** The optical depth of one line: tau(v) = tau0 H(a, v / b). */
public final class Voigt {
  private static final double SQRT_PI = StrictMath.sqrt(Math.PI);
  private static final double ELECTRON_RADIUS_CM = 2.8179403262e-13;
  private static final double TAU_PER_UNIT =
      SQRT_PI * ELECTRON_RADIUS_CM * Observation.LIGHT_KMS * 1e-8;

  /** Beyond this |z|^2 the continued fraction is the more accurate of the two forms. */
  private static final double FAR_SQUARED = 49;

  private static final int TERMS = 40;
  private static final double SCALE = StrictMath.sqrt(TERMS / StrictMath.sqrt(2));
  private static final double[] COEFFICIENTS = weidemanCoefficients();

  private Voigt() {}

  /** The central optical depth tau0 that the line would have without damping. */
  public static double centralDepth(
      double columnPerCm2, double f, double wavelengthA, double bKms) {
    return TAU_PER_UNIT * columnPerCm2 * f * wavelengthA / bKms;
  }

  /** The damping parameter a: the Lorentzian half width over b. */
  public static double damping(double gammaPerS, double wavelengthA, double bKms) {
    return gammaPerS * wavelengthA * 1e-13 / (4 * Math.PI * bKms);
  }

  /**
   * The Voigt-Hjerting function H(a, x), the real part of the Faddeeva function w(x + ia), to 1e-8
   * relative for a of 1e-6 or more. It uses arithmetic alone, so it is the same on every machine.
   */
  public static double hjerting(double a, double x) {
    double squared = x * x + a * a;
    return squared > FAR_SQUARED ? continuedFraction(a, x, squared) : rationalSeries(a, x);
  }

  /** Laplace's continued fraction, w = (i / sqrt(pi)) / (z - (1/2) / (z - 1 / (z - ...))). */
  private static double continuedFraction(double a, double x, double squared) {
    double re = x;
    double im = a;
    for (int k = termsNeeded(squared); k > 0; k--) {
      double ratio = 0.5 * k / (re * re + im * im);
      re = x - ratio * re;
      im = a + ratio * im;
    }
    return im / (SQRT_PI * (re * re + im * im));
  }

  /**
   * The fraction converges faster at larger |z|^2; these keep the accuracy of {@link #hjerting}.
   */
  private static int termsNeeded(double squared) {
    if (squared > 4e4) {
      return 1;
    } else if (squared > 2500) {
      return 2;
    }
    return squared > 250 ? 4 : 8;
  }

  /** Weideman (1994, SIAM J. Numer. Anal. 31, 1497): a polynomial in (L + iz) / (L - iz). */
  private static double rationalSeries(double a, double x) {
    double norm = (SCALE + a) * (SCALE + a) + x * x;
    double inverseRe = (SCALE + a) / norm;
    double inverseIm = x / norm;
    double ratioRe = 2 * SCALE * inverseRe - 1;
    double ratioIm = 2 * SCALE * inverseIm;
    double re = 0;
    double im = 0;
    for (int n = TERMS - 1; n >= 0; n--) {
      double nextRe = re * ratioRe - im * ratioIm + COEFFICIENTS[n];
      im = re * ratioIm + im * ratioRe;
      re = nextRe;
    }
    double sumRe = 2 * (re * inverseRe - im * inverseIm) + 1 / SQRT_PI;
    double sumIm = 2 * (re * inverseIm + im * inverseRe);
    return sumRe * inverseRe - sumIm * inverseIm;
  }

  /** Fourier coefficients of (L^2 + t^2) exp(-t^2) over theta, where t = L tan(theta / 2). */
  private static double[] weidemanCoefficients() {
    int samples = 2 * TERMS;
    double[] coefficients = new double[TERMS];
    for (int k = 0; k < samples; k++) {
      double theta = k * Math.PI / samples;
      double t = SCALE * StrictMath.tan(theta / 2);
      double value = (k == 0 ? 0.5 : 1) * StrictMath.exp(-t * t) * (SCALE * SCALE + t * t);
      for (int n = 0; n < TERMS; n++) {
        coefficients[n] += value * StrictMath.cos((n + 1) * theta) / samples;
      }
    }
    return coefficients;
  }
}
