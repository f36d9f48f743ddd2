package org.h2arc.builder.profile.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.forest.ForestRange;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;

/**
 * The positions that the analysed absorbers need fitted.
 *
 * @param rangesKms in order, and apart from each other
 * @param cutsKms in order: the positions that are clear of their lines
 */
record Coverage(List<Interval> rangesKms, double[] cutsKms, ForestRange forest) {
  /** A shorter stretch between two lines is fitted too, so that the model has no holes. */
  private static final double SHORTEST_GAP_KMS = 2500;

  static Coverage of(Observation observation, List<PlacedCloud> clouds, List<Absorber> absorbers) {
    List<Absorber> analysed =
        absorbers.stream()
            .filter(
                a -> clouds.get(a.cloud()).isAnalysed() && a.level() < a.species().analysedLevels())
            .toList();
    List<Interval> ranges = new ArrayList<>();
    double bluestKms = Double.POSITIVE_INFINITY;
    for (Absorber absorber : analysed) {
      double velocityKms = clouds.get(absorber.cloud()).velocityKms();
      bluestKms = Math.min(bluestKms, velocityKms);
      for (Transition line : absorber.lines()) {
        double positionKms = Positions.of(observation.observedA(line.wavelengthA(), velocityKms));
        ranges.add(Positions.around(positionKms, absorber.species().marginKms()));
      }
    }
    double velocityKms = bluestKms;
    double[] cuts =
        analysed.stream()
            .flatMap(a -> a.species().clearA().stream())
            .distinct()
            .mapToDouble(restA -> Positions.of(observation.observedA(restA, velocityKms)))
            .sorted()
            .toArray();
    return new Coverage(merged(ranges), cuts, ForestRange.of(observation));
  }

  private static List<Interval> merged(List<Interval> ranges) {
    List<Interval> merged = new ArrayList<>();
    for (Interval range :
        ranges.stream().sorted(Comparator.comparingDouble(Interval::min)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && range.min() <= merged.get(last).max() + SHORTEST_GAP_KMS) {
        merged.set(
            last,
            new Interval(merged.get(last).min(), Math.max(merged.get(last).max(), range.max())));
      } else {
        merged.add(range);
      }
    }
    return merged;
  }
}
