package org.h2arc.artifacts.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.h2arc.artifacts.text.Text;

/** A pair of axes and what is drawn between them, in data units unless a name says otherwise. */
public final class Panel {

  static final float TICK_PT = 3;

  private static final double X_TICK_SPACING_PT = 30;
  private static final double Y_TICK_SPACING_PT = 19;
  private static final double ARROW_HEAD_PT = 4;

  private final Box box;
  private final Scale x;
  private final Scale y;
  private final boolean framed;
  private boolean ownUpperAxis;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  Panel(Box box, Scale x, Scale y, boolean framed) {
    this.box = box;
    this.x = x.fittedTo(box.width(), X_TICK_SPACING_PT);
    this.y = y.fittedTo(box.height(), Y_TICK_SPACING_PT);
    this.framed = framed;
    if (framed) {
      labels.addAll(AxisLabels.of(this));
    }
  }

  public Scale x() {
    return x;
  }

  public Scale y() {
    return y;
  }

  public void line(List<Point> points, Pen pen) {
    layers.add(new Layer.Line(Polylines.simplified(points, this::toSheet), pen));
  }

  public void verticalLine(double at, Pen pen) {
    if (x.contains(at)) {
      line(List.of(new Point(at, y.min()), new Point(at, y.max())), pen);
    }
  }

  public void horizontalLine(double at, Pen pen) {
    line(List.of(new Point(x.min(), at), new Point(x.max(), at)), pen);
  }

  /** A line with a head at its last point. */
  public void arrow(List<Point> points, Pen pen) {
    line(points, pen);
    Point tip = toSheet(points.get(points.size() - 1));
    Point before =
        points.stream()
            .map(this::toSheet)
            .filter(p -> p.distanceTo(tip) > ARROW_HEAD_PT)
            .reduce((a, b) -> b)
            .orElse(Point.GAP);
    Point neck = tip.toward(before, ARROW_HEAD_PT / tip.distanceTo(before));
    double acrossX = (tip.y() - neck.y()) / 2;
    double acrossY = (neck.x() - tip.x()) / 2;
    List<Point> head = List.of(neck.plus(acrossX, acrossY), tip, neck.plus(-acrossX, -acrossY));
    line(head.stream().map(this::toData).toList(), Pen.solid(pen.colour(), pen.widthPt()));
  }

  /** Closed outlines with a gap between each two; one within another is a hole. */
  public void area(List<Point> outlines, String colour, double opacity) {
    layers.add(new Layer.Area(Polylines.simplified(outlines, this::toSheet), colour, opacity));
  }

  /** Fills between two lines that have the same gaps. */
  public void band(List<Point> lower, List<Point> upper, String colour, double opacity) {
    area(Polylines.between(lower, upper), colour, opacity);
  }

  public void symbols(List<Point> points, Marker marker) {
    layers.add(new Layer.Symbols(points.stream().filter(p -> !p.isGap()).toList(), marker));
  }

  /** Centred above the frame. */
  public void heading(Text text) {
    above(Lettering.within(box.width(), text, Sheet.TITLE_PT), box.centre().x(), Label.MIDDLE);
  }

  /** Above the frame's two ends. */
  public void heading(Text left, Text right) {
    Lettering end = Lettering.within(box.width() / 2, right, Sheet.LABEL_PT);
    above(end, box.right(), Label.END);
    above(
        Lettering.within(box.width() - end.widthPt() - 4, left, Sheet.LABEL_PT),
        box.left(),
        Label.START);
  }

  /** Names values of x above the frame, leaving out any name that has no room. */
  public void upperAxis(Text title, List<Double> positions, List<Text> names) {
    ownUpperAxis = true;
    above(Lettering.of(title, Sheet.LABEL_PT), box.left() - 1, Label.END);
    for (int i = 0; i < positions.size(); i++) {
      double at = toSheet(new Point(positions.get(i), y.max())).x();
      Point top = new Point(at, box.top());
      line(List.of(toData(top), toData(top.plus(0, TICK_PT))), Pen.solid(Palette.BLACK, 0.5));
      above(Lettering.of(names.get(i), Sheet.LABEL_PT), at, Label.MIDDLE);
      Label added = labels.remove(labels.size() - 1);
      if (labels.stream().noneMatch(label -> label.bounds().overlaps(added.bounds()))) {
        labels.add(added);
      }
    }
  }

  /** Names a point, on whichever side hides least of what has been drawn so far. */
  public void annotate(Text text, Point at, String colour) {
    annotate(text, List.of(at), colour);
  }

  /** Beside whichever of these points has most room; earlier ones are preferred. */
  public void annotate(Text text, List<Point> places, String colour) {
    Lettering lettering = Lettering.within(0.6 * box.width(), text, Sheet.LABEL_PT);
    labels.add(new LabelPlacer(this).beside(lettering, places, colour));
  }

  /** A contour, broken for its label where there is room for one. */
  public void labelledLine(List<Point> points, Pen pen, Text text) {
    LabelPlacer placer = new LabelPlacer(this);
    List<Point> placed = points.stream().map(this::toSheet).toList();
    Optional<Label> label = placer.along(Lettering.of(text, Sheet.SMALL_PT), placed, pen.colour());
    label.ifPresent(labels::add);
    List<Point> visible = label.map(l -> LabelPlacer.brokenAt(l, placed)).orElse(placed);
    line(visible.stream().map(this::toData).toList(), pen);
  }

  private void above(Lettering lettering, double sheetX, double alignment) {
    Point anchor = new Point(sheetX, box.top() - 2.5 - lettering.sizePt() / 2);
    labels.add(Label.level(lettering, anchor, alignment, Palette.BLACK));
  }

  Point toSheet(Point data) {
    return new Point(
        box.left() + box.width() * (data.x() - x.min()) / x.span(),
        box.bottom() - box.height() * (data.y() - y.min()) / y.span());
  }

  Point toData(Point sheet) {
    return new Point(
        x.at((sheet.x() - box.left()) / box.width()),
        y.at((box.bottom() - sheet.y()) / box.height()));
  }

  Box box() {
    return box;
  }

  boolean isFramed() {
    return framed;
  }

  boolean hasOwnUpperAxis() {
    return ownUpperAxis;
  }

  List<Layer> layers() {
    return layers;
  }

  List<Label> labels() {
    return labels;
  }
}
