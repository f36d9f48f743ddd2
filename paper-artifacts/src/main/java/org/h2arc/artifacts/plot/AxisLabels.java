package org.h2arc.artifacts.plot;

import java.util.ArrayList;
import java.util.List;

/** The numbers and titles of a panel's axes. */
final class AxisLabels {

  private static final double GAP_PT = 3;

  /** A number that reaches further beyond its panel could meet the next panel's. */
  private static final double OVERHANG_PT = 4.5;

  /** Titles of stacked panels line up if their numbers are no wider than this. */
  private static final double USUAL_NUMBER_WIDTH_PT = 14;

  private AxisLabels() {}

  static List<Label> of(Panel panel) {
    List<Label> labels = new ArrayList<>(horizontal(panel));
    labels.addAll(vertical(panel));

    return labels;
  }

  private static List<Label> horizontal(Panel panel) {
    Box box = panel.box();
    Scale scale = panel.x();
    double numbersY = box.bottom() + GAP_PT + Sheet.LABEL_PT / 2;
    List<Label> labels = new ArrayList<>();
    for (double tick : scale.numbered() ? scale.ticks() : List.<Double>of()) {
      Lettering number = Lettering.of(scale.tickLabel(tick), Sheet.LABEL_PT);
      double x = panel.toSheet(new Point(tick, 0)).x();
      if (Math.abs(x - box.centre().x()) + number.widthPt() / 2 <= box.width() / 2 + OVERHANG_PT) {
        labels.add(Label.level(number, new Point(x, numbersY), Label.MIDDLE, Palette.BLACK));
      }
    }
    Point middle = new Point(box.centre().x(), numbersY + GAP_PT + Sheet.TITLE_PT + 1);
    labels.add(
        Label.level(
            Lettering.of(scale.title(), Sheet.TITLE_PT), middle, Label.MIDDLE, Palette.BLACK));
    return labels;
  }

  private static List<Label> vertical(Panel panel) {
    Box box = panel.box();
    Scale scale = panel.y();
    double widest = USUAL_NUMBER_WIDTH_PT;
    List<Label> labels = new ArrayList<>();
    for (double tick : scale.numbered() ? scale.ticks() : List.<Double>of()) {
      Lettering number = Lettering.of(scale.tickLabel(tick), Sheet.LABEL_PT);
      Point end = new Point(box.left() - GAP_PT, panel.toSheet(new Point(0, tick)).y());
      Label label = Label.level(number, end, Label.END, Palette.BLACK);
      if (labels.stream().noneMatch(other -> other.bounds().overlaps(label.bounds()))) {
        labels.add(label);
      }
      widest = Math.max(widest, number.widthPt());
    }
    Point middle =
        new Point(box.left() - 2 * GAP_PT - widest - Sheet.TITLE_PT / 2 - 1, box.centre().y());
    Lettering title = Lettering.of(scale.title(), Sheet.TITLE_PT);
    labels.add(new Label(title, middle, Label.MIDDLE, -Math.PI / 2, Palette.BLACK));
    return labels;
  }
}
