package org.h2arc.artifacts.figure;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.artifacts.data.ModelledPixels.Pixel;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.plot.Box;
import org.h2arc.artifacts.plot.Legend;
import org.h2arc.artifacts.plot.Marker;
import org.h2arc.artifacts.plot.Palette;
import org.h2arc.artifacts.plot.Panel;
import org.h2arc.artifacts.plot.Pen;
import org.h2arc.artifacts.plot.Point;
import org.h2arc.artifacts.plot.Polylines;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.plot.Sheet;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Transition;
import org.h2arc.store.text.Numbers;

/** Draws the single panels of the figures of spectra, and their legend. */
record SpectrumPanels(Subject subject) {

  private static final Pen FLUX = Pen.solid(Palette.BLACK, 0.45);
  private static final Pen LEFT_OUT = Pen.solid(Palette.SKY, 0.45);
  private static final Pen CONTINUUM = Pen.solid(Palette.GREY, 0.7);
  private static final Pen MODEL = Pen.solid(Palette.VERMILION, 0.8);
  private static final Pen ZERO = Pen.solid(Palette.LIGHT_GREY, 0.5);
  private static final Pen OWN = Pen.solid(Palette.GREEN, 0.7);
  private static final List<Pen.Dash> OTHER_DASHES =
      List.of(Pen.Dash.DASHED, Pen.Dash.DOTTED, Pen.Dash.DASH_DOTTED);
  private static final Marker OTHER_LINE =
      Marker.filled(Marker.Symbol.TRIANGLE, 2.4, Palette.GREEN);
  private static final double BAND_OPACITY = 0.4;
  private static final double MAX_RESIDUAL = 4.5;

  /** Emission this much fainter than the peak is drawn again, magnified. */
  private static final double FAINT = 6;

  boolean hasModel() {
    return !subject.spectroscopy().windows().isEmpty();
  }

  /** The key to what {@link #spectrum} draws. */
  Legend legend() {
    Legend legend =
        new Legend()
            .line(Text.of("Data"), FLUX)
            .band(Text.of("Continuum"), CONTINUUM, BAND_OPACITY);
    return hasModel()
        ? legend.line(Text.of("Model"), MODEL).line(Text.of("Not fitted"), LEFT_OUT)
        : legend;
  }

  Legend legend(Scale velocity, List<LineTrace> traces) {
    Legend legend = legend();
    subject.summary().clouds().stream()
        .filter(cloud -> velocity.contains(cloud.bestVelocityKms()))
        .forEach(cloud -> legend.upright(Text.literal(cloud.name()), pen(cloud)));
    if (traces.stream().anyMatch(trace -> otherLines(trace).anyMatch(velocity::contains))) {
      legend.symbol(Text.of("Other H_{2} lines of %s", subject.name()), OTHER_LINE);
    }
    return legend;
  }

  /**
   * The data and continuum and, where there is one, the model with its residuals in a strip below.
   *
   * @param underlay draws what the data must not be hidden by
   * @return the panel of the flux
   */
  Panel spectrum(
      Sheet sheet,
      Box box,
      Scale x,
      Scale flux,
      Trace trace,
      double residualPt,
      Consumer<Panel> underlay) {
    double height = box.height() - (hasModel() ? residualPt : 0);
    Panel panel =
        sheet.panel(
            new Box(box.left(), box.top(), box.width(), height), hasModel() ? x.shared() : x, flux);
    panel.band(trace.continuum(-1), trace.continuum(1), CONTINUUM.colour(), BAND_OPACITY);
    panel.horizontalLine(0, ZERO);
    panel.line(trace.continuum(0), CONTINUUM);
    underlay.accept(panel);
    List<Point> data = trace.line(pixel -> pixel.flux() / trace.level());
    if (hasModel()) {
      List<Point> fitted =
          trace.line(p -> Double.isNaN(p.residual()) ? Double.NaN : p.flux() / trace.level());
      panel.line(Polylines.steps(aroundGaps(data, fitted)), LEFT_OUT);
      panel.line(Polylines.steps(fitted), FLUX);
      panel.line(trace.line(pixel -> pixel.model() / trace.level()), MODEL);
      Box strip = new Box(box.left(), box.top() + height, box.width(), residualPt);
      residuals(sheet, strip, x, trace, !flux.title().isEmpty());
    } else {
      panel.line(Polylines.steps(data), FLUX);
    }
    return panel;
  }

  void absorption(
      Sheet sheet, Box box, Scale velocity, LineTrace trace, boolean titled, double residualPt) {
    Scale flux = fluxScale(trace.trace());
    Panel panel =
        spectrum(
            sheet,
            box,
            velocity,
            titled ? flux : flux.untitled(),
            trace.trace(),
            residualPt,
            this::markClouds);
    Transition line = trace.view().line();
    boolean covered = Double.isFinite(trace.trace().quantile(Pixel::flux, 0.5));
    panel.heading(
        Text.literal(
            line.name()
                + (covered && subject.observation().segments().size() > 1
                    ? ", " + trace.view().segment().name()
                    : "")),
        Text.of("log *f*λ = %s", Text.number(Numbers.fixed(line.logStrength(), 2))));
    if (!covered) {
      panel.annotate(
          Text.of("No data"), new Point(Clouds.ownVelocityKms(subject), 1), Palette.DARK_GREY);
    }
    panel.symbols(
        otherLines(trace)
            .filter(velocity::contains)
            .mapToObj(v -> new Point(v, flux.at(0.93)))
            .toList(),
        OTHER_LINE);
  }

  void emission(Sheet sheet, Box box, Scale velocity) {
    Hydrogen.Emission emission = subject.emission().orElseThrow();
    Double correction = subject.summary().lsrCorrectionKms();
    boolean lsr = subject.summary().frame() == Frame.LSR;
    double shift = lsr || correction == null ? 0 : -correction;
    List<Point> profile =
        Point.zip(emission.lsrVelocityKms().toDoubles(), emission.brightnessK().toDoubles())
            .stream()
            .map(point -> point.plus(shift, 0))
            .filter(point -> velocity.contains(point.x()) && !point.isGap())
            .toList();
    List<Point> integrated =
        profile.stream().filter(p -> emission.rangeLsrKms().contains(p.x() - shift)).toList();
    double peak = profile.stream().mapToDouble(Point::y).max().orElse(0);
    double own = integrated.stream().mapToDouble(p -> Math.abs(p.y())).max().orElse(0);
    double gain = own > 0 && peak > FAINT * own ? Scale.roundStep(0.25 * peak / own) : 1;
    List<Point> cloud = integrated.stream().map(p -> new Point(p.x(), gain * p.y())).toList();
    DoubleStream shown =
        Stream.of(profile, cloud, List.of(new Point(0, 0)))
            .flatMap(List::stream)
            .mapToDouble(Point::y);
    Scale brightness = Scale.around(shown, 0.1, 0.01, Text.of("*T*_{B} [K]"));
    Panel panel = sheet.panel(box, velocity, brightness);
    panel.heading(
        Text.of(lsr || correction != null ? "H I 21 cm" : "H I 21 cm, in *v*_{LSR}"),
        Text.literal(emission.survey()));
    panel.horizontalLine(0, ZERO);
    markClouds(panel);
    panel.band(
        cloud.stream().map(p -> new Point(p.x(), 0)).toList(), cloud, Palette.GREEN, BAND_OPACITY);
    panel.line(profile, FLUX);
    if (gain > 1) {
      panel.line(cloud, Pen.solid(Palette.GREEN, FLUX.widthPt()));
      Point top = cloud.stream().max(Comparator.comparingDouble(Point::y)).orElseThrow();
      panel.annotate(Text.of("×%s", Numbers.shortest(gain)), top, Palette.GREEN);
    }
  }

  /** The points of a line that its copy lacks, and their neighbours, so that the two lines meet. */
  private static List<Point> aroundGaps(List<Point> line, List<Point> copy) {
    return IntStream.range(0, line.size())
        .mapToObj(
            i ->
                copy.subList(Math.max(0, i - 1), Math.min(copy.size(), i + 2)).stream()
                        .anyMatch(Point::isGap)
                    ? line.get(i)
                    : Point.GAP)
        .toList();
  }

  private void residuals(Sheet sheet, Box box, Scale x, Trace trace, boolean titled) {
    Scale sigmas = Scale.of(-MAX_RESIDUAL, MAX_RESIDUAL, Text.of("Δ/σ")).withStep(3);
    Panel panel = sheet.panel(box, x, titled ? sigmas : sigmas.untitled());
    panel.horizontalLine(0, Pen.solid(MODEL.colour(), 0.5));
    panel.line(Polylines.steps(trace.line(Pixel::residual)), Pen.solid(Palette.BLACK, 0.35));
  }

  /** None unless the segments share one. */
  static Unit fluxUnit(Stream<Segment> segments) {
    List<Unit> units = segments.map(segment -> Unit.ofFlux(segment.fluxUnit())).distinct().toList();
    return units.size() == 1 ? units.get(0) : Unit.NONE;
  }

  /** Room for the noise about the continuum, but not for airglow. */
  static Scale fluxScale(Trace trace) {
    double noise = trace.quantile(Pixel::error, 0.5) / trace.level();
    double highest =
        DoubleStream.of(
                1,
                trace.quantile(Pixel::continuum, 1) / trace.level() + 3.5 * noise,
                trace.quantile(Pixel::flux, 0.8) / trace.level() + 2 * noise)
            .filter(Double::isFinite)
            .reduce(1, Math::max);
    double top = Math.max(1.6, 1.1 * highest);
    return Scale.of(-0.14 * top, top, Text.of("Relative flux"))
        .withStep(Scale.roundStep(top / 4.5));
  }

  private void markClouds(Panel panel) {
    subject
        .summary()
        .clouds()
        .forEach(cloud -> panel.verticalLine(cloud.bestVelocityKms(), pen(cloud)));
  }

  /**
   * The velocities in this panel of the subject's other lines, up to its highest detected level.
   */
  private DoubleStream otherLines(LineTrace trace) {
    int highest =
        subject.component().likelihoods().stream()
            .mapToInt(LevelLikelihood::j)
            .filter(subject::isDetected)
            .max()
            .orElse(-1);
    return subject.sightline().lines().h2().stream()
        .filter(line -> !line.equals(trace.view().line()) && line.j() <= highest)
        .mapToDouble(line -> trace.velocityKms(line.wavelengthA(), Clouds.ownVelocityKms(subject)));
  }

  private Pen pen(Cloud cloud) {
    List<Cloud> others =
        subject.summary().clouds().stream().filter(c -> !c.name().equals(subject.name())).toList();
    int index = others.indexOf(cloud);
    return index < 0
        ? OWN
        : new Pen(Palette.DARK_GREY, 0.6, OTHER_DASHES.get(index % OTHER_DASHES.size()));
  }
}
