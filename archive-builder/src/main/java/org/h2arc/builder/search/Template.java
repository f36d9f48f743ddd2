package org.h2arc.builder.search;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.store.model.Transition;

/** The pattern of lines of a typical cloud, to slide along the spectrum. */
final class Template {
  /** Near the limit of detection, where the low levels hold nearly everything. */
  static final List<Double> THIN = List.of(14.2, 14.6, 14.0, 14.0);

  /** A damped cloud, which only its excited levels place: the others are too wide. */
  static final List<Double> EXCITED = List.of(12.0, 12.0, 15.0, 15.2, 14.4, 14.3);

  private static final double B_KMS = 5;
  private static final double FAINTEST_KMS = 0.6;

  /** The variance of a limited score in pure noise. */
  private static final double NOISE_VARIANCE = 0.85;

  /** One line is a feature, not a cloud; fewer than this cannot be told from chance. */
  static final int MIN_LINES = 3;

  private record Line(double restPosition, double depth) {}

  private final List<Line> lines = new ArrayList<>();

  Template(List<Double> logN, List<Transition> transitions, double elementKms) {
    for (Transition line : transitions) {
      if (line.j() < logN.size()) {
        double widthKms =
            EquivalentWidths.milliAngstrom(line, logN.get(line.j()), B_KMS)
                / Positions.milliAngstromPerKms(line.wavelengthA());
        if (widthKms > FAINTEST_KMS) {
          double depth = widthKms / (elementKms + widthKms / 2);
          add(new Line(Positions.of(line.wavelengthA()), depth), elementKms);
        }
      }
    }
  }

  /** Lines that overlap share their noise, so they count as one. */
  private void add(Line line, double elementKms) {
    int last = lines.size() - 1;
    if (last >= 0 && line.restPosition - lines.get(last).restPosition < elementKms) {
      lines.set(last, line.depth > lines.get(last).depth ? line : lines.get(last));
    } else {
      lines.add(line);
    }
  }

  /**
   * The weighted sum of the lines' scores at each shift, in units of its scatter by chance. Chance
   * is what each line meets over the whole range of shifts, so a crowded spectrum raises the bar.
   */
  double[] significance(Contrast contrast, double[] shiftsKms) {
    double[] sum = new double[shiftsKms.length];
    double[] variance = new double[sum.length];
    int[] count = new int[sum.length];
    int[] cells = new int[sum.length];
    for (Line line : lines) {
      for (int k = 0; k < cells.length; k++) {
        cells[k] = contrast.indexAt(line.restPosition + shiftsKms[k]);
      }
      Chance chance = Chance.over(cells, contrast);
      for (int k = 0; k < cells.length; k++) {
        if (contrast.open(cells[k])) {
          double expected = Contrast.limited(line.depth / contrast.depthError(cells[k]));
          double weight = expected / chance.variance;
          sum[k] += weight * (contrast.score(cells[k]) - chance.mean);
          variance[k] += weight * expected;
          count[k]++;
        }
      }
    }
    for (int k = 0; k < sum.length; k++) {
      sum[k] = count[k] >= MIN_LINES && variance[k] > 0 ? sum[k] / Math.sqrt(variance[k]) : 0;
    }
    return sum;
  }

  List<Double> restPositions() {
    return lines.stream().map(Line::restPosition).toList();
  }

  private record Chance(double mean, double variance) {
    static Chance over(int[] cells, Contrast contrast) {
      double sum = 0;
      double squares = 0;
      int count = 0;
      for (int cell : cells) {
        if (contrast.open(cell)) {
          sum += contrast.score(cell);
          squares += contrast.score(cell) * contrast.score(cell);
          count++;
        }
      }
      double mean = sum / Math.max(1, count);
      return new Chance(mean, Math.max(NOISE_VARIANCE, squares / Math.max(1, count) - mean * mean));
    }
  }
}
