package org.h2arc.builder.profile.fit;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.Absorber.Quantity;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.store.grid.Axis;

/**
 * Finds each cloud roughly, by trying its species' populations from thin to heavily damped. Values
 * that are held, tied or given a start are left alone.
 */
final class FirstGuess {
  private static final double[] SHIFTS_KMS = {-21, -14, -7, 0, 7, 14, 21};

  /** At a finer resolution than this, in FWHM, a narrow line can fall between those shifts. */
  private static final double SHARP_KMS = 15;

  private static final Axis FINE_SHIFTS_KMS = Axis.spanning(-21, 21, 3);

  /** The trial populations whose lines are thin or saturated, and so are narrow. */
  private static final int NARROW_TRIALS = 3;

  private FirstGuess() {}

  /** From the initial model. A second pass sees each part with the others in place. */
  static SpectrumModel from(SpectrumModel initial) {
    Problem problem = initial.problem();
    int[] groups = problem.absorbersWhere(absorber -> absorber.level() == 0).toArray();
    SpectrumModel best = initial;
    for (int turn = 0; turn < 2 * groups.length; turn++) {
      int lowest = groups[turn % groups.length];
      Parameters start = best.parameters();
      best = best(best, trials(problem, lowest).map(logN -> populate(start, lowest, logN)));
      if (turn < groups.length && isOpen(problem, lowest, Quantity.VELOCITY)) {
        best = best(best, shifted(best.parameters(), lowest));
        if (isSeenSharply(problem, lowest)) {
          best = best(best, narrowAndShifted(start, lowest));
        }
      }
    }
    for (int absorber : problem.absorbersWhere(problem::isAnalysed).toArray()) {
      if (!problem.isPoorlyCovered(absorber) && isOpen(problem, absorber, Quantity.LOG_N)) {
        best = bestColumn(best, absorber);
      }
    }
    return best;
  }

  private static boolean isOpen(Problem problem, int absorber, Quantity quantity) {
    return problem.layout().isOwn(absorber, quantity)
        && problem.absorbers().get(absorber).given(quantity).isEmpty();
  }

  private static Stream<double[]> trials(Problem problem, int absorber) {
    return problem.absorbers().get(absorber).species().trialLogN().stream();
  }

  /** For a level that is far out of step with the others. */
  private static SpectrumModel bestColumn(SpectrumModel start, int absorber) {
    DoubleStream columns =
        DoubleStream.concat(
            DoubleStream.of(Parameters.LOG_N.min()),
            trials(start.problem(), absorber).mapToDouble(logN -> logN[0]));
    return best(
        start, columns.mapToObj(logN -> start.parameters().with(absorber, Quantity.LOG_N, logN)));
  }

  private static Stream<Parameters> shifted(Parameters start, int lowest) {
    Problem problem = start.problem();
    Parameters visible =
        start.absorbs(lowest)
            ? start
            : populate(start, lowest, trials(problem, lowest).findFirst().orElseThrow());
    return at(SHIFTS_KMS, visible, lowest);
  }

  private static boolean isSeenSharply(Problem problem, int absorber) {
    Absorber it = problem.absorbers().get(absorber);
    return problem.isFirstSpecies(it.cloud(), it.species().name())
        && problem.windows().stream().anyMatch(window -> window.fwhmKms() < SHARP_KMS);
  }

  /**
   * A trial that is a few km/s out of place misses a narrow line, and in a forest one that is too
   * weak fits the spline's ringing beside the line. So column and velocity are sought at once.
   */
  private static Stream<Parameters> narrowAndShifted(Parameters start, int lowest) {
    return trials(start.problem(), lowest)
        .limit(NARROW_TRIALS)
        .flatMap(logN -> at(FINE_SHIFTS_KMS.values(), populate(start, lowest, logN), lowest));
  }

  private static Stream<Parameters> at(double[] shiftsKms, Parameters start, int lowest) {
    return Arrays.stream(shiftsKms)
        .map(shift -> start.velocityKms(lowest) + shift)
        .filter(Priors.velocityRangeKms(start.problem(), lowest)::contains)
        .mapToObj(velocityKms -> start.with(lowest, Quantity.VELOCITY, velocityKms));
  }

  /** Sets the levels that share a species and a part with the lowest of them. */
  private static Parameters populate(Parameters start, int lowest, double[] logN) {
    Problem problem = start.problem();
    Absorber.Key key = problem.absorbers().get(lowest).key();
    Parameters populated = start;
    for (int level = 0; level < logN.length; level++) {
      OptionalInt absorber =
          problem.layout().find(new Absorber.Key(key.cloud(), key.part(), key.species(), level));
      if (absorber.isPresent() && isOpen(problem, absorber.getAsInt(), Quantity.LOG_N)) {
        populated = populated.with(absorber.getAsInt(), Quantity.LOG_N, logN[level]);
      }
    }
    return populated;
  }

  private static SpectrumModel best(SpectrumModel start, Stream<Parameters> trials) {
    return trials.map(start::movedTo).reduce(start, (a, b) -> b.cost() < a.cost() ? b : a);
  }
}
