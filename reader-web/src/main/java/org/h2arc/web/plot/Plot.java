package org.h2arc.web.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.h2arc.artifacts.plot.Point;
import org.h2arc.artifacts.plot.Polylines;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Contour;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.text.Numbers;
import org.h2arc.web.route.Link;
import org.jspecify.annotations.Nullable;

/**
 * One panel, drawn in the units of its axes. Shapes stretch with the page, while markers and labels
 * are placed by percentages and keep their size, so one drawing serves any screen. A style is a
 * list of classes in the style sheet.
 */
public final class Plot {
  public static final int SIDE = PathData.SIDE;
  public static final int COLOURS = 8;

  /** An SVG path; the title, if any, shows under the pointer. */
  public record Shape(String path, String style, String title) {}

  /** A picture under the shapes, placed in their units. */
  public record Picture(String uri, long left, long top, long width, long height) {}

  /** A dot, or else a few characters, which may lead somewhere. */
  public record Marker(
      String left, String top, String text, String style, String title, @Nullable Link link) {}

  /** An entry of the legend. */
  public record Key(String style, Text label) {}

  private final Text xLabel;
  private final Scale x;
  private final Text yLabel;
  private final Scale y;
  private final List<Picture> pictures = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Marker> markers = new ArrayList<>();
  private final List<Key> keys = new ArrayList<>();

  public Plot(Text xLabel, Scale x, Text yLabel, Scale y) {
    this.xLabel = xLabel;
    this.x = x;
    this.yLabel = yLabel;
    this.y = y;
  }

  /** Broken wherever a value is not a number. */
  public void line(double[] xs, double[] ys, String style) {
    add(new PathData(x, y).along(Point.zip(xs, ys)), "line " + style, "");
  }

  /** A histogram of values at cell centres. Cells meet halfway, but not across a missing value. */
  public void steps(double[] xs, double[] ys, String style) {
    PathData path = new PathData(x, y);
    for (int i = 0; i < xs.length; i++) {
      double before = i > 0 ? xs[i] - xs[i - 1] : Double.NaN;
      double after = i + 1 < xs.length ? xs[i + 1] - xs[i] : Double.NaN;
      path.through(xs[i] - firstNumber(before, after) / 2, ys[i]);
      path.through(xs[i] + firstNumber(after, before) / 2, ys[i]);
    }
    add(path, "line " + style, "");
  }

  /** Fills this far to either side of a curve. */
  public void band(double[] xs, double[] centre, double[] halfWidth, String style) {
    List<Point> lower = new ArrayList<>();
    List<Point> upper = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) {
      lower.add(new Point(xs[i], centre[i] - halfWidth[i]));
      upper.add(new Point(xs[i], centre[i] + halfWidth[i]));
    }
    add(new PathData(x, y).along(Polylines.between(lower, upper)), "area " + style, "");
  }

  /** Shades from bottom to top. */
  public void span(double from, double to, String style, String title) {
    PathData path = new PathData(x, y).through(from, y.min()).through(from, y.max());
    add(path.through(to, y.max()).through(to, y.min()), "area " + style, title);
  }

  public void stroke(double x1, double y1, double x2, double y2, String style) {
    add(new PathData(x, y).through(x1, y1).through(x2, y2), "line " + style, "");
  }

  public void horizontal(double value, String style) {
    stroke(x.min(), value, x.max(), value, style);
  }

  public void vertical(double value, String style) {
    stroke(value, y.min(), value, y.max(), style);
  }

  /** With rows along x. */
  public void shade(ProbabilityMap map) {
    Scale rows = Scale.covering(map.rows());
    Scale columns = Scale.covering(map.columns());
    pictures.add(
        new Picture(
            HeatMap.dataUri(map),
            Math.round(SIDE * x.share(rows.min())),
            Math.round(SIDE * (1 - y.share(columns.max()))),
            Math.round(SIDE * rows.span() / x.span()),
            Math.round(SIDE * columns.span() / y.span())));
  }

  /** The highest-density regions that hold these shares of the mass, with rows along x. */
  public void contours(ProbabilityMap map, List<Double> credibleLevels, String style) {
    for (double level : credibleLevels) {
      PathData path = new PathData(x, y);
      for (Contour contour : map.credibleRegion(level)) {
        path.along(contour.points().stream().map(at -> new Point(at.row(), at.column())).toList());
      }
      add(path, "line contour " + style, "");
    }
  }

  /** Probability per unit of x. */
  public void density(Distribution distribution, String style) {
    double step = distribution.axis().step();
    steps(
        distribution.axis().values(),
        mapped(distribution.mass().toDoubles(), m -> m / step),
        style);
  }

  /** Empty text draws a dot. Nothing is drawn outside the axes. */
  public void mark(
      double xValue, double yValue, String text, String style, String title, @Nullable Link link) {
    if (x.contains(xValue) && y.contains(yValue)) {
      String top = percent(1 - y.share(yValue));
      markers.add(new Marker(percent(x.share(xValue)), top, text, style, title, link));
    }
  }

  public void key(String style, Text label) {
    Key key = new Key(style, label);
    if (!keys.contains(key)) {
      keys.add(key);
    }
  }

  public Text xLabel() {
    return xLabel;
  }

  public Scale x() {
    return x;
  }

  public Text yLabel() {
    return yLabel;
  }

  public Scale y() {
    return y;
  }

  public List<Picture> pictures() {
    return pictures;
  }

  public List<Shape> shapes() {
    return shapes;
  }

  public List<Marker> markers() {
    return markers;
  }

  public List<Key> keys() {
    return keys;
  }

  public static String percent(double share) {
    return Numbers.fixed(100 * share, 2) + "%";
  }

  /** The class of the style sheet's colour for this place in a series. */
  public static String colour(int index) {
    return "c" + index % COLOURS;
  }

  static double[] mapped(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }

  private void add(PathData path, String style, String title) {
    String text = path.toString();
    if (!text.isEmpty()) {
      shapes.add(new Shape(text, style, title));
    }
  }

  private static double firstNumber(double first, double second) {
    return Double.isNaN(first) ? second : first;
  }
}
