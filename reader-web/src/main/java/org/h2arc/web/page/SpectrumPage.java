package org.h2arc.web.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Segment;
import org.h2arc.store.text.Numbers;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.page.Navigation.Choice;
import org.h2arc.web.plot.Identification;
import org.h2arc.web.plot.Plot;
import org.h2arc.web.plot.SpectrumPlots;
import org.h2arc.web.plot.SpectrumStretch;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.Refusal;
import org.h2arc.web.route.Route;

/** One segment, or a range of it. Zooming and panning ask for this page again. */
public final class SpectrumPage extends Page {
  private static final Interval ANY_WAVELENGTH_A = new Interval(0, 1e6);

  /** The last digit of a wavelength in an address. */
  private static final double ROUNDING_A = 0.001;

  /** A published copy cannot zoom, so it has a page for each run of this many pixels. */
  private static final int STRETCH_PIXELS = 800;

  /** What a stretch repeats of each neighbour, so that a line at its edge is seen whole. */
  private static final int STRETCH_MARGIN_PIXELS = 100;

  private final Segment segment;
  private final Interval wholeA;
  private final SpectrumStretch excerpt;
  private final String mistake;

  SpectrumPage(Visit visit) {
    super(visit);
    segment = visit.pick("segment", segments(visit), Segment::name);
    wholeA = extentA(segment);
    Interval rangeA = wholeA;
    String refused = "";
    try {
      rangeA = askedRangeA(visit, wholeA);
    } catch (Refusal refusal) {
      if (visit.link().notation() != Notation.HTML) {
        throw refusal;
      }
      refused = String.valueOf(refusal.getMessage());
    }
    mistake = refused;
    excerpt = SpectrumStretch.of(visit.sightline(), segment, rangeA, null);
  }

  private static Interval askedRangeA(Visit visit, Interval wholeA) {
    Interval rangeA =
        new Interval(
            visit.number("from", ANY_WAVELENGTH_A).orElse(wholeA.min()),
            visit.number("to", ANY_WAVELENGTH_A).orElse(wholeA.max()));
    if (rangeA.length() <= 0) {
      throw Refusal.badRequest(
          "The first wavelength must be less than the second. " + coverage(wholeA));
    }
    return rangeA;
  }

  private static Interval extentA(Segment segment) {
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    return new Interval(wavelengthA[0], wavelengthA[wavelengthA.length - 1]);
  }

  private static String coverage(Interval wholeA) {
    return "This segment covers %s to %s Å."
        .formatted(angstroms(wholeA.min()), angstroms(wholeA.max()));
  }

  /** For the address of a range, that of the stretch which is centred nearest to it. */
  public static Link nearestStretch(Visit visit) {
    Segment segment = visit.pick("segment", segments(visit), Segment::name);
    double centreA = askedRangeA(visit, ANY_WAVELENGTH_A).centre();
    Interval nearest =
        Collections.min(
            stretchesA(segment), Comparator.comparingDouble(a -> Math.abs(a.centre() - centreA)));
    return link(visit, segment.name(), nearest);
  }

  private static List<Interval> stretchesA(Segment segment) {
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    int last = wavelengthA.length - 1;
    long count = 1L + last / STRETCH_PIXELS;
    List<Interval> stretches = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      int from = (int) Math.max(0, last * i / count - STRETCH_MARGIN_PIXELS);
      int to = (int) Math.min(last, last * (i + 1) / count + STRETCH_MARGIN_PIXELS);
      stretches.add(new Interval(wavelengthA[from], wavelengthA[to]));
    }
    return stretches;
  }

  static List<Segment> segments(Visit visit) {
    return Objects.requireNonNull(visit.sightline().observation()).segments();
  }

  static Link link(Visit visit, String segment, Interval rangeA) {
    return visit
        .to(Route.SPECTRUM)
        .with("segment", segment)
        .asking("from", angstroms(rangeA.min()))
        .asking("to", angstroms(rangeA.max()));
  }

  public static String angstroms(double wavelengthA) {
    return Numbers.fixed(wavelengthA, 3);
  }

  @Override
  public Text title() {
    return Text.of("Spectrum: %s", segment.name());
  }

  public Segment segment() {
    return segment;
  }

  public Interval wholeA() {
    return wholeA;
  }

  @Override
  public int status() {
    return mistake.isEmpty() ? super.status() : 400;
  }

  /** What is wrong with the range that was asked for, or nothing. */
  public String complaint() {
    if (!mistake.isEmpty()) {
      return mistake + " The whole segment is shown.";
    }
    return excerpt.pixels().isEmpty() ? "No pixel lies in this range. " + coverage(wholeA) : "";
  }

  /** What the form shows for one end of the range: a mistake stays, to be mended. */
  public String field(String end) {
    double shownA = end.equals("from") ? excerpt.rangeA().min() : excerpt.rangeA().max();
    return visit.parameter(end).filter(typed -> !mistake.isEmpty()).orElse(angstroms(shownA));
  }

  /** Another segment opens on the same range, if it has pixels there. */
  public List<Choice> choices() {
    Interval rangeA = excerpt.rangeA();
    boolean zoomed = rangeA.length() < wholeA.length() - 2 * ROUNDING_A;
    List<Choice> choices = new ArrayList<>();
    for (Segment other : segments(visit)) {
      Link link =
          zoomed && extentA(other).overlaps(rangeA)
              ? link(visit, other.name(), rangeA)
              : visit.to(Route.SPECTRUM).with("segment", other.name());
      choices.add(
          new Choice(Text.literal(other.name()), link, other.name().equals(segment.name())));
    }
    return choices;
  }

  /** The whole segment, then each stretch of it. */
  public List<Choice> stretches() {
    List<Choice> choices = new ArrayList<>();
    choices.add(
        new Choice(Text.of("All"), visit.to(Route.SPECTRUM), visit.link().query().isEmpty()));
    for (Interval stretchA : stretchesA(segment)) {
      Link link = link(visit, segment.name(), stretchA);
      Text label =
          Text.of("%s–%s", PageTable.fixed(stretchA.min(), 0), PageTable.fixed(stretchA.max(), 0));
      choices.add(new Choice(label, link, link.query().equals(visit.link().query())));
    }
    return choices;
  }

  public MaskList masks() {
    return MaskList.of(visit, List.of(excerpt));
  }

  public SpectrumPlots plots() {
    return new SpectrumPlots(
        excerpt, Text.of("Observed wavelength [Å]"), DoubleUnaryOperator.identity());
  }

  public Plot flux(SpectrumPlots plots) {
    return plots.flux(visit.summary().clouds(), visit.link());
  }

  public PageTable<Calibration> calibrations() {
    return new PageTable<>("calibrations", excerpt.calibrations())
        .number("from_A", "From [Å]", 1, region -> region.wavelengthA().min())
        .number("to_A", "To [Å]", 1, region -> region.wavelengthA().max())
        .number("offset_kms", "Velocity offset [km s^{−1}]", 1, Calibration::offsetKms)
        .number("offset_error_kms", "Error", 1, Calibration::offsetErrorKms)
        .number("offset_lines", "From lines", 0, Calibration::offsetLines)
        .number("noise_factor", "Errors scaled by", 2, Calibration::noiseFactor);
  }

  /** The whole segment's, so that a page's links stay the same while its plot is zoomed. */
  @Override
  public Link twinLink(Notation notation) {
    return visit.to(Route.SPECTRUM).as(notation);
  }

  @Override
  List<Tabular> tables() {
    return List.of(
        PixelTable.of(List.of(excerpt)),
        new PageTable<>("masks", excerpt.masks())
            .data("from_A", mask -> mask.wavelengthA().min())
            .data("to_A", mask -> mask.wavelengthA().max())
            .data("kind", Mask::kind)
            .data("label", Mask::label),
        new PageTable<>("identifications", excerpt.identifications())
            .data("component", Identification::component)
            .data("line", id -> id.line().name())
            .data("wavelength_A", Identification::wavelengthA)
            .data("used", Identification::isUsed),
        calibrations());
  }

  @Override
  void describe(Json json) {
    json.put("segment", segment.name()).put("flux_unit", segment.fluxUnit());
    json.put("resolution_kms", segment.resolutionKms());
  }
}
