package org.h2arc.builder.recipe;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.h2arc.store.model.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The user's say over the automatic choices of the spectral stages.
 *
 * @param masks pixels to keep out of every fit
 * @param unmasks pixels from which to lift the automatic masks
 * @param scaleErrors whether to measure and apply each segment's excess noise
 * @param fitOffsets whether to measure and apply each segment's velocity offsets
 */
public record SelectionSettings(
    List<Region> masks,
    List<Region> unmasks,
    List<ForcedLine> lines,
    boolean scaleErrors,
    boolean fitOffsets) {
  public static final SelectionSettings AUTOMATIC =
      new SelectionSettings(List.of(), List.of(), List.of(), true, true);

  /** Observed wavelengths in one segment, or in all. */
  public record Region(Interval wavelengthA, @Nullable String segment, String reason) {}

  /** A line, by its canonical name, forced in or out for one component and segment, or for all. */
  public record ForcedLine(
      String line,
      @Nullable String component,
      @Nullable String segment,
      boolean use,
      String reason) {}

  public SelectionSettings {
    masks = List.copyOf(masks);
    unmasks = List.copyOf(unmasks);
    lines = List.copyOf(lines);
  }

  /** The most specific ruling on a line: one that names the segment, then the component. */
  public Optional<ForcedLine> rulingOn(String line, String component, String segment) {
    return rulingsOn(line, component).stream()
        .filter(ruling -> ruling.segment() == null || ruling.segment().equals(segment))
        .max(
            Comparator.comparing((ForcedLine ruling) -> ruling.segment() != null)
                .thenComparing(ruling -> ruling.component() != null));
  }

  /** Whether a component's line is forced in, in any segment. */
  public boolean keeps(String line, String component) {
    return rulingsOn(line, component).stream().anyMatch(ForcedLine::use);
  }

  private List<ForcedLine> rulingsOn(String line, String component) {
    return lines.stream()
        .filter(ruling -> ruling.line().equals(line))
        .filter(ruling -> ruling.component() == null || ruling.component().equals(component))
        .toList();
  }
}
