package org.h2arc.artifacts.plot;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/** A rectangle on the sheet, in points from its top left. */
public record Box(double left, double top, double width, double height) {

  public double right() {
    return left + width;
  }

  double bottom() {
    return top + height;
  }

  Point centre() {
    return new Point(left + width / 2, top + height / 2);
  }

  /** Equal columns, this far apart. */
  public List<Box> columns(int count, double gap) {
    double each = (width - gap * (count - 1)) / count;
    return IntStream.range(0, count)
        .mapToObj(i -> new Box(left + i * (each + gap), top, each, height))
        .toList();
  }

  Box grownBy(double margin) {
    return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  boolean contains(Box other) {
    return rectangle().contains(other.rectangle());
  }

  boolean overlaps(Box other) {
    return rectangle().intersects(other.rectangle());
  }

  Rectangle2D rectangle() {
    return new Rectangle2D.Double(left, top, width, height);
  }
}
