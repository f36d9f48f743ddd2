package org.h2arc.builder.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.ExpectedLines;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.builder.forest.NormalisedSpectrum;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.model.VelocitySearch.Peak;
import org.h2arc.store.text.Numbers;

/**
 * Finds clouds by sliding the pattern of H2 along the spectrum. The pattern nearly repeats from
 * line to line and band to band, so one cloud makes many peaks. The highest is taken, its lines are
 * blanked, and the search runs again: only another cloud survives that.
 */
public final class H2Search {
  /** A peak below this is not taken for a cloud. */
  static final double THRESHOLD_SIGMA = 5;

  /** The Milky Way, its high-velocity clouds and the Local Group. */
  static final double RANGE_KMS = 600;

  private static final double LISTED_SIGMA = 3.5;
  static final int MAX_CLOUDS = 8;

  private static final String BELOW_THRESHOLD =
      "below the threshold of " + Numbers.fixed(THRESHOLD_SIGMA, 0) + " sigma";

  /** The curve once one more set of lines is blanked. */
  private record Cleaning(String blanked, VelocityCurve curve) {}

  private final FirstPass firstPass;
  private final Axis velocityKms;
  private final double[] shiftsKms;
  private final List<Template> templates;
  private final Wings wings;
  private final List<Cleaning> cleanings = new ArrayList<>();
  private final List<Peak> peaks = new ArrayList<>();
  private Contrast contrast;

  private H2Search(FirstPass firstPass) {
    this.firstPass = firstPass;
    double step = firstPass.overview().stepKms();
    double range = step * Math.ceil(RANGE_KMS / step);
    velocityKms = Axis.spanning(-range, range, step);
    shiftsKms = Arrays.stream(velocityKms.values()).map(firstPass::shiftKms).toArray();
    List<Transition> lines = firstPass.lines().h2();
    double resolution = firstPass.overview().elementKms();
    templates =
        List.of(
            new Template(Template.THIN, lines, resolution),
            new Template(Template.EXCITED, lines, resolution));
    wings = new Wings(firstPass, templates.get(1));
    Interval bands = Positions.of(firstPass.bandsA());
    contrast =
        Contrast.of(
            firstPass.overview(),
            Positions.around(bands.centre(), bands.length() / 2 + 1.1 * range));
  }

  /** Velocities are in the observation's frame, and about its redshift. */
  public static VelocitySearch scan(Observation observation, LineList lines) {
    return scan(new FirstPass(observation, lines));
  }

  @API(status = API.Status.INTERNAL)
  public static VelocitySearch scan(FirstPass firstPass) {
    return scan(firstPass, new PatternSearch(firstPass));
  }

  /** Whole patterns are tried too if narrow lines show nothing, or a forest could hide them. */
  @API(status = API.Status.INTERNAL)
  public static VelocitySearch scan(FirstPass firstPass, PatternSearch patterns) {
    VelocitySearch narrow = new H2Search(firstPass).run();
    boolean settled =
        narrow.peaks().stream().anyMatch(Peak::accepted)
            && !NormalisedSpectrum.mayHoldForest(firstPass);
    return settled || !firstPass.holdsBands() ? narrow : patterns.extend(narrow);
  }

  /** Whether a peak was rejected only for being weak, and may be a faint cloud. */
  public static boolean isCandidate(Peak peak) {
    return peak.reason().equals(BELOW_THRESHOLD);
  }

  /** Such as {@code +17 km/s}. */
  public static String describe(double velocityKms) {
    return (Math.rint(velocityKms) > 0 ? "+" : "") + Numbers.fixed(velocityKms, 0) + " km/s";
  }

  private VelocitySearch run() {
    VelocityCurve raw = curve();
    ExpectedLines known = firstPass.nothing();
    VelocityCurve curve =
        blank(firstPass.localLines(List.of(), known), "the Milky Way's atomic lines");
    for (Optional<Peak> next = next(curve); next.isPresent(); next = next(curve)) {
      for (Peak peak : parts(next.get())) {
        double velocity = peak.velocityKms();
        peaks.add(peak);
        RoughCloud cloud =
            firstPass.estimate(new FirstPass.Placed(describe(velocity), velocity), known);
        known = known.and(cloud.absorbing());
        wings.add(cloud, velocity);
        curve = blank(cloud.absorbing(), "the lines of the cloud at " + describe(velocity));
      }
    }
    for (VelocityCurve source : List.of(curve, raw)) {
      for (int index : source.maxima(LISTED_SIGMA)) {
        if (apart(source.centreKms(index))) {
          peaks.add(rejected(source, index, raw));
        }
      }
    }
    peaks.sort(Comparator.comparingDouble(Peak::velocityKms));
    return new VelocitySearch(velocityKms, NumericArray.float32(raw.values()), peaks);
  }

  private Optional<Peak> next(VelocityCurve curve) {
    String reason =
        peaks.isEmpty()
            ? "the best match to the pattern of H2"
            : "stands when the lines of the stronger clouds are blanked";
    return curve.maxima(THRESHOLD_SIGMA).stream()
        .filter(index -> peaks.size() < MAX_CLOUDS && apart(curve.centreKms(index)))
        .filter(index -> !wings.explain(curve.centreKms(index)))
        .findFirst()
        .map(index -> curve.peak(index, true, reason));
  }

  /** The clouds that a peak resolves into, but for any that an earlier peak gave. */
  private List<Peak> parts(Peak peak) {
    List<Double> velocities =
        Parts.of(peak.velocityKms(), firstPass, templates.get(0)).stream()
            .filter(velocity -> apart(velocity, firstPass.overview().resolutionKms()))
            .toList();
    String reason = "a separate minimum in the lines at " + describe(peak.velocityKms());
    return velocities.size() < 2
        ? List.of(peak)
        : velocities.stream().map(at -> new Peak(at, peak.significance(), true, reason)).toList();
  }

  private Peak rejected(VelocityCurve source, int index, VelocityCurve raw) {
    double previous = raw.at(index);
    double largestDrop = 0;
    String cause = "";
    for (Cleaning cleaning : cleanings) {
      double value = cleaning.curve.at(index);
      if (previous - value > largestDrop) {
        largestDrop = previous - value;
        cause = cleaning.blanked;
      }
      previous = value;
    }
    String reason;
    if (wings.explain(source.centreKms(index))) {
      reason = "in the wings of a damped cloud";
    } else if (previous >= THRESHOLD_SIGMA) {
      reason = "weaker than the " + MAX_CLOUDS + " clouds that are taken";
    } else if (previous >= LISTED_SIGMA || largestDrop < 1) {
      reason = BELOW_THRESHOLD;
    } else {
      reason =
          "a chance match to " + cause + ": " + Numbers.fixed(previous, 1) + " sigma without them";
    }
    return source.peak(index, false, reason);
  }

  private boolean apart(double velocity) {
    return apart(velocity, 1.25 * firstPass.overview().elementKms());
  }

  private boolean apart(double velocity, double leastKms) {
    return peaks.stream().allMatch(peak -> Math.abs(peak.velocityKms() - velocity) > leastKms);
  }

  private VelocityCurve blank(List<ExpectedLine> lines, String what) {
    contrast = contrast.without(lines);
    VelocityCurve curve = curve();
    cleanings.add(new Cleaning(what, curve));
    return curve;
  }

  private VelocityCurve curve() {
    double[] best = new double[velocityKms.count()];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    for (Template template : templates) {
      double[] significance = template.significance(contrast, shiftsKms);
      Arrays.setAll(best, k -> Math.max(best[k], significance[k]));
    }
    return new VelocityCurve(velocityKms, best);
  }
}
