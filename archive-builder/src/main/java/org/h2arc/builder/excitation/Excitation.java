package org.h2arc.builder.excitation;

import java.util.Arrays;
import java.util.List;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;

/** Totals and temperatures from joint draws of log N: element i of every array is one draw. */
public final class Excitation {
  static final double LN_10 = StrictMath.log(10);

  private Excitation() {}

  /** Draws of log10 of the summed column. */
  public static double[] total(List<double[]> logNDraws) {
    double[] sum = new double[logNDraws.get(0).length];
    for (double[] level : logNDraws) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += StrictMath.exp(LN_10 * level[i]);
      }
    }
    Arrays.setAll(sum, i -> StrictMath.log10(sum[i]));
    return sum;
  }

  /** The row for a summed column, from its draws. */
  public static Result totalColumn(
      String component, Model model, Status status, double[] logNDraws) {
    Sample total = new Sample(logNDraws);
    return new Result(
        component,
        model,
        Quantities.TOTAL_COLUMN,
        status,
        Percentiles.of(total::quantile),
        total.isMultimodal());
  }

  /**
   * The row for T0J = E_J / ln(g_J N_0 / N_J). Its percentiles are those of 1/T, which stays finite
   * where the population inverts; there the temperature is infinite.
   */
  public static Result temperature(
      String component,
      Model model,
      double[] logN0Draws,
      double[] logNJDraws,
      LineList.Level level) {
    double logWeight = StrictMath.log(level.weight());
    double[] inverse = new double[logN0Draws.length];
    Arrays.setAll(
        inverse, i -> (logWeight + LN_10 * (logN0Draws[i] - logNJDraws[i])) / level.energyK());
    return fromInverse(component, model, Quantities.temperature(level.j()), inverse);
  }

  /** The row for a temperature, from draws of 1/T. */
  static Result fromInverse(String component, Model model, String quantity, double[] inverse) {
    Sample sample = new Sample(inverse);
    Percentiles kelvin =
        Percentiles.of(probability -> 1 / Math.max(0, sample.quantile(1 - probability)));
    return new Result(component, model, quantity, Status.MEASURED, kelvin, sample.isMultimodal());
  }
}
