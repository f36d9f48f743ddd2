package org.h2arc.artifacts.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.plot.Box;
import org.h2arc.artifacts.plot.Legend;
import org.h2arc.artifacts.plot.Marker;
import org.h2arc.artifacts.plot.Palette;
import org.h2arc.artifacts.plot.Panel;
import org.h2arc.artifacts.plot.Pen;
import org.h2arc.artifacts.plot.Point;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.plot.Sheet;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.CloudyComparison.Posterior;
import org.h2arc.store.model.Model;

/** The posterior over density and radiation field from the Cloudy models, with its marginals. */
public final class CloudyFigure implements Figure {

  private static final Marker NODE = Marker.filled(Marker.Symbol.CIRCLE, 1.3, Palette.BLACK);
  private static final double MARGINAL_PT = 34;
  private static final double GAP_PT = 5;

  private record Row(Model model, Outlines.Vertex vertex) {}

  private final Subject subject;
  private final CloudyComparison cloudy;

  public CloudyFigure(Subject subject) {
    this.subject = subject;
    this.cloudy = subject.cloudy().orElseThrow();
  }

  @Override
  public boolean isWide() {
    return false;
  }

  @Override
  public Text caption() {
    return Text.of(
        "Posterior of the density and the ultraviolet field of %s, from the comparison with Cloudy"
            + " models. The shaded regions hold 39.3 % and 86.5 % of the combined posterior, and"
            + " coloured lines enclose 86.5 % for each set of columns. Dots are the models, beyond"
            + " which the prior is zero. The side panels show the marginal distributions.",
        subject.name());
  }

  @Override
  public Sheet draw() {
    List<Point> nodes =
        cloudy.nodes().stream()
            .map(n -> new Point(n.logDensity(), n.logDensity() + n.logFieldOverDensity()))
            .distinct()
            .toList();
    Scale density =
        Scale.around(
            nodes.stream().mapToDouble(Point::x), 0.06, 0.2, Text.of("log *n*_{H} [cm^{−3}]"));
    Scale field =
        Scale.around(
            nodes.stream().mapToDouble(Point::y), 0.06, 0.2, Text.of("log *I*_{UV} [Draine]"));
    Sheet sheet = new Sheet(subject.stamp(), Sheet.COLUMN_WIDTH);
    sheet.legend(legend());
    Box above = sheet.take(MARGINAL_PT);
    sheet.take(GAP_PT);
    Box strip = sheet.take(155);
    sheet.take(Sheet.AXIS_ROOM);
    double width = strip.width() - MARGINAL_PT - GAP_PT;
    Panel joint =
        sheet.panel(new Box(strip.left(), strip.top(), width, strip.height()), density, field);
    Panel top =
        sheet.panel(
            new Box(above.left(), above.top(), width, MARGINAL_PT),
            density.shared(),
            heights(Posterior::logDensity));
    Panel side =
        sheet.panel(
            new Box(strip.right() - MARGINAL_PT, strip.top(), MARGINAL_PT, strip.height()),
            heights(Posterior::logField),
            field.shared());
    for (Posterior posterior : cloudy.posteriors()) {
      Outlines outlines = outlines(posterior);
      Pen pen = pen(posterior.model());
      if (posterior.model() == Model.COMBINED) {
        outlines.fill(joint, Palette.DARK_GREY);
      } else {
        joint.line(outlines.outer(), pen);
      }
      top.line(curve(posterior.logDensity()), pen);
      side.line(
          curve(posterior.logField()).stream().map(p -> new Point(p.y(), p.x())).toList(), pen);
    }
    joint.symbols(nodes, NODE);
    return sheet;
  }

  @Override
  public DataTable<?> data() {
    List<Row> rows =
        cloudy.posteriors().stream()
            .flatMap(p -> outlines(p).vertices().stream().map(v -> new Row(p.model(), v)))
            .toList();
    DataTable<Row> table =
        DataTable.of(rows).text("model", "set of columns", row -> row.model().label());
    return Outlines.addColumns(table, Row::vertex)
        .number("log_n_H", Unit.LOG_PER_CM3, "density", row -> row.vertex().point().x())
        .number(
            "log_I_UV",
            Unit.NONE,
            "log10 of the field in Draine units",
            row -> row.vertex().point().y());
  }

  private Legend legend() {
    Legend legend = new Legend();
    for (Posterior posterior : cloudy.posteriors()) {
      Model model = posterior.model();
      if (model == Model.COMBINED) {
        legend.band(ResultFormat.label(model), pen(model), Outlines.OUTER_OPACITY);
      } else {
        legend.line(ResultFormat.label(model), pen(model));
      }
    }
    return legend.symbol(Text.of("Cloudy models"), NODE);
  }

  /** Only the shapes matter, so it has neither numbers nor ticks. */
  private Scale heights(Function<Posterior, Distribution> marginal) {
    double peak =
        cloudy.posteriors().stream()
            .flatMap(p -> curve(marginal.apply(p)).stream())
            .mapToDouble(Point::y)
            .max()
            .orElseThrow();
    return Scale.of(0, 1.15 * peak, Text.EMPTY).shared().withStep(10 * peak);
  }

  private static Pen pen(Model model) {
    return new Pen(
        Palette.model(model), 0.8, model == Model.SAME ? Pen.Dash.DASHED : Pen.Dash.SOLID);
  }

  private static Outlines outlines(Posterior posterior) {
    return Outlines.of(posterior.map(), p -> new Point(p.row(), p.column()));
  }

  /** Probability per dex, which falls to zero at the ends of the prior. */
  private static List<Point> curve(Distribution marginal) {
    double step = marginal.axis().step();
    List<Point> curve =
        new ArrayList<>(
            Point.zip(
                marginal.axis().values(),
                Arrays.stream(marginal.mass().toDoubles()).map(m -> m / step).toArray()));
    curve.add(0, new Point(marginal.axis().min(), 0));
    curve.add(new Point(marginal.axis().max(), 0));
    return curve;
  }
}
