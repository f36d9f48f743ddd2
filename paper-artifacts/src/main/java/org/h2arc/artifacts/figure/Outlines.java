package org.h2arc.artifacts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.plot.Panel;
import org.h2arc.artifacts.plot.Point;
import org.h2arc.artifacts.plot.Polylines;
import org.h2arc.store.grid.Contour;
import org.h2arc.store.grid.ProbabilityMap;

/**
 * A posterior's two credible regions, as closed outlines with a gap after each.
 *
 * @param inner holds 39.3 % of the mass
 * @param outer holds 86.5 %
 */
record Outlines(List<Point> inner, List<Point> outer) {

  static final double OUTER_OPACITY = 0.18;
  static final double INNER_OPACITY = 0.45;

  /** A vertex as a row of data; the outlines of one region are counted from zero. */
  record Vertex(int sigma, int outline, Point point) {}

  static Outlines of(ProbabilityMap map, Function<Contour.Point, Point> place) {
    return new Outlines(
        line(map.credibleRegion(ProbabilityMap.ONE_SIGMA), place),
        line(map.credibleRegion(ProbabilityMap.TWO_SIGMA), place));
  }

  static List<Point> line(List<Contour> contours, Function<Contour.Point, Point> place) {
    return Polylines.joined(
        contours.stream().map(c -> c.points().stream().map(place).toList()).toList());
  }

  void fill(Panel panel, String colour) {
    panel.area(outer, colour, OUTER_OPACITY);
    panel.area(inner, colour, INNER_OPACITY);
  }

  List<Vertex> vertices() {
    List<Vertex> vertices = new ArrayList<>();
    for (int sigma = 1; sigma <= 2; sigma++) {
      List<List<Point>> pieces = Polylines.pieces(sigma == 1 ? inner : outer);
      for (int i = 0; i < pieces.size(); i++) {
        for (Point point : pieces.get(i)) {
          vertices.add(new Vertex(sigma, i, point));
        }
      }
    }
    return vertices;
  }

  static <R> DataTable<R> addColumns(DataTable<R> table, Function<R, Vertex> vertex) {
    return table
        .integer(
            "sigma",
            "1 for the region of 39.3 %, 2 for that of 86.5 %",
            r -> vertex.apply(r).sigma())
        .integer(
            "outline",
            "closed outline of the region; one within another is a hole",
            r -> vertex.apply(r).outline());
  }
}
