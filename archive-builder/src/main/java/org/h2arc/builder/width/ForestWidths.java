package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.ExpectedLines;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.firstpass.FirstPass.Placed;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.builder.forest.NormalisedSegment;
import org.h2arc.builder.forest.NormalisedSpectrum;
import org.h2arc.builder.forest.PatternMatcher;
import org.h2arc.builder.forest.PatternMatcher.Match;
import org.h2arc.builder.forest.Windows;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.SelectionSettings.ForcedLine;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.store.model.VelocitySearch;

/**
 * The widths method in a Lyman forest, where no line has a clean continuum beside it and no error
 * is Gaussian. A width is all that is absorbed in a window, and the likelihood allows for the
 * foreign part of it.
 */
@API(status = API.Status.INTERNAL)
public final class ForestWidths {
  /** Real clouds have more than one b, and lie a little off their window's centre. */
  private static final double MODEL_ERROR = 0.04;

  /** Each length of window needs its own statistics, so lengths grow by this factor. */
  private static final double WINDOW_GROWTH = 1.5;

  /** Other H2 blends a line if it takes this share of the window, twice the continuum's error. */
  private static final double BLEND_DEPTH = 2 * NormalisedSegment.CONTINUUM_ERROR;

  /** What the forest says of one component. */
  public record Measured(
      String component,
      List<LineWidth> widths,
      List<LevelLikelihood> likelihoods,
      List<DetectionTest> tests,
      List<Notice> notices) {}

  private final FirstPass firstPass;
  private final Recipe recipe;
  private final Matches matches;
  private final NormalisedSpectrum spectrum;
  private final ForestClouds clouds;
  private final Map<Double, Windows> windowsByLength = new HashMap<>();

  public ForestWidths(FirstPass firstPass, Recipe recipe, VelocitySearch search) {
    this.firstPass = firstPass;
    this.recipe = recipe;
    double elementKms = firstPass.overview().elementKms();
    matches = new Matches(recipe, search.peaks(), elementKms);
    List<Placed> places = matches.everyCloud(recipe.selection().fitOffsets());
    DoubleSummaryStatistics velocities =
        places.stream().mapToDouble(Placed::velocityKms).summaryStatistics();
    spectrum =
        new NormalisedSpectrum(
            firstPass, recipe.selection(), new Interval(velocities.getMin(), velocities.getMax()));
    clouds = new ForestClouds(new PatternMatcher(spectrum), places, Matches.SAME * elementKms);
  }

  /** Whether a recipe has lines to measure that may lie in a forest. */
  public static boolean suit(FirstPass firstPass, Recipe recipe) {
    return NormalisedSpectrum.mayHoldForest(firstPass) && !Roster.fromSpectra(recipe).isEmpty();
  }

  /** Whether the spectrum shows a forest, or has too little room between the H2 to tell. */
  public boolean isNeeded() {
    return !spectrum.isClear(clouds.transmission());
  }

  /** The components that enter from the spectra, in the recipe's order. */
  public List<Measured> measure() {
    return Roster.fromSpectra(recipe).stream().map(name -> measure(clouds.get(name))).toList();
  }

  public Spectroscopy spectroscopy() {
    List<NormalisedSegment> segments = spectrum.segments();
    double offsetKms = recipe.selection().fitOffsets() ? matches.meanOffsetKms() : 0;
    return new Spectroscopy(
        Method.WIDTHS,
        segments.stream().flatMap(segment -> segment.mask().archived().stream()).toList(),
        segments.stream().map(segment -> calibration(segment.pixels(), offsetKms)).toList(),
        segments.stream().map(segment -> segment.archived(spectrum.range())).toList(),
        List.of());
  }

  /** Those that concern no one component. */
  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>(List.of(ForestWidthNotices.method()));
    matches.unlisted().forEach(peak -> notices.add(WidthNotices.unlisted(peak)));
    return notices;
  }

  private static Calibration calibration(Pixels pixels, double offsetKms) {
    return new Calibration(
        pixels.name(),
        Positions.wavelengthA(pixels.extent()),
        Math.rint(10 * offsetKms) / 10 + 0.0,
        0,
        0,
        1);
  }

  private Measured measure(ForestClouds.Tested cloud) {
    String name = cloud.place().name();
    boolean real = cloud.test().passed();
    RoughCloud expected = expected(name, cloud.match());
    List<RoughCloud> absorbing = new ArrayList<>(real ? List.of(expected) : List.of());
    clouds.othersThan(cloud.place()).forEach(other -> absorbing.add(expected("", other)));
    ExpectedLines known = firstPass.linesOf(absorbing);
    PatternMatcher claims = clouds.without(clouds.real());
    ForestWidthNotices notices = new ForestWidthNotices(name, cloud.test());
    List<DetectionTest> tests = new ArrayList<>(List.of(cloud.test()));
    List<LineWidth> widths = new ArrayList<>();
    List<LevelLikelihood> likelihoods = new ArrayList<>();
    boolean anyDetected = false;
    for (int j = 0; j <= recipe.grid().jMax(); j++) {
      List<ForestLine> lines = lines(expected, j, real, known);
      ForestLevel level = level(j, lines);
      if ((real && expected.tooDamped(j)) || level.looksDamped()) {
        notices.tooDamped(j, level.showsSignal() ? level.bestLogN() : expected.highestLogN());
        lines = lines.stream().map(line -> line.rejected(LineMeasurer.TOO_DAMPED)).toList();
        level = level(j, lines);
      } else if (level.hasOnlyBounds()) {
        notices.allBlended(j);
      }
      boolean detected = false;
      if (level.showsSignal()) {
        DetectionTest test = level.test(claims::isClaimed, firstPass.overview().elementKms());
        tests.add(test);
        detected = real && test.passed();
        if (!detected) {
          notices.doubt(j, recipe.selection().scaleErrors());
          detected = !recipe.selection().scaleErrors();
        }
      }
      anyDetected |= detected;
      likelihoods.add(detected ? level.atFaceValue() : level.asLimit());
      for (ForestLine line : lines) {
        widths.add(line.archived(inSegments(line), detected ? level.bestTransmission(line) : 1));
      }
    }
    List<Notice> all = new ArrayList<>(notices.all(likelihoods, anyDetected));
    matches.unresolvedFrom(name).forEach(other -> all.add(WidthNotices.unresolved(name, other)));
    return new Measured(name, widths, likelihoods, tests, all);
  }

  private ForestLevel level(int j, List<ForestLine> lines) {
    return new ForestLevel(
        j,
        lines.stream().filter(ForestLine::used).toList(),
        recipe.grid(),
        spectrum.blurSigmaKms());
  }

  private RoughCloud expected(String name, Match match) {
    return firstPass.given(
        new Placed(name, match.velocityKms()),
        match.cloud().logNByLevel(firstPass.lines()),
        match.cloud().bKms());
  }

  /** A level's lines that fall within the spectra. Those of no real cloud get the least window. */
  private List<ForestLine> lines(RoughCloud cloud, int j, boolean real, ExpectedLines known) {
    List<ForestLine> lines = new ArrayList<>();
    for (RoughCloud.H2Line h2 : cloud.h2()) {
      ExpectedLine line = h2.expected();
      if (h2.transition().j() == j && !holding(line.position()).isEmpty()) {
        Windows windows = windows(real && !line.tooDamped() ? spanKms(line) : 0);
        Optional<ForcedLine> ruling = ruling(h2, cloud.name());
        boolean kept = ruling.filter(ForcedLine::use).isPresent();
        String rejection =
            ruling.isPresent() && !kept
                ? "dropped by the recipe: " + ruling.get().reason()
                : rejection(line, real, windows);
        lines.add(
            new ForestLine(
                h2.transition(),
                line.position(),
                windows,
                !kept && blended(line, windows, known),
                rejection));
      }
    }
    return lines;
  }

  /** A window takes in all segments, so a ruling on one holds for all. A drop comes first. */
  private Optional<ForcedLine> ruling(RoughCloud.H2Line line, String component) {
    return holding(line.expected().position()).stream()
        .flatMap(
            segment ->
                recipe
                    .selection()
                    .rulingOn(line.transition().name(), component, segment.pixels().name())
                    .stream())
        .min(Comparator.comparing(ForcedLine::use));
  }

  private String rejection(ExpectedLine line, boolean real, Windows windows) {
    Interval window = Positions.around(line.position(), windows.lengthKms() / 2);
    if (real && line.tooDamped()) {
      return LineMeasurer.TOO_DAMPED;
    } else if (windows.flux(line.position()).known()) {
      return "";
    }
    return spectrum.meanFlux(window).known()
        ? LevelWidths.TOO_NOISY
        : Obstacles.inWindow(holding(line.position()).get(0).mask(), window);
  }

  private boolean blended(ExpectedLine line, Windows windows, ExpectedLines known) {
    Interval window = Positions.around(line.position(), windows.lengthKms() / 2);
    double resolutionKms = firstPass.overview().resolutionKms();
    double othersKms =
        known.touching(window).stream()
            .filter(other -> !other.label().equals(line.label()))
            .mapToDouble(other -> other.widthWithin(window, resolutionKms))
            .reduce(0, Double::sum);
    return othersKms > BLEND_DEPTH * window.length();
  }

  /** Holds nine tenths of the line or more. */
  private double spanKms(ExpectedLine line) {
    return 1.5 * Normal.FWHM_PER_SIGMA * line.sigmaKms(firstPass.overview().resolutionKms());
  }

  private Windows windows(double leastKms) {
    double lengthKms = firstPass.overview().elementKms();
    while (lengthKms < leastKms) {
      lengthKms *= WINDOW_GROWTH;
    }
    return windowsByLength.computeIfAbsent(
        lengthKms, length -> new Windows(spectrum, length, MODEL_ERROR, clouds.transmission()));
  }

  private List<NormalisedSegment> holding(double position) {
    return spectrum.segments().stream()
        .filter(segment -> segment.pixels().extent().contains(position))
        .toList();
  }

  private List<SegmentWidth> inSegments(ForestLine line) {
    return spectrum.segments().stream()
        .filter(segment -> segment.pixels().extent().overlaps(line.window()))
        .map(segment -> line.in(segment, segment.pixels().indexAt(spectrum.range().min())))
        .toList();
  }
}
