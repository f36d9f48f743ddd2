package org.h2arc.builder.profile.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.LevelLines;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Vectors;

/**
 * Looks along one absorber's valley of constant strength for a better minimum. Saturated lines of
 * large b and damped lines of small b can be equally strong, and descent finds only the nearer.
 */
public final class ValleySearch {
  private static final double[] TRIAL_B_KMS = {0.5, 1.2, 2, 3, 4.5, 7, 11};

  /** The range of log N along a valley from which it may have two minima. */
  private static final double LONG_VALLEY_DEX = 0.7;

  /** Up to this log N, damping wings are too faint to see. */
  private static final double SATURATED_LOG_N = 16.5;

  /** The gain in chi-square that is worth a jump. */
  private static final double WORTHWHILE = 2;

  /** The fractional step in strength that finds the valley's floor. */
  private static final double ACROSS = 0.05;

  private static final double FURTHEST_STEPS = 6;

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
  public static Optional<Parameters> improve(Linearisation fit, Priors priors) {
    Parameters now = fit.model().parameters();
    List<Point> jumps =
        IntStream.range(0, now.problem().layout().absorbers())
            .filter(
                absorber ->
                    priors.isFree(now.problem().layout().logN(absorber))
                        && isOwn(now, absorber)
                        && hasLongValley(now, absorber))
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

  /**
   * Every level that looks damped, but could be merely saturated, moved to that end of its valley.
   */
  public static Optional<Parameters> saturate(Parameters now) {
    Parameters next = now;
    boolean moved = false;
    for (int absorber = 0; absorber < now.problem().layout().absorbers(); absorber++) {
      for (int k = 0;
          k < TRIAL_B_KMS.length && isOwn(now, absorber) && next.logN(absorber) > SATURATED_LOG_N;
          k++) {
        double logN =
            now.problem()
                .linesOf(absorber)
                .logNOf(now.strength(absorber), TRIAL_B_KMS[k], Parameters.LOG_N);
        if (logN <= SATURATED_LOG_N
            && now.problem().rangeOfBKms(absorber).contains(TRIAL_B_KMS[k])) {
          next = next.withAbsorber(absorber, logN, FastMath.log(TRIAL_B_KMS[k]));
          moved = true;
        }
      }
    }
    return moved ? Optional.of(next) : Optional.empty();
  }

  private static boolean isOwn(Parameters now, int absorber) {
    Layout layout = now.problem().layout();
    return layout.isOwn(absorber, Absorber.Quantity.LOG_N)
        && layout.isOwn(absorber, Absorber.Quantity.LN_B);
  }

  /** Whether log N depends on b at this strength. Thin lines and heavily damped ones ignore b. */
  private static boolean hasLongValley(Parameters now, int absorber) {
    LevelLines lines = now.problem().linesOf(absorber);
    double narrow = lines.logNOf(now.strength(absorber), TRIAL_B_KMS[0], Parameters.LOG_N);
    double broad =
        lines.logNOf(now.strength(absorber), TRIAL_B_KMS[TRIAL_B_KMS.length - 1], Parameters.LOG_N);
    return narrow - broad > LONG_VALLEY_DEX;
  }

  private Optional<Point> jump() {
    double goal = at(now.bKms(absorber), 0).cost - WORTHWHILE;
    return Arrays.stream(TRIAL_B_KMS)
        .filter(now.problem().rangeOfBKms(absorber)::contains)
        .mapToObj(bKms -> floor(bKms, goal))
        .filter(point -> point.cost < goal)
        .min(Comparator.comparingDouble(Point::cost));
  }

  /** The lowest point across the valley, if a parabola says that it may reach a goal. */
  private Point floor(double bKms, double goal) {
    Point middle = at(bKms, 0);
    double weaker = at(bKms, -1).cost;
    double stronger = at(bKms, 1).cost;
    double curvature = weaker - 2 * middle.cost + stronger;
    double steps =
        Vectors.clamp((weaker - stronger) / (2 * curvature), -FURTHEST_STEPS, FURTHEST_STEPS);
    boolean promising = curvature > 0 && middle.cost - curvature * steps * steps < goal;
    return promising ? at(bKms, steps) : middle;
  }

  private Point at(double bKms, double stepsAcross) {
    double strength = now.strength(absorber) * (1 + stepsAcross * ACROSS);
    double logN = now.problem().linesOf(absorber).logNOf(strength, bKms, Parameters.LOG_N);
    double prior = priors.cost(now.problem().layout().lnB(absorber), FastMath.log(bKms));
    return new Point(absorber, logN, bKms, surface.chiSquare(logN, bKms) + prior);
  }
}
