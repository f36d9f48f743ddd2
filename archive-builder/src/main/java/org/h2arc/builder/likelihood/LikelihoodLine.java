package org.h2arc.builder.likelihood;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;

/** A line that enters the likelihood, with its mean width. */
record LikelihoodLine(Transition transition, Width width) {
  /** Beyond this, five terms of the asymptotic series are good to one part in ten million. */
  private static final double ASYMPTOTIC_SIGMAS = 10;

  /** In order of wavelength, so that the order of a table's rows changes no bit of a sum. */
  static List<LikelihoodLine> ofLevel(int j, List<LineWidth> widths, LineList lines) {
    return widths.stream()
        .filter(line -> line.j() == j && line.used() && line.mean() != null)
        .map(
            line ->
                new LikelihoodLine(
                    lines.transition(line.line()).orElseThrow(), requireNonNull(line.mean())))
        .sorted(Comparator.comparingDouble(line -> line.transition().wavelengthA()))
        .toList();
  }

  /**
   * Minus twice the logarithm of the likelihood. That of an upper limit is the chance that the
   * model's width, with the noise of the measurement, falls below it.
   */
  double chiSquare(double modelMilliAngstrom) {
    double residual = width.milliAngstrom() - modelMilliAngstrom;
    return width.upperLimit()
        ? -2 * logNormalIntegral(residual / width.errorMilliAngstrom())
        : residual * residual * width.inverseVariance();
  }

  /** ln Phi(z). In the tails, Abramowitz and Stegun 26.2.12 takes over before erfc underflows. */
  static double logNormalIntegral(double z) {
    if (z > -ASYMPTOTIC_SIGMAS) {
      return StrictMath.log(Erf.erfc(-z / Math.sqrt(2)) / 2);
    }
    double r = 1 / (z * z);
    double series = 1 - r * (1 - 3 * r * (1 - 5 * r * (1 - 7 * r)));
    return -z * z / 2 + StrictMath.log(series / (-z * Normal.SQRT_TWO_PI));
  }
}
