package org.h2arc.builder.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Stage;
import org.h2arc.store.text.Numbers;

/** What whoever quotes a profile fit should know of it. */
final class FitNotices {
  /** The misfit of a level, in sigmas, that is worth a warning: nearly twice that of a good fit. */
  private static final double POOR_MISFIT = 2.2;

  private static final double MUCH_UNEXPLAINED = 0.1;

  /** How many standard errors a best fit must lie from zero, or beyond the grid, to count. */
  private static final double SIGNIFICANT = 3;

  private static final double NOTABLE_NOISE_FACTOR = 1.2;

  private final JointFit fit;
  private final Problem problem;
  private final Parameters best;
  private final List<Notice> notices = new ArrayList<>();

  private FitNotices(JointFit fit) {
    this.fit = fit;
    problem = fit.problem();
    best = fit.parameters();
  }

  static List<Notice> of(JointFit fit) {
    FitNotices all = new FitNotices(fit);
    Outliers outliers = new Reweighting(all.best).outliers(fit.model());
    all.noteInstrument();
    all.warnOfUnexplained();
    for (int cloud : all.problem.analysedClouds().toArray()) {
      all.noteVelocity(cloud);
      all.warnOfMisfit(cloud, outliers);
      all.problem.analysedAbsorbers(cloud).forEach(all::warnIfOffGrid);
    }
    return all.notices;
  }

  private void noteInstrument() {
    int[] windows = IntStream.range(0, problem.windows().size()).toArray();
    double[] fwhmKms =
        Arrays.stream(windows)
            .filter(
                w ->
                    fit.priors()
                        .isFree(problem.layout().lnBroadening(problem.windows().get(w).segment())))
            .mapToDouble(best::fwhmKms)
            .toArray();
    if (fwhmKms.length > 0) {
      assume(
          "",
          "The line-spread function is taken to be Gaussian, with a fitted FWHM of "
              + range(fwhmKms, 1)
              + " km/s. Set resolution to hold it fixed, or line_spread to give its shape.");
    }
    double[] factors =
        Arrays.stream(windows)
            .mapToDouble(w -> fit.model().part(w).weighting().noiseFactor())
            .toArray();
    if (StatUtils.max(factors) > NOTABLE_NOISE_FACTOR) {
      assume(
          "",
          "The errors were multiplied by "
              + range(factors, 2)
              + ", the excess scatter measured between the lines.");
    }
  }

  private void warnOfUnexplained() {
    double unexplainedA = 0;
    double wholeA = 0;
    for (int w = 0; w < problem.windows().size(); w++) {
      wholeA += problem.windows().get(w).wavelengthA().length();
      for (Mask mask : fit.model().part(w).weighting().masks()) {
        unexplainedA += mask.kind() == Mask.Kind.UNEXPLAINED ? mask.wavelengthA().length() : 0;
      }
    }
    if (unexplainedA > MUCH_UNEXPLAINED * wholeA) {
      warn(
          "",
          "The model cannot explain "
              + Numbers.fixed(100 * unexplainedA / wholeA, 0)
              + " % of the spectrum, which was masked. Look for a cloud that the recipe leaves out.");
    }
  }

  private void noteVelocity(int cloud) {
    String name = problem.clouds().get(cloud).name();
    double velocityKms = best.velocityKms(cloud);
    Interval allowed = Priors.velocityRangeKms(problem, cloud);
    if (!fit.priors().isFree(problem.layout().velocity(cloud))) {
      assume(name, "The lines are too weak to give a velocity, so the recipe's was kept.");
    } else if (velocityKms <= allowed.min() || velocityKms >= allowed.max()) {
      warn(
          name,
          "The fitted velocity stopped at its limit of "
              + Numbers.fixed(velocityKms, 1)
              + " km/s. Correct the velocity in the recipe.");
    }
  }

  private void warnOfMisfit(int cloud, Outliers outliers) {
    int[] poor =
        problem.analysedAbsorbers(cloud).filter(a -> outliers.misfit(a) > POOR_MISFIT).toArray();
    if (poor.length > 0) {
      String levels =
          Arrays.stream(poor)
              .mapToObj(a -> Integer.toString(problem.layout().levelOf(a)))
              .collect(Collectors.joining(", "));
      warn(
          problem.clouds().get(cloud).name(),
          "The lines of J = "
              + levels
              + " fit poorly: a typical one has a residual of "
              + range(Arrays.stream(poor).mapToDouble(outliers::misfit).toArray(), 1)
              + " sigma, so the errors are too small. Look for another component, or check the line-spread function.");
    }
  }

  private void warnIfOffGrid(int absorber) {
    GridSettings grid = problem.recipe().grid();
    double logN = best.logN(absorber);
    double bKms = best.bKms(absorber);
    double nearestLogN = Math.min(logN, grid.logN().max());
    double nearestBKms = Vectors.clamp(bKms, grid.bKms().min(), grid.bKms().max());
    if (nearestLogN == logN && nearestBKms == bKms) {
      return;
    }
    Layout layout = problem.layout();
    boolean column = nearestLogN != logN;
    double distance = column ? logN - nearestLogN : FastMath.log(bKms / nearestBKms);
    double[] parameter = layout.selecting(column ? layout.logN(absorber) : layout.lnB(absorber));
    double variance = fit.linearisation().posterior(fit.priors(), k -> false).gain(parameter);
    if (Math.abs(distance) > SIGNIFICANT * Math.sqrt(variance) || column) {
      warn(
          problem.cloudName(absorber),
          "The best fit of J = "
              + layout.levelOf(absorber)
              + ", log N = "
              + Numbers.fixed(logN, 2)
              + " and b = "
              + Numbers.fixed(bKms, 1)
              + " km/s, lies outside the grid. Widen "
              + (column ? "log_n" : "b")
              + " under [grid].");
    }
  }

  private static String range(double[] values, int decimals) {
    String lowest = Numbers.fixed(StatUtils.min(values), decimals);
    String highest = Numbers.fixed(StatUtils.max(values), decimals);
    return lowest.equals(highest) ? lowest : lowest + " to " + highest;
  }

  private void assume(String component, String text) {
    notices.add(Notice.assumption(Stage.PROFILE, component, text));
  }

  private void warn(String component, String text) {
    notices.add(Notice.warning(Stage.PROFILE, component, text));
  }
}
