package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.SelectionSettings.ForcedLine;
import org.h2arc.builder.search.H2Search;
import org.h2arc.builder.search.PatternSearch;
import org.h2arc.builder.width.LevelWidths.Measured;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.model.VelocitySearch.Peak;

/** From spectra to equivalent widths: masks, continua, each segment's widths, and their means. */
public final class WidthAnalysis {
  /** What is kept of a segment once its lines are measured; widths are by the target's index. */
  private record SegmentResult(
      List<Mask> masks,
      List<Calibration> calibrations,
      List<ContinuumFit> continua,
      Map<Integer, SegmentWidth> widths) {}

  private final FirstPass firstPass;
  private final Recipe recipe;
  private final Roster roster;
  private final List<Peak> dampedPeaks;

  private WidthAnalysis(FirstPass firstPass, Recipe recipe, VelocitySearch search) {
    this.firstPass = firstPass;
    this.recipe = recipe;
    roster = Roster.of(firstPass, recipe, search);
    dampedPeaks = search.peaks().stream().filter(PatternSearch::isDamped).toList();
  }

  /**
   * Measures the components that enter from the spectra.
   *
   * @throws H2arcException if not one line of any of them can be used
   */
  public static MeasuredWidths measure(Observation observation, Recipe recipe, LineList lines) {
    FirstPass firstPass = new FirstPass(observation, lines);
    return measure(firstPass, recipe, H2Search.scan(firstPass));
  }

  /** The same, for a caller that has searched already. */
  @API(status = API.Status.INTERNAL)
  public static MeasuredWidths measure(FirstPass firstPass, Recipe recipe, VelocitySearch search) {
    return new WidthAnalysis(firstPass, recipe, search).run();
  }

  private MeasuredWidths run() {
    List<SegmentResult> segments =
        firstPass.segments().parallelStream().map(this::measure).toList();
    Map<String, List<LineWidth>> byComponent = new LinkedHashMap<>();
    List<Notice> notices = new ArrayList<>();
    roster.matches().unlisted().forEach(peak -> notices.add(WidthNotices.unlisted(peak)));
    dampedPeaks.forEach(peak -> notices.add(WidthNotices.dampedCloudMissed(peak)));
    for (RoughCloud cloud : roster.fitted()) {
      List<LevelWidths> levels = levelsOf(cloud.name(), segments);
      byComponent.put(
          cloud.name(), levels.stream().flatMap(level -> level.lines().stream()).toList());
      for (String neighbour : roster.matches().unresolvedFrom(cloud.name())) {
        notices.add(WidthNotices.unresolved(cloud.name(), neighbour));
      }
      notices.addAll(WidthNotices.of(cloud, levels));
    }
    requireAUsableLine(byComponent.values().stream().flatMap(List::stream).toList());
    return new MeasuredWidths(
        new Spectroscopy(
            Method.WIDTHS,
            segments.stream().flatMap(segment -> segment.masks.stream()).toList(),
            segments.stream().flatMap(segment -> segment.calibrations.stream()).toList(),
            segments.stream().flatMap(segment -> segment.continua.stream()).toList(),
            List.of()),
        byComponent,
        notices);
  }

  private SegmentResult measure(FirstPass.Prepared observed) {
    PreparedSegment segment = new PreparedSegment(observed, roster, recipe.selection());
    Map<Integer, SegmentWidth> widths = new LinkedHashMap<>();
    for (int index = 0; index < roster.targets().size(); index++) {
      LineToMeasure target = roster.targets().get(index);
      if (segment.covers(target)) {
        widths.put(index, measure(segment, target));
      }
    }
    return new SegmentResult(
        segment.fit.mask().archived(),
        segment.calibrations(roster.commonOffsetKms()),
        segment.continua(),
        widths);
  }

  private SegmentWidth measure(PreparedSegment segment, LineToMeasure target) {
    Optional<ForcedLine> ruling =
        recipe
            .selection()
            .rulingOn(target.transition().name(), target.component(), segment.pixels.name());
    if (ruling.isEmpty()) {
      return LineMeasurer.measure(segment, target, false);
    }
    boolean use = ruling.get().use();
    SegmentWidth width = LineMeasurer.measure(segment, target, use);
    String why = ruling.get().reason();
    if (!use) {
      return LevelWidths.ruled(width, false, "dropped by the recipe: " + why);
    }
    return width.used()
        ? LevelWidths.ruled(width, true, "kept by the recipe: " + why + "; " + width.reason())
        : LevelWidths.ruled(width, false, width.reason() + "; the recipe cannot keep it");
  }

  private List<LevelWidths> levelsOf(String component, List<SegmentResult> segments) {
    List<LevelWidths> levels =
        IntStream.rangeClosed(0, recipe.grid().jMax())
            .mapToObj(j -> LevelWidths.of(j, linesOf(component, j, segments), recipe.selection()))
            .toList();
    if (!recipe.selection().scaleErrors()
        || roster.matches().found().contains(component)
        || Confirmation.holds(levels)) {
      return levels;
    }
    return levels.stream().map(level -> level.widened(Confirmation.widening(level))).toList();
  }

  private List<Measured> linesOf(String component, int j, List<SegmentResult> segments) {
    List<Measured> lines = new ArrayList<>();
    for (int index = 0; index < roster.targets().size(); index++) {
      LineToMeasure target = roster.targets().get(index);
      if (target.transition().j() == j && target.component().equals(component)) {
        List<SegmentWidth> widths = new ArrayList<>();
        for (SegmentResult segment : segments) {
          Optional.ofNullable(segment.widths.get(index)).ifPresent(widths::add);
        }
        if (!widths.isEmpty()) {
          lines.add(new Measured(target, widths));
        }
      }
    }
    return lines;
  }

  private void requireAUsableLine(List<LineWidth> lines) {
    boolean noiseAlone =
        roster.matches().found().isEmpty() && NothingMeasured.lacksContinuum(lines);
    if (roster.targets().isEmpty() || (lines.stream().anyMatch(LineWidth::used) && !noiseAlone)) {
      return;
    }
    if (!lines.isEmpty()) {
      throw NothingMeasured.allRejected(lines);
    }
    throw NothingMeasured.outside(
        spanA(
            firstPass.segments().stream()
                .map(segment -> segment.pixels().extent())
                .flatMapToDouble(extent -> DoubleStream.of(extent.min(), extent.max()))),
        spanA(roster.targets().stream().mapToDouble(target -> target.expected().position())));
  }

  private static Interval spanA(DoubleStream positions) {
    var range = positions.summaryStatistics();
    return Positions.wavelengthA(new Interval(range.getMin(), range.getMax()));
  }
}
