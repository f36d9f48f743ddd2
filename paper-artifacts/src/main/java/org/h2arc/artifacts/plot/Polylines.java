package org.h2arc.artifacts.plot;

import java.awt.geom.Line2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;

/** Operations on lines that are broken at each {@link Point#GAP}. */
public final class Polylines {

  /** Under half a dot at 300 dots per inch. */
  private static final double TOLERANCE_PT = 0.08;

  private Polylines() {}

  public static List<List<Point>> pieces(List<Point> line) {
    List<List<Point>> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.size(); i++) {
      if (i == line.size() || line.get(i).isGap()) {
        if (i > start) {
          pieces.add(line.subList(start, i));
        }
        start = i + 1;
      }
    }
    return pieces;
  }

  public static List<Point> joined(List<List<Point>> pieces) {
    List<Point> line = new ArrayList<>();
    for (List<Point> piece : pieces) {
      line.addAll(piece);
      line.add(Point.GAP);
    }
    return line;
  }

  /** The outlines of what lies between two lines that have the same gaps. */
  public static List<Point> between(List<Point> lower, List<Point> upper) {
    List<List<Point>> floors = pieces(lower);
    List<List<Point>> outlines = new ArrayList<>();
    for (List<Point> ceiling : pieces(upper)) {
      List<Point> outline = new ArrayList<>(ceiling);
      Collections.reverse(outline);
      outline.addAll(floors.get(outlines.size()));
      outlines.add(outline);
    }
    return joined(outlines);
  }

  /** A histogram's outline, each step reaching half-way to its neighbours. */
  public static List<Point> steps(List<Point> centres) {
    List<Point> line = new ArrayList<>();
    for (List<Point> piece : pieces(centres)) {
      for (int i = 0; i < piece.size(); i++) {
        Point centre = piece.get(i);
        for (int neighbour : new int[] {Math.max(0, i - 1), Math.min(piece.size() - 1, i + 1)}) {
          line.add(new Point((centre.x() + piece.get(neighbour).x()) / 2, centre.y()));
        }
      }
      line.add(Point.GAP);
    }
    return line;
  }

  /** Without the points whose loss would not show on the sheet (Douglas and Peucker 1973). */
  public static List<Point> simplified(List<Point> line, UnaryOperator<Point> toSheet) {
    List<List<Point>> simple = new ArrayList<>();
    for (List<Point> piece : pieces(line)) {
      List<Point> placed = piece.stream().map(toSheet).toList();
      List<Point> kept = new ArrayList<>(List.of(piece.get(0)));
      Deque<Integer> ends = new ArrayDeque<>(List.of(piece.size() - 1));
      int start = 0;
      while (!ends.isEmpty()) {
        int furthest = furthestFromChord(placed, start, ends.element());
        if (furthest > start) {
          ends.push(furthest);
        } else {
          start = ends.pop();
          kept.add(piece.get(start));
        }
      }
      simple.add(kept);
    }
    return joined(simple);
  }

  /** The start itself if no point strays beyond the tolerance. */
  private static int furthestFromChord(List<Point> points, int start, int end) {
    Point a = points.get(start);
    Point b = points.get(end);
    int furthest = start;
    double greatest = TOLERANCE_PT * TOLERANCE_PT;
    for (int i = start + 1; i < end; i++) {
      Point p = points.get(i);
      double squared = Line2D.ptSegDistSq(a.x(), a.y(), b.x(), b.y(), p.x(), p.y());
      if (squared > greatest) {
        greatest = squared;
        furthest = i;
      }
    }
    return furthest;
  }
}
