package org.h2arc.builder.profile.structure;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.lines.Voigt;

/**
 * The Voigt function to first order in its damping parameter, H(a, x) = exp(-x^2) + a H1(x), and
 * the exponential, from tables. The sampler needs about 10^8 of each, and only to a part in 10^4.
 */
final class VoigtTable {
  /** Beyond this the Gaussian is nothing, and two terms of H1's series are good to 0.1 %. */
  private static final double FAR = 8;

  private static final int STEPS_PER_X = 256;
  private static final double SMALL_DAMPING = 1e-4;
  private static final double BLACK = 16;
  private static final int STEPS_PER_DEPTH = 32;
  private static final double INVERSE_SQRT_PI = 1 / Math.sqrt(Math.PI);

  private static final double[] GAUSSIAN = tabulate(FAR, STEPS_PER_X, x -> FastMath.exp(-x * x));
  private static final double[] DAMPING =
      tabulate(
          FAR,
          STEPS_PER_X,
          x -> (Voigt.hjerting(SMALL_DAMPING, x) - FastMath.exp(-x * x)) / SMALL_DAMPING);
  private static final double[] TRANSMITTED =
      tabulate(BLACK, STEPS_PER_DEPTH, depth -> FastMath.exp(-depth));

  private VoigtTable() {}

  private static double[] tabulate(double end, int steps, DoubleUnaryOperator function) {
    return IntStream.rangeClosed(0, (int) (end * steps))
        .mapToDouble(i -> function.applyAsDouble((double) i / steps))
        .toArray();
  }

  /** exp(-x^2), for x of zero or more. */
  static double gaussian(double x) {
    return x < FAR ? interpolate(GAUSSIAN, x) : 0;
  }

  /** H1(x), for x of zero or more. */
  static double damping(double x) {
    if (x < FAR) {
      return interpolate(DAMPING, x);
    }
    double inverseSquare = 1 / (x * x);
    return INVERSE_SQRT_PI * inverseSquare * (1 + 1.5 * inverseSquare);
  }

  private static double interpolate(double[] table, double x) {
    double position = x * STEPS_PER_X;
    int below = (int) position;
    return table[below] + (position - below) * (table[below + 1] - table[below]);
  }

  /** 1 - exp(-depth), for a depth of zero or more. */
  static double absorbed(double depth) {
    if (depth >= BLACK) {
      return 1;
    }
    int below = (int) (depth * STEPS_PER_DEPTH);
    double rest = depth - below * (1.0 / STEPS_PER_DEPTH);
    return 1 - TRANSMITTED[below] * (1 - rest * (1 - rest * (0.5 - rest * (1.0 / 6))));
  }
}
