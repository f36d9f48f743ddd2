package org.h2arc.builder.profile;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds each cloud roughly, by trying a ladder of columns from thin to heavily damped. */
final class FirstGuess {
  /** Trial log N of J = 0 and of J = 1. */
  private static final double[] LADDER = {13.7, 14.4, 15.2, 16.5, 18, 18.8, 19.5, 20.2, 20.9};

  /**
   * Excited levels grow more slowly than the lowest two, beyond the column that shields a cloud.
   */
  private static final double SHIELDED_LOG_N = 15;

  private static final double[] SHIFTS_KMS = {-21, -14, -7, 0, 7, 14, 21};

  private FirstGuess() {}

  /** From a model with no H2. A second pass sees each cloud with the others in place. */
  static SpectrumModel from(SpectrumModel empty) {
    int clouds = empty.problem().clouds().size();
    SpectrumModel best = empty;
    for (int turn = 0; turn < 2 * clouds; turn++) {
      int cloud = turn % clouds;
      Parameters start = best.parameters();
      best = best(best, Arrays.stream(LADDER).mapToObj(logN -> populate(start, cloud, logN)));
      if (turn < clouds) {
        best = best(best, shifted(best.parameters(), cloud));
      }
    }
    for (int absorber :
        empty.problem().analysedClouds().flatMap(empty.problem()::analysedAbsorbers).toArray()) {
      best = empty.problem().isPoorlyCovered(absorber) ? best : bestColumn(best, absorber);
    }
    return best;
  }

  /** For a level that is far out of step with the others. */
  private static SpectrumModel bestColumn(SpectrumModel start, int absorber) {
    int logN = start.problem().layout().logN(absorber);
    DoubleStream columns =
        DoubleStream.concat(DoubleStream.of(Parameters.LOG_N.min()), Arrays.stream(LADDER));
    return best(start, columns.mapToObj(column -> start.parameters().with(logN, column)));
  }

  private static Stream<Parameters> shifted(Parameters start, int cloud) {
    Problem problem = start.problem();
    Layout layout = problem.layout();
    Parameters visible =
        start.absorbs(layout.absorber(cloud, 0)) ? start : populate(start, cloud, LADDER[0]);
    return Arrays.stream(SHIFTS_KMS)
        .map(shift -> problem.givenVelocityKms(cloud) + shift)
        .filter(Priors.velocityRangeKms(problem, cloud)::contains)
        .mapToObj(velocityKms -> visible.with(layout.velocity(cloud), velocityKms));
  }

  private static Parameters populate(Parameters start, int cloud, double logN) {
    Layout layout = start.problem().layout();
    double excited = logN - 0.4 - 0.45 * Math.max(0, logN - SHIELDED_LOG_N);
    double[] columns = {logN, logN, excited, excited - 0.3};
    Parameters populated = start;
    for (int j = 0; j < Math.min(columns.length, layout.levels()); j++) {
      populated = populated.with(layout.logN(layout.absorber(cloud, j)), columns[j]);
    }
    return populated;
  }

  private static SpectrumModel best(SpectrumModel start, Stream<Parameters> trials) {
    return trials.map(start::movedTo).reduce(start, (a, b) -> b.cost() < a.cost() ? b : a);
  }
}
