package org.h2arc.artifacts.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the place within a panel where a label hides least. Lengths are in points. */
final class LabelPlacer {

  private static final double[] DISTANCES = {4, 6, 9, 13, 18, 24};

  /** Unit steps from the point to the label: right, left, above, below, then the corners. */
  private static final int[][] SIDES = {
    {1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, 1}, {1, 1}, {-1, -1}
  };

  /** Crossing the frame or another label is worse than hiding any number of points. */
  private static final int FORBIDDEN = 1_000_000;

  private static final double TICK_CLEARANCE = 4;
  private static final double LABEL_CLEARANCE = 2;
  private static final double SAMPLE_SPACING = 1;

  private final Panel panel;
  private final List<Layer> placedLayers = new ArrayList<>();

  LabelPlacer(Panel panel) {
    this.panel = panel;
    for (Layer layer : panel.layers()) {
      List<Point> placed = layer.points().stream().map(panel::toSheet).toList();
      if (layer instanceof Layer.Symbols symbols) {
        placedLayers.add(new Layer.Symbols(placed, symbols.marker()));
      } else if (layer instanceof Layer.Line line) {
        placedLayers.add(new Layer.Line(placed, line.pen()));
      } else if (layer instanceof Layer.Area area) {
        placedLayers.add(new Layer.Area(placed, area.colour(), area.opacity()));
      }
    }
  }

  /** The nearest of the clearest places around some points of the data. */
  Label beside(Lettering lettering, List<Point> places, String colour) {
    List<Label> candidates = new ArrayList<>();
    for (double distance : DISTANCES) {
      for (Point place : places) {
        for (int[] side : SIDES) {
          double reach = side[0] * side[1] == 0 ? distance : 0.7 * distance;
          Point anchor =
              panel
                  .toSheet(place)
                  .plus(side[0] * reach, side[1] * (reach + lettering.sizePt() / 2));
          candidates.add(Label.level(lettering, anchor, (1 - side[0]) / 2.0, colour));
        }
      }
    }
    return candidates.stream().min(Comparator.comparingInt(this::cost)).orElseThrow();
  }

  /** The clear place nearest the middle of a line on the sheet, turned to follow it. */
  Optional<Label> along(Lettering lettering, List<Point> line, String colour) {
    List<Point> samples = resampled(line);
    int reach = (int) Math.ceil(lettering.widthPt() / 2 / SAMPLE_SPACING);
    for (int offset = 0; offset < samples.size() - 2 * reach - 1; offset++) {
      int i = samples.size() / 2 + (offset % 2 == 0 ? offset / 2 : -(offset + 1) / 2);
      if (samples.subList(i - reach, i + reach + 1).stream().anyMatch(Point::isGap)) {
        continue;
      }
      Point from = samples.get(i - reach);
      Point to = samples.get(i + reach);
      double angle = StrictMath.atan((to.y() - from.y()) / (to.x() - from.x()));
      Label label = new Label(lettering, samples.get(i), Label.MIDDLE, angle, colour);
      if (Double.isFinite(angle) && cost(label) == 0) {
        return Optional.of(label);
      }
    }
    return Optional.empty();
  }

  /** A line on the sheet, less the stretch under its label. */
  static List<Point> brokenAt(Label label, List<Point> line) {
    double reach = label.lettering().widthPt() / 2 + 2;
    return resampled(line).stream()
        .map(point -> point.distanceTo(label.anchor()) < reach ? Point.GAP : point)
        .toList();
  }

  private static List<Point> resampled(List<Point> line) {
    List<Point> samples = new ArrayList<>();
    for (List<Point> piece : Polylines.pieces(line)) {
      double next = 0;
      for (int i = 1; i < piece.size(); i++) {
        double length = piece.get(i - 1).distanceTo(piece.get(i));
        for (; next < length; next += SAMPLE_SPACING) {
          samples.add(piece.get(i - 1).toward(piece.get(i), next / length));
        }
        next -= length;
      }
      samples.add(piece.get(piece.size() - 1));
      samples.add(Point.GAP);
    }
    return samples;
  }

  private int cost(Label label) {
    Box bounds = label.bounds().grownBy(1);
    if (!panel.box().grownBy(-TICK_CLEARANCE).contains(bounds)) {
      return 2 * FORBIDDEN;
    } else if (panel.labels().stream()
        .anyMatch(other -> other.bounds().grownBy(LABEL_CLEARANCE).overlaps(bounds))) {
      return FORBIDDEN;
    }
    return placedLayers.stream().mapToInt(layer -> hidden(layer, bounds)).sum();
  }

  private static int hidden(Layer layer, Box bounds) {
    List<Point> points = layer.points();
    if (layer instanceof Layer.Symbols symbols) {
      Rectangle2D reach = bounds.grownBy(symbols.marker().sizePt() / 2).rectangle();
      return (int) points.stream().filter(p -> reach.contains(p.x(), p.y())).count();
    }
    Rectangle2D rectangle = bounds.rectangle();
    for (int i = 1; i < points.size(); i++) {
      Point a = points.get(i - 1);
      Point b = points.get(i);
      if (!a.isGap() && !b.isGap() && rectangle.intersectsLine(a.x(), a.y(), b.x(), b.y())) {
        return 1;
      }
    }
    return 0;
  }
}
