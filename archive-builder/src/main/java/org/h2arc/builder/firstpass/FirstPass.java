package org.h2arc.builder.firstpass;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.continuum.Quantiles;
import org.h2arc.builder.continuum.RoughContinuum;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Observation;

/**
 * An observation made ready for rough estimates. The search and the widths can share one. It never
 * sees a recipe's masks, which therefore change only their own surroundings.
 */
public final class FirstPass {
  /** A segment, decoded and roughly normalised. */
  public record Prepared(Pixels pixels, RoughContinuum rough) {}

  /** A cloud to estimate. */
  public record Placed(String name, double velocityKms) {}

  /** Atomic gas at rest lies on every sightline, whatever the recipe lists. */
  private static final String LOCAL_GAS = "local";

  private final Observation observation;
  private final LineList lines;
  private final List<Prepared> segments;
  private final Overview overview;
  private final List<Species> levels;
  private final List<Species> ions;

  public FirstPass(Observation observation, LineList lines) {
    this.observation = observation;
    this.lines = lines;
    segments =
        observation.segments().parallelStream()
            .filter(segment -> segment.wavelengthA().length() > 1)
            .map(Pixels::new)
            .map(pixels -> new Prepared(pixels, new RoughContinuum(pixels)))
            .toList();
    overview = new Overview(segments, typicalResolutionKms(), lines);
    levels = Species.levels(lines);
    ions = Species.ions(lines);
  }

  public Observation observation() {
    return observation;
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

  /** What a velocity adds to a line's position at rest. */
  public double shiftKms(double velocityKms) {
    return Positions.of(observation.observedA(1, velocityKms));
  }

  /** No lines at all, to add to. */
  public ExpectedLines nothing() {
    return new ExpectedLines(List.of(), overview.resolutionKms());
  }

  /** The atomic lines of the gas at rest. */
  public List<ExpectedLine> localLines(ExpectedLines known) {
    return IonFit.lines(overview, ions, LOCAL_GAS, 0, known);
  }

  /** One cloud, allowing for lines that are known already. */
  public RoughCloud estimate(Placed cloud, ExpectedLines known) {
    RoughCloud h2 = estimateH2(cloud, known);
    return withAtoms(cloud, h2, known.and(h2.absorbing()));
  }

  /**
   * Several clouds, in the order given. They are fitted from the strongest down, so that a weak
   * cloud is not credited with the troughs that its lines lie in.
   */
  public List<RoughCloud> estimate(List<Placed> clouds) {
    List<RoughCloud> fits = new ArrayList<>();
    List<Integer> order = new ArrayList<>();
    for (Placed cloud : clouds) {
      order.add(fits.size());
      fits.add(estimateH2(cloud, nothing()));
    }
    order.sort(Comparator.comparingDouble(index -> -totalWidthKms(fits.get(index))));
    ExpectedLines known = nothing();
    for (int index : order) {
      if (!known.all().isEmpty()) {
        fits.set(index, estimateH2(clouds.get(index), known));
      }
      known = known.and(fits.get(index).absorbing());
    }
    for (int index : order) {
      fits.set(index, withAtoms(clouds.get(index), fits.get(index), known));
    }
    return List.copyOf(fits);
  }

  private RoughCloud estimateH2(Placed cloud, ExpectedLines known) {
    return new LevelFit(overview, levels, cloud.name, shiftKms(cloud.velocityKms), known).fit();
  }

  private RoughCloud withAtoms(Placed cloud, RoughCloud h2, ExpectedLines known) {
    return h2.withAtomic(
        IonFit.lines(overview, ions, cloud.name, shiftKms(cloud.velocityKms), known));
  }

  private static double totalWidthKms(RoughCloud cloud) {
    return cloud.h2().stream().mapToDouble(line -> line.expected().widthKms()).sum();
  }

  /** The median over the segments that hold the H2 bands, or failing those over all. */
  private double typicalResolutionKms() {
    Interval bands =
        Positions.of(new Interval(observation.observedA(912, 0), observation.observedA(1120, 0)));
    List<Prepared> inBands =
        segments.stream().filter(segment -> segment.pixels.extent().overlaps(bands)).toList();
    double[] resolutions =
        (inBands.isEmpty() ? segments : inBands)
            .stream().mapToDouble(segment -> segment.pixels.resolutionKms()).toArray();
    return resolutions.length == 0 ? 20 : Math.max(5, Quantiles.median(resolutions));
  }
}
