package org.h2arc.web.plot;

/** Writes an SVG path in whole units of a square that is stretched over the plot. */
final class PathData {
  /** The square's side: finer than any screen's pixels. */
  static final int SIDE = 4000;

  /** Browsers fail on huge coordinates, and what lies this far out is clipped anyway. */
  private static final double FURTHEST_SHARE = 50;

  private final Scale x;
  private final Scale y;
  private final StringBuilder text = new StringBuilder();
  private boolean penDown;

  PathData(Scale x, Scale y) {
    this.x = x;
    this.y = y;
  }

  /** A point that is not a number lifts the pen. */
  PathData through(double xValue, double yValue) {
    if (Double.isNaN(xValue) || Double.isNaN(yValue)) {
      return lift();
    }
    text.append(penDown ? ' ' : 'M');
    text.append(units(x.share(xValue))).append(',').append(units(1 - y.share(yValue)));
    penDown = true;
    return this;
  }

  PathData lift() {
    penDown = false;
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
