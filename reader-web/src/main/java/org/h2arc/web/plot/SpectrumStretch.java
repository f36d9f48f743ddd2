package org.h2arc.web.plot;

import java.util.List;
import java.util.Objects;
import org.h2arc.artifacts.data.ModelledPixels;
import org.h2arc.artifacts.data.ModelledPixels.Pixel;
import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Spectroscopy;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one segment, with all that the analysis did there.
 *
 * @param calibrations of the whole segment
 */
public record SpectrumStretch(
    String segment,
    Interval rangeA,
    List<Pixel> pixels,
    List<Mask> masks,
    List<Calibration> calibrations,
    List<Identification> identifications) {
  private static final Spectroscopy UNTOUCHED =
      new Spectroscopy(Method.WIDTHS, List.of(), List.of(), List.of(), List.of());

  /** A first pixel names the continuum fit to show wherever it reaches. */
  public static SpectrumStretch of(
      Sightline sightline,
      Segment segment,
      Interval rangeA,
      @Nullable Integer continuumFirstPixel) {
    Observation observation = Objects.requireNonNull(sightline.observation());
    Spectroscopy work = Objects.requireNonNullElse(sightline.spectroscopy(), UNTOUCHED);
    List<Calibration> calibrations =
        work.calibrations().stream().filter(c -> c.segment().equals(segment.name())).toList();
    return new SpectrumStretch(
        segment.name(),
        rangeA,
        ModelledPixels.within(
            rangeA, segment, work, Objects.requireNonNullElse(continuumFirstPixel, -1)),
        work.masks().stream()
            .filter(m -> m.segment().equals(segment.name()) && m.wavelengthA().overlaps(rangeA))
            .toList(),
        calibrations,
        Identification.within(
            rangeA, sightline, observation, at -> work.offsetKms(segment.name(), at)));
  }
}
