package org.h2arc.builder.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.builder.posterior.ColumnCorrelation;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.fit.Linearisation;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.search.H2Search;
import org.h2arc.builder.spectrum.LoadedSpectra;
import org.h2arc.builder.spectrum.SegmentSetup;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.VelocitySearch;

/** The profile method: a joint fit of all clouds to the pixels, then each cloud's likelihoods. */
public final class ProfileAnalysis {
  private ProfileAnalysis() {}

  /** For a recipe with at least one component that enters from spectra. */
  public static ProfileFit fit(Observation observation, Recipe recipe, LineList lineList) {
    return fit(observation, Map.of(), recipe, lineList, () -> H2Search.scan(observation, lineList));
  }

  /**
   * The same, with the gratings and the continua that the files give.
   *
   * @param search asked only if the listed clouds leave much unexplained
   */
  @API(status = API.Status.INTERNAL)
  public static ProfileFit fit(
      LoadedSpectra spectra, Recipe recipe, LineList lineList, Supplier<VelocitySearch> search) {
    return fit(spectra.observation(), spectra.setups(), recipe, lineList, search);
  }

  private static ProfileFit fit(
      Observation observation,
      Map<String, SegmentSetup> setups,
      Recipe recipe,
      LineList lineList,
      Supplier<VelocitySearch> search) {
    FittedClouds fitted =
        new FittedClouds(
            UnlistedClouds.include(
                JointFit.of(LymanWings.include(Problems.of(observation, setups, recipe, lineList))),
                search));
    JointFit fit = fitted.fit();
    List<FittedCloud> clouds = fitted.clouds();
    List<Notice> notices =
        Stream.concat(FitNotices.of(fit, clouds).stream(), fitted.notices().stream()).toList();
    return new ProfileFit(
        FittedSpectra.of(fit),
        clouds,
        correlation(fit),
        notices,
        fitted.velocities(),
        ForestNotices.mayHide(fit.problem()),
        fitted.species());
  }

  /** From the Laplace approximation, with every b held and everything else marginalised. */
  private static ColumnCorrelation correlation(JointFit fit) {
    Problem problem = fit.problem();
    Layout layout = problem.layout();
    Linearisation.Gaussian posterior = fit.linearisation().posterior(fit.priors(), layout::isLnB);
    int[] absorbers =
        problem
            .analysedClouds()
            .flatMap(problem::analysedAbsorbers)
            .filter(absorber -> posterior.gain(layout.selecting(layout.logN(absorber))) > 0)
            .toArray();
    double[][] covariance = new double[absorbers.length][];
    for (int i = 0; i < absorbers.length; i++) {
      double[] row = posterior.step(layout.selecting(layout.logN(absorbers[i])));
      covariance[i] =
          Arrays.stream(absorbers).mapToDouble(other -> row[layout.logN(other)]).toArray();
    }
    double[][] matrix = new double[absorbers.length][absorbers.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int k = 0; k < matrix.length; k++) {
        matrix[i][k] = covariance[i][k] / Math.sqrt(covariance[i][i] * covariance[k][k]);
      }
    }
    List<ColumnCorrelation.Key> keys =
        Arrays.stream(absorbers)
            .mapToObj(a -> new ColumnCorrelation.Key(problem.cloudName(a), problem.levelOf(a)))
            .toList();
    return new ColumnCorrelation(keys, matrix);
  }
}
