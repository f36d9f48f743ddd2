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

/**
 * Figure 2: each level's credible regions in b and log N, a panel per Doppler model. The levels
 * span several dex, on which a well measured one is a speck, so each detected level also gets a
 * panel on its own scale.
 */
public final class RegionsFigure implements Figure {

  private static final int CLOSE_UPS_PER_ROW = 4;
  private static final double CLOSE_UP_PT = 78;

  /** Room for numbers such as 17.15 between two close-ups. */
  private static final double CLOSE_UP_GAP_PT = 32;

  private static final Text DOPPLER = Text.of("*b* [km s^{−1}]");
  private static final Text COLUMN = Text.of("log *N*(*J*) [cm^{−2}]");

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
            + " and *b* increases with *J*%s.%s",
        subject.name(),
        subject.component().posterior(Model.AVERAGED).isPresent()
            ? "; the last panel averages these by their evidence"
            : "",
        detectedLevels().isEmpty()
            ? ""
            : " Below, each detected level is shown again on its own scale, with the models overlaid.");
  }

  @Override
  public Sheet draw() {
    LikelihoodGrid grid = subject.component().likelihoods().get(0).grid();
    Scale b = scale(regions.get(), Point::x, grid.bKms(), 1, DOPPLER);
    Scale logN = scale(regions.get(), Point::y, grid.logN(), 1, COLUMN);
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
    drawCloseUps(sheet, grid);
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

  private void drawCloseUps(Sheet sheet, LikelihoodGrid grid) {
    List<Integer> levels = detectedLevels();
    if (levels.isEmpty()) {
      return;
    }
    Legend legend = new Legend();
    subject
        .component()
        .posteriors()
        .forEach(p -> legend.line(ResultFormat.label(p.model()), pen(p.model(), 1)));
    sheet.take(Sheet.HEADING_ROOM / 2);
    sheet.legend(legend);
    int rows = (levels.size() + CLOSE_UPS_PER_ROW - 1) / CLOSE_UPS_PER_ROW;
    int columns = Math.max(CLOSE_UPS_PER_ROW - 1, (levels.size() + rows - 1) / rows);
    for (int start = 0; start < levels.size(); start += columns) {
      sheet.take(Sheet.HEADING_ROOM);
      List<Box> boxes = sheet.take(CLOSE_UP_PT).columns(columns, CLOSE_UP_GAP_PT);
      sheet.take(Sheet.AXIS_ROOM);
      for (int i = start; i < Math.min(levels.size(), start + columns); i++) {
        drawCloseUp(sheet, boxes.get(i - start), grid, levels.get(i), i == start);
      }
    }
  }

  private void drawCloseUp(Sheet sheet, Box box, LikelihoodGrid grid, int j, boolean titled) {
    List<Region> own = regions.get().stream().filter(r -> r.j() == j && r.detected()).toList();
    // Any closer than a few cells, and the panel would show the grid rather than the posterior.
    Scale b = scale(own, Point::x, grid.bKms(), 4 * grid.bKms().step(), DOPPLER);
    Scale logN = scale(own, Point::y, grid.logN(), 4 * grid.logN().step(), COLUMN);
    Panel panel =
        sheet.panel(
            box, b.withStepsAtMost(5), (titled ? logN : logN.untitled()).withStepsAtMost(5));
    panel.heading(Text.of("*J* = %s", j));
    for (Region region : own) {
      panel.area(region.outlines().inner(), Palette.model(region.model()), Outlines.OUTER_OPACITY);
      panel.line(region.outlines().outer(), pen(region.model(), 0.6));
      panel.line(region.outlines().inner(), pen(region.model(), 1));
    }
  }

  /** The dashes differ, so that regions which coincide all show. */
  private static Pen pen(Model model, double widthPt) {
    Pen.Dash dash =
        switch (model) {
          case INDEPENDENT -> Pen.Dash.SOLID;
          case SAME -> Pen.Dash.DASH_DOTTED;
          case INCREASING -> Pen.Dash.DASHED;
          default -> Pen.Dash.DOTTED;
        };
    return new Pen(Palette.model(model), widthPt, dash);
  }

  private List<Integer> detectedLevels() {
    return subject.component().likelihoods().stream()
        .filter(level -> level.isConstrained() && subject.isDetected(level.j()))
        .map(LevelLikelihood::j)
        .toList();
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
  private static Scale scale(
      List<Region> shown,
      ToDoubleFunction<Point> coordinate,
      Axis axis,
      double leastSpan,
      Text title) {
    return Scale.around(
            shown.stream().flatMap(r -> r.outlines().outer().stream()).mapToDouble(coordinate),
            0.08,
            leastSpan,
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
