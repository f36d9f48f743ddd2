package org.h2arc.builder.firstpass;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.continuum.RoughContinuum;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineList.AirglowLine;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Transition;

/**
 * An observation made ready for rough estimates. The search and the widths can share one. It never
 * sees a recipe's masks, which therefore change only their own surroundings.
 */
public final class FirstPass {
  /** A segment, decoded and roughly normalised, with the airglow that it shows. */
  public record Prepared(Pixels pixels, RoughContinuum rough, List<AirglowLine> airglow) {
    static Prepared of(Segment segment, LineList lines) {
      Pixels pixels = new Pixels(segment);
      RoughContinuum rough = new RoughContinuum(pixels);
      return new Prepared(pixels, rough, Airglow.in(pixels, rough, lines));
    }
  }

  /** A cloud to estimate. */
  public record Placed(String name, double velocityKms) {}

  /** Atomic gas at rest lies on every sightline, whatever the recipe lists. */
  private static final String LOCAL_GAS = "local";

  /** Beyond the bands: room for the fastest component that a recipe may have. */
  private static final double MARGIN_KMS = 32_000;

  private final Observation observation;
  private final LineList lines;
  private final List<Prepared> segments;
  private final Overview overview;
  private final List<LineGroup> levels;
  private final List<LineGroup> ions;

  public FirstPass(Observation observation, LineList allLines) {
    this.observation = observation;
    this.lines = LineCatalogue.forWidths(observation, allLines);
    segments =
        observation.segments().parallelStream()
            .filter(segment -> segment.wavelengthA().length() > 1)
            .map(segment -> Prepared.of(segment, lines))
            .toList();
    Interval bands = Positions.of(bandsA());
    overview =
        new Overview(
            segments,
            typicalResolutionKms(),
            Positions.around(bands.centre(), bands.length() / 2 + MARGIN_KMS));
    levels = LineGroup.levels(lines);
    ions = LineGroup.ions(lines);
  }

  public LineList lines() {
    return lines;
  }

  public List<Prepared> segments() {
    return segments;
  }

  public Overview overview() {
    return overview;
  }

  /** Where the lines of H2 are observed, at zero velocity. */
  public Interval bandsA() {
    List<Transition> h2 = lines.h2();
    return new Interval(
        observation.observedA(h2.get(0).wavelengthA(), 0),
        observation.observedA(h2.get(h2.size() - 1).wavelengthA(), 0));
  }

  public boolean holdsBands() {
    return !inBands().isEmpty();
  }

  /** What a velocity adds to a line's position at rest. */
  public double shiftKms(double velocityKms) {
    return Positions.of(observation.observedA(1, velocityKms));
  }

  /** No lines at all, to add to. */
  public ExpectedLines nothing() {
    return new ExpectedLines(List.of(), overview.resolutionKms());
  }

  /** The atomic lines of the Milky Way's nearby gas, unless one of the clouds is that gas. */
  public List<ExpectedLine> localLines(List<Placed> clouds, ExpectedLines known) {
    double shiftKms = IonFit.localShiftKms(overview, ions);
    boolean listed =
        clouds.stream()
            .anyMatch(
                cloud ->
                    Math.abs(shiftKms(cloud.velocityKms) - shiftKms) < overview.elementKms() / 2);
    return listed ? List.of() : IonFit.lines(overview, ions, LOCAL_GAS, shiftKms, known);
  }

  /** One cloud, allowing for lines that are known already. */
  public RoughCloud estimate(Placed cloud, ExpectedLines known) {
    RoughCloud h2 = levelFit(cloud).fit(known);
    return withAtoms(cloud, h2, known.and(h2.absorbing()));
  }

  /**
   * Several clouds, in the order given. They are fitted from the most damped down, so that a weak
   * cloud is not credited with the troughs that its lines lie in, and then again with all in view.
   */
  public List<RoughCloud> estimate(List<Placed> clouds) {
    List<LevelFit> fitters = clouds.stream().map(this::levelFit).toList();
    double[] damping = fitters.stream().mapToDouble(fit -> fit.damping(nothing())).toArray();
    List<Integer> order =
        IntStream.range(0, clouds.size())
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -damping[index]))
            .toList();
    RoughCloud[] fits = new RoughCloud[clouds.size()];
    ExpectedLines known = nothing();
    for (int index : order) {
      fits[index] = fitters.get(index).fit(known);
      known = known.and(fits[index].absorbing());
    }
    for (int index : order) {
      fits[index] = fitters.get(index).refit(fits[index], known);
      known = linesOf(Arrays.asList(fits));
    }
    for (int index : order) {
      fits[index] = withAtoms(clouds.get(index), fits[index], known);
    }
    return List.of(fits);
  }

  /** The H2 of a cloud whose columns, from J = 0 up, are known roughly from elsewhere. */
  public RoughCloud given(Placed cloud, double[] logN, double bKms) {
    return levelFit(cloud).given(logN, bKms);
  }

  /** All that some clouds absorb. */
  public ExpectedLines linesOf(List<RoughCloud> clouds) {
    return nothing().and(clouds.stream().flatMap(cloud -> cloud.absorbing().stream()).toList());
  }

  private LevelFit levelFit(Placed cloud) {
    return new LevelFit(overview, levels, cloud.name, shiftKms(cloud.velocityKms));
  }

  private RoughCloud withAtoms(Placed cloud, RoughCloud h2, ExpectedLines known) {
    return h2.withAtomic(
        IonFit.lines(overview, ions, cloud.name, shiftKms(cloud.velocityKms), known));
  }

  private List<Prepared> inBands() {
    Interval bands = Positions.of(bandsA());
    return segments.stream().filter(segment -> segment.pixels.extent().overlaps(bands)).toList();
  }

  /** The median over the segments that hold the H2 bands, or failing those over all. */
  private double typicalResolutionKms() {
    List<Prepared> inBands = inBands();
    double[] resolutions =
        (inBands.isEmpty() ? segments : inBands)
            .stream().mapToDouble(segment -> segment.pixels.resolutionKms()).toArray();
    return resolutions.length == 0
        ? Pixels.NARROWEST_ELEMENT_KMS
        : Math.max(5, Quantiles.median(resolutions));
  }
}
