package org.h2arc.builder.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.Model;
import org.jspecify.annotations.Nullable;

/** Infers the posteriors of a sightline's components, with priors uniform over their grids. */
public final class Posteriors {
  /**
   * A detection must beat a zero column by this much in chi-square, which is three sigma. Without
   * this test, the paper's rule detects pure noise one time in five.
   */
  public static final double DETECTION_DELTA_CHI_SQUARE = 9;

  private final RandomQuantiles random;

  /** For these components, in the recipe's order, which seeds their draws. */
  public Posteriors(List<String> components, ColumnCorrelation correlation) {
    this.random = new RandomQuantiles(List.copyOf(components), correlation);
  }

  /** One posterior per Doppler model, from a component's levels in order from J = 0. */
  public List<JointPosterior> infer(String component, List<LevelLikelihood> levels) {
    List<ColumnGivenB> columns =
        levels.parallelStream().map(level -> new ColumnGivenB(level.grid())).toList();
    double[][] overB =
        columns.stream().map(ColumnGivenB::logLikelihoodOverB).toArray(double[][]::new);
    double[][] dopplerQuantiles =
        levels.stream()
            .map(level -> random.forDoppler(component, level.j()))
            .toArray(double[][]::new);
    List<double[]> columnQuantiles =
        levels.stream().map(level -> random.forColumn(component, level.j())).toList();
    double independent = DopplerChain.logEvidence(Model.INDEPENDENT, overB);
    return Model.doppler().parallelStream()
        .map(
            model -> {
              DopplerChain chain = new DopplerChain(model, overB);
              int[][] bCells = chain.draw(dopplerQuantiles);
              List<JointPosterior.Level> inferred =
                  IntStream.range(0, levels.size())
                      .parallel()
                      .mapToObj(
                          j ->
                              level(
                                  levels.get(j),
                                  chain.weightOverB(j),
                                  null,
                                  bCells[j],
                                  draw(columns.get(j), bCells[j], columnQuantiles.get(j))))
                      .toList();
              return new JointPosterior(
                  model, DopplerChain.logEvidence(model, overB) - independent, inferred);
            })
        .toList();
  }

  /** The same, but from a sampler's draws if the component has them. */
  public List<JointPosterior> infer(
      String component, List<LevelLikelihood> levels, @Nullable CloudDraws draws) {
    if (draws == null) {
      return infer(component, levels);
    }
    double[] states = random.forDoppler(component, 0);
    List<double[]> spreads =
        levels.stream().map(level -> random.forColumn(component, level.j())).toList();
    return draws.models().parallelStream()
        .map(model -> DrawnPosteriors.of(model, levels, states, spreads))
        .toList();
  }

  /** The mixture of a component's Doppler models, however they were inferred, by their evidence. */
  public JointPosterior average(String component, List<JointPosterior> models) {
    return ModelAverage.of(models, random.forModel(component));
  }

  private static double[] draw(ColumnGivenB column, int[] bCells, double[] quantiles) {
    double[] logN = new double[bCells.length];
    Arrays.setAll(logN, i -> column.quantile(bCells[i], quantiles[i]));
    return logN;
  }

  /**
   * A level's posterior: the sampled mass if there is one, or else the likelihood times the weight
   * over b.
   */
  static ProbabilityMap map(
      LikelihoodGrid grid, NumericArray logWeightOverB, @Nullable NumericArray mass) {
    return mass == null
        ? grid.times(logWeightOverB)
        : ProbabilityMap.of(grid.logN(), grid.bKms(), mass.toDoubles());
  }

  static JointPosterior.Level level(
      LevelLikelihood likelihood,
      double[] logWeightOverB,
      @Nullable NumericArray mass,
      int[] bDraws,
      double[] logNDraws) {
    NumericArray weight = NumericArray.float64(logWeightOverB);

    ProbabilityMap map = map(likelihood.grid(), weight, mass);
    short[] logNCells = new short[logNDraws.length];
    short[] bCells = new short[bDraws.length];
    for (int i = 0; i < logNCells.length; i++) {
      logNCells[i] = (short) map.rows().nearest(logNDraws[i]);
      bCells[i] = (short) bDraws[i];
    }
    LevelPosterior posterior =
        new LevelPosterior(
            likelihood.j(),
            weight,
            map.rowMarginal(),
            map.columnMarginal(),
            isClearOfFloor(map),
            likelihood.isConstrained() && likelihood.deltaChiSquare() >= DETECTION_DELTA_CHI_SQUARE,
            NumericArray.int16(logNCells),
            NumericArray.int16(bCells),
            mass);
    return new JointPosterior.Level(likelihood, posterior, map.peak(), logNDraws);
  }

  /**
   * The paper's test of a detection: the two-sigma credible region does not reach the grid's lowest
   * column.
   */
  static boolean isClearOfFloor(ProbabilityMap map) {
    int densest = 0;
    for (int b = 1; b < map.columns().count(); b++) {
      densest = map.at(0, b) > map.at(0, densest) ? b : densest;
    }
    return map.credibleLevelAt(0, densest) >= ProbabilityMap.TWO_SIGMA;
  }
}
