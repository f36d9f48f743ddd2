package org.h2arc.builder.profile;

import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.posterior.ColumnCorrelation;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.fit.LevelGrid;
import org.h2arc.builder.profile.fit.Linearisation;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.PlacedCloud;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Observation;

/**
 * The profile method: a joint fit of all clouds to the pixels, then each level's likelihood grid.
 */
public final class ProfileAnalysis {
  private ProfileAnalysis() {}

  /** For a recipe with at least one component that enters from spectra. */
  public static ProfileFit fit(Observation observation, Recipe recipe, LineList lineList) {
    Problem problem = Problems.of(observation, recipe, lineList);
    problem.analysedClouds().forEach(cloud -> requireOneFreePart(problem, cloud));
    JointFit fit = UnlistedClouds.include(JointFit.of(problem));
    LineFates fates = new LineFates(fit);
    List<FittedCloud> clouds =
        fit.problem().analysedClouds().mapToObj(cloud -> cloud(fit, fates, cloud)).toList();
    return new ProfileFit(
        FittedSpectra.of(fit), clouds, correlation(fit), FitNotices.of(fit, clouds));
  }

  /** A level's grid varies the column and b of one absorber. */
  private static void requireOneFreePart(Problem problem, int cloud) {
    Layout layout = problem.layout();
    PlacedCloud placed = problem.clouds().get(cloud);
    if (placed.parts().size() > 1
        || problem
            .analysedAbsorbers(cloud)
            .anyMatch(a -> layout.isHeld(layout.logN(a)) || layout.isHeld(layout.lnB(a)))) {
      throw new H2arcException(
          "Component "
              + placed.name()
              + " has several parts, or a held b or column, so it has no likelihood grids. Give it fit = false, or one free part.");
    }
  }

  private static FittedCloud cloud(JointFit fit, LineFates fates, int cloud) {
    Problem problem = fit.problem();
    List<LineWidth> lines =
        problem.analysedAbsorbers(cloud).mapToObj(fates::of).flatMap(List::stream).toList();
    List<LevelLikelihood> likelihoods =
        Arrays.stream(problem.analysedAbsorbers(cloud).toArray())
            .parallel()
            .mapToObj(absorber -> likelihood(fit, cloud, absorber, lines))
            .toList();
    return new FittedCloud(
        problem.clouds().get(cloud).name(),
        fit.parameters().cloudVelocityKms(cloud),
        lines,
        likelihoods);
  }

  private static LevelLikelihood likelihood(
      JointFit fit, int cloud, int absorber, List<LineWidth> lines) {
    int j = fit.problem().levelOf(absorber);
    int used = (int) lines.stream().filter(line -> line.j() == j && line.used()).count();
    GridSettings grid = fit.problem().grid(cloud);
    return used == 0
        ? new LevelLikelihood(j, 0, 0, LikelihoodGrid.flat(grid.logN(), grid.bKms()))
        : LevelGrid.tabulate(fit, absorber, used);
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
