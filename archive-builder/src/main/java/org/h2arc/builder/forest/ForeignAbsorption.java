package org.h2arc.builder.forest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.grid.Axis;

/**
 * The distribution of G, the share of light that foreign lines let through a window. Behind H2 that
 * lets through T, the window's flux is F = T G + noise, so p(F | T) = sum over G of p(G) N(F - T
 * G). p(G) is deconvolved from the fluxes of many windows, by expectation maximisation.
 */
final class ForeignAbsorption {
  /** It reaches beyond 1, since the continuum may lie under the true one. */
  private static final Axis FOREIGN = Axis.spanning(0, 1.5, 0.025);

  /** From a flat start. More would fit the sample's noise. */
  private static final int ITERATIONS = 20;

  /** A flat prior with the weight of this many windows keeps a short spectrum's tails open. */
  private static final double PRIOR_WINDOWS = 3;

  /** The share of windows that a cosmic ray or a sky line spoils, with any flux from 0 to 2. */
  private static final double SPOILT = 0.002;

  /** The brightest of the windows, up to this share, are taken for the true continuum. */
  private static final double CLEAREST_SHARE = 0.02;

  /** Windows whose errors are within this in the logarithm share a likelihood. */
  private static final double LOG_ERROR_STEP = 0.1;

  /** And whose fluxes are within this many errors. */
  private static final double FLUX_STEP_SIGMA = 0.2;

  /** Beyond this many errors a Gaussian is far under the share of spoilt windows. */
  private static final double REACH_SIGMA = 6;

  private record Rounded(long logError, long flux) {}

  private final double[] share = new double[FOREIGN.count()];
  private final double modelError;

  /** The G of a window that no foreign line touches. */
  private final double clearest;

  private final Map<Rounded, WindowLikelihood> likelihoods = new HashMap<>();

  /**
   * @param fluxes of windows that do not overlap
   * @param modelError of T where it is one half; it vanishes in clear and in black windows
   */
  ForeignAbsorption(List<Estimate> fluxes, double modelError) {
    this.modelError = modelError;
    Arrays.fill(share, 1.0 / share.length);
    List<double[]> kernels =
        fluxes.stream().map(flux -> kernel(flux.value(), sigma(flux), 1)).toList();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] next = new double[share.length];
      Arrays.fill(next, PRIOR_WINDOWS / share.length);
      for (double[] kernel : kernels) {
        double density = density(kernel);
        for (int g = 0; g < next.length; g++) {
          next[g] += share[g] * kernel[g] / density;
        }
      }
      double total = Arrays.stream(next).reduce(0, Double::sum);
      Arrays.setAll(share, g -> next[g] / total);
    }
    int top = share.length - 1;
    for (double above = share[top]; above < CLEAREST_SHARE; above += share[top]) {
      top--;
    }
    clearest = Math.max(1, FOREIGN.at(top));
  }

  /** What a window of this flux says of H2. */
  WindowLikelihood likelihood(Estimate flux) {
    long logError = Math.round(FastMath.log(sigma(flux)) / LOG_ERROR_STEP);
    double sigma = FastMath.exp(logError * LOG_ERROR_STEP);
    double step = FLUX_STEP_SIGMA * sigma;
    return likelihoods.computeIfAbsent(
        new Rounded(logError, Math.round(flux.value() / step)),
        key ->
            WindowLikelihood.of(
                t -> FastMath.log(density(kernel(key.flux * step, sigma, t))),
                t -> logBound(key.flux * step, sigma, t)));
  }

  /** Flat until the flux is an error above the most that could arrive, and Gaussian from there. */
  private double logBound(double flux, double sigma, double transmission) {
    double error = 4 * modelError * transmission * (1 - transmission);
    double excess =
        Math.max(
            0, (flux - transmission * clearest) / Math.sqrt(sigma * sigma + error * error) - 1);
    return FastMath.log(SPOILT + ExpectedLine.decay(excess * excess / 2));
  }

  /** The floor serves the zero level as well as the continuum. */
  private static double sigma(Estimate flux) {
    double floor = NormalisedSegment.CONTINUUM_ERROR;
    return Math.sqrt(flux.error() * flux.error() + floor * floor);
  }

  /** p(F | T, G) at each G. */
  private double[] kernel(double flux, double sigma, double transmission) {
    double[] kernel = new double[share.length];
    double error = 4 * modelError * transmission * (1 - transmission);
    for (int g = 0; g < kernel.length; g++) {
      double foreign = FOREIGN.at(g);
      double variance = sigma * sigma + error * error * foreign * foreign;
      double residual = flux - transmission * foreign;
      if (residual * residual < REACH_SIGMA * REACH_SIGMA * variance) {
        kernel[g] =
            ExpectedLine.decay(residual * residual / (2 * variance))
                / (Normal.SQRT_TWO_PI * Math.sqrt(variance));
      }
    }
    return kernel;
  }

  private double density(double[] kernel) {
    double density = SPOILT / 2;
    for (int g = 0; g < kernel.length; g++) {
      density += share[g] * kernel[g];
    }
    return density;
  }
}
