package org.h2arc.builder.likelihood;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;

/**
 * Each width is normal about that of a Voigt profile, and a level's lines are independent. An upper
 * limit is such a width, censored.
 */
public final class WidthLikelihood {
  private WidthLikelihood() {}

  /** One grid per level from J = 0 to {@code jMax}, from the lines marked as used. */
  public static List<LevelLikelihood> tabulate(
      List<LineWidth> widths, LineList lines, Axis logN, Axis bKms, int jMax) {
    return IntStream.rangeClosed(0, jMax)
        .parallel()
        .mapToObj(j -> level(j, LikelihoodLine.ofLevel(j, widths, lines), logN, bKms))
        .toList();
  }

  /** What one line in use says alone. */
  @API(status = API.Status.INTERNAL)
  public static LikelihoodGrid ofLine(LineWidth line, LineList lines, Axis logN, Axis bKms) {
    return level(line.j(), LikelihoodLine.ofLevel(line.j(), List.of(line), lines), logN, bKms)
        .grid();
  }

  private static LevelLikelihood level(int j, List<LikelihoodLine> lines, Axis logN, Axis bKms) {
    List<double[]> chiSquareByB =
        IntStream.range(0, bKms.count())
            .parallel()
            .mapToObj(b -> chiSquare(lines, logN, bKms.at(b)))
            .toList();
    double[] logLikelihood = new double[logN.count() * bKms.count()];
    double best = Double.POSITIVE_INFINITY;
    for (int b = 0; b < bKms.count(); b++) {
      double[] chiSquare = chiSquareByB.get(b);
      for (int n = 0; n < chiSquare.length; n++) {
        logLikelihood[n * bKms.count() + b] = -chiSquare[n] / 2;
        best = chiSquare[n] < best ? chiSquare[n] : best;
      }
    }
    double ofZeroColumn = 0;
    for (LikelihoodLine line : lines) {
      ofZeroColumn += line.chiSquare(0);
    }
    return new LevelLikelihood(
        j, lines.size(), ofZeroColumn - best, LikelihoodGrid.of(logN, bKms, logLikelihood));
  }

  private static double[] chiSquare(List<LikelihoodLine> lines, Axis logN, double bKms) {
    double[] sum = new double[logN.count()];
    for (LikelihoodLine line : lines) {
      double[] model = EquivalentWidths.milliAngstrom(line.transition(), logN, bKms);
      double measured = line.width().milliAngstrom();
      double weight = line.width().inverseVariance();
      for (int n = 0; n < sum.length; n++) {
        double residual = measured - model[n];
        sum[n] +=
            line.width().upperLimit() ? line.chiSquare(model[n]) : weight * residual * residual;
      }
    }
    return sum;
  }
}
