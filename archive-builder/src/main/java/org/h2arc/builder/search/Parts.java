package org.h2arc.builder.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.firstpass.Overview;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.Axis;

/**
 * The search looks for lines of ordinary width, so it blurs together clouds that a sharper spectrum
 * resolves. They show as separate minima when the lines of one peak are stacked.
 */
final class Parts {
  /** A resolution over this share of an element shows nothing that the search does not. */
  private static final double SHARP_ELEMENTS = 0.6;

  private static final double REACH_ELEMENTS = 1.5;

  /** How far a part must stand above the saddle that joins it to a deeper one. */
  private static final double PROMINENCE_SIGMA = 5;

  /** A line on a deeper background lies in damping wings, whose slopes would mimic parts. */
  private static final double CLEAR_DEPTH = 0.1;

  private Parts() {}

  /** The velocities of the clouds that make up a peak: its own, unless there are several. */
  static List<Double> of(double peakKms, FirstPass firstPass, Template template) {
    Overview overview = firstPass.overview();
    if (overview.resolutionKms() > SHARP_ELEMENTS * overview.elementKms()) {
      return List.of(peakKms);
    }
    double reach = REACH_ELEMENTS * overview.elementKms();
    Axis velocityKms = Axis.spanning(peakKms - reach, peakKms + reach, overview.stepKms());
    List<Double> lines =
        template.restPositions().stream()
            .filter(rest -> clear(firstPass, rest + firstPass.shiftKms(peakKms)))
            .toList();
    List<Estimate> stack =
        Arrays.stream(velocityKms.values())
            .mapToObj(velocity -> medianDepth(overview, lines, firstPass.shiftKms(velocity)))
            .toList();
    VelocityCurve depth =
        new VelocityCurve(velocityKms, stack.stream().mapToDouble(Estimate::value).toArray());
    List<Integer> parts = new ArrayList<>();
    for (int index : depth.maxima(0)) {
      if (parts.stream().allMatch(deeper -> standsApart(stack, index, deeper))) {
        parts.add(index);
      }
    }
    return parts.size() < 2 ? List.of(peakKms) : parts.stream().map(depth::centreKms).toList();
  }

  private static boolean clear(FirstPass firstPass, double position) {
    Overview overview = firstPass.overview();
    return overview.backgroundDepth(position, overview.elementKms(), firstPass.nothing())
        < CLEAR_DEPTH;
  }

  private static Estimate medianDepth(Overview overview, List<Double> lines, double shiftKms) {
    List<Estimate> depths =
        lines.stream()
            .map(rest -> overview.depth(rest + shiftKms, overview.resolutionKms() / 2))
            .filter(Estimate::known)
            .toList();
    if (depths.size() < Template.MIN_LINES) {
      return Estimate.UNKNOWN;
    }
    double error = Quantiles.median(depths.stream().mapToDouble(Estimate::error).toArray());
    return new Estimate(
        Quantiles.median(depths.stream().mapToDouble(Estimate::value).toArray()),
        error * Math.sqrt(Math.PI / 2 / depths.size()));
  }

  private static boolean standsApart(List<Estimate> stack, int index, int deeper) {
    double saddle =
        stack.subList(Math.min(index, deeper), Math.max(index, deeper)).stream()
            .mapToDouble(Estimate::value)
            .reduce(Double.POSITIVE_INFINITY, Math::min);
    Estimate own = stack.get(index);
    double prominence = own.value() - Math.max(0, saddle);
    return prominence > Math.max(own.value() / 2, PROMINENCE_SIGMA * own.error());
  }
}
