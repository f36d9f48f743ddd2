package org.h2arc.builder.width;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.h2arc.builder.table.LineMean;
import org.h2arc.builder.width.LevelCurves.Outlier;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Transition;
import org.h2arc.store.text.Numbers;

/**
 * One level of one component: each line's mean over the segments, less the outliers.
 *
 * @param dampingShare of the summed width, in the best fit to the lines that are used
 */
record LevelWidths(int j, List<LineWidth> lines, int outliers, double dampingShare) {
  /** A line, with its fate in each segment that covers it. */
  record Measured(Target target, List<SegmentWidth> segments) {}

  static LevelWidths of(int j, List<Measured> measured, ForcedLines forced) {
    Map<String, LineWidth> lines = new LinkedHashMap<>();
    List<LevelCurves.Point> points = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    for (Measured each : measured) {
      Transition transition = each.target.transition();
      LineWidth line = LineMean.of(transition.name(), j, each.segments);
      lines.put(line.line(), line.used() ? line : withTellingReason(line));
      if (line.used()) {
        points.add(new LevelCurves.Point(transition, requireNonNull(line.mean())));
      }
      if (forced.keep(each.target)) {
        kept.add(line.line());
      }
    }
    LevelCurves curves = new LevelCurves(points);
    int outliers = 0;
    for (Optional<Outlier> next = curves.removeOutlier(kept);
        next.isPresent();
        next = curves.removeOutlier(kept)) {
      Outlier outlier = next.get();
      lines.computeIfPresent(outlier.line().name(), (name, line) -> dropped(line, outlier));
      outliers++;
    }
    return new LevelWidths(j, List.copyOf(lines.values()), outliers, curves.dampingShare());
  }

  List<LineWidth> used() {
    return lines.stream().filter(LineWidth::used).toList();
  }

  /** That one segment lacks the pixels says less than why another could not use them. */
  private static LineWidth withTellingReason(LineWidth line) {
    return line.segments().stream()
        .map(SegmentWidth::reason)
        .filter(reason -> !reason.equals(Obstacles.IN_GAP))
        .findFirst()
        .map(reason -> unused(line, reason, line.segments()))
        .orElse(line);
  }

  private static LineWidth dropped(LineWidth line, Outlier outlier) {
    String reason =
        "outlier: "
            + Numbers.fixed(requireNonNull(line.mean()).milliAngstrom(), 0)
            + " mA, where the level's other lines give "
            + Numbers.fixed(outlier.expectedMilliAngstrom(), 0)
            + " ("
            + Numbers.fixed(Math.abs(outlier.sigma()), 1)
            + " sigma)";
    return unused(
        line,
        reason,
        line.segments().stream()
            .map(width -> width.used() ? ruled(width, false, "the line is an outlier") : width)
            .toList());
  }

  private static LineWidth unused(LineWidth line, String reason, List<SegmentWidth> segments) {
    return new LineWidth(line.line(), line.j(), false, reason, null, 0, false, segments);
  }

  /** The same measurement, with another fate. */
  static SegmentWidth ruled(SegmentWidth width, boolean used, String reason) {
    return new SegmentWidth(
        width.segment(),
        width.technique(),
        used,
        reason,
        width.width(),
        width.noiseErrorMilliAngstrom(),
        width.continuumErrorMilliAngstrom(),
        width.windowA(),
        width.continuumFirstPixel(),
        width.gaussians());
  }
}
