package org.h2arc.artifacts.plot;

import java.util.List;
import java.util.stream.IntStream;

/** A position, in a panel's data units or in points from the top left of the sheet. */
public record Point(double x, double y) {

  /** Lifts the pen within a line. */
  public static final Point GAP = new Point(Double.NaN, Double.NaN);

  public static List<Point> zip(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToObj(i -> new Point(x[i], y[i])).toList();
  }

  public boolean isGap() {
    return !Double.isFinite(x) || !Double.isFinite(y);
  }

  public Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  /** The point this share of the way to another. */
  public Point toward(Point other, double share) {
    return plus((other.x - x) * share, (other.y - y) * share);
  }

  public double distanceTo(Point other) {
    return StrictMath.hypot(other.x - x, other.y - y);
  }
}
