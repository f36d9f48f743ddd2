package org.h2arc.web.page;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Segment;
import org.h2arc.store.text.Numbers;
import org.h2arc.web.data.DataTable;
import org.h2arc.web.data.Json;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.page.Navigation.Choice;
import org.h2arc.web.plot.Excerpt;
import org.h2arc.web.plot.Identification;
import org.h2arc.web.plot.Plot;
import org.h2arc.web.plot.SpectrumPlots;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.Refusal;
import org.h2arc.web.route.Route;

/** One segment, or a range of it. Zooming and panning ask for this page again. */
public final class SpectrumPage extends Page {
  private static final Interval ANY_WAVELENGTH_A = new Interval(0, 1e6);

  private final Segment segment;
  private final Interval wholeA;
  private final Excerpt excerpt;

  SpectrumPage(Visit visit) {
    super(visit);
    segment = visit.pick("segment", segments(visit), Segment::name);
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    wholeA = new Interval(wavelengthA[0], wavelengthA[wavelengthA.length - 1]);
    Interval rangeA =
        new Interval(
            visit.number("from", ANY_WAVELENGTH_A).orElse(wholeA.min()),
            visit.number("to", ANY_WAVELENGTH_A).orElse(wholeA.max()));
    if (rangeA.length() <= 0) {
      throw Refusal.badRequest(
          "The wavelength from must be less than to. This segment covers %s to %s Å."
              .formatted(angstroms(wholeA.min()), angstroms(wholeA.max())));
    }
    excerpt = Excerpt.of(visit.sightline(), segment, rangeA, null);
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

  public Interval rangeA() {
    return excerpt.rangeA();
  }

  public List<Choice> choices() {
    return segments(visit).stream()
        .map(Segment::name)
        .map(
            name ->
                new Choice(
                    Text.literal(name),
                    visit.to(Route.SPECTRUM).with("segment", name),
                    name.equals(segment.name())))
        .toList();
  }

  public SpectrumPlots plots() {
    return new SpectrumPlots(
        excerpt, Text.of("Observed wavelength [Å]"), DoubleUnaryOperator.identity());
  }

  public Plot flux(SpectrumPlots plots) {
    return plots.flux(visit.summary().clouds(), visit.link());
  }

  public DataTable<Calibration> calibrations() {
    return new DataTable<>("calibrations", excerpt.calibrations())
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
        new DataTable<>("masks", excerpt.masks())
            .data("from_A", mask -> mask.wavelengthA().min())
            .data("to_A", mask -> mask.wavelengthA().max())
            .data("kind", Mask::kind)
            .data("label", Mask::label),
        new DataTable<>("identifications", excerpt.identifications())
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
