package org.h2arc.builder.profile.fit;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.LineSpread;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.store.model.Interval;

/** Independent Gaussian priors within bounds. A width of zero holds a parameter at its mean. */
public final class Priors {
  /** Only steers the best fit where the data say nothing: a level's own grid is free of it. */
  private static final double LN_B_SIGMA = 1;

  private static final double VELOCITY_SIGMA_KMS = 10;
  private static final double VELOCITY_REACH_KMS = 30;
  private static final double SEGMENT_OFFSET_SIGMA_KMS = 6;
  private static final Interval WINDOW_OFFSET_SIGMA_KMS = new Interval(0.1, 8);
  private static final double FIRST_WINDOW_OFFSET_SIGMA_KMS = 2;
  private static final double LN_BROADENING_SIGMA = 0.1;

  private static final double HALO_SIGMA = 0.2;
  private static final Interval HALO = new Interval(0, 0.6);
  public static final double SEEN_SIGMAS = 3;
  private static final double ZERO_LEVEL_SIGMA = 0.02;

  /**
   * A position is fitted only if the lines fix it this well, in resolution elements, which takes a
   * detection of about 5 sigma. Weaker lines would move onto the noise, and come out too strong.
   */
  private static final double LOCATED_FWHM = 0.12;

  private final Problem problem;
  private final Layout layout;
  private final double[] mean;
  private final double[] sigma;
  private final Interval[] bounds;

  /** Frees the columns and Doppler parameters, and holds everything else where it is. */
  public Priors(Parameters start) {
    problem = start.problem();
    layout = problem.layout();
    mean = start.values().clone();
    sigma = new double[layout.size()];
    bounds = new Interval[layout.size()];
    Arrays.fill(bounds, new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    for (int k = 0; k < layout.slots().size(); k++) {
      int absorber = layout.slots().get(k).absorber();
      if (layout.isLogN(k) && !layout.isHeld(k)) {
        sigma[k] = Double.POSITIVE_INFINITY;
        bounds[k] = problem.absorbers().get(absorber).species().logN();
      } else if (layout.isLnB(k) && !layout.isHeld(k)) {
        Interval bKms = problem.rangeOfBKms(absorber);
        mean[k] = FastMath.log(problem.absorbers().get(absorber).species().typicalBKms());
        sigma[k] = LN_B_SIGMA;
        bounds[k] = new Interval(FastMath.log(bKms.min()), FastMath.log(bKms.max()));
      }
    }
  }

  /** For a fit that has yet to mask stray features, and must not mistake them for lines. */
  public static Priors cautious(Parameters start) {
    Priors priors = new Priors(start);
    for (int k = 0; k < priors.layout.slots().size(); k++) {
      if (start.problem().isPoorlyCovered(priors.layout.slots().get(k).absorber())) {
        priors.sigma[k] = 0;
        priors.mean[k] = start.values()[k];
      }
    }
    return priors;
  }

  /** The same priors on the instrument, in a problem with other absorbers. */
  Priors carriedTo(Parameters start) {
    Priors priors = new Priors(start);
    int from = layout.slots().size();
    int to = priors.layout.slots().size();
    System.arraycopy(mean, from, priors.mean, to, mean.length - from);
    System.arraycopy(sigma, from, priors.sigma, to, mean.length - from);
    System.arraycopy(bounds, from, priors.bounds, to, mean.length - from);
    return priors;
  }

  /**
   * Where an absorber may be: near its cloud's velocity in the recipe, and on its own side of the
   * neighbours, or else near the start that it was given.
   */
  public static Interval velocityRangeKms(Problem problem, int absorber) {
    Absorber it = problem.absorbers().get(absorber);
    int cloud = it.cloud();
    double given = problem.givenVelocityKms(cloud);
    double min = given - VELOCITY_REACH_KMS;
    double max = given + VELOCITY_REACH_KMS;
    for (int other = 0; other < problem.clouds().size(); other++) {
      double between = (given + problem.givenVelocityKms(other)) / 2;
      min = between < given ? Math.max(min, between) : min;
      max = between > given ? Math.min(max, between) : max;
    }
    OptionalDouble start = it.given(Absorber.Quantity.VELOCITY);
    return start.isEmpty()
        ? new Interval(min, max)
        : new Interval(
            Math.min(min, start.getAsDouble() - VELOCITY_SIGMA_KMS),
            Math.max(max, start.getAsDouble() + VELOCITY_SIGMA_KMS));
  }

  /** The priors for the next round, which free what the lines found so far can measure. */
  public Priors revised(Linearisation fit) {
    Priors next = open(fit);
    next.holdHaloUnlessSeen(fit);
    return next;
  }

  /** The same, but with a halo free whether or not one has been seen. */
  public Priors open(Linearisation fit) {
    Priors next = new Priors(Parameters.initial(problem));
    double finestKms = problem.windows().stream().mapToDouble(Window::fwhmKms).min().orElse(0);
    for (int absorber = 0; absorber < layout.absorbers(); absorber++) {
      int velocity = layout.velocity(absorber);
      if (layout.isOwn(absorber, Absorber.Quantity.VELOCITY)
          && isLocated(fit, velocity, finestKms)) {
        next.sigma[velocity] = VELOCITY_SIGMA_KMS;
        next.bounds[velocity] = velocityRangeKms(problem, absorber);
      } else if (followsItsCloud(absorber)) {
        next.mean[velocity] =
            fit.model().parameters().cloudVelocityKms(problem.absorbers().get(absorber).cloud());
      }
      if (problem.absorbers().get(absorber).species().isBackground()) {
        next.sigma[layout.logN(absorber)] = 0;
        next.mean[layout.logN(absorber)] = fit.model().parameters().logN(absorber);
      }
    }
    double windowSigmaKms = windowOffsetSigmaKms(fit);
    for (int w = 0; w < layout.windows(); w++) {
      Window window = problem.windows().get(w);
      next.sigma[layout.zeroLevel(w)] = ZERO_LEVEL_SIGMA;
      if (isLocated(fit, layout.segmentOffset(window.segment()), window.fwhmKms())) {
        next.freeInstrument(w, windowSigmaKms);
      }
    }
    return next;
  }

  /** Lines of another species that are too weak to give a velocity are sought at that of the H2. */
  private boolean followsItsCloud(int absorber) {
    Absorber it = problem.absorbers().get(absorber);
    return !problem.isFirstSpecies(it.cloud(), it.species().name())
        && it.velocityKms().equals(new Absorber.Free(null));
  }

  /** The line-spread function stays Gaussian unless the lines clearly say otherwise. */
  private void holdHaloUnlessSeen(Linearisation fit) {
    int halo = layout.halo();
    Linearisation.Gaussian posterior = fit.posterior(this, k -> false);
    double share = fit.model().parameters().haloShare() + posterior.step(fit.pull(this))[halo];
    if (share <= SEEN_SIGMAS * Math.sqrt(posterior.gain(layout.selecting(halo)))) {
      sigma[halo] = 0;
    }
  }

  private static boolean isLocated(Linearisation fit, int position, double fwhmKms) {
    return Math.sqrt(fit.information(position)) * LOCATED_FWHM * fwhmKms > 1;
  }

  private void freeInstrument(int window, double windowSigmaKms) {
    int segment = problem.windows().get(window).segment();
    if (problem.recipe().selection().fitOffsets()) {
      sigma[layout.segmentOffset(segment)] = layout.segments() > 1 ? SEGMENT_OFFSET_SIGMA_KMS : 0;
      sigma[layout.windowOffset(window)] = windowSigmaKms;
    }
    if (problem.fitsLineSpread()) {
      sigma[layout.halo()] = HALO_SIGMA;
      bounds[layout.halo()] = HALO;
      sigma[layout.lnBroadening(segment)] = LN_BROADENING_SIGMA;
      bounds[layout.lnBroadening(segment)] =
          new Interval(-LineSpread.LN_BROADENING_REACH, LineSpread.LN_BROADENING_REACH);
    }
  }

  /** How far windows stray from their segments, from the fitted offsets by MacKay's rule. */
  private double windowOffsetSigmaKms(Linearisation fit) {
    Linearisation.Gaussian posterior = fit.posterior(this, k -> false);
    double squares = 0;
    double freedom = 0;
    for (int w = 0; w < layout.windows(); w++) {
      int k = layout.windowOffset(w);
      if (isFree(k)) {
        double offsetKms = fit.model().parameters().values()[k];
        squares += offsetKms * offsetKms;
        freedom += 1 - posterior.gain(layout.selecting(k)) * precision(k);
      }
    }
    return freedom > 0
        ? Vectors.clamp(
            Math.sqrt(squares / freedom),
            WINDOW_OFFSET_SIGMA_KMS.min(),
            WINDOW_OFFSET_SIGMA_KMS.max())
        : FIRST_WINDOW_OFFSET_SIGMA_KMS;
  }

  /** The values that a parameter may take while it is free. */
  public Interval bounds(int parameter) {
    return bounds[parameter];
  }

  public boolean isFree(int parameter) {
    return sigma[parameter] > 0;
  }

  public boolean canMove(int parameter, double value, double pull) {
    return isFree(parameter)
        && (pull > 0 ? value < bounds[parameter].max() : value > bounds[parameter].min());
  }

  public double precision(int parameter) {
    return isFree(parameter) ? 1 / (sigma[parameter] * sigma[parameter]) : 0;
  }

  public double pull(int parameter, double value) {
    return precision(parameter) * (mean[parameter] - value);
  }

  public double cost(int parameter, double value) {
    return pull(parameter, value) * (mean[parameter] - value);
  }

  /** Minus twice the log posterior. */
  public double cost(SpectrumModel model) {
    double sum = model.cost();
    for (int k = 0; k < mean.length; k++) {
      sum += cost(k, model.parameters().values()[k]);
    }
    return sum;
  }

  /** The nearest point that these priors allow. */
  public Parameters allowed(double[] values) {
    double[] allowed = new double[values.length];
    Arrays.setAll(
        allowed,
        k -> isFree(k) ? Vectors.clamp(values[k], bounds[k].min(), bounds[k].max()) : mean[k]);
    return new Parameters(problem, allowed);
  }
}
