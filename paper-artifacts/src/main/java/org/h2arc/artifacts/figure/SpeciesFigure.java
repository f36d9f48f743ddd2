package org.h2arc.artifacts.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.ModelledPixels;
import org.h2arc.artifacts.data.ModelledPixels.Pixel;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.plot.Box;
import org.h2arc.artifacts.plot.Palette;
import org.h2arc.artifacts.plot.Panel;
import org.h2arc.artifacts.plot.Pen;
import org.h2arc.artifacts.plot.Point;
import org.h2arc.artifacts.plot.Polylines;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.plot.Sheet;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.SpeciesColumn;

/** A row for each species other than H2: some of its lines with the best fit, and its posterior. */
public final class SpeciesFigure implements Figure {
  private static final double PANEL_PT = 84;
  private static final double RESIDUAL_PT = 22;
  private static final double GAP_PT = 34;
  private static final int MOST_LINES = 3;

  /** The panels are chosen from this many of the best-seen lines. */
  private static final int BEST_LINES = 5;

  /** A blend spoils a line within this share of the way to its panel's edge. */
  private static final double NEAR_SHARE = 0.3;

  private static final Pen CENTRE = Pen.solid(Palette.GREEN, 0.7);
  private static final Pen POSTERIOR = Pen.solid(Palette.BLACK, 0.8);

  /** One line, in the segment that shows it best. */
  private record View(SpeciesColumn.Line line, Segment segment, Trace trace, double sigmas) {}

  private record Row(View view, Pixel pixel) {}

  private final Subject subject;
  private final SpectrumPanels panels;

  public SpeciesFigure(Subject subject) {
    this.subject = subject;
    panels = new SpectrumPanels(subject);
  }

  public static boolean hasSpecies(Subject subject) {
    return !measured(subject).isEmpty();
  }

  private static List<SpeciesColumn> measured(Subject subject) {
    return subject.component().species().stream()
        .filter(column -> column.lines().stream().anyMatch(SpeciesColumn.Line::used))
        .toList();
  }

  @Override
  public Text caption() {
    return Text.of(
        "Lines of %s in %s, with the posterior of each column density that has one; saturated lines give only a lower limit. The best-fitting model of all clouds is"
            + " vermilion, and the continuum is grey. Pixels that were left out of that fit are pale blue, and the strips"
            + " show its residuals in units of the error. The green line marks the velocity of the species.",
        measured(subject).stream().map(SpeciesColumn::species).collect(Collectors.joining(", ")),
        subject.name());
  }

  @Override
  public Sheet draw() {
    Sheet sheet = new Sheet(subject.stamp(), Sheet.PAGE_WIDTH);
    sheet.legend(panels.legend());
    for (SpeciesColumn column : measured(subject)) {
      List<View> views = views(column);
      sheet.take(Sheet.HEADING_ROOM);
      Box row = sheet.take(PANEL_PT + RESIDUAL_PT);
      sheet.take(Sheet.AXIS_ROOM);
      Box last = row.columns(MOST_LINES + 1, GAP_PT).get(MOST_LINES);
      List<Box> boxes =
          new Box(row.left(), row.top(), last.left() - GAP_PT - row.left(), row.height())
              .columns(views.size(), GAP_PT);
      for (int k = 0; k < views.size(); k++) {
        draw(sheet, boxes.get(k), views.get(k), column.velocityKms(), k == 0);
      }
      Distribution logN = column.logN();
      if (logN != null) {
        draw(sheet, last, logN, column.quantity());
      }
    }
    return sheet;
  }

  @Override
  public DataTable<?> data() {
    List<View> views =
        measured(subject).stream().flatMap(column -> views(column).stream()).toList();
    List<Row> rows =
        views.stream()
            .flatMap(view -> view.trace.pixels().stream().map(pixel -> new Row(view, pixel)))
            .toList();
    Unit flux = SpectrumPanels.fluxUnit(views.stream().map(View::segment));
    DataTable<Row> table =
        DataTable.of(rows)
            .text("line", "line of the panel", row -> row.view.line.name())
            .text("segment", "segment", row -> row.view.segment.name())
            .number(
                "velocity",
                Unit.KM_PER_S,
                "about the line",
                row -> row.view.trace.x().applyAsDouble(row.pixel));
    return ModelledPixels.addColumns(table, Row::pixel, flux)
        .number(
            "level", flux, "what the panel's fluxes are divided by", row -> row.view.trace.level());
  }

  private void draw(Sheet sheet, Box box, View view, double centreKms, boolean titled) {
    double reachKms = view.line.reachKms();
    Scale velocity =
        Scale.of(centreKms - reachKms, centreKms + reachKms, Text.of("Velocity [km s^{−1}]"))
            .withStepsAtMost(box.width() / 28);
    Scale flux = SpectrumPanels.fluxScale(view.trace);
    panels
        .spectrum(
            sheet,
            box,
            velocity,
            titled ? flux : flux.untitled(),
            view.trace,
            RESIDUAL_PT,
            under -> under.verticalLine(centreKms, CENTRE))
        .heading(Text.literal(view.line.name()));
  }

  private static void draw(Sheet sheet, Box box, Distribution logN, String quantity) {
    double[] mass = logN.mass().toDoubles();
    double peak = Arrays.stream(mass).max().orElseThrow();
    Scale held = Scale.holding(List.of(logN), 0.002).widened(0.1);
    Panel panel =
        sheet.panel(
            box,
            Scale.of(held.min(), held.max(), ResultFormat.label(quantity)).withStepsAtMost(5),
            Scale.of(0, 1.1, Text.of("Relative probability")).withStep(0.5));
    panel.line(
        Polylines.steps(
            Point.zip(
                logN.axis().values(), Arrays.stream(mass).map(cell -> cell / peak).toArray())),
        POSTERIOR);
  }

  /**
   * From the strongest of the best-seen lines to the weakest, with one panel for a close multiplet.
   */
  private List<View> views(SpeciesColumn column) {
    List<View> shown = new ArrayList<>();
    for (View view :
        column.lines().stream()
            .filter(SpeciesColumn.Line::used)
            .map(line -> view(line, column.velocityKms()))
            .sorted(Comparator.comparingDouble(view -> -view.sigmas))
            .toList()) {
      boolean isApart =
          shown.stream()
              .allMatch(
                  other ->
                      Math.abs(view.line.restA() / other.line.restA() - 1) * Observation.LIGHT_KMS
                          > other.line.reachKms());
      if (isApart && shown.size() < BEST_LINES) {
        shown.add(view);
      }
    }
    shown.sort(Comparator.comparingDouble(view -> -view.line.modelWidthMa()));
    int count = Math.min(MOST_LINES, shown.size());
    return IntStream.range(0, count)
        .mapToObj(k -> shown.get(k * (shown.size() - 1) / Math.max(1, count - 1)))
        .toList();
  }

  private View view(SpeciesColumn.Line line, double centreKms) {
    Observation observation = subject.observation();
    Interval rangeA =
        new Interval(
            observation.observedA(line.restA(), centreKms - line.reachKms()),
            observation.observedA(line.restA(), centreKms + line.reachKms()));
    List<View> views = new ArrayList<>();
    for (Segment segment : observation.segments()) {
      List<Pixel> pixels = ModelledPixels.within(rangeA, segment, subject.spectroscopy(), -1);
      double offsetKms = subject.spectroscopy().offsetKms(segment.name(), rangeA.centre());
      ToDoubleFunction<Pixel> velocityKms =
          pixel -> observation.velocityKms(line.restA(), pixel.wavelengthA()) - offsetKms;
      double continuum = new Trace(pixels, velocityKms, 1).quantile(Pixel::continuum, 0.5);
      Trace trace = Trace.relativeTo(continuum, pixels, velocityKms);
      views.add(new View(line, segment, trace, sigmas(line, trace, centreKms)));
    }
    return views.stream().max(Comparator.comparingDouble(View::sigmas)).orElseThrow();
  }

  /** Roughly how well a line is seen, marked down for the blends around it. */
  private static double sigmas(SpeciesColumn.Line line, Trace trace, double centreKms) {
    double widthKms = 1e-3 * line.modelWidthMa() / line.restA() * Observation.LIGHT_KMS;
    double nearKms = NEAR_SHARE * line.reachKms();
    double[] depths =
        trace.pixels().stream()
            .filter(pixel -> Math.abs(trace.x().applyAsDouble(pixel) - centreKms) < nearKms)
            .mapToDouble(pixel -> 1 - pixel.model() / pixel.continuum())
            .filter(Double::isFinite)
            .toArray();
    double ownDepth = widthKms / (2 * nearKms);
    double ownShare = ownDepth / Math.max(ownDepth, Arrays.stream(depths).average().orElse(1));
    double noise = trace.quantile(Pixel::error, 0.8) / trace.level();
    return depths.length == 0 ? 0 : ownShare * ownDepth * Math.sqrt(depths.length) / noise;
  }
}
