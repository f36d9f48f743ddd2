package org.h2arc.artifacts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.plot.Box;
import org.h2arc.artifacts.plot.Legend;
import org.h2arc.artifacts.plot.Palette;
import org.h2arc.artifacts.plot.Panel;
import org.h2arc.artifacts.plot.Pen;
import org.h2arc.artifacts.plot.Point;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.plot.Sheet;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.ModelPosterior;

/** Figure 2: each level's credible regions in b and log N, a panel per Doppler model. */
public final class RegionsFigure implements Figure {

  private record Region(Model model, int j, boolean detected, Outlines outlines) {}

  private record Row(Region region, Outlines.Vertex vertex) {}

  private final Subject subject;
  private final Lazy<List<Region>> regions = new Lazy<>(this::trace);

  public RegionsFigure(Subject subject) {
    this.subject = subject;
  }

  @Override
  public Text caption() {
    return Text.of(
        "Credible regions in Doppler parameter and column density for each rotational level of %s."
            + " The inner and outer regions hold 39.3 % and 86.5 % of the posterior, like the 1σ"
            + " and 2σ regions of a normal distribution; an undetected level has only the outer"
            + " one, dashed. From left to right, each level has its own *b*, all levels share one,"
            + " and *b* increases with *J*.",
        subject.name());
  }

  @Override
  public Sheet draw() {
    LikelihoodGrid grid = subject.component().likelihoods().get(0).grid();
    Scale b = scale(Point::x, grid.bKms(), Text.of("*b* [km s^{−1}]"));
    Scale logN = scale(Point::y, grid.logN(), Text.of("log *N*(*J*) [cm^{−2}]"));
    Sheet sheet = new Sheet(subject.stamp(), Sheet.PAGE_WIDTH);
    sheet.legend(legend());
    List<ModelPosterior> posteriors = subject.component().posteriors();
    sheet.take(Sheet.HEADING_ROOM);
    List<Box> boxes = sheet.take(165).columns(posteriors.size(), 10);
    sheet.take(Sheet.AXIS_ROOM);
    for (int i = 0; i < boxes.size(); i++) {
      Model model = posteriors.get(i).model();
      Panel panel = sheet.panel(boxes.get(i), b, i == 0 ? logN : logN.shared());
      panel.heading(ResultFormat.label(model));
      regions.get().stream().filter(r -> r.model() == model).forEach(r -> draw(panel, r));
    }
    return sheet;
  }

  @Override
  public DataTable<?> data() {
    List<Row> rows =
        regions.get().stream()
            .flatMap(region -> region.outlines().vertices().stream().map(v -> new Row(region, v)))
            .toList();
    DataTable<Row> table =
        DataTable.of(rows)
            .text("model", "Doppler model", row -> row.region().model().label())
            .integer("J", "rotational level", row -> row.region().j())
            .flag("detected", "whether the level is detected", row -> row.region().detected());
    return Outlines.addColumns(table, Row::vertex)
        .number("b", Unit.KM_PER_S, "Doppler parameter", row -> row.vertex().point().x())
        .number("logN", Unit.LOG_PER_CM2, "column density", row -> row.vertex().point().y());
  }

  private static void draw(Panel panel, Region region) {
    String colour = Palette.level(region.j());
    if (region.detected()) {
      region.outlines().fill(panel, colour);
      panel.line(region.outlines().outer(), Pen.solid(colour, 0.5));
      panel.line(region.outlines().inner(), Pen.solid(colour, 0.8));
    } else {
      panel.line(region.outlines().outer(), undetected(colour));
    }
  }

  private Legend legend() {
    Legend legend = new Legend();
    for (int j : regions.get().stream().map(Region::j).distinct().toList()) {
      Text level = Text.of("*J* = %s", j);
      if (regions.get().stream().anyMatch(region -> region.j() == j && region.detected())) {
        legend.area(level, Palette.level(j), 0.7);
      } else {
        legend.line(level, undetected(Palette.level(j)));
      }
    }
    return legend;
  }

  private static Pen undetected(String colour) {
    return new Pen(colour, 0.8, Pen.Dash.DASHED);
  }

  /** Around the regions, but never beyond the grid, where a blank would say "excluded". */
  private Scale scale(ToDoubleFunction<Point> coordinate, Axis axis, Text title) {
    return Scale.around(
            regions.get().stream()
                .flatMap(r -> r.outlines().outer().stream())
                .mapToDouble(coordinate),
            0.08,
            1,
            title)
        .within(axis.min() - axis.step() / 2, axis.max() + axis.step() / 2);
  }

  private List<Region> trace() {
    List<Region> traced = new ArrayList<>();
    for (ModelPosterior posterior : subject.component().posteriors()) {
      for (LevelLikelihood level : subject.component().likelihoods()) {
        if (level.isConstrained()) {
          Outlines outlines =
              Outlines.of(
                  subject.component().posteriorMap(posterior.model(), level.j()),
                  p -> new Point(p.column(), p.row()));
          boolean detected = posterior.levels().get(level.j()).isDetected();
          traced.add(new Region(posterior.model(), level.j(), detected, outlines));
        }
      }
    }
    return traced;
  }
}
