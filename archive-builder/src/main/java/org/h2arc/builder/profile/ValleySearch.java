package org.h2arc.builder.profile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Looks along one absorber's valley of constant strength for a better minimum. Saturated lines of
 * large b and damped lines of small b can be equally strong, and descent finds only the nearer.
 */
final class ValleySearch {
  private static final double[] TRIAL_B_KMS = {0.5, 1.2, 2, 3, 4.5, 7, 11};

  /** Below this log N no line is saturated, and the valley has one minimum. */
  private static final double THIN_LOG_N = 14;

  /** The gain in chi-square that is worth a jump. */
  private static final double WORTHWHILE = 2;

  /** The fractional step in strength that finds the valley's floor. */
  private static final double ACROSS = 0.05;

  private record Point(int absorber, double logN, double bKms, double cost) {}

  private final Priors priors;
  private final Parameters now;
  private final int absorber;
  private final LevelSurface surface;

  private ValleySearch(Linearisation fit, Priors priors, int absorber) {
    this.priors = priors;
    this.absorber = absorber;
    now = fit.model().parameters();
    surface = new LevelSurface(fit, priors, absorber);
  }

  /** The best point of every valley, unless each is the present one. */
  static Optional<Parameters> improve(Linearisation fit, Priors priors) {
    Parameters now = fit.model().parameters();
    List<Point> jumps =
        IntStream.range(0, now.problem().layout().absorbers())
            .filter(absorber -> now.logN(absorber) > THIN_LOG_N)
            .parallel()
            .mapToObj(absorber -> new ValleySearch(fit, priors, absorber).jump())
            .flatMap(Optional::stream)
            .toList();
    Parameters next = now;
    for (Point jump : jumps) {
      next = next.withAbsorber(jump.absorber, jump.logN, FastMath.log(jump.bKms));
    }
    return jumps.isEmpty() ? Optional.empty() : Optional.of(next);
  }

  private Optional<Point> jump() {
    double here = at(now.bKms(absorber), 0).cost;
    return Arrays.stream(TRIAL_B_KMS)
        .mapToObj(this::floor)
        .filter(point -> point.cost < here - WORTHWHILE)
        .min(Comparator.comparingDouble(Point::cost));
  }

  /** The lowest point across the valley, by a parabola. */
  private Point floor(double bKms) {
    Point middle = at(bKms, 0);
    double weaker = at(bKms, -1).cost;
    double stronger = at(bKms, 1).cost;
    double curvature = weaker - 2 * middle.cost + stronger;
    return curvature > 0
        ? at(bKms, Vectors.clamp((weaker - stronger) / (2 * curvature), -6, 6))
        : middle;
  }

  private Point at(double bKms, double stepsAcross) {
    double strength = now.strength(absorber) * (1 + stepsAcross * ACROSS);
    double logN = now.problem().linesOf(absorber).logNOf(strength, bKms, Parameters.LOG_N);
    double prior = priors.cost(now.problem().layout().lnB(absorber), FastMath.log(bKms));
    return new Point(absorber, logN, bKms, surface.chiSquare(logN, bKms) + prior);
  }
}
