package org.h2arc.builder.spectrum;

import java.util.List;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.SkyPosition;
import org.jspecify.annotations.Nullable;

/**
 * A sightline's spectra, and what the recipe or else their headers say about it.
 *
 * @param target as a header names it; empty if none does
 * @param lsrCorrectionKms LSR less heliocentric velocity
 */
public record LoadedSpectra(
    Observation observation,
    String target,
    @Nullable SkyPosition position,
    @Nullable Double lsrCorrectionKms,
    boolean simulated,
    List<Notice> notices) {
  public LoadedSpectra {
    notices = List.copyOf(notices);
  }
}
