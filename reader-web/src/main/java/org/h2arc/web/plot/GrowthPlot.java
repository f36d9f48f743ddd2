package org.h2arc.web.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.CurveOfGrowth;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Route;
import org.jspecify.annotations.Nullable;

/** Measured widths against the archived curves of growth. Each point leads to its line's page. */
public record GrowthPlot(Component component, LineList lines, Link here) {

  /** A width under this many errors has no useful logarithm, and is drawn as a limit. */
  private static final double LIMIT_ERRORS = 2;

  /** A line's place on the plot; the errors are NaN for a limit or a predicted width. */
  private record Point(
      double x, double y, double low, double high, String symbol, String style, String line) {}

  /** One level under several models: against f lambda, so that the points are common to all. */
  public Plot of(List<CurveOfGrowth> curves) {
    List<Point> points = points(curves.get(0));
    Plot plot = frame(points, strongestPrediction(curves.get(0)));
    for (CurveOfGrowth curve : curves) {
      double[] xs = Plot.mapped(curve.logStrength().values(), x -> x - curve.logN());
      plot.line(xs, curve.logReducedWidth().toDoubles(), curve.model().label());
      plot.key("line " + curve.model().label(), ResultFormat.label(curve.model()));
    }
    points.forEach(point -> draw(plot, point));
    return plot;
  }

  private List<Point> points(CurveOfGrowth curve) {
    List<Point> points = new ArrayList<>();
    for (CurveOfGrowth.Prediction predicted : curve.predictions()) {
      Transition line = lines.transition(predicted.line()).orElseThrow();
      double x = line.logStrength();
      Width width = measured(line);
      double none = Double.NaN;
      if (width == null) {
        double y = reduced(predicted.milliAngstrom(), line);
        points.add(new Point(x, y, none, none, "", "hollow ink", line.name()));
        continue;
      }
      double value = width.milliAngstrom();
      double error = width.errorMilliAngstrom();
      if (width.upperLimit() || value < LIMIT_ERRORS * error) {
        double y =
            reduced(width.upperLimit() ? value : Math.max(0, value) + LIMIT_ERRORS * error, line);
        points.add(new Point(x, y, none, none, "▽", "ink", line.name()));
      } else {
        double low = reduced(value - error, line);
        double high = reduced(value + error, line);
        points.add(new Point(x, reduced(value, line), low, high, "", "ink", line.name()));
      }
    }
    return points;
  }

  private @Nullable Width measured(Transition line) {
    return component.widths().stream()
        .filter(width -> width.line().equals(line.name()))
        .findFirst()
        .map(LineWidth::mean)
        .orElse(null);
  }

  private static double reduced(double milliAngstrom, Transition line) {
    return StrictMath.log10(milliAngstrom / 1000 / line.wavelengthA());
  }

  private double strongestPrediction(CurveOfGrowth curve) {
    return curve.predictions().stream()
        .mapToDouble(p -> reduced(p.milliAngstrom(), lines.transition(p.line()).orElseThrow()))
        .max()
        .orElse(Double.NaN);
  }

  /** Reaches down to the curve too, which for an undetected level runs far below every limit. */
  private static Plot frame(List<Point> points, double onCurve) {
    Scale x = Scale.around(points.stream().mapToDouble(Point::x).toArray());
    Scale y =
        Scale.around(
            DoubleStream.concat(points.stream().mapToDouble(Point::y), DoubleStream.of(onCurve))
                .toArray());
    return new Plot(
        Text.of("log *fλ* [Å]"),
        Scale.between(x.min() - 0.2, x.max() + 0.2),
        Text.of("log *W*/*λ*"),
        Scale.between(y.min() - 0.2, y.max() + 0.2));
  }

  private void draw(Plot plot, Point point) {
    plot.stroke(point.x(), point.low(), point.x(), point.high(), "thin ink");
    Link link = here.to(Route.LINE).with("line", point.line());
    plot.mark(point.x(), point.y(), point.symbol(), point.style(), point.line(), link);
  }
}
