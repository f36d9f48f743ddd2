package org.h2arc.web.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Transition;
import org.jspecify.annotations.Nullable;

/**
 * Where one component's H2 line falls in a segment.
 *
 * @param width what became of the line, if the component was analysed
 */
public record Identification(
    String component, Transition line, double wavelengthA, @Nullable LineWidth width) {

  /** The lines of every level analysed, by component and then by wavelength. */
  static List<Identification> within(
      Interval rangeA,
      Sightline sightline,
      Observation observation,
      DoubleUnaryOperator offsetKmsAt) {
    int levels =
        sightline.components().stream().mapToInt(c -> c.likelihoods().size()).max().orElse(0);
    List<Identification> found = new ArrayList<>();
    for (Cloud cloud : sightline.summary().clouds()) {
      double velocityKms = cloud.bestVelocityKms();
      List<LineWidth> widths =
          sightline.component(cloud.name()).map(Component::widths).orElse(List.of());
      for (Transition line : sightline.lines().h2()) {
        double offsetKms =
            offsetKmsAt.applyAsDouble(observation.observedA(line.wavelengthA(), velocityKms));
        double wavelengthA = observation.observedA(line.wavelengthA(), velocityKms + offsetKms);
        if ((levels == 0 || line.j() < levels) && rangeA.contains(wavelengthA)) {
          LineWidth width =
              widths.stream().filter(w -> w.line().equals(line.name())).findFirst().orElse(null);
          found.add(new Identification(cloud.name(), line, wavelengthA, width));
        }
      }
    }
    return found;
  }

  public boolean isUsed() {
    return width != null && width.used();
  }
}
