package org.h2arc.builder.spectrum;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.h2arc.store.model.InputReading;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.SkyPosition;
import org.jspecify.annotations.Nullable;

/**
 * A sightline's spectra, and what the recipe or else their headers say about it.
 *
 * @param target as a header names it; empty if none does
 * @param lsrCorrectionKms LSR less heliocentric velocity
 * @param setups by the name of the segment
 * @param readings what was taken from each file
 */
public record LoadedSpectra(
    Observation observation,
    String target,
    @Nullable SkyPosition position,
    @Nullable Double lsrCorrectionKms,
    boolean simulated,
    List<Notice> notices,
    @API(status = API.Status.INTERNAL) Map<String, SegmentSetup> setups,
    List<InputReading> readings) {
  @API(status = API.Status.INTERNAL)
  public LoadedSpectra {
    notices = List.copyOf(notices);
    setups = Map.copyOf(setups);
    readings = List.copyOf(readings);
  }

  /** Spectra whose files say nothing beyond their pixels. */
  public LoadedSpectra(
      Observation observation,
      String target,
      @Nullable SkyPosition position,
      @Nullable Double lsrCorrectionKms,
      boolean simulated,
      List<Notice> notices) {
    this(observation, target, position, lsrCorrectionKms, simulated, notices, Map.of(), List.of());
  }

  @API(status = API.Status.INTERNAL)
  public SegmentSetup setup(String segment) {
    return setups.getOrDefault(segment, SegmentSetup.UNKNOWN);
  }
}
