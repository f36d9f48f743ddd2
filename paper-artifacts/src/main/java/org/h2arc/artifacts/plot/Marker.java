package org.h2arc.artifacts.plot;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The symbol of a data point, with the colours of its edge and its inside. */
public record Marker(Symbol symbol, double sizePt, String edge, String fill) {

  static final double EDGE_PT = 0.6;

  /** The shapes have about the same weight at one size. Arrows start at the data point. */
  public enum Symbol {
    CIRCLE,
    SQUARE,
    DIAMOND,
    TRIANGLE,
    STAR,
    ARROW_DOWN,
    ARROW_UP
  }

  public static Marker filled(Symbol symbol, double sizePt, String colour) {
    return new Marker(symbol, sizePt, colour, colour);
  }

  public Marker hollow() {
    return new Marker(symbol, sizePt, edge, Palette.WHITE);
  }

  /** Whether a stroke adds anything: without, a file has one path per point instead of two. */
  boolean needsEdge() {
    return !edge.equals(fill) || symbol == Symbol.ARROW_DOWN || symbol == Symbol.ARROW_UP;
  }

  /** About the origin, with y downward. */
  Shape shape() {
    double radius = (sizePt + (needsEdge() ? 0 : EDGE_PT)) / 2;
    return switch (symbol) {
      case CIRCLE -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
      case SQUARE -> outline(0.85 * radius, -1, -1, 1, -1, 1, 1, -1, 1);
      case DIAMOND -> outline(1.2 * radius, 0, -1, 1, 0, 0, 1, -1, 0);
      case TRIANGLE -> outline(1.2 * radius, 0, -1, 0.87, 0.5, -0.87, 0.5);
      case STAR -> star(1.3 * radius);
      case ARROW_DOWN -> arrow(radius);
      case ARROW_UP -> arrow(-radius);
    };
  }

  private static Shape arrow(double scale) {
    return outline(scale, -1, 0, 1, 0, 0, 0, 0, 2.4, 0.6, 2.4, 0, 3.6, -0.6, 2.4, 0, 2.4, 0, 0);
  }

  private static Shape star(double radius) {
    double[] corners = new double[20];
    for (int i = 0; i < 10; i++) {
      double reach = i % 2 == 0 ? 1 : 0.45;
      corners[2 * i] = reach * StrictMath.sin(i * Math.PI / 5);
      corners[2 * i + 1] = -reach * StrictMath.cos(i * Math.PI / 5);
    }
    return outline(radius, corners);
  }

  private static Shape outline(double scale, double... xy) {
    Path2D path = new Path2D.Double();
    path.moveTo(scale * xy[0], scale * xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(scale * xy[i], scale * xy[i + 1]);
    }
    path.closePath();
    return path;
  }
}
