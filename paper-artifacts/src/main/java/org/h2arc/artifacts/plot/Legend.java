package org.h2arc.artifacts.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.h2arc.artifacts.text.Text;

/** The key to a figure. It stands outside the panels, where no data can run into it. */
public final class Legend {

  private static final double ROW_PT = 11;

  private static final double SAMPLE_PT = 14;
  private static final double SAMPLE_GAP_PT = 3.5;
  private static final double ENTRY_GAP_PT = 10;
  private static final double MAX_TEXT_PT = 150;

  /** The sample draws itself about a centre, in a panel whose units are points. */
  private record Entry(Text text, BiConsumer<Panel, Point> sample) {}

  private final List<Entry> entries = new ArrayList<>();

  public Legend line(Text text, Pen pen) {
    return add(text, (panel, at) -> panel.line(across(at, 0), pen));
  }

  public Legend upright(Text text, Pen pen) {
    return add(text, (panel, at) -> panel.line(List.of(at.plus(3, -4.5), at.plus(3, 4.5)), pen));
  }

  public Legend symbol(Text text, Marker marker) {
    double rise = marker.shape().getBounds2D().getCenterY();
    return add(text, (panel, at) -> panel.symbols(List.of(at.plus(3, rise)), marker));
  }

  public Legend area(Text text, String colour, double opacity) {
    return add(text, (panel, at) -> panel.band(across(at, -3), across(at, 3), colour, opacity));
  }

  /** A line through a pale band of its own colour. */
  public Legend band(Text text, Pen pen, double opacity) {
    return add(
        text,
        (panel, at) -> {
          panel.band(across(at, -3), across(at, 3), pen.colour(), opacity);
          panel.line(across(at, 0), pen);
        });
  }

  /** The height that {@link #drawIn} needs. */
  public double heightPt(double widthPt) {
    int columns = columnWidths(widthPt).length;
    int rows = (entries.size() + columns - 1) / columns;
    return ROW_PT * rows;
  }

  /** Row by row in as many aligned columns as fit, centred in the box. */
  Panel drawIn(Box box) {
    Panel panel =
        new Panel(
            box,
            Scale.of(0, box.width(), Text.EMPTY),
            Scale.of(0, box.height(), Text.EMPTY),
            false);
    double[] widths = columnWidths(box.width());
    double left = (box.width() - Arrays.stream(widths).sum() + ENTRY_GAP_PT) / 2;
    double top = (box.height() + heightPt(box.width())) / 2;
    for (int i = 0; i < entries.size(); i++) {
      int row = i / widths.length;
      double x = left + Arrays.stream(widths, 0, i % widths.length).sum();
      Point start = new Point(x, top - (row + 0.5) * ROW_PT);
      entries.get(i).sample().accept(panel, start.plus(SAMPLE_PT / 2, 0));
      Point anchor = panel.toSheet(start.plus(SAMPLE_PT + SAMPLE_GAP_PT, 0));
      panel
          .labels()
          .add(Label.level(lettering(i, box.width()), anchor, Label.START, Palette.BLACK));
    }
    return panel;
  }

  private double[] columnWidths(double widthPt) {
    for (int columns = Math.max(1, entries.size()); ; columns--) {
      double[] widths = new double[columns];
      for (int i = 0; i < entries.size(); i++) {
        double width = SAMPLE_PT + SAMPLE_GAP_PT + lettering(i, widthPt).widthPt() + ENTRY_GAP_PT;
        widths[i % columns] = Math.max(widths[i % columns], width);
      }
      if (columns == 1 || Arrays.stream(widths).sum() - ENTRY_GAP_PT <= widthPt) {
        return widths;
      }
    }
  }

  private Lettering lettering(int entry, double widthPt) {
    double room = Math.min(widthPt - SAMPLE_PT - SAMPLE_GAP_PT, MAX_TEXT_PT);
    return Lettering.within(room, entries.get(entry).text(), Sheet.LABEL_PT);
  }

  private Legend add(Text text, BiConsumer<Panel, Point> sample) {
    entries.add(new Entry(text, sample));
    return this;
  }

  private static List<Point> across(Point centre, double dy) {
    return List.of(centre.plus(-SAMPLE_PT / 2, dy), centre.plus(SAMPLE_PT / 2, dy));
  }
}
