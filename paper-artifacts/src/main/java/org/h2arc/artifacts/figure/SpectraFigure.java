package org.h2arc.artifacts.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.ModelledPixels;
import org.h2arc.artifacts.data.ModelledPixels.Pixel;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.plot.Box;
import org.h2arc.artifacts.plot.Legend;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.plot.Sheet;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;
import org.h2arc.store.text.Numbers;

/** Figure 1: the 21 cm profile and a selection of H2 lines, on one velocity axis. */
public final class SpectraFigure implements Figure {

  private static final int COLUMNS = 3;
  private static final double COLUMN_GAP_PT = 22;
  private static final double PANEL_PT = 68;
  private static final double RESIDUAL_PT = 20;
  private static final double LEGEND_CELL_PT = 135;

  /** The axis reaches this far beyond each cloud, and takes in those this near the subject. */
  private static final double MARGIN_KMS = 80;

  private static final double NEIGHBOUR_KMS = 450;

  private record Row(LineTrace line, Pixel pixel) {}

  private record Selection(Scale velocity, List<LineTrace> traces) {}

  private final Subject subject;
  private final SpectrumPanels panels;
  private final Lazy<Selection> selection = new Lazy<>(this::select);

  public SpectraFigure(Subject subject) {
    this.subject = subject;
    this.panels = new SpectrumPanels(subject);
  }

  @Override
  public Text caption() {
    return Text.of(
        "H_{2} absorption by %s (green) toward %s. %sEach H_{2} panel gives its transition, any"
            + " segment, and log *f*λ, with λ in Å. Fluxes are divided by the continuum at"
            + " the line, and velocities are corrected for the segment's offset. The continuum and"
            + " its 1σ band are grey.%s",
        subject.name(),
        subject.sightline().name(),
        subject.emission().isPresent()
            ? "The first panel shows 21 cm emission, shaded where it was integrated. "
            : "",
        panels.hasModel()
            ? " The best-fitting model is vermilion, and the strip below each panel shows the residuals in units of the error."
                + " Pixels that were left out of the fit are pale blue."
            : " It includes the wings of any strongly damped lines.");
  }

  @Override
  public Sheet draw() {
    List<LineTrace> traces = selection.get().traces();
    Scale velocity = selection.get().velocity();
    Legend legend = panels.legend(velocity, traces);
    double height = PANEL_PT + (panels.hasModel() ? RESIDUAL_PT : 0);
    // With no 21 cm profile, the legend takes its place if that leaves no other cell empty.
    boolean legendInCell =
        subject.emission().isEmpty()
            && traces.size() > COLUMNS
            && (traces.size() + 1) % COLUMNS == 0
            && legend.heightPt(LEGEND_CELL_PT) <= height + Sheet.HEADING_ROOM;
    int first = subject.emission().isPresent() || legendInCell ? 1 : 0;
    int cells = first + traces.size();
    int columns = cells == COLUMNS + 1 ? 2 : Math.min(cells, COLUMNS);
    Sheet sheet = new Sheet(subject.stamp(), Sheet.PAGE_WIDTH);
    if (!legendInCell) {
      sheet.legend(legend);
    }
    for (int start = 0; start < cells; start += columns) {
      sheet.take(Sheet.HEADING_ROOM + (start == 0 ? 0 : 3));
      List<Box> boxes = sheet.take(height).columns(columns, COLUMN_GAP_PT);
      for (int cell = start; cell < Math.min(cells, start + columns); cell++) {
        Scale x = cell + columns >= cells ? velocity : velocity.shared();
        Box box = boxes.get(cell - start);
        if (cell >= first) {
          panels.absorption(sheet, box, x, traces.get(cell - first), cell == start, RESIDUAL_PT);
        } else if (legendInCell) {
          sheet.legend(
              legend,
              new Box(
                  box.left(),
                  box.top() - Sheet.HEADING_ROOM,
                  LEGEND_CELL_PT,
                  height + Sheet.HEADING_ROOM));
        } else {
          panels.emission(sheet, box, x);
        }
      }
    }
    sheet.take(Sheet.AXIS_ROOM);
    return sheet;
  }

  @Override
  public DataTable<?> data() {
    List<LineTrace> traces = selection.get().traces();
    List<Row> rows =
        traces.stream().flatMap(t -> t.trace().pixels().stream().map(p -> new Row(t, p))).toList();
    Unit flux = SpectrumPanels.fluxUnit(traces.stream().map(t -> t.view().segment()));
    DataTable<Row> table =
        DataTable.of(rows)
            .text("line", "transition of the panel", row -> row.line().view().line().name())
            .text("segment", "segment", row -> row.line().view().segment().name())
            .number(
                "velocity",
                Unit.KM_PER_S,
                "corrected for the segment's offset",
                row -> row.line().velocityKms(row.pixel()));
    return ModelledPixels.addColumns(table, Row::pixel, flux)
        .number(
            "level",
            flux,
            "what the panel's fluxes are divided by",
            row -> row.line().trace().level());
  }

  private Selection select() {
    double own = Clouds.ownVelocityKms(subject);
    List<LineChoice.View> views = LineChoice.of(subject);
    double wing = views.stream().mapToDouble(view -> widthKms(view.line())).max().orElse(0);
    DoubleStream neighbours =
        Clouds.velocitiesKms(subject)
            .filter(v -> Math.abs(v - own) < NEIGHBOUR_KMS)
            .flatMap(v -> DoubleStream.of(v - MARGIN_KMS, v + MARGIN_KMS));
    double reach = Math.max(1.5 * MARGIN_KMS, wing);
    Scale velocity =
        Scale.around(
            DoubleStream.concat(neighbours, DoubleStream.of(own - reach, own + reach)),
            0,
            0,
            title());
    return new Selection(
        velocity, views.stream().map(view -> new LineTrace(subject, view, own, velocity)).toList());
  }

  /** The model's equivalent width as a velocity: this far out, a damped line is 8 % deep. */
  private double widthKms(Transition line) {
    return Observation.LIGHT_KMS * subject.predictedMilliAngstrom(line) / 1000 / line.wavelengthA();
  }

  private Text title() {
    Text symbol = Text.of(subject.summary().frame() == Frame.LSR ? "*v*_{LSR}" : "*v*_{helio}");
    double redshift = subject.summary().redshift();
    return redshift == 0
        ? Text.of("%s [km s^{−1}]", symbol)
        : Text.of("*v* [km s^{−1}] about *z* = %s", Text.number(Numbers.shortest(redshift)));
  }
}
