package org.h2arc.builder.continuum;

import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * A Gaussian process of zero mean and covariance a^2 (1 + r) exp(-r), where r = sqrt(3) |x - x'| /
 * scale. Every operation takes time in proportion to the number of points.
 *
 * @param amplitude a, the prior standard deviation; scale the data to order 1
 */
record Matern32(double amplitude, double scale) {
  private static final double LOG_LIKELIHOOD_TOLERANCE = 1e-3;
  private static final int MAX_ITERATIONS = 200;

  /** The log marginal likelihood of the fitted samples. */
  double logLikelihood(NoisyValues samples) {
    KalmanFilter filter = new KalmanFilter(this);
    for (int i = 0; i < samples.x().length; i++) {
      if (samples.fitted(i)) {
        filter.advanceTo(samples.x()[i]);
        filter.observe(samples.y()[i], samples.variance()[i]);
      }
    }
    return filter.logLikelihood();
  }

  /** The posterior at every sample, fitted or not. */
  ProcessPosterior given(NoisyValues samples) {
    return new ProcessPosterior(this, samples);
  }

  /** The most likely process whose amplitude and scale lie between those of two others. */
  static Matern32 fit(NoisyValues samples, Matern32 lowest, Matern32 highest) {
    ObjectiveFunction objective =
        new ObjectiveFunction(point -> between(lowest, highest, point).logLikelihood(samples));
    double[] best =
        new SimplexOptimizer(new SimpleValueChecker(-1, LOG_LIKELIHOOD_TOLERANCE, MAX_ITERATIONS))
            .optimize(
                objective,
                GoalType.MAXIMIZE,
                new InitialGuess(new double[] {-0.2, -0.5}),
                new NelderMeadSimplex(2, 0.4),
                MaxEval.unlimited())
            .getPoint();
    return between(lowest, highest, best);
  }

  /** Folds the plane onto the allowed box, so that the optimiser meets no wall and no plateau. */
  private static Matern32 between(Matern32 lowest, Matern32 highest, double[] point) {
    return new Matern32(
        between(lowest.amplitude, highest.amplitude, point[0]),
        between(lowest.scale, highest.scale, point[1]));
  }

  private static double between(double low, double high, double angle) {
    return low * StrictMath.pow(high / low, (1 + StrictMath.sin(angle)) / 2);
  }
}
