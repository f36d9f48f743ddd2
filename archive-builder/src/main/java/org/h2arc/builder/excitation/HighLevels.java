package org.h2arc.builder.excitation;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;

/**
 * The measured levels from J = 3 up, which pumping and shocks fill rather than collisions in the
 * cold gas. Their 1/T is minus the least-squares slope of ln(N/g) against energy. Every level
 * weighs the same: they seldom lie on one line, and weights would make the answer depend on the
 * errors.
 */
public final class HighLevels {

  private final List<LineList.Level> levels;

  private HighLevels(List<LineList.Level> levels) {
    this.levels = levels;
  }

  /** None unless two are measured, or under independent b, as for the other temperatures. */
  public static Optional<HighLevels> of(Model model, LineList lines, IntPredicate isMeasured) {
    List<LineList.Level> levels =
        lines.levels().stream()
            .filter(
                level -> level.j() >= Quantities.LOWEST_HIGH_LEVEL && isMeasured.test(level.j()))
            .toList();
    return model == Model.INDEPENDENT || levels.size() < 2
        ? Optional.empty()
        : Optional.of(new HighLevels(levels));
  }

  /** The row of results, from each level's joint draws of log N. */
  public Result temperature(String component, Model model, IntFunction<double[]> logNDraws) {
    double meanK = 0;
    for (LineList.Level level : levels) {
      meanK += level.energyK() / levels.size();
    }
    double squares = 0;
    for (LineList.Level level : levels) {
      squares += (level.energyK() - meanK) * (level.energyK() - meanK);
    }
    double[] inverse = new double[logNDraws.apply(levels.get(0).j()).length];
    for (LineList.Level level : levels) {
      double[] logN = logNDraws.apply(level.j());
      double leverage = (meanK - level.energyK()) / squares;
      double logWeight = StrictMath.log(level.weight());
      for (int i = 0; i < inverse.length; i++) {
        inverse[i] += leverage * (Excitation.LN_10 * logN[i] - logWeight);
      }
    }
    return Excitation.fromInverse(component, model, Quantities.HIGH_TEMPERATURE, inverse);
  }
}
