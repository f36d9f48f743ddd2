package org.h2arc.artifacts.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.ModelledPixels;
import org.h2arc.artifacts.data.ModelledPixels.Pixel;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.figure.BandChoice.Band;
import org.h2arc.artifacts.plot.Box;
import org.h2arc.artifacts.plot.Legend;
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
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Transition;

/** Whole Lyman bands with the profile model of all clouds, as damped H2 is usually shown. */
public final class BandsFigure implements Figure {
  private static final double PANEL_PT = 76;
  private static final double RESIDUAL_PT = 24;

  /**
   * The share of a panel's height that one cloud's row of ticks takes, and the most that all may.
   */
  private static final double ROW_SHARE = 0.07;

  private static final double MOST_ROWS_SHARE = 0.4;
  private static final List<String> CLOUD_COLOURS =
      List.of(Palette.GREEN, Palette.BLUE, Palette.PURPLE, Palette.ORANGE, Palette.DARK_GREY);

  private record Row(Band band, double level, Pixel pixel) {}

  private final Subject subject;
  private final SpectrumPanels panels;

  /** Those with a velocity, from the greatest column of H2 down. */
  private final List<Cloud> clouds;

  private final Lazy<List<Band>> bands;

  public BandsFigure(Subject subject) {
    this.subject = subject;
    panels = new SpectrumPanels(subject);
    clouds =
        subject.summary().clouds().stream()
            .filter(cloud -> Double.isFinite(cloud.bestVelocityKms()))
            .sorted(Comparator.comparingDouble(cloud -> -logColumn(subject, cloud)))
            .toList();
    bands = new Lazy<>(() -> BandChoice.of(subject, clouds.get(0).bestVelocityKms()));
  }

  public static boolean hasModel(Subject subject) {
    return new SpectrumPanels(subject).hasModel();
  }

  @Override
  public Text caption() {
    return Text.of(
        "Lyman bands of H_{2} toward %s. The best-fitting model of all clouds is vermilion, and the continuum and its"
            + " 1σ band are grey. Pixels that were left out of the fit are pale blue. Each band's flux is divided by"
            + " its median continuum, and the strip below it shows the residuals in units of the error. Ticks mark"
            + " each cloud's lines, and those of %s are named above the frame.",
        subject.sightline().name(), clouds.get(0).name());
  }

  @Override
  public Sheet draw() {
    Sheet sheet = new Sheet(subject.stamp(), Sheet.PAGE_WIDTH);
    Legend legend = panels.legend();
    clouds.forEach(cloud -> legend.upright(Text.literal(cloud.name()), pen(cloud)));
    sheet.legend(legend);
    for (Band band : bands.get()) {
      sheet.take(Sheet.HEADING_ROOM);
      draw(sheet, sheet.take(PANEL_PT + RESIDUAL_PT), band);
      sheet.take(Sheet.AXIS_ROOM);
    }
    return sheet;
  }

  @Override
  public DataTable<?> data() {
    List<Row> rows = new ArrayList<>();
    for (Band band : bands.get()) {
      double level = trace(band).level();
      band.pixels().forEach(pixel -> rows.add(new Row(band, level, pixel)));
    }
    Unit flux = SpectrumPanels.fluxUnit(bands.get().stream().map(Band::segment));
    DataTable<Row> table =
        DataTable.of(rows)
            .text("band", "Lyman band of the panel", row -> row.band().name())
            .text("segment", "segment", row -> row.band().segment().name());
    return ModelledPixels.addColumns(table, Row::pixel, flux)
        .number("level", flux, "what the panel's fluxes are divided by", Row::level);
  }

  private void draw(Sheet sheet, Box box, Band band) {
    Trace trace = trace(band);
    boolean named = subject.observation().segments().size() > 1 && !band.pixels().isEmpty();
    Text title =
        named
            ? Text.of("Observed wavelength in %s [Å]", band.segment().name())
            : Text.of("Observed wavelength [Å]");
    Scale x = Scale.of(band.rangeA().min(), band.rangeA().max(), title);
    double rowShare = Math.min(ROW_SHARE, MOST_ROWS_SHARE / clouds.size());
    Scale data = SpectrumPanels.fluxScale(trace);
    Scale flux =
        Scale.of(data.min(), data.max() * (1 + rowShare * clouds.size()), data.title())
            .withStep(data.step());
    Panel panel = panels.spectrum(sheet, box, x, flux, trace, RESIDUAL_PT, under -> {});
    for (int row = 0; row < clouds.size(); row++) {
      Cloud cloud = clouds.get(row);
      double top = flux.at(1 - rowShare * (row + 1));
      double bottom = flux.at(1 - rowShare * (row + 2));
      List<List<Point>> ticks =
          lines(band, cloud).stream()
              .map(line -> observedA(line, cloud, band))
              .map(at -> List.of(new Point(at, top), new Point(at, bottom)))
              .toList();
      panel.line(Polylines.joined(ticks), pen(cloud));
    }
    List<Transition> lines = lines(band, clouds.get(0));
    panel.upperAxis(
        Text.literal(band.name()),
        lines.stream().map(line -> observedA(line, clouds.get(0), band)).toList(),
        lines.stream().map(line -> shortName(line, band)).toList());
    if (band.pixels().isEmpty()) {
      panel.annotate(Text.of("No data"), new Point(x.at(0.5), 1), Palette.DARK_GREY);
    }
  }

  /** Those of the levels analysed that fall in the band's range, the lowest levels first. */
  private List<Transition> lines(Band band, Cloud cloud) {
    int levels =
        subject.sightline().components().stream()
            .mapToInt(c -> c.likelihoods().size())
            .max()
            .orElse(0);
    return subject.sightline().lines().h2().stream()
        .filter(line -> line.j() < levels && band.rangeA().contains(observedA(line, cloud, band)))
        .sorted(Comparator.comparingInt(Transition::j))
        .toList();
  }

  private double observedA(Transition line, Cloud cloud, Band band) {
    double offsetKms =
        subject.spectroscopy().offsetKms(band.segment().name(), band.rangeA().centre());
    return subject.observation().observedA(line.wavelengthA(), cloud.bestVelocityKms() + offsetKms);
  }

  private Pen pen(Cloud cloud) {
    return Pen.solid(CLOUD_COLOURS.get(clouds.indexOf(cloud) % CLOUD_COLOURS.size()), 0.8);
  }

  /** Such as R1; a line of another band keeps that band's name. */
  private static Text shortName(Transition line, Band band) {
    return Text.literal(line.name().replace(band.name() + " ", "").replaceAll("[()]", ""));
  }

  private static Trace trace(Band band) {
    double continuum =
        new Trace(band.pixels(), Pixel::wavelengthA, 1).quantile(Pixel::continuum, 0.5);
    return Trace.relativeTo(continuum, band.pixels(), Pixel::wavelengthA);
  }

  /** Zero for a cloud that was not analysed. */
  private static double logColumn(Subject subject, Cloud cloud) {
    return subject.summary().results().stream()
        .filter(
            result ->
                result.component().equals(cloud.name())
                    && result.quantity().equals(Quantities.TOTAL_COLUMN))
        .mapToDouble(result -> result.value().median())
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
