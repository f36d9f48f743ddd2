package org.h2arc.artifacts.plot;

import java.util.List;

/** Something drawn in a panel, in its data units. Areas lie under all lines and symbols. */
sealed interface Layer {

  List<Point> points();

  /** Broken at each {@link Point#GAP}. */
  record Line(List<Point> points, Pen pen) implements Layer {}

  /** Closed outlines with a gap between each two, filled by the even-odd rule. */
  record Area(List<Point> points, String colour, double opacity) implements Layer {}

  record Symbols(List<Point> points, Marker marker) implements Layer {}
}
