package org.h2arc.builder.likelihood;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.CurveOfGrowth;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Transition;

/** The model curves that an archive keeps, so that its readers need no physics to draw them. */
@API(status = API.Status.INTERNAL)
public final class CurvesOfGrowth {
  private static final double STEP_DEX = 0.05;

  /** The range of log10 (f lambda) over the line list, with a margin. */
  private static final Interval LOG_STRENGTH = new Interval(-1.5, 2.5);

  private CurvesOfGrowth() {}

  /** The curve through one cell of a level's grid, for a level that has a used line. */
  public static CurveOfGrowth at(
      Model model,
      LevelLikelihood level,
      double logN,
      double bKms,
      List<LineWidth> widths,
      LineList lines) {
    List<Transition> used =
        widths.stream()
            .filter(line -> line.j() == level.j() && line.used())
            .map(line -> lines.transition(line.line()).orElseThrow())
            .sorted(Comparator.comparingDouble(line -> line.gammaPerS() * line.wavelengthA()))
            .toList();
    Transition typical = used.get(used.size() / 2);
    Axis columns = level.grid().logN();
    Axis strength =
        Axis.spanning(
            columns.min() + LOG_STRENGTH.min(), columns.max() + LOG_STRENGTH.max(), STEP_DEX);
    Axis typicalColumns =
        new Axis(strength.min() - typical.logStrength(), STEP_DEX, strength.count());
    double[] reduced =
        Arrays.stream(EquivalentWidths.milliAngstrom(typical, typicalColumns, bKms))
            .map(width -> StrictMath.log10(1e-3 * width / typical.wavelengthA()))
            .toArray();
    List<CurveOfGrowth.Prediction> predictions =
        used.stream()
            .sorted(Comparator.comparingDouble(Transition::wavelengthA))
            .map(
                line ->
                    new CurveOfGrowth.Prediction(
                        line.name(), EquivalentWidths.milliAngstrom(line, logN, bKms)))
            .toList();
    return new CurveOfGrowth(
        model, level.j(), logN, bKms, strength, NumericArray.float32(reduced), predictions);
  }
}
