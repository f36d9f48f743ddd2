package org.h2arc.artifacts.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.artifacts.subject.CaveatText;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.artifacts.text.Text;

/**
 * A figure at its printed size, filled from the top down and stamped at the foot. Lengths are in
 * points. Once filled, any number of threads may write it out.
 */
public final class Sheet {

  /** One column of an AAS journal, and both. */
  public static final double COLUMN_WIDTH = 242;

  public static final double PAGE_WIDTH = 513;

  /** The room that a heading needs above a panel. */
  public static final double HEADING_ROOM = 13;

  /** The room that numbers and a title need below a panel. */
  public static final double AXIS_ROOM = 26;

  static final double TITLE_PT = 8;
  static final double LABEL_PT = 7;
  static final double SMALL_PT = 6;

  private static final double STAMP_PT = 5;
  private static final double EDGE = 3;
  private static final double LEFT_MARGIN = 42;
  private static final double RIGHT_MARGIN = 6;
  private static final double FOOTER_ROW = 8;

  private final Stamp stamp;
  private final double width;
  private final List<Panel> panels = new ArrayList<>();
  private double filled = EDGE;
  private boolean stamped = true;

  public Sheet(Stamp stamp, double width) {
    this.stamp = stamp;
    this.width = width;
  }

  /** The next strip between the margins, which leave room for a vertical axis. */
  public Box take(double height) {
    Box strip = new Box(LEFT_MARGIN, filled, width - LEFT_MARGIN - RIGHT_MARGIN, height);
    filled += height;
    return strip;
  }

  public Panel panel(Box box, Scale x, Scale y) {
    Panel panel = new Panel(box, x, y, true);
    panels.add(panel);
    return panel;
  }

  /** In a strip of its own. */
  public void legend(Legend legend) {
    legend(legend, take(legend.heightPt(width - LEFT_MARGIN - RIGHT_MARGIN)));
    take(EDGE);
  }

  public void legend(Legend legend, Box box) {
    panels.add(legend.drawIn(box));
  }

  /** The same drawing with nothing at its foot but the mark of simulated data. */
  public Sheet unstamped() {
    Sheet copy = new Sheet(stamp, width);
    copy.panels.addAll(panels);
    copy.filled = filled;
    copy.stamped = false;
    return copy;
  }

  Stamp stamp() {
    return stamp;
  }

  Box bounds() {
    int stampRows = width < PAGE_WIDTH ? 2 : 1;
    int markRows = stamp.simulated() ? 1 : 0;
    return new Box(
        0,
        0,
        width,
        filled + FOOTER_ROW * ((stamped ? stampRows : markRows) + caveatLines().size()) + 2 * EDGE);
  }

  List<Panel> panels() {
    return panels;
  }

  List<Label> labels() {
    return Stream.concat(panels.stream().flatMap(p -> p.labels().stream()), footer().stream())
        .filter(label -> !label.lettering().runs().isEmpty())
        .toList();
  }

  /** Every character set in one face. */
  String characters(Typeface face) {
    return labels().stream()
        .flatMap(label -> label.lettering().runs().stream())
        .filter(run -> run.face().equals(face))
        .map(Lettering.Run::text)
        .collect(Collectors.joining());
  }

  /** The names, with the origin beside them on a wide sheet and below them on a narrow one. */
  private List<Label> footer() {
    List<Label> labels = new ArrayList<>();
    Point start = new Point(EDGE, filled + EDGE + FOOTER_ROW / 2);
    for (Lettering line : caveatLines()) {
      labels.add(Label.level(line, start, Label.START, Palette.VERMILION));
      start = start.plus(0, FOOTER_ROW);
    }
    if (stamp.simulated()) {
      Lettering warning = Lettering.of(Text.literal("Simulated data"), LABEL_PT);
      labels.add(Label.level(warning, start, Label.START, Palette.VERMILION));
      start = start.plus(warning.widthPt() + FOOTER_ROW, 0);
    }
    if (!stamped) {
      return labels;
    }
    Lettering origin = Lettering.of(Text.literal(stamp.brief()), STAMP_PT);
    double end = width - RIGHT_MARGIN;
    if (width < PAGE_WIDTH) {
      labels.add(
          Label.level(
              origin, new Point(EDGE, start.y() + FOOTER_ROW), Label.START, Palette.DARK_GREY));
    } else {
      labels.add(Label.level(origin, new Point(end, start.y()), Label.END, Palette.DARK_GREY));
      end -= origin.widthPt() + FOOTER_ROW;
    }
    Lettering names = Lettering.within(end - start.x(), Text.literal(stamp.names()), SMALL_PT);
    labels.add(Label.level(names, start, Label.START, Palette.DARK_GREY));
    return labels;
  }

  /** The codes of the caveats, wrapped so that none is cut off. */
  private List<Lettering> caveatLines() {
    List<Lettering> lines = new ArrayList<>();
    for (String mark : CaveatText.marks(stamp.caveats())) {
      String line = "";
      for (String word : mark.split(" ", -1)) {
        Lettering longer = Lettering.of(Text.literal((line + " " + word).strip()), LABEL_PT);
        if (line.isEmpty() || longer.widthPt() > width - EDGE - RIGHT_MARGIN) {
          line = word;
          lines.add(Lettering.of(Text.literal(word), LABEL_PT));
        } else {
          line += " " + word;
          lines.set(lines.size() - 1, longer);
        }
      }
    }
    return lines;
  }
}
