package org.h2arc.builder.profile;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Observation;

/** A point in the space that is fitted. */
record Parameters(Problem problem, double[] values) {
  /** Whatever the recipe's grid: a cloud outside it still absorbs. The lowest stands for none. */
  static final Interval LOG_N = new Interval(10.5, 22.5);

  static final double TYPICAL_LN_B = FastMath.log(4);

  /** No H2, at the recipe's velocities, seen by a perfect instrument. */
  static Parameters empty(Problem problem) {
    Layout layout = problem.layout();
    double[] values = new double[layout.size()];
    for (int absorber = 0; absorber < layout.absorbers(); absorber++) {
      values[layout.logN(absorber)] = LOG_N.min();
      values[layout.lnB(absorber)] = TYPICAL_LN_B;
    }
    for (int cloud = 0; cloud < layout.clouds(); cloud++) {
      values[layout.velocity(cloud)] = problem.givenVelocityKms(cloud);
    }
    return new Parameters(problem, values);
  }

  Parameters with(int index, double value) {
    double[] changed = values.clone();
    changed[index] = value;
    return new Parameters(problem, changed);
  }

  Parameters withAbsorber(int absorber, double logN, double lnB) {
    return with(problem.layout().logN(absorber), logN).with(problem.layout().lnB(absorber), lnB);
  }

  double logN(int absorber) {
    return values[problem.layout().logN(absorber)];
  }

  double lnB(int absorber) {
    return values[problem.layout().lnB(absorber)];
  }

  double bKms(int absorber) {
    return FastMath.exp(lnB(absorber));
  }

  boolean absorbs(int absorber) {
    return logN(absorber) > LOG_N.min();
  }

  double strength(int absorber) {
    return problem.linesOf(absorber).strength(logN(absorber), bKms(absorber));
  }

  double velocityKms(int cloud) {
    return values[problem.layout().velocity(cloud)];
  }

  double offsetKms(int window) {
    int segment = problem.windows().get(window).segment();
    return values[problem.layout().segmentOffset(segment)]
        + values[problem.layout().windowOffset(window)];
  }

  /** How far a cloud's lines fall, in a window, from their positions at zero velocity. */
  double shiftKms(int cloud, int window) {
    return Positions.of(1 + velocityKms(cloud) / Observation.LIGHT_KMS) + offsetKms(window);
  }

  double zeroLevel(int window) {
    return values[problem.layout().zeroLevel(window)];
  }

  double fwhmKms(int window) {
    Window data = problem.windows().get(window);
    return data.fwhmKms() * FastMath.exp(values[problem.layout().lnBroadening(data.segment())]);
  }

  double haloShare() {
    return values[problem.layout().halo()];
  }

  /** The spectrograph's view of a window's cells, from its bins or its pixels. */
  Blur blur(int window, Samples samples) {
    Window data = problem.windows().get(window);
    double haloFwhm = LineSpread.HALO_WIDTH * data.fwhmKms() / fwhmKms(window);
    return new Blur(
        data.cells(), samples, problem.spread().withHalo(haloShare(), haloFwhm), fwhmKms(window));
  }

  List<LineProfile> profiles(int absorber, boolean withSlopes) {
    LineShape shape = new LineShape(bKms(absorber), problem.cellKms(), withSlopes);
    return problem.linesOf(absorber).profiles(logN(absorber), shape);
  }

  /** Where an absorber's lines fall in a window. */
  List<LineProfile.Placement> place(List<LineProfile> profiles, int absorber, int window) {
    double shiftKms = shiftKms(problem.layout().cloudOf(absorber), window);
    return LineProfile.place(profiles, problem.windows().get(window).cells(), shiftKms);
  }
}
