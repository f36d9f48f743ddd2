package org.h2arc.builder.table;

import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.special.Gamma;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Width;

/** Combines one line's widths over segments, or over the rows of a table. */
public final class LineMean {
  /** Segments disagree when their scatter would arise by chance less often than this. */
  private static final double DISAGREEMENT_PROBABILITY = 0.01;

  private LineMean() {}

  /**
   * The inverse-variance mean of the widths in use; non-detections count like any other. With none
   * in use the line is rejected, for the first segment's reason.
   */
  public static LineWidth of(String line, int j, List<SegmentWidth> segments) {
    List<Width> widths =
        segments.stream()
            .filter(SegmentWidth::used)
            .map(segment -> Objects.requireNonNull(segment.width()))
            .toList();
    if (widths.isEmpty()) {
      String reason = segments.isEmpty() ? "outside the spectra" : segments.get(0).reason();
      return new LineWidth(line, j, false, reason, null, 0, false, segments);
    }
    Width mean = widths.size() == 1 ? widths.get(0) : inverseVarianceMean(widths);
    double chiSquare = 0;
    for (Width width : widths) {
      double residual = width.milliAngstrom() - mean.milliAngstrom();
      chiSquare += residual * residual * width.inverseVariance();
    }
    boolean disagree =
        widths.size() > 1
            && Gamma.regularizedGammaQ((widths.size() - 1) / 2.0, chiSquare / 2)
                < DISAGREEMENT_PROBABILITY;
    String reason =
        widths.size() == 1 ? "one measurement" : "mean of " + widths.size() + " measurements";
    return new LineWidth(
        line,
        j,
        true,
        disagree ? reason + ", which disagree" : reason,
        mean,
        chiSquare,
        disagree,
        segments);
  }

  private static Width inverseVarianceMean(List<Width> widths) {
    double weight = 0;
    double sum = 0;
    for (Width width : widths) {
      weight += width.inverseVariance();
      sum += width.milliAngstrom() * width.inverseVariance();
    }
    return new Width(sum / weight, Math.sqrt(1 / weight));
  }
}
