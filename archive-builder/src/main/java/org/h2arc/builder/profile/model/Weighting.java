package org.h2arc.builder.profile.model;

import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Mask;

/**
 * How a window's bins count in the fit, and how freely its continuum may bend.
 *
 * @param weight one over each bin's scaled error, or zero where it is masked
 * @param roughness the prior variance of each second difference of the continuum's coefficients
 */
public record Weighting(List<Mask> masks, double noiseFactor, double[] weight, double[] roughness) {
  /**
   * The stretch that a first continuum averages over, in knots: too stiff to mimic a damped line.
   */
  private static final double STIFF_KNOTS = 6;

  /** The same for the stiffest continuum that the data may choose. */
  private static final double STIFFEST_KNOTS = 12;

  public static Weighting of(
      Window window, List<Mask> masks, double noiseFactor, double[] roughness) {
    double[] weight = new double[window.bins().count()];
    Arrays.setAll(weight, i -> 1 / (noiseFactor * window.bins().error()[i]));
    for (Mask mask : masks) {
      window.bins().within(Positions.of(mask.wavelengthA())).forEach(i -> weight[i] = 0);
    }
    return new Weighting(masks, noiseFactor, weight, roughness);
  }

  public static Weighting stiff(Window window, List<Mask> masks) {
    return of(
        window,
        masks,
        1,
        Vectors.filled(window.spline().size() - 2, roughness(window, STIFF_KNOTS)));
  }

  public Weighting revised(Window window, Continuum continuum) {
    double smoothest = roughness(window, STIFFEST_KNOTS) * noiseFactor * noiseFactor;
    return new Weighting(masks, noiseFactor, weight, continuum.revisedRoughness(smoothest));
  }

  /** With the length over which the continuum is smoothed multiplied by a factor. */
  public Weighting stiffened(double factor) {
    double fourth = factor * factor * factor * factor;
    return new Weighting(
        masks, noiseFactor, weight, Arrays.stream(roughness).map(r -> r / fourth).toArray());
  }

  /** A smoothing spline averages over (noise variance per knot / roughness)^(1/4) knots. */
  private static double roughness(Window window, double knots) {
    double error = Quantiles.median(window.bins().error());
    double variancePerKnot = error * error * window.spline().size() / window.bins().count();
    return variancePerKnot / (knots * knots * knots * knots);
  }
}
