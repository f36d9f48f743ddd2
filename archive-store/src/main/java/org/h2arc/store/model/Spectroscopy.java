package org.h2arc.store.model;

import java.util.List;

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

  /** The velocity offset applied at this place of a segment; zero outside every region. */
  public double offsetKms(String segment, double wavelengthA) {
    return calibrations.stream()
        .filter(
            region ->
                region.segment().equals(segment) && region.wavelengthA().contains(wavelengthA))
        .mapToDouble(Calibration::offsetKms)
        .findFirst()
        .orElse(0);
  }
}
