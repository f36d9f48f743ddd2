package org.h2arc.store.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Traces contours on a grid ringed by empty cells, so that every contour closes. */
final class MarchingSquares {
  /** The link between a cell inside the contour and its neighbour outside. */
  private record Crossing(int row, int column, int outsideRow, int outsideColumn) {}

  private static final int[] CORNER_ROW = {0, 0, 1, 1};
  private static final int[] CORNER_COLUMN = {0, 1, 1, 0};

  private final Axis rows;
  private final Axis columns;
  private final double[] values;
  private final double level;

  MarchingSquares(Axis rows, Axis columns, double[] values, double level) {
    this.rows = rows;
    this.columns = columns;
    this.values = values;
    this.level = level;
  }

  List<Contour> contours() {
    Map<Crossing, Crossing> next = new LinkedHashMap<>();
    for (int row = -1; row < rows.count(); row++) {
      for (int column = -1; column < columns.count(); column++) {
        linkSquare(row, column, next);
      }
    }
    List<Contour> contours = new ArrayList<>();
    while (!next.isEmpty()) {
      List<Contour.Point> points = new ArrayList<>();
      for (Crossing at = next.keySet().iterator().next(); at != null; at = next.remove(at)) {
        points.add(locate(at));
      }
      contours.add(new Contour(points));
    }
    return contours;
  }

  /** Going round the square, joins each way out to the next way in: saddles stay connected. */
  private void linkSquare(int row, int column, Map<Crossing, Crossing> next) {
    int inside = 0;
    for (int corner = 0; corner < 4; corner++) {
      inside |=
          isInside(row + CORNER_ROW[corner], column + CORNER_COLUMN[corner]) ? 1 << corner : 0;
    }
    for (int corner = 0; corner < 4; corner++) {
      if (has(inside, corner) && !has(inside, corner + 1)) {
        int reentry = corner + 2;
        while (!has(inside, reentry)) {
          reentry++;
        }
        next.put(
            crossing(row, column, corner, corner + 1), crossing(row, column, reentry, reentry - 1));
      }
    }
  }

  private static boolean has(int corners, int corner) {
    return (corners >> (corner % 4) & 1) == 1;
  }

  private static Crossing crossing(int row, int column, int in, int out) {
    return new Crossing(
        row + CORNER_ROW[in % 4],
        column + CORNER_COLUMN[in % 4],
        row + CORNER_ROW[out % 4],
        column + CORNER_COLUMN[out % 4]);
  }

  private Contour.Point locate(Crossing link) {
    double share = 0.5;
    if (isOnGrid(link.outsideRow(), link.outsideColumn())) {
      double inner = value(link.row(), link.column());
      double outer = value(link.outsideRow(), link.outsideColumn());
      share = Double.isFinite(outer) ? (inner - level) / (inner - outer) : share;
    }
    return new Contour.Point(
        rows.at(link.row()) + share * rows.step() * (link.outsideRow() - link.row()),
        columns.at(link.column())
            + share * columns.step() * (link.outsideColumn() - link.column()));
  }

  private boolean isOnGrid(int row, int column) {
    return row >= 0 && row < rows.count() && column >= 0 && column < columns.count();
  }

  private boolean isInside(int row, int column) {
    return isOnGrid(row, column) && value(row, column) >= level;
  }

  private double value(int row, int column) {
    return values[row * columns.count() + column];
  }
}
