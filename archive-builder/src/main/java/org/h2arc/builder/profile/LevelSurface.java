package org.h2arc.builder.profile;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The chi-square of one absorber at any column and Doppler parameter. Its own absorption is exact.
 * The continua and all other parameters are linearised about the best fit and marginalised, so a
 * blended neighbour gives way as far as the rest of the data let it.
 */
final class LevelSurface {
  /**
   * The share of a window's light that must be absorbed before the linear continuum is in doubt.
   */
  private static final double LARGE_CHANGE = 0.05;

  /** With half the exact cost, this keeps the floor clear of a linearisation that is still good. */
  private static final double SLACK = 4;

  /**
   * What one window needs.
   *
   * @param others the transmission of all other absorbers, before blurring
   * @param removal the change in each bin's transmission if this one were removed
   */
  private record Backdrop(double[] others, double[] removal) {}

  private final Linearisation fit;
  private final Problem problem;
  private final int absorber;
  private final List<Backdrop> backdrops;
  private final double[] pull;
  private final Linearisation.Gaussian others;

  LevelSurface(Linearisation fit, Priors priors, int absorber) {
    this.fit = fit;
    this.absorber = absorber;
    problem = fit.model().problem();
    backdrops = IntStream.range(0, problem.windows().size()).mapToObj(this::backdrop).toList();
    pull = fit.pull(priors);
    Layout layout = problem.layout();
    others = fit.posterior(priors, k -> k == layout.logN(absorber) || k == layout.lnB(absorber));
  }

  private Backdrop backdrop(int window) {
    SpectrumModel.Part part = fit.model().part(window);
    double[] without = fit.model().cellsWithout(absorber, window);
    double[] change = without.clone();
    Vectors.add(change, -1, part.cells());
    return new Backdrop(without, part.blur().apply(change));
  }

  /** Up to a constant. */
  double chiSquare(double logN, double bKms) {
    LineShape shape = new LineShape(bKms, problem.cellKms(), false);
    return chiSquare(problem.linesOf(absorber).profiles(logN, shape));
  }

  double chiSquareOfNone() {
    return chiSquare(List.of());
  }

  private double chiSquare(List<LineProfile> lines) {
    double[] changedPull = pull.clone();
    double cost = 0;
    for (int w = 0; w < backdrops.size(); w++) {
      Backdrop backdrop = backdrops.get(w);
      double[] cells = new double[backdrop.others.length];
      for (LineProfile.Placement line : fit.model().parameters().place(lines, absorber, w)) {
        double[] depth = line.shift(line.line().depth());
        for (int i = 0, cell = line.from(); i < depth.length; i++, cell++) {
          cells[cell] -= depth[i] * (backdrop.others[cell] + cells[cell]);
        }
      }
      double[] change = fit.model().part(w).blur().apply(cells);
      Vectors.add(change, 1, backdrop.removal);
      cost += Math.max(fit.window(w).costOf(change, changedPull), leastCost(w, change));
    }
    return cost - others.gain(changedPull);
  }

  /**
   * A floor under a window's cost, from marginalising its continuum afresh. Far from the best fit
   * the linearised continuum would fill a broad black trough with light, which no true one can.
   */
  private double leastCost(int window, double[] change) {
    double absorbed = 0;
    double passed = 0;
    double[] transmission = fit.model().part(window).transmission();
    for (int i = 0; i < change.length; i++) {
      absorbed -= change[i];
      passed += transmission[i];
    }
    if (absorbed < LARGE_CHANGE * passed) {
      return Double.NEGATIVE_INFINITY;
    }
    double exact = fit.model().costOf(window, change);
    return exact - Math.abs(exact) / 2 - SLACK;
  }
}
