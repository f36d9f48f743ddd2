package org.h2arc.builder.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.LevelLikelihood;

/** Turns a sampler's draws into the grids and joint draws that the later stages take. */
@API(status = API.Status.INTERNAL)
public final class DrawnPosteriors {
  /**
   * How far a draw is spread about its state, in normal scores; correlations fall by its square.
   */
  private static final double SPREAD = 0.12;

  private DrawnPosteriors() {}

  /**
   * A level's likelihood with the structure and the other levels marginalised. Under independent b
   * the prior is flat, so it is the posterior.
   */
  public static LikelihoodGrid likelihood(CloudDraws draws, int j, Axis logN, Axis bKms) {
    CloudDraws.UnderModel independent = draws.models().get(0);
    return LikelihoodGrid.of(
        logN,
        bKms,
        new DrawnLevel(logN, bKms, independent.logN()[j], independent.bKms()[j]).logDensity());
  }

  /**
   * One model's posterior.
   *
   * @param stateQuantiles uniform numbers that choose the sampler's state for each joint draw
   * @param columnQuantiles as many for each level, which spread the draws
   */
  static JointPosterior of(
      CloudDraws.UnderModel draws,
      List<LevelLikelihood> levels,
      double[] stateQuantiles,
      List<double[]> columnQuantiles) {
    int[] states =
        Arrays.stream(stateQuantiles).mapToInt(u -> (int) (u * draws.logN()[0].length)).toArray();
    return new JointPosterior(
        draws.model(),
        draws.logBayesFactor(),
        IntStream.range(0, levels.size())
            .parallel()
            .mapToObj(
                j ->
                    level(
                        levels.get(j),
                        draws.logN()[j],
                        draws.bKms()[j],
                        states,
                        columnQuantiles.get(j)))
            .toList());
  }

  private static JointPosterior.Level level(
      LevelLikelihood likelihood, double[] logN, double[] bKms, int[] states, double[] quantiles) {
    Axis rows = likelihood.grid().logN();
    Axis columns = likelihood.grid().bKms();
    DrawnLevel drawn =
        new DrawnLevel(
            rows,
            columns,
            likelihood.isConstrained() ? logN : uniform(rows, quantiles, logN.length),
            bKms);
    double[] scores = drawn.logN().drawScores();
    double[] logNDraws = new double[states.length];
    int[] bCells = new int[states.length];
    double kept = Math.sqrt(1 - SPREAD * SPREAD);
    for (int i = 0; i < states.length; i++) {
      double score = kept * scores[states[i]] + SPREAD * Math.sqrt(12) * (quantiles[i] - 0.5);
      logNDraws[i] =
          Math.max(
              rows.min() - rows.step() / 2,
              Math.min(rows.max() + rows.step() / 2, drawn.logN().valueAt(score)));
      bCells[i] = columns.nearest(bKms[states[i]]);
    }
    return Posteriors.level(
        likelihood, new double[columns.count()], drawn.mass(), bCells, logNDraws);
  }

  /** The prior, for a level with no lines. */
  private static double[] uniform(Axis logN, double[] quantiles, int count) {
    return Arrays.stream(quantiles, 0, count)
        .map(u -> logN.min() + u * (logN.max() - logN.min()))
        .toArray();
  }
}
