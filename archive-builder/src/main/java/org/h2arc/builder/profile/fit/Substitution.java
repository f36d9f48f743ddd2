package org.h2arc.builder.profile.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.h2arc.builder.profile.model.LevelLines;
import org.h2arc.builder.profile.model.LineProfile;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;

/**
 * The chi-square of any absorption in the place of some of the fit's absorbers. That absorption is
 * exact. The continua and all other parameters are linearised about the best fit and marginalised,
 * so a blended neighbour gives way as far as the rest of the data let it. It is safe to share
 * between threads.
 */
public final class Substitution {
  /** The lines of one level, from {@link LevelLines#profiles}, at a velocity. */
  public record Trial(List<LineProfile> lines, double velocityKms) {}

  /**
   * The share of a window's light that must be absorbed before the linear continuum is in doubt.
   */
  private static final double LARGE_CHANGE = 0.05;

  /** With half the exact cost, this keeps the floor clear of a linearisation that is still good. */
  private static final double SLACK = 4;

  /**
   * What one window needs.
   *
   * @param others the transmission of the absorbers that stay, before blurring
   * @param removal the change in each bin's transmission if the rest were removed
   */
  private record Backdrop(double[] others, double[] removal) {}

  private final Linearisation fit;
  private final List<Backdrop> backdrops;
  private final double[] pull;
  private final Linearisation.Gaussian others;

  /**
   * Takes some absorbers out of a fit.
   *
   * @param held the parameters that are not marginalised, among them all that the trials vary
   */
  public Substitution(Linearisation fit, Priors priors, IntPredicate absorbers, IntPredicate held) {
    this.fit = fit;
    backdrops =
        IntStream.range(0, fit.model().problem().windows().size())
            .mapToObj(w -> backdrop(absorbers, w))
            .toList();
    pull = fit.pull(priors);
    others = fit.posterior(priors, held);
  }

  private Backdrop backdrop(IntPredicate absorbers, int window) {
    SpectrumModel.Part part = fit.model().part(window);
    double[] without = fit.model().cellsWithout(absorbers, window);
    double[] change = without.clone();
    Vectors.add(change, -1, part.cells());
    return new Backdrop(without, part.blur().apply(change));
  }

  /** Up to a constant. */
  public double chiSquare(List<Trial> trials) {
    double[][] changes = new double[backdrops.size()][];
    Arrays.setAll(changes, w -> change(trials, w));
    double[] changedPull = pull.clone();
    double cost = 0;
    for (int s = 0; s < fit.model().problem().knots().size(); s++) {
      cost += Math.max(fit.segment(s).costOf(changes, changedPull), leastCost(s, changes));
    }
    return cost - others.gain(changedPull);
  }

  /** In the transmission of a window's bins, from the best fit's. */
  private double[] change(List<Trial> trials, int window) {
    Backdrop backdrop = backdrops.get(window);
    double[] cells = new double[backdrop.others.length];
    for (Trial trial : trials) {
      for (LineProfile.Placement line :
          fit.model().parameters().place(trial.lines, trial.velocityKms, window)) {
        double[] depth = line.shift(line.line().depth());
        for (int i = 0, cell = line.from(); i < depth.length; i++, cell++) {
          cells[cell] -= depth[i] * (backdrop.others[cell] + cells[cell]);
        }
      }
    }
    double[] change = fit.model().part(window).blur().apply(cells);
    Vectors.add(change, 1, backdrop.removal);
    return change;
  }

  /**
   * A floor under a segment's cost, from marginalising its continuum afresh. Far from the best fit
   * the linearised continuum would fill a broad black trough with light, which no true one can.
   */
  private double leastCost(int segment, double[][] changes) {
    if (fit.model()
        .problem()
        .knots()
        .get(segment)
        .windowIndices()
        .noneMatch(w -> isLarge(w, changes[w]))) {
      return Double.NEGATIVE_INFINITY;
    }
    double exact = fit.model().costOf(segment, changes);
    return exact - Math.abs(exact) / 2 - SLACK;
  }

  private boolean isLarge(int window, double[] change) {
    double absorbed = 0;
    double passed = 0;
    double[] transmission = fit.model().part(window).transmission();
    for (int i = 0; i < change.length; i++) {
      absorbed -= change[i];
      passed += transmission[i];
    }
    return absorbed >= LARGE_CHANGE * passed;
  }
}
