package org.h2arc.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.page.Navigation.Choice;
import org.h2arc.web.plot.Plot;
import org.h2arc.web.plot.SpectrumPlots;
import org.h2arc.web.plot.SpectrumStretch;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Route;
import org.jspecify.annotations.Nullable;

/** One line of one component: the pixels of each segment, what was measured there, and the mean. */
public final class LinePage extends Page {
  /** Enough to show the neighbours and the continuum on both sides of a narrow line. */
  private static final double HALF_VIEW_KMS = 220;

  /** A wide line's view reaches this many times as far as its window. */
  private static final double WINDOWS_IN_VIEW = 2.5;

  private final LineWidth width;
  private final Transition line;

  /** One segment's plots; the link leads to the same pixels in the whole spectrum. */
  public record Panel(
      SegmentWidth measurement, Text width, Plot flux, @Nullable Plot residuals, Link link) {}

  LinePage(Visit visit) {
    super(visit);
    width = visit.pick("line", visit.component().widths(), LineWidth::line);
    line = visit.sightline().lines().transition(width.line()).orElseThrow();
  }

  @Override
  public Text title() {
    return Text.of("%s of %s", line.name(), visit.component().name());
  }

  public LineWidth width() {
    return width;
  }

  public Text mean() {
    return LinesPage.withError(width.mean());
  }

  public Text byline() {
    return Text.of(
        "*J* = %s · *λ*_{0} = %s Å · log *fλ* = %s",
        line.j(), PageTable.fixed(line.wavelengthA(), 4), PageTable.fixed(line.logStrength(), 2));
  }

  public Link level() {
    return visit.to(Route.LEVEL).with("level", line.j());
  }

  /** This level's lines that were used, and this one. */
  public List<Choice> siblings() {
    return visit.component().widths().stream()
        .filter(other -> other.j() == width.j() && (other.used() || other.equals(width)))
        .map(LineWidth::line)
        .map(
            name ->
                new Choice(
                    Text.literal(name), visit.link().with("line", name), name.equals(line.name())))
        .toList();
  }

  public List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    Text xLabel = Text.of("%s [km s^{−1}]", SightlinePage.velocity(visit.summary()));
    for (SegmentWidth measurement : width.segments()) {
      SpectrumStretch excerpt = excerpt(measurement).orElse(null);
      if (excerpt != null) {
        Observation observation = Objects.requireNonNull(visit.sightline().observation());
        SpectrumPlots plots =
            new SpectrumPlots(excerpt, xLabel, a -> observation.velocityKms(line.wavelengthA(), a));
        Plot flux = plots.flux(visit.summary().clouds(), visit.link());
        plots.addMeasurement(flux, measurement);
        Link link = SpectrumPage.link(visit, excerpt.segment(), excerpt.rangeA());
        Text measured = LinesPage.withError(measurement.width());
        panels.add(new Panel(measurement, measured, flux, plots.residuals().orElse(null), link));
      }
    }
    return panels;
  }

  public MaskList masks() {
    return MaskList.of(visit, excerpts());
  }

  /** Each segment's width against their mean, where there are several. */
  public @Nullable Plot comparison() {
    Width mean = width.mean();
    List<SegmentWidth> measured =
        width.segments().stream()
            .filter(s -> s.width() != null && !s.width().upperLimit())
            .toList();
    if (mean == null || measured.size() < 2) {
      return null;
    }
    List<Interval> bars =
        measured.stream().map(s -> bar(Objects.requireNonNull(s.width()))).toList();
    Scale x =
        Scale.around(
            bars.stream().flatMapToDouble(b -> DoubleStream.of(b.min(), b.max())).toArray());
    Plot plot = new Plot(Text.of("*W* [mÅ]"), x, Text.EMPTY, Scale.between(0.4 - bars.size(), 0.8));
    plot.span(bar(mean).min(), bar(mean).max(), "continuum", "");
    plot.vertical(mean.milliAngstrom(), "continuum");
    plot.key("line continuum", Text.of("mean ± 1*σ*"));
    for (int i = 0; i < bars.size(); i++) {
      SegmentWidth measurement = measured.get(i);
      plot.stroke(bars.get(i).min(), -i, bars.get(i).max(), -i, "ink");
      plot.mark(
          bars.get(i).centre(),
          -i,
          "",
          measurement.used() ? "ink" : "hollow ink",
          measurement.reason(),
          null);
      plot.mark(bars.get(i).centre(), 0.1 - i, measurement.segment(), "above ink", "", null);
    }
    return plot;
  }

  public PageTable<SegmentWidth> segments() {
    return new PageTable<>("segments", width.segments())
        .text("segment", "Segment", SegmentWidth::segment)
        .text("technique", "Technique", SegmentWidth::technique)
        .with(table -> LinesPage.widthColumns(table, SegmentWidth::width))
        .number("noise_error_mA", "Noise [mÅ]", 2, SegmentWidth::noiseErrorMilliAngstrom)
        .number(
            "continuum_error_mA", "Continuum [mÅ]", 2, SegmentWidth::continuumErrorMilliAngstrom)
        .data("window_from_A", s -> s.windowA() == null ? null : s.windowA().min())
        .data("window_to_A", s -> s.windowA() == null ? null : s.windowA().max())
        .with(table -> LinesPage.usedColumn(table, SegmentWidth::used))
        .text("reason", "Why", SegmentWidth::reason)
        .styled("remark")
        .data("upper_limit", s -> LinesPage.isLimit(s.width()));
  }

  @Override
  List<Result> shown() {
    return Results.of(visit, Quantities.levelColumn(width.j())::equals);
  }

  @Override
  List<Tabular> tables() {
    record Term(String segment, SegmentWidth.Gaussian gaussian) {}
    List<Term> terms =
        width.segments().stream()
            .flatMap(s -> s.gaussians().stream().map(gaussian -> new Term(s.segment(), gaussian)))
            .toList();
    return List.of(
        segments(),
        LinesPage.table(visit, List.of(width)),
        new PageTable<>("gaussians", terms)
            .data("segment", Term::segment)
            .data("label", term -> term.gaussian.label())
            .data("centre_A", term -> term.gaussian.centreA())
            .data("sigma_A", term -> term.gaussian.sigmaA())
            .data("depth", term -> term.gaussian.depth()),
        PixelTable.of(excerpts()));
  }

  @Override
  void describe(Json json) {
    json.put("line", line.name()).put("f", line.f()).put("gamma_per_s", line.gammaPerS());
  }

  private List<SpectrumStretch> excerpts() {
    return width.segments().stream().flatMap(s -> excerpt(s).stream()).toList();
  }

  /** Nothing for a row of a table of widths. */
  private Optional<SpectrumStretch> excerpt(SegmentWidth measurement) {
    Observation observation = visit.sightline().observation();
    Cloud cloud = visit.summary().cloud(visit.component().name()).orElseThrow();
    if (observation == null || cloud.entry() != Cloud.Entry.SPECTRA) {
      return Optional.empty();
    }
    double centreA = observation.observedA(line.wavelengthA(), cloud.bestVelocityKms());
    Interval windowA = measurement.windowA();
    double reachA =
        windowA == null ? 0 : Math.max(windowA.max() - centreA, centreA - windowA.min());
    double halfA =
        Math.max(centreA * HALF_VIEW_KMS / Observation.LIGHT_KMS, WINDOWS_IN_VIEW * reachA);
    Interval rangeA = new Interval(centreA - halfA, centreA + halfA);
    return observation
        .segment(measurement.segment())
        .map(
            segment ->
                SpectrumStretch.of(
                    visit.sightline(), segment, rangeA, measurement.continuumFirstPixel()));
  }

  private static Interval bar(Width width) {
    double error = width.errorMilliAngstrom();
    return new Interval(width.milliAngstrom() - error, width.milliAngstrom() + error);
  }
}
