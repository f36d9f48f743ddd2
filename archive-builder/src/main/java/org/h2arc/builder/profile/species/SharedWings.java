package org.h2arc.builder.profile.species;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;

/**
 * The joint posterior of the H I of every cloud, from the damping wings that they share. The total
 * is uniform in its log, and every division of it among the clouds is as likely as any other.
 */
final class SharedWings {
  private static final Interval TOTAL_LOG_N = new Interval(16, 23);

  /** How far the bulk of a cloud's atomic gas may lie from its H2, with the wavelengths' error. */
  private static final double VELOCITY_SIGMA_KMS = 15;

  /**
   * A cloud within this of rest takes the place of the Galaxy's own gas, as it does in the masks.
   */
  private static final double LOCAL_KMS = 60;

  /**
   * A column is measured if its 2.5th percentile lies within this of its median. For a Gaussian in
   * the column itself, that is a detection at 2.6 sigma.
   */
  private static final double MEASURED_DEX = 0.6;

  /**
   * The systematic error of log N, over the size of the short ripple. A forest is neither Gaussian
   * nor the same all along, so the likelihood alone claims too much in one. The size is what trial
   * runs on real forests needed; the published calibration uses another seed.
   */
  private static final double DEX_PER_RIPPLE = 0.05;

  /** The cloud whose place stands for Galactic gas that the recipe does not list. */
  private static final int LOCAL = -1;

  private final JointFit fit;

  /** The problem's clouds in order, and then perhaps {@link #LOCAL}. */
  private final int[] clouds;

  private final double hostKms;
  private final double[] centresKms;
  private final List<Trough> troughs = new ArrayList<>();
  private final List<double[]> draws;

  /** What is added to every column of each draw. */
  private final double[] systematicDex;

  /**
   * Measures the wings behind a fit's other lines.
   *
   * @param fit one in which H I has no column yet
   * @param host a cloud that lists H I
   */
  SharedWings(JointFit fit, int host) {
    this.fit = fit;
    Problem problem = fit.problem();
    hostKms = fit.parameters().cloudVelocityKms(host);
    double restKms = Observation.LIGHT_KMS * (1 / problem.observation().restFactor() - 1);
    boolean addsLocal =
        Math.abs(restKms - hostKms) < OtherAbsorbers.WING_KMS
            && problem.clouds().stream()
                .noneMatch(cloud -> Math.abs(cloud.velocityKms() - restKms) < LOCAL_KMS);
    clouds =
        IntStream.concat(
                IntStream.range(0, problem.clouds().size()),
                addsLocal ? IntStream.of(LOCAL) : IntStream.empty())
            .toArray();
    centresKms =
        Arrays.stream(clouds)
            .mapToDouble(
                cloud -> cloud == LOCAL ? restKms : fit.parameters().cloudVelocityKms(cloud))
            .toArray();
    List<Transition> lines = OtherAbsorbers.dampedLines(problem.lineList());
    double strongest = Trough.wingStrength(lines.get(lines.size() - 1));
    for (Transition line : lines) {
      Trough.of(
              fit,
              line,
              hostKms,
              OtherAbsorbers.WING_KMS * Math.sqrt(Trough.wingStrength(line) / strongest))
          .ifPresent(troughs::add);
    }
    draws =
        troughs.isEmpty()
            ? List.of()
            : UnitCube.draw(
                this::logLikelihood, firstOfTrough(troughs.size()), new MersenneTwister(0));
    RandomGenerator random = new MersenneTwister(1);
    // The last trough is that of the strongest line, which has the most say.
    systematicDex =
        draws.stream()
            .mapToDouble(
                unit ->
                    DEX_PER_RIPPLE
                        * Backlight.at(unit, firstOfTrough(troughs.size() - 1)).shortSigma()
                        * random.nextGaussian())
            .toArray();
  }

  /** Where a trough's own numbers start: its backlight, then a stray line on each wing. */
  private int firstOfTrough(int trough) {
    return 2 * clouds.length + (Backlight.SIZE + 2 * StrayLine.SIZE) * trough;
  }

  /** Behind a redshifted absorber is a quasar, and not a star. */
  boolean inForest() {
    return fit.problem().recipe().redshift() != 0;
  }

  private double logLikelihood(double[] unit) {
    double[] columnsCm2 = columnsCm2(unit);
    double[] velocitiesKms = velocitiesKms(unit);
    double sum = 0;
    for (int k = 0; k < troughs.size(); k++) {
      Trough trough = troughs.get(k);
      double[] transmission = trough.transmission(columnsCm2, velocitiesKms);
      int blue = firstOfTrough(k) + Backlight.SIZE;
      StrayLine.at(unit, blue, hostKms, -1, inForest()).dim(trough, transmission);
      StrayLine.at(unit, blue + StrayLine.SIZE, hostKms, 1, inForest()).dim(trough, transmission);
      sum += Backlight.at(unit, firstOfTrough(k)).logLikelihood(trough, transmission);
    }
    return sum;
  }

  /**
   * The first number gives the total, and each of the next breaks one cloud's share off what is
   * left.
   */
  private double[] columnsCm2(double[] unit) {
    double[] columnsCm2 = new double[clouds.length];
    double leftCm2 = FastMath.pow(10, totalLogN(unit));
    for (int cloud = clouds.length - 1; cloud > 0; cloud--) {
      columnsCm2[cloud] = leftCm2 * (1 - FastMath.pow(unit[cloud], 1.0 / cloud));
      leftCm2 -= columnsCm2[cloud];
    }
    columnsCm2[0] = leftCm2;
    return columnsCm2;
  }

  private static double totalLogN(double[] unit) {
    return TOTAL_LOG_N.min() + unit[0] * TOTAL_LOG_N.length();
  }

  private double[] velocitiesKms(double[] unit) {
    double[] velocitiesKms = new double[clouds.length];
    Arrays.setAll(
        velocitiesKms,
        cloud ->
            centresKms[cloud] + VELOCITY_SIGMA_KMS * UnitCube.normal(unit[clouds.length + cloud]));
    return velocitiesKms;
  }

  /** Those that were fitted. With none, there are no draws. */
  List<Transition> lines() {
    return troughs.stream().map(Trough::line).toList();
  }

  /** Draws of one cloud's column. */
  double[] logN(int cloud) {
    return withSystematic(
        unit -> Math.max(TOTAL_LOG_N.min() - 2, FastMath.log10(columnsCm2(unit)[cloud])));
  }

  /**
   * The same under a prior that is uniform in the total itself, for an upper limit. Under one that
   * is uniform in the log, the limit would fall with every decade of columns too small to see.
   */
  double[] logNForLimit(int cloud) {
    return redrawn(logN(cloud), totalLogN());
  }

  /** As many values, evenly spaced in the running sum of their weights. */
  static double[] redrawn(double[] logN, double[] logWeights) {
    double[] cumulative = Arrays.stream(logWeights).map(log -> FastMath.pow(10, log)).toArray();
    for (int k = 1; k < cumulative.length; k++) {
      cumulative[k] += cumulative[k - 1];
    }
    double[] redrawn = new double[logN.length];
    for (int k = 0, from = 0; k < redrawn.length; k++) {
      while (cumulative[from] < (k + 0.5) / redrawn.length * cumulative[cumulative.length - 1]) {
        from++;
      }
      redrawn[k] = logN[from];
    }
    return redrawn;
  }

  /** Draws of that of all the clouds together. */
  double[] totalLogN() {
    return withSystematic(SharedWings::totalLogN);
  }

  private double[] withSystematic(ToDoubleFunction<double[]> logN) {
    double[] values = draws.stream().mapToDouble(logN).toArray();
    Vectors.add(values, 1, systematicDex);
    return values;
  }

  static boolean isMeasured(double[] logN) {
    return logN.length > 0 && Quantiles.median(logN) - Quantiles.of(logN, 0.025) < MEASURED_DEX;
  }

  /** The names of the clouds that share this one's troughs. */
  List<String> others(int cloud) {
    return Arrays.stream(clouds)
        .filter(other -> other != cloud)
        .mapToObj(
            other ->
                other == LOCAL ? "Galactic gas at rest" : fit.problem().clouds().get(other).name())
        .toList();
  }

  /**
   * The fit with every cloud's wings in it, at their mean columns and velocities, if any were seen.
   */
  JointFit withWings() {
    if (!isMeasured(totalLogN())) {
      return fit;
    }
    double[] columnsCm2 = new double[clouds.length];
    double[] velocitiesKms = new double[clouds.length];
    for (double[] unit : draws) {
      Vectors.add(columnsCm2, 1.0 / draws.size(), columnsCm2(unit));
      Vectors.add(velocitiesKms, 1.0 / draws.size(), velocitiesKms(unit));
    }
    Problem problem = fit.problem();
    List<Absorber> absorbers = new ArrayList<>(problem.absorbers());
    absorbers.removeIf(OtherAbsorbers::isWings);
    for (int k = 0; k < clouds.length; k++) {
      // The Galaxy's gas has no cloud of its own, and goes as a second part of the first.
      boolean isLocal = clouds[k] == LOCAL;
      absorbers.add(
          OtherAbsorbers.hydrogen(
              isLocal ? 0 : k,
              isLocal ? 1 : 0,
              OtherAbsorbers.series(problem.lineList()),
              velocitiesKms[k],
              FastMath.log10(columnsCm2[k])));
    }
    return fit.refitted(problem.with(problem.clouds(), absorbers));
  }
}
