package org.h2arc.artifacts.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.plot.Box;
import org.h2arc.artifacts.plot.Legend;
import org.h2arc.artifacts.plot.Marker;
import org.h2arc.artifacts.plot.Marker.Symbol;
import org.h2arc.artifacts.plot.Palette;
import org.h2arc.artifacts.plot.Panel;
import org.h2arc.artifacts.plot.Pen;
import org.h2arc.artifacts.plot.Point;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.plot.Sheet;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.Kinematics.Landmark;
import org.h2arc.store.model.Kinematics.Role;

/**
 * Figure 5: the cloud as a Galactic fountain, and as an outflow from the background star's galaxy.
 * Both are seen in the vertical plane through the sightline, with the Sun at the origin.
 */
public final class OriginFigure implements Figure {

  /** Sizes and places that are only illustrative, as the caption says. */
  private static final double DISK_RADIUS_KPC = 16;

  private static final double HOST_SIZE = 0.09;
  private static final double FOUNTAIN_PLACE = 0.65;
  private static final double OUTFLOW_PLACE = 0.75;

  /** The left panel follows the sightline to this many times the cloud's distance. */
  private static final double CLOSE_UP = 2.6;

  private static final double HEIGHT_PT = 175;

  private static final Marker ABSORBER =
      new Marker(Symbol.CIRCLE, 5.5, Palette.BLACK, Palette.GREEN);
  private static final Marker STAR = new Marker(Symbol.STAR, 6, Palette.BLACK, Palette.SKY);
  private static final Pen SIGHTLINE = new Pen(Palette.DARK_GREY, 0.5, Pen.Dash.DASHED);
  private static final Pen FLOW = Pen.solid(Palette.VERMILION, 0.9);
  private static final double OPACITY = 0.3;

  private final Subject subject;
  private final Kinematics kinematics;
  private final SideView view;
  private final Landmark host;
  private final Optional<Landmark> bound;

  public OriginFigure(Subject subject) {
    this.subject = subject;
    this.kinematics = subject.kinematics().orElseThrow();
    this.view = new SideView(kinematics);
    this.host = nearest(kinematics, Role.HOST).orElseThrow();
    this.bound = nearest(kinematics, Role.DISTANCE_BOUND);
  }

  public static boolean hasHost(Subject subject) {
    return subject.kinematics().flatMap(kinematics -> nearest(kinematics, Role.HOST)).isPresent();
  }

  @Override
  public Text caption() {
    return Text.of(
        "Two origins of %s, seen in the vertical plane through the sightline. Left, close up: it is"
            + " part of a Galactic fountain%s. Right: it flows out of %s%s. The Sun, the stars and"
            + " the centre of %s are at their true places; the clouds, the flows and the galaxies'"
            + " sizes are illustrative.",
        subject.name(),
        bound
            .map(star -> Text.of(", in the gas that is seen in front of %s", star.name()))
            .orElse(Text.EMPTY),
        host.name(),
        bound.isPresent() ? ", and that gas lines up with it by chance" : "",
        host.name());
  }

  @Override
  public Sheet draw() {
    Sheet sheet = new Sheet(subject.stamp(), Sheet.PAGE_WIDTH);
    Legend legend =
        new Legend()
            .symbol(Text.of("H_{2} absorber"), ABSORBER)
            .area(Text.of("Its cloud"), Palette.GREEN, OPACITY);
    bound.ifPresent(star -> legend.area(Text.of("Unrelated gas"), Palette.DARK_GREY, OPACITY));
    sheet.legend(legend.line(Text.of("Flow"), FLOW).line(Text.of("Sightlines"), SIGHTLINE));
    sheet.take(Sheet.HEADING_ROOM);
    List<Box> boxes = sheet.take(HEIGHT_PT).columns(2, 26);
    sheet.take(Sheet.AXIS_ROOM);
    drawFountain(
        panel(sheet, boxes.get(0), CLOSE_UP * nearCloudKpc(), Text.of("Height *z* [kpc]")));
    drawOutflow(panel(sheet, boxes.get(1), host.distanceKpc(), Text.EMPTY));
    return sheet;
  }

  @Override
  public DataTable<?> data() {
    return DataTable.of(kinematics.landmarks())
        .text("name", "object", Landmark::name)
        .text("role", "what it is to the cloud", landmark -> landmark.role().label())
        .number("l", Unit.DEGREE, "Galactic longitude", Landmark::longitudeDeg)
        .number("b", Unit.DEGREE, "Galactic latitude", Landmark::latitudeDeg)
        .number("distance", Unit.KILOPARSEC, "from the Sun", Landmark::distanceKpc)
        .number(
            "along",
            Unit.KILOPARSEC,
            "along the plane, at the sightline's longitude",
            landmark -> view.place(landmark).x())
        .number(
            "z", Unit.KILOPARSEC, "height above the plane", landmark -> view.place(landmark).y());
  }

  /** With one scale on both axes, holding the Sun and the sightline out to this distance. */
  private Panel panel(Sheet sheet, Box box, double reachKpc, Text heightTitle) {
    Point end = view.bySightline(reachKpc, 0);
    Scale across =
        Scale.of(
            -0.3 * reachKpc,
            Math.max(0.3 * reachKpc, end.x()) + 0.2 * reachKpc,
            Text.of("Distance along the plane [kpc]"));
    Scale height =
        Scale.of(
            Math.min(0, end.y()) - 0.18 * reachKpc,
            Math.max(0, end.y()) + 0.18 * reachKpc,
            heightTitle);
    double kpcPerPt = Math.max(across.span() / box.width(), height.span() / box.height());
    Panel panel =
        sheet.panel(
            box,
            across.widenedTo(kpcPerPt * box.width()),
            height.widenedTo(kpcPerPt * box.height()));
    panel.area(disk(panel), Palette.BLUE, OPACITY);
    bound.ifPresent(star -> panel.line(List.of(SideView.SUN, view.place(star)), SIGHTLINE));
    return panel;
  }

  private void drawFountain(Panel panel) {
    panel.heading(Text.of("1: Galactic fountain"));
    double distance = nearCloudKpc();
    Point onward = view.bySightline(CLOSE_UP * distance, 0);
    panel.arrow(List.of(SideView.SUN, onward), SIGHTLINE);
    panel.area(nearCloud(), Palette.GREEN, OPACITY);
    for (int side : new int[] {-1, 1}) {
      Point edge = view.bySightline(distance, side * 0.48 * distance);
      Point foot =
          new Point(edge.x() + side * 0.9 * distance, Math.copySign(0.12 * distance, edge.y()));
      Point bend = new Point(foot.x(), edge.y() + Math.copySign(0.2 * distance, edge.y()));
      panel.arrow(side < 0 ? SideView.arc(foot, bend, edge) : SideView.arc(edge, bend, foot), FLOW);
    }
    markNearSide(panel, view.bySightline(distance, 0));
    panel.annotate(Text.of("To %s", host.name()), onward, Palette.BLUE);
  }

  private void drawOutflow(Panel panel) {
    panel.heading(Text.of("2: Outflow from %s", host.name()));
    double distance = host.distanceKpc();
    Point background = view.bySightline(distance, 0);
    Point cloud = view.bySightline(OUTFLOW_PLACE * distance, 0);
    double radius = Math.max(HOST_SIZE * distance, 1.2 * view.place(host).distanceTo(background));
    List<Point> galaxy = view.sheet(view.place(host), radius, 0.35 * radius);
    panel.area(galaxy, Palette.BLUE, OPACITY);
    panel.area(view.sheet(cloud, 0.08 * distance, 0.03 * distance), Palette.GREEN, OPACITY);
    bound.ifPresent(star -> panel.area(nearCloud(), Palette.DARK_GREY, OPACITY));
    panel.line(List.of(SideView.SUN, background), SIGHTLINE);
    for (double aside : new double[] {-0.04 * distance, 0.04 * distance}) {
      panel.arrow(
          List.of(
              view.bySightline(0.94 * distance, aside),
              view.bySightline((OUTFLOW_PLACE + 0.05) * distance, 1.3 * aside)),
          FLOW);
    }
    panel.symbols(List.of(background), STAR);
    markNearSide(panel, cloud);
    panel.annotate(Text.literal(subject.sightline().name()), background, Palette.BLACK);
    panel.annotate(Text.literal(host.name()), galaxy, Palette.BLUE);
  }

  private void markNearSide(Panel panel, Point cloud) {
    panel.symbols(
        List.of(SideView.SUN), new Marker(Symbol.CIRCLE, 4.5, Palette.BLACK, Palette.ORANGE));
    bound.ifPresent(star -> panel.symbols(List.of(view.place(star)), STAR));
    panel.symbols(List.of(cloud), ABSORBER);
    panel.annotate(Text.of("Sun"), SideView.SUN, Palette.BLACK);
    bound
        .filter(
            star ->
                panel.x().contains(view.place(star).x())
                    && panel.y().contains(view.place(star).y()))
        .ifPresent(
            star -> panel.annotate(Text.literal(star.name()), view.place(star), Palette.BLACK));
    List<Point> furthestFirst =
        disk(panel).stream().sorted(Comparator.comparingDouble(p -> -p.x())).toList();
    panel.annotate(Text.of("Milky Way"), furthestFirst, Palette.BLUE);
  }

  private double nearCloudKpc() {
    double furthest = Math.min(kinematics.distanceKpc().max(), host.distanceKpc() / 3);
    return FOUNTAIN_PLACE * bound.map(Landmark::distanceKpc).orElse(furthest);
  }

  private List<Point> nearCloud() {
    double distance = nearCloudKpc();
    return view.sheet(view.bySightline(distance, 0), 0.4 * distance, 0.17 * distance);
  }

  private List<Point> disk(Panel panel) {
    return SideView.ellipse(view.galacticCentre(), DISK_RADIUS_KPC, 0.018 * panel.y().span());
  }

  private static Optional<Landmark> nearest(Kinematics kinematics, Role role) {
    return kinematics.landmarks().stream()
        .filter(landmark -> landmark.role() == role)
        .min(Comparator.comparingDouble(Landmark::distanceKpc));
  }
}
