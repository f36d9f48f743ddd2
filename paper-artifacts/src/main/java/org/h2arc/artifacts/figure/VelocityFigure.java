package org.h2arc.artifacts.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Contour;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.Kinematics.LagCurve;
import org.h2arc.store.text.Numbers;

/** Figure 6: the Galactocentric motions that match the cloud's velocity at each distance. */
public final class VelocityFigure implements Figure {

  private static final Pen CONTOUR = Pen.solid(Palette.DARK_GREY, 0.5);
  private static final List<Pen.Dash> LAG_DASHES =
      List.of(Pen.Dash.DASHED, Pen.Dash.SOLID, Pen.Dash.DOTTED, Pen.Dash.DASH_DOTTED);
  private static final int PANELS_PER_ROW = 3;
  private static final int MAX_CONTOURS = 12;

  /**
   * Far beyond the Galaxy's escape speed. Along some sightlines a component of the motion barely
   * shows, and enormous values of it match.
   */
  private static final double MAX_SPEED_KMS = 1000;

  private record Row(double radialKms, double rotationKms, double lag, Point at) {}

  private final Subject subject;
  private final Kinematics kinematics;

  public VelocityFigure(Subject subject) {
    this.subject = subject;
    this.kinematics = subject.kinematics().orElseThrow();
  }

  public static boolean hasSolutions(Subject subject) {
    return subject
        .kinematics()
        .filter(
            k ->
                !k.panels().isEmpty() && k.distanceKpc().count() > 1 && k.verticalKms().count() > 1)
        .isPresent();
  }

  @Override
  public Text caption() {
    return Text.of(
        "Distances and Galactocentric cylindrical velocities that match the LSR velocity of %s,"
            + " %s km s^{−1}, if it belongs to the Milky Way. Each panel has one radial velocity"
            + " *V*_{R}, positive outward. Grey contours give the rotation speed *V*_{ϕ}. Along the"
            + " green curves, *V*_{ϕ} falls with height from %s km s^{−1} in the plane, at a"
            + " constant lag. The Sun is %s kpc from the centre.",
        subject.name(),
        number(Math.rint(kinematics.lsrVelocityKms())),
        number(kinematics.solarSpeedKms()),
        number(kinematics.solarRadiusKpc()));
  }

  @Override
  public Sheet draw() {
    Scale distance = scale(kinematics.distanceKpc(), Text.of("Distance [kpc]"));
    Scale vertical = scale(kinematics.verticalKms(), Text.of("*V*_{z} [km s^{−1}]"));
    Sheet sheet = new Sheet(subject.stamp(), Sheet.PAGE_WIDTH);
    Legend legend = new Legend().line(Text.of("*V*_{ϕ} [km s^{−1}]"), CONTOUR);
    List<LagCurve> lags = kinematics.panels().get(0).lagCurves();
    for (int i = 0; i < lags.size(); i++) {
      legend.line(
          Text.of("Lag %s km s^{−1} kpc^{−1}", number(-lags.get(i).lagKmsPerKpc())), lagPen(i));
    }
    sheet.legend(legend);
    int count = kinematics.panels().size();
    int columns = count == PANELS_PER_ROW + 1 ? 2 : Math.min(count, PANELS_PER_ROW);
    List<Double> levels = levels();
    for (int first = 0; first < count; first += columns) {
      sheet.take(Sheet.HEADING_ROOM);
      List<Box> boxes = sheet.take(160).columns(columns, 10);
      sheet.take(Sheet.AXIS_ROOM);
      for (int i = 0; i < columns && first + i < count; i++) {
        Panel panel = sheet.panel(boxes.get(i), distance, i == 0 ? vertical : vertical.shared());
        draw(panel, kinematics.panels().get(first + i), levels);
      }
    }
    return sheet;
  }

  @Override
  public DataTable<?> data() {
    List<Row> rows = new ArrayList<>();
    List<Double> levels = levels();
    for (Kinematics.Panel solutions : kinematics.panels()) {
      double radial = solutions.radialKms();
      for (LagCurve lag : solutions.lagCurves()) {
        curve(lag).forEach(at -> rows.add(new Row(radial, Double.NaN, -lag.lagKmsPerKpc(), at)));
      }
      for (double level : levels) {
        contour(solutions, level).stream()
            .filter(at -> !at.isGap())
            .forEach(at -> rows.add(new Row(radial, level, Double.NaN, at)));
      }
    }
    return DataTable.of(rows)
        .number("V_R", Unit.KM_PER_S, "radial velocity of the panel", Row::radialKms)
        .number(
            "V_phi", Unit.KM_PER_S, "rotation speed, for a point of a contour", Row::rotationKms)
        .number("lag", Unit.KM_PER_S_PER_KPC, "lag, for a point of a lag curve", Row::lag)
        .number("distance", Unit.KILOPARSEC, "from the Sun", row -> row.at().x())
        .number("V_z", Unit.KM_PER_S, "vertical velocity", row -> row.at().y());
  }

  private void draw(Panel panel, Kinematics.Panel solutions, List<Double> levels) {
    String sign = solutions.radialKms() > 0 ? "+" : "";
    panel.heading(Text.of("*V*_{R} = %s%s km s^{−1}", sign, number(solutions.radialKms())));
    for (int i = 0; i < solutions.lagCurves().size(); i++) {
      panel.line(curve(solutions.lagCurves().get(i)), lagPen(i));
    }
    levels.forEach(level -> panel.labelledLine(contour(solutions, level), CONTOUR, number(level)));
  }

  /** Round speeds across most of the panels' area. */
  private List<Double> levels() {
    double[] speeds =
        kinematics.panels().stream()
            .flatMapToDouble(panel -> Arrays.stream(panel.rotationKms().toDoubles()))
            .filter(speed -> Math.abs(speed) <= MAX_SPEED_KMS)
            .sorted()
            .toArray();
    int tail = speeds.length / 50;
    if (speeds.length == 0 || speeds[tail] == speeds[speeds.length - 1 - tail]) {
      return List.of();
    }
    Scale range = Scale.of(speeds[tail], speeds[speeds.length - 1 - tail], Text.EMPTY);
    return range.withStep(Scale.roundStep(range.span() / MAX_CONTOURS)).ticks();
  }

  /** Without the stretches that close it around the outside of the grid. */
  private List<Point> contour(Kinematics.Panel solutions, double level) {
    Axis distance = kinematics.distanceKpc();
    Axis vertical = kinematics.verticalKms();
    return Outlines.line(
        Contour.trace(distance, vertical, solutions.rotationKms().toDoubles(), level),
        p ->
            isOn(distance, p.row()) && isOn(vertical, p.column())
                ? new Point(p.row(), p.column())
                : Point.GAP);
  }

  private static boolean isOn(Axis axis, double value) {
    return axis.position(value) > -0.25 && axis.position(value) < axis.count() - 0.75;
  }

  private List<Point> curve(LagCurve lag) {
    double reach =
        Math.max(
            MAX_SPEED_KMS,
            Math.max(-kinematics.verticalKms().min(), kinematics.verticalKms().max()));
    return Point.zip(kinematics.distanceKpc().values(), lag.verticalKms().toDoubles()).stream()
        .map(point -> Math.abs(point.y()) <= reach ? point : new Point(point.x(), Double.NaN))
        .toList();
  }

  private static Pen lagPen(int index) {
    return new Pen(Palette.GREEN, 1.3, LAG_DASHES.get(index % LAG_DASHES.size()));
  }

  private static Scale scale(Axis axis, Text title) {
    return Scale.of(axis.min(), axis.max(), title);
  }

  private static Text number(double value) {
    return Text.number(Numbers.shortest(Math.round(value * 1000) / 1000.0));
  }
}
