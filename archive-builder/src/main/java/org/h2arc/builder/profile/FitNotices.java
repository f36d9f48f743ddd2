package org.h2arc.builder.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.fit.Reweighting;
import org.h2arc.builder.profile.fit.ValleySearch;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.PlacedCloud;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.search.H2Search;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.text.Numbers;

/** What whoever quotes a profile fit should know of it. */
final class FitNotices {
  /** The typical residual of a level, in sigmas, that is worth a warning. */
  private static final double POOR_MISFIT = 1.6;

  private static final double MUCH_UNEXPLAINED = 0.1;

  /** How many standard errors a best fit must lie beyond the grid to count. */
  private static final double SIGNIFICANT = 2;

  private static final int FEWEST_SAFE_LINES = 3;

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

  /** The fitted clouds are those of the analysed components, in order. */
  static List<Notice> of(JointFit fit, List<FittedCloud> fitted) {
    FitNotices all = new FitNotices(fit);
    all.notices.addAll(ForestNotices.of(fit, fitted));
    if (all.problem.windows().isEmpty()) {
      if (!all.notices.isEmpty()) {
        return all.notices;
      }
      all.raise(
          NoticeCode.NO_CONTINUUM,
          "",
          "No spectrum has a continuum where the H2 lines fall. Check the wavelengths, the redshift and the velocities.");
      return all.notices;
    }
    all.notices.addAll(LineSpreadNotices.of(fit));
    all.noteNoise();
    all.warnOfUnexplained();
    double[] residuals = new Reweighting(all.best).outliers(fit.model()).typicalResiduals();
    int[] clouds = all.problem.analysedClouds().toArray();
    for (int i = 0; i < clouds.length; i++) {
      all.review(clouds[i], fitted.get(i), residuals);
    }
    return all.notices;
  }

  private void noteNoise() {
    double[] factors = fit.noiseFactors().toArray();
    if (StatUtils.max(factors) > NOTABLE_NOISE_FACTOR) {
      raise(
          NoticeCode.ERRORS_SCALED,
          "",
          "The errors were multiplied by "
              + range(factors, 2)
              + ", the excess scatter measured between the lines.");
    }
  }

  private void warnOfUnexplained() {
    for (int cloud = 0; cloud < problem.clouds().size(); cloud++) {
      if (problem.clouds().get(cloud).role() == PlacedCloud.Role.UNLISTED) {
        raise(
            NoticeCode.CLOUD_UNLISTED,
            "",
            "H2 at "
                + H2Search.describe(best.cloudVelocityKms(cloud))
                + " is not in the recipe. It was fitted, but not analysed: add a component for it.");
      }
    }
    if (fit.unexplainedShare() > MUCH_UNEXPLAINED) {
      raise(
          NoticeCode.MUCH_MASKED,
          "",
          "The model cannot explain "
              + Numbers.fixed(100 * fit.unexplainedShare(), 0)
              + " % of the spectrum, which was masked. Check the masks and the continua.");
    }
  }

  private void review(int cloud, FittedCloud fitted, double[] residuals) {
    List<LevelLikelihood> levels = fitted.likelihoods();
    int[] measured =
        problem
            .analysedAbsorbers(cloud)
            .filter(a -> levels.get(problem.levelOf(a)).isConstrained())
            .toArray();
    if (measured.length == 0) {
      return;
    }
    noteVelocity(cloud);
    warnOfMisfit(
        Arrays.stream(measured).filter(a -> residuals[a] > POOR_MISFIT).toArray(), residuals);
    if (fitted.draws() == null) {
      Arrays.stream(measured).forEach(this::warnIfOffGrid);
      noteFaintWings(measured);
    }
    int[] fragile =
        Arrays.stream(measured)
            .filter(a -> levels.get(problem.levelOf(a)).lineCount() < FEWEST_SAFE_LINES)
            .toArray();
    if (fragile.length > 0) {
      raise(
          NoticeCode.FEW_FITTED_LINES,
          fragile,
          "Only one or two lines measure "
              + levels(fragile)
              + ", so a stray feature could pass for H2. Look at their fits.");
    }
  }

  private void noteVelocity(int cloud) {
    String name = problem.clouds().get(cloud).name();
    double velocityKms = best.cloudVelocityKms(cloud);
    int parameter = problem.layout().velocity(problem.firstAbsorber(cloud));
    if (problem.layout().isHeld(parameter)) {
      return;
    }
    Interval allowed = fit.priors().bounds(parameter);
    if (!fit.priors().isFree(parameter)) {
      raise(
          NoticeCode.VELOCITY_KEPT,
          name,
          "The lines are too weak to give a velocity, so the recipe's was kept.");
    } else if (velocityKms <= allowed.min() || velocityKms >= allowed.max()) {
      raise(
          NoticeCode.VELOCITY_AT_LIMIT,
          name,
          "The fitted velocity stopped at its limit of "
              + Numbers.fixed(velocityKms, 1)
              + " km/s. Correct the velocity in the recipe.");
    }
  }

  private void warnOfMisfit(int[] poor, double[] residuals) {
    if (poor.length > 0) {
      raise(
          NoticeCode.POOR_PROFILE,
          poor,
          "The lines of "
              + levels(poor)
              + " fit poorly: a typical one has a residual of "
              + range(Arrays.stream(poor).mapToDouble(a -> residuals[a]).toArray(), 1)
              + " sigma, so the errors are too small. Look for another component, or check the line-spread function.");
    }
  }

  /** Only a warning where the spectrum has shown that it is not as simple as the model. */
  private void noteFaintWings(int[] measured) {
    Parameters saturated = ValleySearch.saturate(best).orElse(best);
    int[] damped = Arrays.stream(measured).filter(a -> saturated.logN(a) < best.logN(a)).toArray();
    if (damped.length > 0) {
      boolean untidy = fit.noiseFactors().anyMatch(factor -> factor > NOTABLE_NOISE_FACTOR);
      String text =
          "The best fit of "
              + levels(damped)
              + " rests on faint damping wings. Unresolved components or a wrong"
              + " line-spread function can mimic those, and log N would then be too high by 1 dex or more.";
      raise(untidy ? NoticeCode.DOUBTFUL_WINGS : NoticeCode.FAINT_WINGS, damped, text);
    }
  }

  private String levels(int[] absorbers) {
    return Arrays.stream(absorbers)
        .mapToObj(absorber -> Integer.toString(problem.levelOf(absorber)))
        .collect(Collectors.joining(", ", "J = ", ""));
  }

  private void warnIfOffGrid(int absorber) {
    GridSettings grid = problem.grid(problem.absorbers().get(absorber).cloud());
    Layout layout = problem.layout();
    double logN = best.logN(absorber);
    double bKms = best.bKms(absorber);
    double nearestBKms = Vectors.clamp(bKms, grid.bKms().min(), grid.bKms().max());
    boolean column = isSignificant(logN - grid.logN().max(), layout.logN(absorber));
    if (column || isSignificant(Math.abs(FastMath.log(bKms / nearestBKms)), layout.lnB(absorber))) {
      raise(
          NoticeCode.FIT_OFF_GRID,
          new int[] {absorber},
          "The best fit of J = "
              + problem.levelOf(absorber)
              + ", log N = "
              + Numbers.fixed(logN, 2)
              + " and b = "
              + Numbers.fixed(bKms, 1)
              + " km/s, lies outside the grid. Widen "
              + (column ? "log_n" : "b")
              + " under [grid].");
    }
  }

  private boolean isSignificant(double excess, int parameter) {
    return excess > 0 && excess > SIGNIFICANT * fit.standardError(parameter);
  }

  private static String range(double[] values, int decimals) {
    return RangeText.fixed(new Interval(StatUtils.min(values), StatUtils.max(values)), decimals);
  }

  private void raise(NoticeCode code, String component, String text) {
    notices.add(code.notice(component, text));
  }

  /** About the columns of some levels of one cloud. */
  private void raise(NoticeCode code, int[] absorbers, String text) {
    List<String> columns =
        Arrays.stream(absorbers).mapToObj(a -> Quantities.levelColumn(problem.levelOf(a))).toList();
    notices.add(code.notice(problem.cloudName(absorbers[0]), text).about(columns));
  }
}
