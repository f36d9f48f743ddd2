package org.h2arc.builder.profile;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.fit.KnownMasks;
import org.h2arc.builder.profile.model.LineSite;
import org.h2arc.builder.profile.model.Weighting;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Transition;

/** Says of each line whether its core was in the fit, in which segments, and if not why not. */
final class LineFates {
  private static final String FITTED = "fitted";
  private static final String HIDDEN = "hidden by a black foreign line";

  /** A line counts if this share of the bins in its core is unmasked. */
  private static final double UNMASKED = 0.3;

  /** Foreign lines hide a core to which they let less than this share of the window's light. */
  private static final double BLACK = 0.05;

  private final JointFit fit;
  private final List<List<LineSite>> sites;

  LineFates(JointFit fit) {
    this.fit = fit;
    sites = LineSite.perWindow(fit.parameters());
  }

  /** In order of rest wavelength. */
  List<LineWidth> of(int absorber) {
    Map<Transition, Map<String, SegmentWidth>> byLine = new LinkedHashMap<>();
    fit.problem()
        .linesOf(absorber)
        .lines()
        .forEach(line -> byLine.put(line, new LinkedHashMap<>()));
    for (int w = 0; w < sites.size(); w++) {
      for (LineSite site : sites.get(w)) {
        if (site.absorber() == absorber) {
          SegmentWidth fate = inWindow(site, w);
          requireNonNull(byLine.get(site.line()))
              .merge(fate.segment(), fate, (first, second) -> first.used() ? first : second);
        }
      }
    }
    return byLine.entrySet().stream()
        .map(line -> overall(absorber, line.getKey(), List.copyOf(line.getValue().values())))
        .toList();
  }

  private LineWidth overall(int absorber, Transition line, List<SegmentWidth> segments) {
    boolean used = segments.stream().anyMatch(SegmentWidth::used);
    String reason =
        segments.stream()
            .filter(segment -> segment.used() == used)
            .map(SegmentWidth::reason)
            .findFirst()
            .orElse("no segment has a continuum here");
    return new LineWidth(
        line.name(),
        line.j(),
        used,
        reason,
        null,
        0,
        false,
        segments,
        ModelWidths.milliAngstrom(fit.parameters(), absorber, line));
  }

  private SegmentWidth inWindow(LineSite site, int w) {
    Window window = fit.problem().windows().get(w);
    Weighting weighting = fit.model().part(w).weighting();
    int[] bins = window.bins().within(site.rangeKms()).toArray();
    long unmasked = Arrays.stream(bins).filter(i -> weighting.weight()[i] > 0).count();
    boolean clear = unmasked > UNMASKED * bins.length;
    boolean used = clear && !isHidden(w, bins);
    Interval coreA = Positions.wavelengthA(site.rangeKms());
    String reason =
        KnownMasks.choice(fit.problem(), window, site)
            .filter(forced -> forced.use() == used)
            .map(forced -> (used ? "kept" : "dropped") + " by the recipe: " + forced.reason())
            .orElse(clear ? (used ? FITTED : HIDDEN) : whyNot(coreA, weighting.masks()));
    return new SegmentWidth(
        window.segmentName(),
        SegmentWidth.Technique.PROFILE,
        used,
        reason,
        null,
        null,
        null,
        coreA,
        window.firstPixel(),
        List.of());
  }

  private boolean isHidden(int w, int[] bins) {
    double[] light = fit.model().part(w).continuum().mean();
    return fit.problem().knots().get(fit.problem().windows().get(w).segment()).inForest()
        && Arrays.stream(bins).mapToDouble(i -> light[i]).reduce(0, Double::sum)
            < BLACK * bins.length;
  }

  private static String whyNot(Interval coreA, List<Mask> masks) {
    return masks.stream()
        .filter(mask -> mask.wavelengthA().overlaps(coreA))
        .min(
            Comparator.comparingDouble(
                mask -> Math.abs(mask.wavelengthA().centre() - coreA.centre())))
        .map(
            mask ->
                "masked: " + (mask.kind() == Mask.Kind.AIRGLOW ? "airglow, " : "") + mask.label())
        .orElse("no data");
  }
}
