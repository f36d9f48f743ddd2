package org.h2arc.web.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Route;

/** An excerpt of a spectrum and, under the profile method, its residuals. */
public final class SpectrumPlots {
  /** About one to a pixel of a large screen. */
  private static final int MOST_BINS = 1500;

  /** The share of a wide plot's width, and of a narrow one's, that a line's name takes. */
  private static final double NAME_SHARE_WIDE = 0.07;

  private static final double NAME_SHARE_NARROW = 0.2;

  /** The share of the height that one component's row of ticks and names takes. */
  private static final double ROW_SHARE = 0.085;

  private static final double MOST_ROWS_SHARE = 0.5;
  private static final double RESIDUAL_LIMIT = 5;

  private final SpectrumStretch excerpt;
  private final Text xLabel;
  private final DoubleUnaryOperator toX;
  private final int binSize;
  private final Bins bins;
  private final double[] xs;
  private final Scale x;
  private final double fluxCeiling;
  private final int fluxExponent;

  /** The function turns a wavelength into the unit of the x axis. */
  public SpectrumPlots(SpectrumStretch excerpt, Text xLabel, DoubleUnaryOperator toX) {
    this.excerpt = excerpt;
    this.xLabel = xLabel;
    this.toX = toX;
    binSize = 1 + excerpt.pixels().size() / MOST_BINS;
    bins = Bins.of(excerpt.pixels(), binSize);
    xs = Plot.mapped(bins.wavelengthA(), toX);
    Interval rangeA = excerpt.rangeA();
    x = Scale.between(toX.applyAsDouble(rangeA.min()), toX.applyAsDouble(rangeA.max()));
    fluxCeiling = ceiling(bins);
    int exponent = (int) Math.floor(StrictMath.log10(fluxCeiling));
    fluxExponent = Math.abs(exponent) <= 2 ? 0 : exponent;
  }

  /** How many pixels each step of the histogram averages. */
  public int binSize() {
    return binSize;
  }

  /** The flux under a row of ticks for each cloud. */
  public Plot flux(List<Cloud> clouds, Link here) {
    List<Cloud> rows = clouds.stream().filter(cloud -> cloud.velocityKms() != null).toList();
    double rowShare = Math.min(ROW_SHARE, MOST_ROWS_SHARE / rows.size());
    double top = inUnit(fluxCeiling) / (1 - rowShare * rows.size());
    Plot plot = new Plot(xLabel, x, fluxLabel(), Scale.between(-0.06 * top, top));
    excerpt.masks().forEach(mask -> shade(plot, mask));
    plot.horizontal(0, "guide");
    plot.steps(xs, inUnit(bins.error()), "error");
    plot.steps(xs, inUnit(bins.flux()), "data");
    plot.key("line data", Text.of("flux"));
    plot.key("line error", Text.of("error"));
    plot.band(xs, inUnit(bins.continuum()), inUnit(bins.continuumSigma()), "continuum");
    curve(plot, bins.continuum(), "continuum", "continuum ± 1*σ*");
    curve(plot, bins.model(), "fit", "profile model");
    for (int row = 0; row < rows.size(); row++) {
      Scale heights = Scale.between(top * (1 - rowShare * (row + 1)), top * (1 - rowShare * row));
      identify(plot, rows.get(row).name(), Plot.colour(row), heights, here);
    }
    return plot;
  }

  /** Adds the window that gave a width, and the Gaussians if there were any. */
  public void addMeasurement(Plot plot, SegmentWidth measurement) {
    Interval windowA = measurement.windowA();
    if (windowA == null) {
      return;
    }
    plot.vertical(toX.applyAsDouble(windowA.min()), "window");
    plot.vertical(toX.applyAsDouble(windowA.max()), "window");
    plot.key("line window", Text.of("window"));
    List<SegmentWidth.Gaussian> gaussians = measurement.gaussians();
    if (gaussians.size() > 1) {
      curve(plot, absorbed(gaussians.subList(0, 1), windowA), "fit own", "this line alone");
    }
    if (!gaussians.isEmpty()) {
      curve(plot, absorbed(gaussians, windowA), "fit", "Gaussian fit");
    }
  }

  public Optional<Plot> residuals() {
    if (!hasNumbers(bins.residual())) {
      return Optional.empty();
    }
    Scale y = Scale.between(-RESIDUAL_LIMIT, RESIDUAL_LIMIT);
    Plot plot = new Plot(xLabel, x, Text.of("Residual / *σ*"), y);
    plot.band(new double[] {x.min(), x.max()}, new double[2], new double[] {1, 1}, "continuum");
    plot.horizontal(0, "guide");
    plot.steps(xs, bins.residual(), "data");
    return Optional.of(plot);
  }

  private double[] absorbed(List<SegmentWidth.Gaussian> gaussians, Interval windowA) {
    double[] flux = new double[bins.count()];
    for (int i = 0; i < flux.length; i++) {
      double wavelengthA = bins.wavelengthA()[i];
      double depth = gaussians.stream().mapToDouble(g -> g.depthAt(wavelengthA)).sum();
      flux[i] = windowA.contains(wavelengthA) ? bins.continuum()[i] * (1 - depth) : Double.NaN;
    }
    return flux;
  }

  private void curve(Plot plot, double[] flux, String style, String label) {
    if (hasNumbers(flux)) {
      plot.line(xs, inUnit(flux), style);
      plot.key("line " + style, Text.of(label));
    }
  }

  private void shade(Plot plot, Mask mask) {
    String style = "mask-" + mask.kind().label();
    Interval rangeA = mask.wavelengthA();
    plot.span(
        toX.applyAsDouble(rangeA.min()), toX.applyAsDouble(rangeA.max()), style, mask.label());
    plot.key(
        "area " + style,
        mask.kind() == Mask.Kind.H2
            ? Text.of("H_{2} mask")
            : Text.of("%s mask", mask.kind().label()));
  }

  /**
   * Ticks every line, and names those that there is room for: the page's own line, then the
   * strongest first. A named line's tick reaches up to its name.
   */
  private void identify(Plot plot, String cloud, String colour, Scale heights, Link here) {
    String own =
        here.route() == Route.LINE && here.name("component").equals(cloud) ? here.name("line") : "";
    List<Identification> lines =
        excerpt.identifications().stream()
            .filter(id -> id.component().equals(cloud))
            .sorted(
                Comparator.comparing((Identification id) -> !id.line().name().equals(own))
                    .thenComparingDouble(id -> -id.logDepth()))
            .toList();
    List<Double> takenWide = new ArrayList<>();
    List<Double> takenNarrow = new ArrayList<>();
    for (Identification id : lines) {
      double at = toX.applyAsDouble(id.wavelengthA());
      boolean named = claim(takenWide, x.share(at), NAME_SHARE_WIDE);
      double tickTop = heights.min() + (named ? 0.4 : 0.25) * heights.span();
      plot.stroke(at, heights.min(), at, tickTop, colour + (id.isUsed() ? "" : " thin"));
      if (named) {
        String room = claim(takenNarrow, x.share(at), NAME_SHARE_NARROW) ? "" : " if-wide";
        String name = id.line().name();
        Link link = here.to(Route.LINE).with("component", cloud).with("line", name);
        plot.mark(
            at,
            tickTop,
            name,
            "above " + colour + room + anchor(x.share(at)),
            cloud + " " + name,
            id.width() == null ? null : link);
      }
    }
    plot.key("tick " + colour, Text.literal(cloud));
  }

  /** A name near an edge runs inward from its tick. */
  private static String anchor(double share) {
    if (Math.abs(share - 0.5) < 0.5 - NAME_SHARE_WIDE / 2) {
      return "";
    }
    return share < 0.5 ? " from-left" : " from-right";
  }

  /** Takes the room for the name of a tick here, if it is free. */
  private static boolean claim(List<Double> taken, double share, double width) {
    double inward = anchor(share).isEmpty() ? 0 : Math.copySign(width / 2, 0.5 - share);
    double centre = share + inward;
    return taken.stream().allMatch(other -> Math.abs(other - centre) >= width) && taken.add(centre);
  }

  private Text fluxLabel() {
    if (fluxExponent == 0) {
      return Text.of("Flux");
    }
    String exponent = Integer.toString(fluxExponent).replace('-', '−');
    return Text.of("Flux / 10%s", Text.styled(exponent, Text.Style.SUPERSCRIPT));
  }

  private double inUnit(double flux) {
    return flux / StrictMath.pow(10, fluxExponent);
  }

  private double[] inUnit(double[] flux) {
    double factor = inUnit(1);
    return Plot.mapped(flux, value -> value * factor);
  }

  /** Above nearly all of the flux: airglow lines may leave the plot rather than flatten it. */
  private static double ceiling(Bins bins) {
    double[] sorted = Arrays.stream(bins.flux()).filter(Double::isFinite).sorted().toArray();
    double bright = sorted.length == 0 ? 0 : sorted[(int) (0.97 * sorted.length)];
    double continuum = Arrays.stream(bins.continuum()).filter(Double::isFinite).average().orElse(0);
    double ceiling = 1.15 * Math.max(bright, continuum);
    return ceiling > 0 ? ceiling : 1;
  }

  private static boolean hasNumbers(double[] values) {
    return Arrays.stream(values).anyMatch(Double::isFinite);
  }
}
