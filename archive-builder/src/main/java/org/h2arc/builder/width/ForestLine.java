package org.h2arc.builder.width;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.forest.NormalisedSegment;
import org.h2arc.builder.forest.WindowLikelihood;
import org.h2arc.builder.forest.Windows;
import org.h2arc.builder.table.LineMean;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.SegmentWidth.Technique;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;

/**
 * One line of H2 in a forest, and the window in which its width is taken.
 *
 * @param blended whether other H2 darkens the window, so that it gives only an upper bound
 * @param rejection why it is not used; empty if it is
 */
record ForestLine(
    Transition transition, double position, Windows windows, boolean blended, String rejection) {
  /** A window that is this much deeper than its level predicts holds something else too. */
  private static final double EXCESS_SIGMA = 3;

  boolean used() {
    return rejection.isEmpty();
  }

  ForestLine rejected(String reason) {
    return new ForestLine(transition, position, windows, blended, reason);
  }

  Interval window() {
    return Positions.around(position, windows.lengthKms() / 2);
  }

  /** With the window moved by an offset. */
  WindowLikelihood likelihood(double offsetKms) {
    return blended
        ? windows.at(position + offsetKms).asUpperBound()
        : windows.at(position + offsetKms);
  }

  /** What the windows to either side allow. They refute damping wings that are not there. */
  WindowLikelihood flanks() {
    double lengthKms = windows.lengthKms();
    return windows.at(position - lengthKms).boundWith(windows.at(position + lengthKms));
  }

  /**
   * A line that gives only a bound has no mean, so that no curve of growth shows it as a point.
   *
   * @param transmission what the level's best fit lets through the window
   */
  LineWidth archived(List<SegmentWidth> segments, double transmission) {
    if (!used()) {
      return new LineWidth(
          transition.name(), transition.j(), false, rejection, null, 0, false, segments, null);
    }
    LineWidth line = LineMean.of(transition.name(), transition.j(), segments);
    Width mean = requireNonNull(line.mean());
    double excess = mean.milliAngstrom() - (1 - transmission) * windowMilliAngstrom();
    if (!blended && excess < EXCESS_SIGMA * mean.errorMilliAngstrom()) {
      return line;
    }
    String reason =
        blended
            ? "an upper bound: other lines of H2 reach into its window"
            : "an upper bound: foreign lines fill part of its window";
    return new LineWidth(line.line(), line.j(), true, reason, null, 0, false, segments, null);
  }

  /** All that is absorbed in the window, foreign lines included. */
  SegmentWidth in(NormalisedSegment segment, int continuumFirstPixel) {
    Estimate flux = segment.meanFlux(window());
    String name = segment.pixels().name();
    if (!flux.known()) {
      String reason = Obstacles.inWindow(segment.mask(), window());
      return new SegmentWidth(
          name, Technique.NONE, false, reason, null, null, null, null, null, List.of());
    }
    double noise = flux.error() * windowMilliAngstrom();
    double continuum = NormalisedSegment.CONTINUUM_ERROR * windowMilliAngstrom();
    return new SegmentWidth(
        name,
        Technique.INTEGRATION,
        used(),
        used() ? "integrated with any foreign lines" : rejection,
        new Width(
            (1 - flux.value()) * windowMilliAngstrom(),
            Math.sqrt(noise * noise + continuum * continuum),
            false),
        noise,
        continuum,
        Positions.wavelengthA(window()),
        continuumFirstPixel,
        List.of());
  }

  private double windowMilliAngstrom() {
    return windows.lengthKms() * Positions.milliAngstromPerKms(transition.wavelengthA());
  }
}
