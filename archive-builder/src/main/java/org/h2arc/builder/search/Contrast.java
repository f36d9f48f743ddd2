package org.h2arc.builder.search;

import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.ExpectedLines;
import org.h2arc.builder.firstpass.Overview;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Interval;

/** How strongly each position looks like a narrow line, with known lines blanked out. */
final class Contrast {
  /** No one feature scores more than this, however deep: a cloud must show in many lines. */
  private static final double MOST_PER_LINE = 4;

  /** Between sides this deep, a position is inside a trough and says nothing. */
  private static final double BURIED_DEPTH = 0.6;

  /** A known line is blanked where it is this many standard errors deep. */
  private static final double BLANK_SIGNIFICANCE = 0.7;

  /** Damping wings are blanked where they rise by this much between a line and its side band. */
  private static final double BLANK_WING_RISE = 0.03;

  private final Axis positions;
  private final double elementKms;
  private final double[] score;
  private final double[] error;

  private Contrast(Axis positions, double elementKms, double[] score, double[] error) {
    this.positions = positions;
    this.elementKms = elementKms;
    this.score = score;
    this.error = error;
  }

  static Contrast of(Overview overview, Interval range) {
    Axis positions = Axis.spanning(range.min(), range.max(), overview.stepKms());
    double width = overview.elementKms();
    ExpectedLines none = new ExpectedLines(List.of(), width);
    double[] score = new double[positions.count()];
    double[] error = new double[score.length];
    for (int i = 0; i < score.length; i++) {
      double at = positions.at(i);
      Estimate centre = overview.depth(at, width / 2);
      double sides = overview.backgroundDepth(at, width, none);
      error[i] = sides > BURIED_DEPTH ? Double.POSITIVE_INFINITY : centre.error();
      score[i] = limited((centre.value() - sides) / error[i]);
    }
    return new Contrast(positions, width, score, error);
  }

  /** A significance, bent smoothly over to {@link #MOST_PER_LINE}. */
  static double limited(double significance) {
    double ratio = significance / MOST_PER_LINE;
    return significance / Math.sqrt(1 + ratio * ratio);
  }

  Contrast without(Iterable<ExpectedLine> lines) {
    double[] remaining = Arrays.copyOf(error, error.length);
    for (ExpectedLine line : lines) {
      double reach = Math.max(line.reachKms(elementKms), 6 * line.wingKms()) + elementKms / 2;
      int last = positions.nearest(line.position() + reach);
      for (int i = positions.nearest(line.position() - reach); i <= last; i++) {
        if (open(i) && mimics(line, Math.abs(positions.at(i) - line.position()), error[i])) {
          remaining[i] = Double.POSITIVE_INFINITY;
        }
      }
    }
    return new Contrast(positions, elementKms, score, remaining);
  }

  /** Whether a known line would score at this distance from its centre. */
  private boolean mimics(ExpectedLine line, double distanceKms, double depthError) {
    double near = line.position() + Math.max(0, distanceKms - elementKms / 4);
    double far = near + 2.5 * elementKms;
    double tolerated = BLANK_SIGNIFICANCE * depthError;
    double wings = line.wingOpticalDepth(near) - line.wingOpticalDepth(far);
    return wings > Math.max(tolerated, BLANK_WING_RISE)
        || (!line.tooDamped() && line.depthAt(near, elementKms) > tolerated);
  }

  int indexAt(double position) {
    return positions.nearest(position);
  }

  boolean open(int index) {
    return error[index] < Double.POSITIVE_INFINITY;
  }

  double score(int index) {
    return score[index];
  }

  double depthError(int index) {
    return error[index];
  }
}
