package org.h2arc.builder.width;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.h2arc.builder.continuum.LocalContinuum;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.width.GaussianFit.Term;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.SegmentWidth.Technique;
import org.h2arc.store.model.Width;

/**
 * Settles one line's fate in one segment: integrated if it is alone and narrow or weak, fitted if
 * it is strong or mildly blended, and otherwise rejected. Strong and weak are what the first pass
 * expects of the line's whole level, not what this line happens to show.
 */
final class LineMeasurer {
  static final String BLENDED = "blended with ";

  static final String TOO_DAMPED = "too damped for a local continuum: use method = \"profile\"";

  /** The paper's 40 km/s, at which a line is no longer narrow, in resolution elements. */
  private static final double NARROW_ELEMENTS = 2;

  /** A line spans this many standard deviations at a tenth of its depth. */
  private static final double SPAN_SIGMAS = 4.29;

  /** A line expected above this significance is strong, and its centre and spread are fitted. */
  private static final double STRONG_SIGMA = 5;

  private static final double H2_CENTRE_FREEDOM_KMS = 3;
  private static final double OTHER_CENTRE_FREEDOM_KMS = 8;

  /** The line and three neighbours. */
  private static final int MAX_TERMS = 4;

  /** A fit fails if its squared residuals are this many times the noise's variance. */
  private static final double WORST_CHI_SQUARE = 3;

  private final PreparedSegment segment;
  private final LineToMeasure target;
  private final ExpectedLine line;
  private final double resolutionKms;
  private final Interval window;
  private final Obstacles obstacles;

  private LineMeasurer(PreparedSegment segment, LineToMeasure target) {
    this.segment = segment;
    this.target = target;
    line = segment.placed(target.expected());
    resolutionKms = segment.pixels.resolutionKms();
    window = Positions.around(line.position(), LineWindow.SIGMAS * line.sigmaKms(resolutionKms));
    obstacles = new Obstacles(segment, line, window);
  }

  /**
   * @param forced to measure the line if at all possible, whatever it is blended with
   */
  static SegmentWidth measure(PreparedSegment segment, LineToMeasure target, boolean forced) {
    return new LineMeasurer(segment, target).measure(forced);
  }

  private SegmentWidth measure(boolean forced) {
    Optional<String> impossible = line.tooDamped() ? Optional.of(TOO_DAMPED) : obstacles.inPixels();
    Optional<LocalContinuum> found = segment.fit.at(line.position());
    if (impossible.isPresent() || found.isEmpty()) {
      return rejected(impossible.orElse("no continuum near it"));
    }
    LocalContinuum continuum = found.get();
    LineWindow own = segment.window(continuum, window);
    Blend blend = Blend.of(target, line, window, segment.lines, resolutionKms);
    Optional<String> doubt =
        blend
            .inseparable()
            .map(other -> BLENDED + other.label())
            .or(() -> obstacles.inContinuum(continuum))
            .or(() -> obstacles.onFlanks(continuum));
    SegmentWidth result = doubt.map(this::rejected).orElseGet(() -> measure(continuum, own, blend));
    return forced && !result.used() && own.coveredKms() > 0
        ? integrated(continuum, own, "integrated despite this: " + result.reason())
        : result;
  }

  private SegmentWidth measure(LocalContinuum continuum, LineWindow own, Blend blend) {
    double noiseKms = own.integrate().noiseKms();
    List<Term> terms = blend.separable().stream().map(each -> term(each, noiseKms)).toList();
    if (terms.size() > MAX_TERMS) {
      return rejected("crowded by " + names(terms));
    }
    if (terms.size() > 1) {
      return fitted(continuum, blend.extent(), terms, "fitted together with " + names(terms));
    }
    if (!own.complete() || obstacles.holed(own.coveredKms())) {
      return fitted(continuum, window, terms, "fitted across missing pixels");
    }
    boolean narrow =
        SPAN_SIGMAS * line.sigmaKms(resolutionKms) < NARROW_ELEMENTS * segment.pixels.elementKms();
    if (terms.get(0).free() && !narrow) {
      Interval wider = Positions.around(line.position(), 0.6 * window.length());
      return fitted(continuum, wider, terms, "strong and unblended");
    }
    return integrated(continuum, own, (terms.get(0).free() ? "narrow" : "weak") + " and unblended");
  }

  private Term term(ExpectedLine expected, double noiseKms) {
    double freedom =
        expected.kind() == Mask.Kind.H2 ? H2_CENTRE_FREEDOM_KMS : OTHER_CENTRE_FREEDOM_KMS;
    return new Term(
        expected.label(),
        expected.widthKms(),
        expected.position(),
        expected.sigmaKms(resolutionKms),
        expected.widthKms() > STRONG_SIGMA * noiseKms ? freedom : 0);
  }

  private static String names(List<Term> terms) {
    return terms.stream().skip(1).map(Term::label).collect(Collectors.joining(", "));
  }

  private SegmentWidth integrated(LocalContinuum continuum, LineWindow own, String reason) {
    return measured(Technique.INTEGRATION, reason, own.integrate(), continuum, own, List.of());
  }

  private SegmentWidth fitted(
      LocalContinuum continuum, Interval extent, List<Term> terms, String reason) {
    LineWindow pixels = segment.window(continuum, extent);
    return GaussianFit.of(pixels, terms)
        .filter(fit -> fit.chiSquare() < WORST_CHI_SQUARE)
        .map(
            fit ->
                measured(
                    Technique.GAUSSIAN_FIT, reason, fit.width(), continuum, pixels, fit.terms()))
        .orElseGet(
            () ->
                rejected(
                    terms.size() > 1
                        ? "Gaussians do not fit its blend with " + names(terms)
                        : "a Gaussian does not fit it"));
  }

  private SegmentWidth measured(
      Technique technique,
      String reason,
      LineWindow.Measurement width,
      LocalContinuum continuum,
      LineWindow pixels,
      List<Term> terms) {
    double unit = Positions.milliAngstromPerKms(target.transition().wavelengthA());
    double noise = unit * width.noiseKms();
    double fromContinuum = unit * width.continuumKms();
    return new SegmentWidth(
        segment.pixels.name(),
        technique,
        true,
        reason,
        new Width(
            unit * width.kms(), Math.sqrt(noise * noise + fromContinuum * fromContinuum), false),
        noise,
        fromContinuum,
        Positions.wavelengthA(pixels.extent()),
        continuum.firstServedPixel(),
        terms.stream().map(LineMeasurer::archived).toList());
  }

  private static SegmentWidth.Gaussian archived(Term term) {
    double centreA = Positions.wavelengthA(term.position());
    return new SegmentWidth.Gaussian(
        term.label(), centreA, centreA * term.sigmaKms() / Observation.LIGHT_KMS, term.peakDepth());
  }

  private SegmentWidth rejected(String reason) {
    return new SegmentWidth(
        segment.pixels.name(),
        Technique.NONE,
        false,
        reason,
        null,
        null,
        null,
        null,
        null,
        List.of());
  }
}
