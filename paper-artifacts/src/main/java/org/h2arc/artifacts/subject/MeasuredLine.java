package org.h2arc.artifacts.subject;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;

/** A line whose equivalent width entered the likelihood. */
public record MeasuredLine(Transition transition, Width width, LineWidth fate) {

  /** By level, then by wavelength. */
  public static List<MeasuredLine> of(Subject subject) {
    List<MeasuredLine> lines = new ArrayList<>();
    for (LineWidth line : subject.component().widths()) {
      Width mean = line.mean();
      if (line.used() && mean != null) {
        lines.add(new MeasuredLine(subject.transition(line.line()), mean, line));
      }
    }
    lines.sort(
        Comparator.comparing(
            MeasuredLine::transition,
            Comparator.comparingInt(Transition::j).thenComparingDouble(Transition::wavelengthA)));
    return lines;
  }

  /** How many segments, or rows of a table, the width is the mean of. */
  public int measurements() {
    return Math.max(1, (int) fate.segments().stream().filter(SegmentWidth::used).count());
  }
}
