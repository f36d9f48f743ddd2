package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.Comparator;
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
  public static LineWidth of(String line, int j, List<SegmentWidth> given) {
    List<SegmentWidth> segments = withoutIdleLimits(given);
    List<Width> widths = segments.stream().filter(SegmentWidth::used).map(LineMean::width).toList();
    if (widths.isEmpty()) {
      String reason = segments.isEmpty() ? "outside the spectra" : segments.get(0).reason();
      return new LineWidth(line, j, false, reason, null, 0, false, segments, null);
    }
    Width mean = widths.size() == 1 ? widths.get(0) : inverseVarianceMean(widths);
    double chiSquare = 0;
    for (Width width : widths) {
      double residual = width.milliAngstrom() - mean.milliAngstrom();
      chiSquare += residual * residual * width.inverseVariance();
    }
    boolean disagree =
        (widths.size() > 1 && isImprobable(chiSquare, widths.size() - 1))
            || given.stream().anyMatch(segment -> exceedsLimit(mean, segment));
    String one = mean.upperLimit() ? "an upper limit" : "one measurement";
    String reason = widths.size() == 1 ? one : "mean of " + widths.size() + " measurements";
    return new LineWidth(
        line,
        j,
        true,
        disagree ? reason + ", which disagree" : reason,
        mean,
        chiSquare,
        disagree,
        segments,
        null);
  }

  private static boolean isImprobable(double chiSquare, int freedom) {
    return Gamma.regularizedGammaQ(freedom / 2.0, chiSquare / 2) < DISAGREEMENT_PROBABILITY;
  }

  private static boolean exceedsLimit(Width mean, SegmentWidth segment) {
    Width limit = segment.width();
    if (limit == null || !limit.upperLimit() || mean.milliAngstrom() <= limit.milliAngstrom()) {
      return false;
    }
    double excess = mean.milliAngstrom() - limit.milliAngstrom();
    return isImprobable(
        excess * excess / (1 / mean.inverseVariance() + 1 / limit.inverseVariance()), 1);
  }

  /** Limits cannot be averaged: one counts only if it is the lowest, and nothing was measured. */
  private static List<SegmentWidth> withoutIdleLimits(List<SegmentWidth> segments) {
    List<SegmentWidth> used = segments.stream().filter(SegmentWidth::used).toList();
    List<SegmentWidth> idle =
        new ArrayList<>(used.stream().filter(s -> width(s).upperLimit()).toList());
    boolean measured = idle.size() < used.size();
    if (!measured) {
      idle.stream()
          .min(Comparator.comparingDouble(s -> width(s).milliAngstrom()))
          .ifPresent(idle::remove);
    }
    String reason =
        "a limit, where another row " + (measured ? "has a measurement" : "has one as low");
    return segments.stream().map(s -> idle.contains(s) ? unused(s, reason) : s).toList();
  }

  private static SegmentWidth unused(SegmentWidth row, String reason) {
    return new SegmentWidth(
        row.segment(),
        row.technique(),
        false,
        reason,
        row.width(),
        null,
        null,
        null,
        null,
        List.of());
  }

  private static Width width(SegmentWidth used) {
    return Objects.requireNonNull(used.width());
  }

  private static Width inverseVarianceMean(List<Width> widths) {
    double weight = 0;
    double sum = 0;
    for (Width width : widths) {
      weight += width.inverseVariance();
      sum += width.milliAngstrom() * width.inverseVariance();
    }
    return new Width(sum / weight, Math.sqrt(1 / weight), false);
  }
}
