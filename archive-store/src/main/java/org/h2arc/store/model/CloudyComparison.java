package org.h2arc.store.model;

import java.util.List;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.grid.ProbabilityMap;

/**
 * A cloud's columns compared with a grid of Cloudy models. The fine grid's arrays have the shape
 * [log n_H][log I_UV/n_H][T].
 *
 * @param description the Cloudy version and settings, where known
 * @param nodes the coarse grid; of the general grid, its central slice, as are the fine columns
 * @param fineLogNHi the interpolated atomic column
 * @param fineLogNLevels the interpolated column of each level compared, from J = 0 up
 * @param posteriors one per Doppler model compared, then {@link Model#COMBINED}
 * @param predictions of N(HI) and then of each level; none in a version that release 1.0.0 built
 */
public record CloudyComparison(
    String description,
    List<Node> nodes,
    Axis logDensity,
    Axis logFieldOverDensity,
    Axis temperatureK,
    NumericArray fineLogNHi,
    List<NumericArray> fineLogNLevels,
    List<Posterior> posteriors,
    List<Prediction> predictions) {
  /** One Cloudy model; its level columns run from J = 0 up. */
  public record Node(
      double logDensity,
      double logFieldOverDensity,
      double temperatureK,
      double logNHi,
      List<Double> logNLevels) {
    public Node {
      logNLevels = List.copyOf(logNLevels);
    }
  }

  /**
   * The posterior for one model.
   *
   * @param mass over the fine grid
   * @param densityByField the mass over the axes of the two marginals, [log n_H][log I_UV]
   */
  public record Posterior(
      Model model,
      NumericArray mass,
      Distribution logDensity,
      Distribution logField,
      NumericArray densityByField) {
    /** The posterior over log n_H (rows) and log I_UV (columns). */
    public ProbabilityMap map() {
      return ProbabilityMap.of(logDensity.axis(), logField.axis(), densityByField.toDoubles());
    }
  }

  /**
   * Percentiles of one log column of the models, under the combined posterior.
   *
   * @param quantity one of the names in {@link Quantities}
   * @param modelErrorDex by how much the comparison let the true column scatter about a model's
   */
  public record Prediction(
      String quantity, double p16, double median, double p84, double modelErrorDex) {}

  /** A comparison of format 1, which has no predictions. */
  public CloudyComparison(
      String description,
      List<Node> nodes,
      Axis logDensity,
      Axis logFieldOverDensity,
      Axis temperatureK,
      NumericArray fineLogNHi,
      List<NumericArray> fineLogNLevels,
      List<Posterior> posteriors) {
    this(
        description,
        nodes,
        logDensity,
        logFieldOverDensity,
        temperatureK,
        fineLogNHi,
        fineLogNLevels,
        posteriors,
        List.of());
  }

  public CloudyComparison {
    nodes = List.copyOf(nodes);
    fineLogNLevels = List.copyOf(fineLogNLevels);
    posteriors = List.copyOf(posteriors);
    predictions = List.copyOf(predictions);
  }
}
