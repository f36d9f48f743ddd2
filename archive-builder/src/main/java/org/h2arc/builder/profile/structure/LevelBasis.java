package org.h2arc.builder.profile.structure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.profile.model.Vectors;

/**
 * Compresses a level's absorption to a few dozen numbers. All its lines share one velocity profile,
 * so the absorption of a few of them, the anchors, implies that of the rest; and once blurred by
 * the spectrograph, the profiles that a structure can have differ in only a few ways. Both
 * reductions are learnt from example profiles, to a tolerance in units of the spectrum's noise.
 */
final class LevelBasis {
  /** The error allowed in an example, in standard errors of the whole level. */
  private static final double TOLERANCE_SIGMAS = 0.1;

  /** An example that is far from the best fit need only be seen to be far. */
  private static final double RELATIVE_TOLERANCE = 0.02;

  private static final int MOST_ANCHORS = 10;
  private static final int MOST_DIRECTIONS = 64;

  private final ProfileCells cells;
  private final Line[] anchors;

  /** From the anchors' vectors to the coordinates. */
  private final double[][] projection;

  private final double[] origin;

  /** What each coordinate adds to every line's vector. */
  private final double[][] directions;

  /**
   * Learns the basis.
   *
   * @param best the vectors of all lines, one after the other, at the best fit
   * @param examples the same for other profiles
   */
  LevelBasis(
      Line[] lines, ProfileCells cells, double fwhmKms, double[] best, List<double[]> examples) {
    this.cells = cells;
    double[][] blur = cells.blur(fwhmKms);
    double[][] changes = new double[examples.size()][best.length];
    double[][] byLine = new double[lines.length][examples.size() * blur.length];
    for (int e = 0; e < changes.length; e++) {
      double[] change = examples.get(e).clone();
      Vectors.add(change, -1, best);
      double[] seen = blurred(change, lines, blur);
      double scale =
          1 / (TOLERANCE_SIGMAS + RELATIVE_TOLERANCE * Math.sqrt(Vectors.dot(seen, seen)));
      Vectors.add(changes[e], scale, change);
      // The anchors are judged on the mean square over the examples. About a quarter of the lines
      // are then nearly as far from them as the worst.
      double share = scale * Math.sqrt(lines.length / 4.0 / changes.length);
      for (int i = 0; i < seen.length; i++) {
        byLine[i / blur.length][e * blur.length + i % blur.length] = share * seen[i];
      }
    }
    GreedyBasis overLines = GreedyBasis.of(byLine, MOST_ANCHORS);
    anchors = Arrays.stream(overLines.pivots()).mapToObj(line -> lines[line]).toArray(Line[]::new);
    double[][] metric = metric(overLines, byLine, blur);
    GreedyBasis overExamples =
        GreedyBasis.of(
            Arrays.stream(changes)
                .map(change -> times(metric, select(change, overLines.pivots())))
                .toArray(double[][]::new),
            MOST_DIRECTIONS);
    projection = new double[overExamples.size()][anchors.length * cells.size()];
    directions = new double[overExamples.size()][best.length];
    for (int r = 0; r < directions.length; r++) {
      for (int row = 0; row < metric.length; row++) {
        Vectors.add(projection[r], overExamples.directions().get(r)[row], metric[row]);
      }
      for (int k = 0; k <= r; k++) {
        Vectors.add(
            directions[r],
            overExamples.combinations().get(r)[k],
            changes[overExamples.pivots()[k]]);
      }
    }
    origin = times(projection, select(best, overLines.pivots()));
  }

  private double[] blurred(double[] vectors, Line[] lines, double[][] blur) {
    double[] seen = new double[lines.length * blur.length];
    for (int line = 0; line < lines.length; line++) {
      double[] one = times(blur, select(vectors, line));
      for (int row = 0; row < one.length; row++) {
        seen[line * blur.length + row] = Math.sqrt(lines[line].information()) * one[row];
      }
    }
    return seen;
  }

  /** The matrix under which the anchors' vectors have about the length that all lines' would. */
  private double[][] metric(GreedyBasis overLines, double[][] byLine, double[][] blur) {
    double[][] metric = new double[anchors.length * blur.length][anchors.length * cells.size()];
    for (int k = 0; k < anchors.length; k++) {
      double[] loadings = times(byLine, overLines.directions().get(k));
      double length = Math.sqrt(Vectors.dot(loadings, loadings));
      for (int q = 0; q <= k; q++) {
        double weight =
            length * overLines.combinations().get(k)[q] * Math.sqrt(anchors[q].information());
        for (int row = 0; row < blur.length; row++) {
          for (int i = 0; i < cells.size(); i++) {
            metric[k * blur.length + row][q * cells.size() + i] = weight * blur[row][i];
          }
        }
      }
    }
    return metric;
  }

  private double[] select(double[] vectors, int... lines) {
    double[] selected = new double[lines.length * cells.size()];
    for (int k = 0; k < lines.length; k++) {
      System.arraycopy(vectors, lines[k] * cells.size(), selected, k * cells.size(), cells.size());
    }
    return selected;
  }

  /** Four rows at a time, since one running sum would leave most of the processor idle. */
  private static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    int row = 0;
    for (; row + 4 <= matrix.length; row += 4) {
      double[] first = matrix[row];
      double[] second = matrix[row + 1];
      double[] third = matrix[row + 2];
      double[] fourth = matrix[row + 3];
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int i = 0; i < vector.length; i++) {
        a += first[i] * vector[i];
        b += second[i] * vector[i];
        c += third[i] * vector[i];
        d += fourth[i] * vector[i];
      }
      product[row] = a;
      product[row + 1] = b;
      product[row + 2] = c;
      product[row + 3] = d;
    }
    for (; row < matrix.length; row++) {
      product[row] = Vectors.dot(matrix[row], vector);
    }
    return product;
  }

  /** Where a profile lies; the best fit is at zero. */
  double[] coordinates(Quadrature quadrature, double[] columns, double shiftKms) {
    double[] coordinates =
        times(projection, quadrature.absorption(columns, anchors, cells, shiftKms));
    Vectors.add(coordinates, -1, origin);
    return coordinates;
  }

  /** What a step along each coordinate does to the level's lines. */
  List<CloudData.Change> changes() {
    ProfileCells.Expansion expansion = cells.expansion();
    return IntStream.range(0, directions.length)
        .<CloudData.Change>mapToObj(r -> line -> expansion.onCells(select(directions[r], line)))
        .toList();
  }
}
