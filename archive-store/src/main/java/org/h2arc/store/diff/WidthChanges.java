package org.h2arc.store.diff;

import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Width;
import org.h2arc.store.text.Numbers;

/** Lines gained and lost by one component, and widths that moved. */
final class WidthChanges {
  private WidthChanges() {}

  static void find(Scope scope, Pair<Component> components) {
    Scope selection = scope.in(Section.SELECTION, Stage.WIDTH);
    for (Pair<LineWidth> lines : components.match(Component::widths, LineWidth::line)) {
      String name = lines.either().line();
      if (lines.map(LineWidth::used).differs()) {
        selection.compare(name, lines, line -> fate(line.used(), line.reason()));
      } else if (lines.differs()) {
        scope
            .in(Section.NOTES, Stage.WIDTH)
            .compare("reason for " + name, lines, LineWidth::reason);
        width(scope, name, lines.map(LineWidth::mean));
        segments(scope, lines);
      }
    }
  }

  private static void segments(Scope scope, Pair<LineWidth> lines) {
    boolean isOnlySegment =
        lines.stream().allMatch(line -> line.used() && line.segments().size() == 1);
    for (Pair<SegmentWidth> segments : lines.match(LineWidth::segments, SegmentWidth::segment)) {
      String name = lines.now().line() + " in " + segments.either().segment();
      if (segments.map(SegmentWidth::used).differs()) {
        scope
            .in(Section.SELECTION, Stage.WIDTH)
            .compare(name, segments, segment -> fate(segment.used(), segment.reason()));
      } else if (!isOnlySegment) {
        width(scope, name, segments.map(SegmentWidth::width));
      }
    }
  }

  private static void width(Scope scope, String subject, Pair<Width> widths) {
    scope
        .in(Section.WIDTHS, Stage.WIDTH)
        .measure(
            subject,
            widths,
            width ->
                Numbers.fixed(width.milliAngstrom(), 2)
                    + " +-"
                    + Numbers.fixed(width.errorMilliAngstrom(), 2)
                    + " mA",
            (old, now) ->
                Movement.ofMeasurement(
                    old.milliAngstrom(),
                    old.errorMilliAngstrom(),
                    now.milliAngstrom(),
                    now.errorMilliAngstrom()));
  }

  private static String fate(boolean used, String reason) {
    return used ? "used" : "not used: " + reason;
  }
}
