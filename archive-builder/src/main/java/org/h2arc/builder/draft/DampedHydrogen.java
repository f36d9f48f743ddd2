package org.h2arc.builder.draft;

import java.util.Arrays;
import java.util.Optional;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.Airglow;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Interval;

/** A line of H I whose black core shows that it is damped. */
enum DampedHydrogen {
  /** As wide a core as log N(HI) = 20.0 gives. A forest's blends are seldom black for so long. */
  LYMAN_ALPHA("Lyman alpha", 1215.67, 400, 12_000),

  /** That of log N(HI) = 20.5, which reaches beyond the airglow in its middle. */
  LYMAN_BETA("Lyman beta", 1025.722, 120, 4000);

  /** The core ends where this share of the light comes through. */
  private static final double BLACK = 0.25;

  private static final double CLEAR_SIGMA = 3;
  private static final double CONTINUUM_QUANTILE = 0.85;
  private static final double LEAST_STEP_KMS = 50;

  private final String label;
  private final double restA;
  private final double halfCoreKms;
  private final double continuumReachKms;

  /**
   * @param continuumReachKms to where the wings have faded, for log N(HI) up to 22
   */
  DampedHydrogen(String label, double restA, double halfCoreKms, double continuumReachKms) {
    this.label = label;
    this.restA = restA;
    this.halfCoreKms = halfCoreKms;
    this.continuumReachKms = continuumReachKms;
  }

  String label() {
    return label;
  }

  /**
   * By the stronger line, if the spectra hold it: where that is not damped, neither is the other.
   */
  static Optional<DampedHydrogen> at(double velocityKms, FirstPass firstPass) {
    return Arrays.stream(values())
        .filter(
            line ->
                firstPass.segments().stream()
                    .anyMatch(
                        each ->
                            each.pixels().extent().contains(line.position(velocityKms, firstPass))))
        .findFirst()
        .filter(
            line ->
                firstPass.segments().stream()
                    .anyMatch(each -> line.isBlack(line.position(velocityKms, firstPass), each)));
  }

  private double position(double velocityKms, FirstPass firstPass) {
    return Positions.of(restA) + firstPass.shiftKms(velocityKms);
  }

  /** Whether the core is clearly dark as a whole, and nowhere clearly bright. */
  private boolean isBlack(double position, FirstPass.Prepared segment) {
    double stepKms = Math.max(LEAST_STEP_KMS, segment.pixels().resolutionKms());
    Estimate[] around = steps(segment, position, continuumReachKms, 4 * stepKms);
    Estimate core = mean(segment, Positions.around(position, halfCoreKms));
    if (around.length == 0 || !core.known()) {
      return false;
    }
    double black =
        BLACK
            * Quantiles.of(
                Arrays.stream(around).mapToDouble(Estimate::value).toArray(), CONTINUUM_QUANTILE);
    return core.value() + CLEAR_SIGMA * core.error() < black
        && Arrays.stream(steps(segment, position, halfCoreKms, stepKms))
            .allMatch(flux -> flux.value() - CLEAR_SIGMA * flux.error() < black);
  }

  private static Estimate[] steps(
      FirstPass.Prepared segment, double position, double reachKms, double stepKms) {
    int count = (int) Math.max(1, 2 * reachKms / stepKms);
    Axis centres = new Axis(position - (count - 1) * stepKms / 2, stepKms, count);
    return Arrays.stream(centres.values())
        .mapToObj(centre -> mean(segment, Positions.around(centre, stepKms / 2)))
        .filter(Estimate::known)
        .toArray(Estimate[]::new);
  }

  /** The flux in a range, without the Earth's own emission. */
  private static Estimate mean(FirstPass.Prepared segment, Interval range) {
    Pixels pixels = segment.pixels();
    Interval[] glows = segment.airglow().stream().map(Airglow::extent).toArray(Interval[]::new);
    double sum = 0;
    double variance = 0;
    int count = 0;
    int end = pixels.indexAt(range.max());
    for (int i = pixels.indexAt(range.min()); i < end; i++) {
      double at = pixels.position(i);
      if (pixels.hasData(i) && Arrays.stream(glows).noneMatch(glow -> glow.contains(at))) {
        sum += pixels.flux(i);
        variance += pixels.error(i) * pixels.error(i);
        count++;
      }
    }
    return count == 0 ? Estimate.UNKNOWN : new Estimate(sum / count, Math.sqrt(variance) / count);
  }
}
