package org.h2arc.store.grid;

import java.util.List;

/** A closed outline on a two-dimensional grid; its last point repeats its first. */
public record Contour(List<Point> points) {
  /** A position in the units of the grid's row and column axes. */
  public record Point(double row, double column) {}

  public Contour {
    points = List.copyOf(points);
  }

  /**
   * The outlines of the cells at or above a level, by marching squares. An outline that meets the
   * edge of the grid closes along it. Holes are outlines too: fill with the even-odd rule.
   *
   * @param values indexed {@code [row * columns.count() + column]}
   */
  public static List<Contour> trace(Axis rows, Axis columns, double[] values, double level) {
    return new MarchingSquares(rows, columns, values, level).contours();
  }
}
