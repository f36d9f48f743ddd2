package org.h2arc.store.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fate of one line of one component.
 *
 * @param line the name of a {@link Transition}
 * @param used whether it entered the likelihood
 * @param mean over the segments used; none for a rejected line, or under the profile method
 * @param chiSquare of the segments used, about their mean
 * @param modelMilliAngstrom the rest-frame equivalent width in the best profile fit
 */
public record LineWidth(
    String line,
    int j,
    boolean used,
    String reason,
    @Nullable Width mean,
    double chiSquare,
    boolean segmentsDisagree,
    List<SegmentWidth> segments,
    @Nullable Double modelMilliAngstrom) {
  public LineWidth {
    segments = List.copyOf(segments);
  }

  /** A line that no profile fit has modelled. */
  public LineWidth(
      String line,
      int j,
      boolean used,
      String reason,
      @Nullable Width mean,
      double chiSquare,
      boolean segmentsDisagree,
      List<SegmentWidth> segments) {
    this(line, j, used, reason, mean, chiSquare, segmentsDisagree, segments, null);
  }
}
