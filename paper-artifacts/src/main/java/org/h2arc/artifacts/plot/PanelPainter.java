package org.h2arc.artifacts.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;

/** Draws all of a sheet but its text. */
final class PanelPainter {
  private static final Stroke FRAME = new BasicStroke(0.6f);
  private static final Stroke TICK =
      new BasicStroke(0.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);
  private static final double MIN_HEIGHT_FOR_MINOR_TICKS_PT = 80;

  private final Panel panel;
  private final Graphics2D graphics;

  private PanelPainter(Panel panel, Graphics2D graphics) {
    this.panel = panel;
    this.graphics = graphics;
  }

  /** Call before making any graphics, which would otherwise look for a display. */
  static void needNoDisplay() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  static void paint(Sheet sheet, Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setPaint(Color.WHITE);
    graphics.fill(sheet.bounds().rectangle());
    sheet.panels().forEach(panel -> new PanelPainter(panel, graphics).paint());
  }

  private void paint() {
    Shape outside = graphics.getClip();
    graphics.clip(panel.box().rectangle());
    panel.layers().stream()
        .filter(layer -> !layer.points().isEmpty())
        .sorted(Comparator.comparing(layer -> !(layer instanceof Layer.Area)))
        .forEach(this::paint);
    graphics.setClip(outside);
    if (panel.isFramed()) {
      graphics.setPaint(Color.BLACK);
      graphics.setStroke(TICK);
      graphics.draw(ticks());
      graphics.setStroke(FRAME);
      graphics.draw(panel.box().rectangle());
    }
  }

  private void paint(Layer layer) {
    if (layer instanceof Layer.Line line) {
      draw(path(line.points(), false), line.pen());
    } else if (layer instanceof Layer.Area area) {
      int alpha = (int) Math.round(255 * area.opacity());
      graphics.setPaint(new Color((alpha << 24) | Integer.decode(area.colour()), true));
      graphics.fill(path(area.points(), true));
    } else if (layer instanceof Layer.Symbols symbols) {
      symbols.points().forEach(point -> mark(panel.toSheet(point), symbols.marker()));
    }
  }

  private void mark(Point at, Marker marker) {
    Shape shape =
        AffineTransform.getTranslateInstance(at.x(), at.y()).createTransformedShape(marker.shape());
    if (shape.intersects(panel.box().rectangle())) {
      graphics.setPaint(Color.decode(marker.fill()));
      graphics.fill(shape);
      if (marker.needsEdge()) {
        draw(shape, Pen.solid(marker.edge(), Marker.EDGE_PT));
      }
    }
  }

  private void draw(Shape shape, Pen pen) {
    float[] dashes =
        switch (pen.dash()) {
          case SOLID -> null;
          case DASHED -> new float[] {3.5f, 2};
          case DOTTED -> new float[] {1, 1.5f};
          case DASH_DOTTED -> new float[] {4, 1.5f, 1, 1.5f};
        };
    graphics.setPaint(Color.decode(pen.colour()));
    graphics.setStroke(
        new BasicStroke(
            (float) pen.widthPt(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 4, dashes, 0));
    graphics.draw(shape);
  }

  private Path2D path(List<Point> points, boolean closed) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Point> piece : Polylines.pieces(points.stream().map(panel::toSheet).toList())) {
      path.moveTo(piece.get(0).x(), piece.get(0).y());
      piece.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
      if (closed) {
        path.closePath();
      }
    }
    return path;
  }

  /** Inward on all four sides. A low panel has minor ticks only along its foot. */
  private Path2D ticks() {
    Path2D path = new Path2D.Double();
    Box box = panel.box();
    boolean tall = box.height() >= MIN_HEIGHT_FOR_MINOR_TICKS_PT;
    for (boolean minor : new boolean[] {false, true}) {
      double length = minor ? Panel.TICK_PT / 2 : Panel.TICK_PT;
      boolean allRound = tall || !minor;
      for (double value : minor ? panel.x().minorTicks() : panel.x().ticks()) {
        double x = panel.toSheet(new Point(value, 0)).x();
        addTick(path, new Point(x, box.bottom()), 0, -length);
        if (allRound && !panel.hasOwnUpperAxis()) {
          addTick(path, new Point(x, box.top()), 0, length);
        }
      }
      if (allRound) {
        for (double value : minor ? panel.y().minorTicks() : panel.y().ticks()) {
          double y = panel.toSheet(new Point(0, value)).y();
          addTick(path, new Point(box.left(), y), length, 0);
          addTick(path, new Point(box.right(), y), -length, 0);
        }
      }
    }
    return path;
  }

  private static void addTick(Path2D path, Point from, double dx, double dy) {
    path.moveTo(from.x(), from.y());
    path.lineTo(from.x() + dx, from.y() + dy);
  }
}
