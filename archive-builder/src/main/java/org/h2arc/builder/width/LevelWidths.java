package org.h2arc.builder.width;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.h2arc.builder.recipe.SelectionSettings;
import org.h2arc.builder.table.LineMean;
import org.h2arc.builder.width.LevelCurves.Outlier;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;
import org.h2arc.store.text.Numbers;

/**
 * One level of one component: each line's mean over the segments, less the outliers.
 *
 * @param curves fitted to the lines that are used
 * @param widening what the errors of the means were multiplied by, after that fit
 */
record LevelWidths(
    int j, List<LineWidth> lines, int outliers, LevelCurves curves, double widening) {
  /** A line, with its fate in each segment that covers it. */
  record Measured(LineToMeasure target, List<SegmentWidth> segments) {}

  static final String TOO_NOISY = "too noisy to show even a black line";

  static LevelWidths of(int j, List<Measured> measured, SelectionSettings selection) {
    Map<String, LineWidth> lines = new LinkedHashMap<>();
    List<LevelCurves.Point> points = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    for (Measured each : measured) {
      Transition transition = each.target.transition();
      LineWidth line = LineMean.of(transition.name(), j, each.segments);
      boolean keep = selection.keeps(each.target.transition().name(), each.target.component());
      if (!line.used()) {
        line = withTellingReason(line);
      } else if (!keep && each.target.tooNoisy(requireNonNull(line.mean()))) {
        line = dropped(line, TOO_NOISY, TOO_NOISY);
      }
      lines.put(line.line(), line);
      if (line.used()) {
        points.add(new LevelCurves.Point(transition, requireNonNull(line.mean())));
      }
      if (keep) {
        kept.add(line.line());
      }
    }
    LevelCurves curves = new LevelCurves(points);
    int outliers = 0;
    for (Optional<Outlier> next = curves.removeOutlier(kept);
        next.isPresent();
        next = curves.removeOutlier(kept)) {
      Outlier outlier = next.get();
      lines.computeIfPresent(
          outlier.line().name(),
          (name, line) -> dropped(line, describe(line, outlier), "the line is an outlier"));
      outliers++;
    }
    return new LevelWidths(j, List.copyOf(lines.values()), outliers, curves, 1);
  }

  List<LineWidth> used() {
    return lines.stream().filter(LineWidth::used).toList();
  }

  LevelWidths widened(double factor) {
    return factor == 1
        ? this
        : new LevelWidths(
            j,
            lines.stream().map(line -> widened(line, factor)).toList(),
            outliers,
            curves,
            factor);
  }

  private static LineWidth widened(LineWidth line, double factor) {
    Width mean = line.mean();
    return mean == null
        ? line
        : new LineWidth(
            line.line(),
            line.j(),
            true,
            line.reason()
                + "; error times "
                + Numbers.fixed(factor, 1)
                + ", as the cloud is unconfirmed",
            new Width(mean.milliAngstrom(), factor * mean.errorMilliAngstrom(), mean.upperLimit()),
            line.chiSquare(),
            line.segmentsDisagree(),
            line.segments(),
            line.modelMilliAngstrom());
  }

  /**
   * Gives an unused line its most informative reason: why a segment rejected it says more than that
   * another lacks its pixels.
   */
  private static LineWidth withTellingReason(LineWidth line) {
    return line.segments().stream()
        .map(SegmentWidth::reason)
        .filter(reason -> !reason.equals(Obstacles.IN_GAP))
        .findFirst()
        .map(reason -> unused(line, reason, line.segments()))
        .orElse(line);
  }

  private static String describe(LineWidth line, Outlier outlier) {
    return "outlier: "
        + Numbers.fixed(requireNonNull(line.mean()).milliAngstrom(), 0)
        + " mA, where the level's other lines give "
        + Numbers.fixed(outlier.expectedMilliAngstrom(), 0)
        + " ("
        + Numbers.fixed(Math.abs(outlier.sigma()), 1)
        + " sigma)";
  }

  private static LineWidth dropped(LineWidth line, String reason, String inSegments) {
    return unused(
        line,
        reason,
        line.segments().stream()
            .map(width -> width.used() ? ruled(width, false, inSegments) : width)
            .toList());
  }

  private static LineWidth unused(LineWidth line, String reason, List<SegmentWidth> segments) {
    return new LineWidth(line.line(), line.j(), false, reason, null, 0, false, segments, null);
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
