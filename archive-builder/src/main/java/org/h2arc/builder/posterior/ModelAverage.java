package org.h2arc.builder.posterior;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.Model;

/**
 * The mixture of the Doppler models' posteriors, each weighted by its evidence at equal prior odds.
 * A joint draw of the mixture picks one model, and takes every level from that model's draw.
 */
final class ModelAverage {
  private final List<JointPosterior> models;
  private final double logSummedBayesFactor;
  private final double[] logProbability;
  private final int[] modelOfDraw;

  private ModelAverage(List<JointPosterior> models, double[] uniforms) {
    double[] logFactors = models.stream().mapToDouble(JointPosterior::logBayesFactor).toArray();
    double logSum = LogSums.sum(logFactors);
    this.models = models;
    this.logSummedBayesFactor = logSum;
    this.logProbability = Arrays.stream(logFactors).map(log -> log - logSum).toArray();
    this.modelOfDraw = pick(logProbability, uniforms);
  }

  /** There is one uniform number per joint draw. */
  static JointPosterior of(List<JointPosterior> models, double[] uniforms) {
    ModelAverage average = new ModelAverage(models, uniforms);
    return new JointPosterior(
        Model.AVERAGED,
        average.logSummedBayesFactor - StrictMath.log(models.size()),
        IntStream.range(0, models.get(0).levels().size())
            .parallel()
            .mapToObj(average::level)
            .toList());
  }

  private static int[] pick(double[] logProbability, double[] uniforms) {
    double[] cumulative = Arrays.stream(logProbability).map(StrictMath::exp).toArray();
    for (int model = 1; model < cumulative.length; model++) {
      cumulative[model] += cumulative[model - 1];
    }
    int[] picked = new int[uniforms.length];
    for (int draw = 0; draw < picked.length; draw++) {
      while (picked[draw] < cumulative.length - 1 && uniforms[draw] >= cumulative[picked[draw]]) {
        picked[draw]++;
      }
    }
    return picked;
  }

  private JointPosterior.Level level(int j) {
    List<JointPosterior.Level> parts = models.stream().map(m -> m.levels().get(j)).toList();
    JointPosterior.Level favoured =
        models.stream()
            .max(Comparator.comparingDouble(JointPosterior::logBayesFactor))
            .orElseThrow()
            .levels()
            .get(j);
    LevelLikelihood likelihood = favoured.likelihood();
    NumericArray weight = logWeightOverB(parts, likelihood);
    boolean factors = parts.stream().allMatch(part -> part.posterior().mass() == null);
    NumericArray mass = factors ? null : mass(parts);
    ProbabilityMap map = Posteriors.map(likelihood.grid(), weight, mass);
    LevelPosterior posterior =
        new LevelPosterior(
            likelihood.j(),
            weight,
            map.rowMarginal(),
            map.columnMarginal(),
            Posteriors.isClearOfFloor(map),
            favoured.posterior().beatsZero(),
            cells(parts, LevelPosterior::drawnLogNCells),
            cells(parts, LevelPosterior::drawnBCells),
            mass);
    return new JointPosterior.Level(
        likelihood, posterior, map.peak(), mixed(parts, JointPosterior.Level::logNDraws));
  }

  /** Each model's weight is first scaled so that it makes the likelihood sum to one. */
  private NumericArray logWeightOverB(List<JointPosterior.Level> parts, LevelLikelihood level) {
    double[] likelihoodOverB = new ColumnGivenB(level.grid()).logLikelihoodOverB();
    double[] mixed = new double[likelihoodOverB.length];
    Arrays.fill(mixed, LogSums.ZERO);
    for (int model = 0; model < parts.size(); model++) {
      double[] weight = parts.get(model).posterior().logWeightOverB().toDoubles();
      double scale = logProbability[model] - LogSums.sum(LogSums.times(likelihoodOverB, weight));
      Arrays.setAll(mixed, b -> LogSums.add(mixed[b], scale + weight[b]));
    }
    double peak = Arrays.stream(mixed).max().orElseThrow();
    return NumericArray.float64(Arrays.stream(mixed).map(log -> log - peak).toArray());
  }

  private NumericArray mass(List<JointPosterior.Level> parts) {
    LevelPosterior first = parts.get(0).posterior();
    int rows = first.logN().axis().count();
    int columns = first.bKms().axis().count();
    double[] mixed = new double[rows * columns];
    for (int model = 0; model < parts.size(); model++) {
      JointPosterior.Level part = parts.get(model);
      double[] mass = part.posterior().map(part.likelihood().grid()).toDoubles();
      double probability = StrictMath.exp(logProbability[model]);
      Arrays.setAll(mixed, cell -> mixed[cell] + probability * mass[cell]);
    }
    return NumericArray.float32(mixed, rows, columns);
  }

  private NumericArray cells(
      List<JointPosterior.Level> parts, Function<LevelPosterior, NumericArray> drawn) {
    double[] mixed = mixed(parts, part -> drawn.apply(part.posterior()).toDoubles());
    short[] cells = new short[mixed.length];
    for (int draw = 0; draw < cells.length; draw++) {
      cells[draw] = (short) mixed[draw];
    }
    return NumericArray.int16(cells);
  }

  private double[] mixed(
      List<JointPosterior.Level> parts, Function<JointPosterior.Level, double[]> draws) {
    double[][] byModel = parts.stream().map(draws).toArray(double[][]::new);
    double[] mixed = new double[byModel[0].length];
    Arrays.setAll(mixed, draw -> byModel[modelOfDraw[draw]][draw]);
    return mixed;
  }
}
