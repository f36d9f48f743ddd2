package org.h2arc.store.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What the spectral stages made of an observation.
 *
 * @param windows empty for {@link Method#WIDTHS}
 */
public record Spectroscopy(
    Method method,
    List<Mask> masks,
    List<Calibration> calibrations,
    List<ContinuumFit> continua,
    List<ProfileWindow> windows) {
  public Spectroscopy {
    masks = List.copyOf(masks);
    calibrations = List.copyOf(calibrations);
    continua = List.copyOf(continua);
    windows = List.copyOf(windows);
  }

  /** The continuum fit of a segment that holds this pixel furthest from its ends. */
  public Optional<ContinuumFit> continuumAt(String segment, int pixel) {
    return continua.stream()
        .filter(fit -> fit.segment().equals(segment) && fit.depthOf(pixel) >= 0)
        .max(Comparator.comparingInt(fit -> fit.depthOf(pixel)));
  }
}
