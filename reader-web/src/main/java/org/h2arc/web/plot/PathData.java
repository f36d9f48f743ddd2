package org.h2arc.web.plot;

import java.util.List;
import org.h2arc.artifacts.plot.Point;
import org.h2arc.artifacts.plot.Polylines;
import org.h2arc.artifacts.plot.Scale;

/**
 * Writes an SVG path in whole units of a square that is stretched over the plot. Each point after
 * the first is given from the one before, which takes a third of the bytes.
 */
final class PathData {
  /** The square's side: finer than any screen's pixels. */
  static final int SIDE = 4000;

  /** Browsers fail on huge coordinates, and what lies this far out is clipped anyway. */
  private static final double FURTHEST_SHARE = 50;

  /** About the size of a plot on a screen, in the points by which a curve is simplified. */
  private static final double SCREEN_PT = 350;

  private final Scale x;
  private final Scale y;
  private final StringBuilder text = new StringBuilder();
  private boolean penDown;
  private long left;
  private long top;

  PathData(Scale x, Scale y) {
    this.x = x;
    this.y = y;
  }

  /** A point that is not a number lifts the pen. */
  PathData through(double xValue, double yValue) {
    if (Double.isNaN(xValue) || Double.isNaN(yValue)) {
      penDown = false;
      return this;
    }
    long right = units(x.share(xValue)) - left;
    long down = units(1 - y.share(yValue)) - top;
    left += right;
    top += down;
    if (!penDown) {
      text.append('M').append(left).append(',').append(top);
    } else if (down == 0) {
      text.append('h').append(right);
    } else if (right == 0) {
      text.append('v').append(down);
    } else {
      text.append('l').append(right).append(down < 0 ? "" : ",").append(down);
    }
    penDown = true;
    return this;
  }

  /** A curve, without the points whose loss would not show. */
  PathData along(List<Point> curve) {
    Polylines.simplified(
            curve, p -> new Point(SCREEN_PT * x.share(p.x()), SCREEN_PT * y.share(p.y())))
        .forEach(point -> through(point.x(), point.y()));
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  static long units(double share) {
    return Math.round(SIDE * Math.max(-FURTHEST_SHARE, Math.min(FURTHEST_SHARE, share)));
  }
}
