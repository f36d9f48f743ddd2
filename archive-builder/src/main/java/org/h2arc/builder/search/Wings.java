package org.h2arc.builder.search;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.firstpass.Overview;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.builder.statistics.Quantiles;

/**
 * The excited levels of a damped cloud have wings that the rough fit may underrate. Blanking then
 * leaves a false peak on either side. It differs from a cloud in that its lines are slopes, not
 * minima.
 */
final class Wings {
  private static final double DAMPED_LOG_N = 18;
  private static final double REACH_ELEMENTS = 4;

  private final FirstPass firstPass;
  private final Template template;
  private final List<Double> dampedKms = new ArrayList<>();

  Wings(FirstPass firstPass, Template template) {
    this.firstPass = firstPass;
    this.template = template;
  }

  void add(RoughCloud cloud, double velocityKms) {
    if (cloud.highestLogN() >= DAMPED_LOG_N) {
      dampedKms.add(velocityKms);
    }
  }

  boolean explain(double velocityKms) {
    double reachKms = REACH_ELEMENTS * firstPass.overview().elementKms();
    return dampedKms.stream().anyMatch(damped -> Math.abs(damped - velocityKms) < reachKms)
        && !showsMinima(firstPass.shiftKms(velocityKms));
  }

  /** Whether the typical line is deeper than the mean of its two sides. */
  private boolean showsMinima(double shiftKms) {
    Overview overview = firstPass.overview();
    double element = overview.elementKms();
    List<Double> excess = new ArrayList<>();
    for (double rest : template.restPositions()) {
      Estimate centre = overview.depth(rest + shiftKms, element / 4);
      Estimate below = overview.depth(rest + shiftKms - element, element / 4);
      Estimate above = overview.depth(rest + shiftKms + element, element / 4);
      if (centre.known() && below.known() && above.known()) {
        excess.add(centre.value() - (below.value() + above.value()) / 2);
      }
    }
    return !excess.isEmpty()
        && Quantiles.median(excess.stream().mapToDouble(Double::doubleValue).toArray()) > 0;
  }
}
