package org.h2arc.web.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList.Level;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Transition;
import org.jspecify.annotations.Nullable;

/**
 * Where one component's H2 line falls in a segment.
 *
 * @param logDepth log N f λ, to a constant for each component: it ranks its lines by optical depth
 * @param width what became of the line, if the component was analysed
 */
public record Identification(
    String component,
    Transition line,
    double wavelengthA,
    double logDepth,
    @Nullable LineWidth width) {
  /** Typical of diffuse clouds. It only decides which lines of an unfitted cloud are named. */
  private static final double TYPICAL_TEMPERATURE_K = 100;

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
          double logDepth = logColumn(sightline, cloud, line.j()) + line.logStrength();
          found.add(new Identification(cloud.name(), line, wavelengthA, logDepth, width));
        }
      }
    }
    return found;
  }

  public boolean isUsed() {
    return width != null && width.used();
  }

  /** As measured, or else the level's Boltzmann weight, which is below any measured column. */
  private static double logColumn(Sightline sightline, Cloud cloud, int j) {
    Level level = sightline.lines().levels().get(j);
    double logWeight =
        StrictMath.log10(level.weight())
            - level.energyK() / TYPICAL_TEMPERATURE_K / StrictMath.log(10);
    return Model.byPreference().stream()
        .flatMap(
            m -> sightline.summary().result(cloud.name(), m, Quantities.levelColumn(j)).stream())
        .map(result -> result.value().median())
        .filter(Double::isFinite)
        .findFirst()
        .orElse(logWeight);
  }
}
