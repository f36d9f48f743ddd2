package org.h2arc.builder.recipe;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;
import org.h2arc.store.model.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * The spectrum files, and how to read them.
 *
 * @param resolutionKms overrides the instrument's
 * @param lineSpread a table of the line-spread function of all the files, for the profile method
 * @param lsrCorrectionKms LSR less heliocentric velocity; overrides headers and coordinates
 * @param segmentsNamed the segments that the recipe refers to, which the files must have
 */
public record SpectraSettings(
    List<InputFile> files,
    @Nullable Double resolutionKms,
    @Nullable InputFile lineSpread,
    @Nullable Double lsrCorrectionKms,
    SpectrumFormat format,
    List<SegmentReference> segmentsNamed,
    @API(status = API.Status.INTERNAL) ProfileSettings profile) {
  /** A segment's name, and the place in the recipe that gives it. */
  public record SegmentReference(String name, String place) {}

  @API(status = API.Status.INTERNAL)
  public SpectraSettings {
    files = List.copyOf(files);
    segmentsNamed = List.copyOf(segmentsNamed);
  }

  /** With the profile method's defaults. */
  public SpectraSettings(
      List<InputFile> files,
      @Nullable Double resolutionKms,
      @Nullable InputFile lineSpread,
      @Nullable Double lsrCorrectionKms,
      SpectrumFormat format,
      List<SegmentReference> segmentsNamed) {
    this(
        files,
        resolutionKms,
        lineSpread,
        lsrCorrectionKms,
        format,
        segmentsNamed,
        ProfileSettings.defaults(lineSpread != null));
  }

  /** The table of the line-spread function for the spectrum file with this key. */
  @API(status = API.Status.INTERNAL)
  public Optional<InputFile> lineSpreadOf(String inputKey) {
    return Optional.ofNullable(profile.lineSpreads().getOrDefault(inputKey, lineSpread));
  }

  /** A segment's name in its one spelling: papers write LiF 1A for what FUSE's files call 1ALIF. */
  public static String segmentName(String text) {
    return text.toUpperCase(Locale.ROOT).replaceFirst("^(LIF|SIC)[ _]?([12][AB])$", "$2$1");
  }
}
