package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;

/** A coarse grid of curves of growth for one level, to check its lines against each other. */
final class LevelCurves {
  /** A line's mean width. */
  record Point(Transition line, Width width) {}

  /**
   * A line that the others contradict.
   *
   * @param sigma negative if it is too weak
   * @param expectedMilliAngstrom what the best fit to the others gives it
   */
  record Outlier(Transition line, double sigma, double expectedMilliAngstrom) {}

  /** Wide enough that the recipe's grid makes no outliers. */
  private static final Axis LOG_N = Axis.spanning(11.5, 19, 0.05);

  private static final double[] B_KMS = {0.5, 1, 1.5, 2, 2.7, 3.6, 4.8, 6.4, 8.5, 11, 15, 20, 30};

  /** Chance alone puts 0.3 % of lines beyond this. */
  static final double OUTLIER_SIGMA = 3;

  /** Real clouds have more than one b, and the grid is coarse. */
  private static final double MODEL_ERROR = 0.06;

  private final List<Point> points = new ArrayList<>();
  private final List<double[]> models = new ArrayList<>();
  private final List<double[]> chiSquares = new ArrayList<>();
  private final double[] total = new double[B_KMS.length * LOG_N.count()];

  LevelCurves(List<Point> measured) {
    for (Point point : measured) {
      double[] model = new double[total.length];
      for (int b = 0; b < B_KMS.length; b++) {
        double[] curve = EquivalentWidths.milliAngstrom(point.line, LOG_N, B_KMS[b]);
        System.arraycopy(curve, 0, model, b * curve.length, curve.length);
      }
      double width = point.width.milliAngstrom();
      double error = point.width.errorMilliAngstrom();
      double weight = 1 / (error * error + MODEL_ERROR * MODEL_ERROR * width * width);
      double[] chiSquare = new double[total.length];
      for (int cell = 0; cell < total.length; cell++) {
        chiSquare[cell] = weight * (width - model[cell]) * (width - model[cell]);
        total[cell] += chiSquare[cell];
      }
      points.add(point);
      models.add(model);
      chiSquares.add(chiSquare);
    }
  }

  /**
   * Takes out the line whose removal most improves the best fit, if that is by more than {@link
   * #OUTLIER_SIGMA} squared in chi-square. The rule is the same for lines too strong and too weak.
   * Where both would do, the strong one goes, since an unseen blend only ever adds.
   *
   * @param kept the names of lines that must stay
   */
  Optional<Outlier> removeOutlier(List<String> kept) {
    double withAll = total[bestCell(new double[total.length])];
    int worst = -1;
    double worstScore = 0;
    Outlier outlier = null;
    for (int i = 0; i < points.size() && points.size() > 1; i++) {
      Point point = points.get(i);
      int cell = bestCell(chiSquares.get(i));
      double gain = withAll - (total[cell] - chiSquares.get(i)[cell]);
      double expected = models.get(i)[cell];
      boolean strong = point.width.milliAngstrom() > expected;
      double score = strong ? 1.5 * gain : gain;
      if (gain > OUTLIER_SIGMA * OUTLIER_SIGMA
          && score > worstScore
          && !kept.contains(point.line.name())) {
        worst = i;
        worstScore = score;
        outlier = new Outlier(point.line, Math.sqrt(gain) * (strong ? 1 : -1), expected);
      }
    }
    if (outlier != null) {
      double[] removed = chiSquares.remove(worst);
      for (int cell = 0; cell < total.length; cell++) {
        total[cell] -= removed[cell];
      }
      points.remove(worst);
      models.remove(worst);
    }
    return Optional.ofNullable(outlier);
  }

  /** How far the best fit beats a zero column in chi-square, without its most favourable lines. */
  double gainWithout(int favourable) {
    double[] without = new double[total.length];
    double[] atZero = points.stream().mapToDouble(LevelCurves::chiSquareAtZero).toArray();
    boolean[] gone = new boolean[atZero.length];
    for (int round = 0; round < Math.min(favourable, atZero.length); round++) {
      int cell = bestCell(without);
      int best = -1;
      for (int i = 0; i < atZero.length; i++) {
        if (!gone[i]
            && (best < 0
                || atZero[i] - chiSquares.get(i)[cell]
                    > atZero[best] - chiSquares.get(best)[cell])) {
          best = i;
        }
      }
      gone[best] = true;
      double[] removed = chiSquares.get(best);
      Arrays.setAll(without, each -> without[each] + removed[each]);
    }
    int cell = bestCell(without);
    double gain = 0;
    for (int i = 0; i < atZero.length; i++) {
      gain += gone[i] ? 0 : atZero[i] - chiSquares.get(i)[cell];
    }
    return gain;
  }

  /** With the measured error alone, as the likelihood will have it. */
  private static double chiSquareAtZero(Point point) {
    return point.width.milliAngstrom()
        * point.width.milliAngstrom()
        * point.width.inverseVariance();
  }

  /** The index of the one b that best fits all of a cloud's levels. */
  static int sharedB(List<LevelCurves> levels) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int b = 0; b < B_KMS.length; b++) {
      double sum = 0;
      for (LevelCurves level : levels) {
        sum += level.total[level.bestCellAt(b)];
      }
      if (sum < least) {
        least = sum;
        best = b;
      }
    }
    return best;
  }

  /** The share of the lines' summed width that the best fit at this b owes to damping wings. */
  double dampingShare(int bIndex) {
    int cell = bestCellAt(bIndex);
    double logN = LOG_N.at(cell % LOG_N.count());
    double whole = 0;
    double core = 0;
    for (int i = 0; i < points.size(); i++) {
      Transition line = points.get(i).line;
      Transition undamped =
          new Transition(
              line.name(), line.j(), line.wavelengthA(), line.f(), line.gammaPerS() / 1e3);
      whole += models.get(i)[cell];
      core += EquivalentWidths.milliAngstrom(undamped, logN, B_KMS[bIndex]);
    }
    return points.isEmpty() ? 0 : 1 - core / whole;
  }

  private int bestCellAt(int bIndex) {
    return bestCell(new double[total.length], bIndex * LOG_N.count(), (bIndex + 1) * LOG_N.count());
  }

  private int bestCell(double[] without) {
    return bestCell(without, 0, total.length);
  }

  private int bestCell(double[] without, int from, int to) {
    int best = from;
    double least = Double.POSITIVE_INFINITY;
    for (int cell = from; cell < to; cell++) {
      if (total[cell] - without[cell] < least) {
        least = total[cell] - without[cell];
        best = cell;
      }
    }
    return best;
  }
}
