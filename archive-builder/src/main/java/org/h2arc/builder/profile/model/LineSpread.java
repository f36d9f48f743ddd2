package org.h2arc.builder.profile.model;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.statistics.Normal;

/**
 * The shape of a line-spread function, over velocity in units of its full width at half maximum.
 */
public final class LineSpread {

  /** The width of a spectrograph's halo of scattered light, over that of its nominal core. */
  public static final double HALO_WIDTH = 3;

  /** How far the logarithm of a fitted width may stray from that of the nominal one. */
  public static final double LN_BROADENING_REACH = 0.45;

  private static final int STEPS_PER_FWHM = 200;

  /** The light that may be dropped from each tail. */
  private static final double TAIL = 1e-4;

  public static final LineSpread GAUSSIAN =
      new LineSpread(2, x -> 0.5 * (1 + Erf.erf(x * Normal.FWHM_PER_SIGMA / Math.sqrt(2))));

  private final double[] cumulative;
  private final int middle;
  private final double reach;

  /** From the fraction of the light that falls below an offset, out to a limit on either side. */
  public LineSpread(double limit, DoubleUnaryOperator fractionBelow) {
    int half = (int) Math.ceil(limit * STEPS_PER_FWHM);
    cumulative =
        IntStream.rangeClosed(-half, half)
            .mapToDouble(step -> fractionBelow.applyAsDouble((double) step / STEPS_PER_FWHM))
            .toArray();
    middle = half;
    int steps = half;
    while (cumulative[half - steps] < TAIL && cumulative[half + steps] > 1 - TAIL) {
      steps--;
    }
    reach = (double) steps / STEPS_PER_FWHM;
  }

  /** Moves a share of the light into a Gaussian halo, whose width is in the same unit. */
  public LineSpread withHalo(double share, double haloFwhm) {
    return share == 0
        ? this
        : new LineSpread(
            Math.max(reach, haloFwhm * GAUSSIAN.reach),
            x -> (1 - share) * fractionBelow(x) + share * GAUSSIAN.fractionBelow(x / haloFwhm));
  }

  /** The furthest that the function can reach once its width and halo are fitted. */
  double widestReach() {
    return Math.max(reach * FastMath.exp(LN_BROADENING_REACH), HALO_WIDTH * GAUSSIAN.reach);
  }

  /** The offset beyond which the function is negligible on both sides. */
  public double reach() {
    return reach;
  }

  /** The full width, about the line's centre, that holds a share of the light. */
  public double widthHolding(double share) {
    int steps = 1;
    while (steps < middle && cumulative[middle + steps] - cumulative[middle - steps] < share) {
      steps++;
    }
    return 2.0 * steps / STEPS_PER_FWHM;
  }

  public double fractionWithin(double offset, double halfWidth) {
    return fractionBelow(offset + halfWidth) - fractionBelow(offset - halfWidth);
  }

  private double fractionBelow(double offset) {
    double position = middle + offset * STEPS_PER_FWHM;
    if (position <= 0 || position >= 2 * middle) {
      return cumulative[position <= 0 ? 0 : 2 * middle];
    }
    int step = (int) position;
    return cumulative[step] + (position - step) * (cumulative[step + 1] - cumulative[step]);
  }
}
