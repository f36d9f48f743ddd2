package org.h2arc.builder.profile.model;

import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.profile.model.Absorber.Quantity;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Observation;

/** A point in the space that is fitted. */
public record Parameters(Problem problem, double[] values) {
  /** Whatever the recipe's grid: a cloud outside it still absorbs. The lowest stands for none. */
  public static final Interval LOG_N = new Interval(10.5, 23);

  /**
   * The values that are given, and otherwise no column at the cloud's velocity, seen by a perfect
   * instrument. Later parts start broader than earlier ones, so that no two are alike.
   */
  public static Parameters initial(Problem problem) {
    List<Layout.Slot> slots = problem.layout().slots();
    double[] values = new double[problem.layout().size()];
    for (int k = 0; k < slots.size(); k++) {
      Absorber absorber = problem.absorbers().get(slots.get(k).absorber());
      Quantity quantity = slots.get(k).quantity();
      double otherwise =
          switch (quantity) {
            case LOG_N -> LOG_N.min();
            case LN_B -> {
              Interval allowed = problem.rangeOfBKms(slots.get(k).absorber());
              double bKms = absorber.species().typicalBKms() * (1 + absorber.part());
              yield FastMath.log(Vectors.clamp(bKms, allowed.min(), allowed.max()));
            }
            case VELOCITY -> problem.givenVelocityKms(absorber.cloud());
          };
      values[k] = absorber.given(quantity).orElse(otherwise);
    }
    return new Parameters(problem, values);
  }

  /**
   * The same point in a problem with other absorbers. One that is new to the list takes the values
   * that it is given; all else keeps its own.
   */
  public Parameters carriedTo(Problem other) {
    double[] carried = initial(other).values;
    List<Layout.Slot> slots = other.layout().slots();
    for (int k = 0; k < slots.size(); k++) {
      Absorber absorber = other.absorbers().get(slots.get(k).absorber());
      Quantity quantity = slots.get(k).quantity();
      OptionalInt before = problem.layout().find(absorber.key());
      if (before.isPresent()
          && (absorber.given(quantity).isEmpty()
              || absorber.equals(problem.absorbers().get(before.getAsInt())))) {
        carried[k] = value(before.getAsInt(), quantity);
      }
    }
    System.arraycopy(
        values,
        problem.layout().slots().size(),
        carried,
        slots.size(),
        carried.length - slots.size());
    return new Parameters(other, carried);
  }

  public Parameters with(int index, double value) {
    double[] changed = values.clone();
    changed[index] = value;
    return new Parameters(problem, changed);
  }

  /** Moves whatever is tied to the same parameter too. */
  public Parameters with(int absorber, Quantity quantity, double value) {
    Layout layout = problem.layout();
    return with(layout.parameter(absorber, quantity), value - layout.offset(absorber, quantity));
  }

  public Parameters withAbsorber(int absorber, double logN, double lnB) {
    return with(absorber, Quantity.LOG_N, logN).with(absorber, Quantity.LN_B, lnB);
  }

  private double value(int absorber, Quantity quantity) {
    Layout layout = problem.layout();
    return values[layout.parameter(absorber, quantity)] + layout.offset(absorber, quantity);
  }

  public double logN(int absorber) {
    return value(absorber, Quantity.LOG_N);
  }

  public double lnB(int absorber) {
    return value(absorber, Quantity.LN_B);
  }

  public double bKms(int absorber) {
    return FastMath.exp(lnB(absorber));
  }

  public boolean absorbs(int absorber) {
    return logN(absorber) > LOG_N.min();
  }

  public double strength(int absorber) {
    return problem.linesOf(absorber).strength(logN(absorber), bKms(absorber));
  }

  public double velocityKms(int absorber) {
    return value(absorber, Quantity.VELOCITY);
  }

  /** That of the cloud's first part. */
  public double cloudVelocityKms(int cloud) {
    return velocityKms(problem.firstAbsorber(cloud));
  }

  public double offsetKms(int window) {
    int segment = problem.windows().get(window).segment();
    return values[problem.layout().segmentOffset(segment)]
        + values[problem.layout().windowOffset(window)];
  }

  /** How far lines at a velocity fall, in a window, from their positions at zero velocity. */
  public double shiftKms(double velocityKms, int window) {
    return Positions.of(1 + velocityKms / Observation.LIGHT_KMS) + offsetKms(window);
  }

  public double zeroLevel(int window) {
    return values[problem.layout().zeroLevel(window)];
  }

  public double fwhmKms(int window) {
    Window data = problem.windows().get(window);
    return data.fwhmKms() * FastMath.exp(values[problem.layout().lnBroadening(data.segment())]);
  }

  public double haloShare() {
    return values[problem.layout().halo()];
  }

  /** The spectrograph's view of a window's cells, from its bins or its pixels. */
  public Blur blur(int window, Samples samples) {
    return new Blur(
        problem.windows().get(window).cells(), samples, spread(window), fwhmKms(window));
  }

  /** A window's line spread with its halo, in units of {@link #fwhmKms}. */
  public LineSpread spread(int window) {
    Window data = problem.windows().get(window);
    return data.kernel()
        .shape()
        .withHalo(haloShare(), LineSpread.HALO_WIDTH * data.fwhmKms() / fwhmKms(window));
  }

  /** One for each of the absorber's lines. */
  public List<LineProfile> profiles(int absorber, boolean withSlopes) {
    LineShape shape = new LineShape(bKms(absorber), problem.cellKms(), withSlopes);
    return problem.linesOf(absorber).profiles(logN(absorber), shape);
  }

  /** Those of them that can touch a window. */
  public List<LineProfile> visibleProfiles(int absorber, boolean withSlopes) {
    LineShape shape = new LineShape(bKms(absorber), problem.cellKms(), withSlopes);
    return problem.visibleProfiles(absorber, logN(absorber), shape);
  }

  /**
   * Where an absorber's lines fall in a window. A background's velocity is only a guess, which must
   * not steer the offsets, so it does not move with them.
   */
  List<LineProfile.Placement> placeAbsorber(List<LineProfile> profiles, int absorber, int window) {
    boolean background = problem.absorbers().get(absorber).species().isBackground();
    return place(profiles, velocityKms(absorber) - (background ? offsetKms(window) : 0), window);
  }

  /** Where lines at a velocity fall in a window. */
  public List<LineProfile.Placement> place(
      List<LineProfile> profiles, double velocityKms, int window) {
    double shiftKms = shiftKms(velocityKms, window);
    return LineProfile.place(profiles, problem.windows().get(window).cells(), shiftKms);
  }
}
