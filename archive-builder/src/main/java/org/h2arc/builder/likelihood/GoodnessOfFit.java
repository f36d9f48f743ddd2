package org.h2arc.builder.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.apiguardian.api.API;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.text.Numbers;

/** Checks that some curve of growth fits each level, which a posterior alone cannot show. */
@API(status = API.Status.INTERNAL)
public final class GoodnessOfFit {
  /** Rare enough that a survey's sound levels seldom raise it. */
  private static final double WARNING_PROBABILITY = 0.001;

  private GoodnessOfFit() {}

  /** A warning for each level whose best cell leaves an improbable chi-square. */
  public static List<Notice> warnings(
      String component, List<LineWidth> widths, LineList lines, List<LevelLikelihood> levels) {
    List<Notice> warnings = new ArrayList<>();
    for (LevelLikelihood level : levels) {
      List<LikelihoodLine> measured = LikelihoodLine.ofLevel(level.j(), widths, lines);
      double best =
          measured.stream().mapToDouble(line -> line.chiSquare(0)).reduce(0, Double::sum)
              - level.deltaChiSquare();
      int freedom = Math.max(1, measured.size() - 1);
      if (best > freedom
          && Gamma.regularizedGammaQ(freedom / 2.0, best / 2) < WARNING_PROBABILITY) {
        warnings.add(
            NoticeCode.WIDTHS_MISFIT
                .notice(
                    component,
                    "J = "
                        + level.j()
                        + ": no curve of growth on the grid fits the widths (chi-square "
                        + Numbers.fixed(best, 1)
                        + " for "
                        + measured.size()
                        + (measured.size() == 1 ? " line" : " lines")
                        + "), so its interval is too narrow. Look for a blended line, or widen the grid.")
                .about(
                    List.of(
                        Quantities.levelColumn(level.j()),
                        Quantities.dopplerParameter(level.j()))));
      }
    }
    return warnings;
  }
}
