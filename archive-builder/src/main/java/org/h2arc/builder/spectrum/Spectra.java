package org.h2arc.builder.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.builder.Limits;
import org.h2arc.builder.recipe.ProfileSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.SpectraSettings;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.SkyPosition;

/**
 * Reads a sightline's spectrum files. Segments stay separate, and their wavelengths heliocentric.
 */
public final class Spectra {
  private Spectra() {}

  /** A recipe without spectra gives no segments, but still its position and LSR correction. */
  public static LoadedSpectra read(Recipe recipe) {
    return read(recipe, Optional.empty());
  }

  /** As {@link #read(Recipe)}, but spectra that cover no H2 line are refused before all else. */
  @API(status = API.Status.INTERNAL)
  public static LoadedSpectra readToFit(Recipe recipe) {
    return read(recipe, H2Coverage.of(recipe));
  }

  private static LoadedSpectra read(Recipe recipe, Optional<H2Coverage> coverage) {
    LoadedSpectra loaded = read(recipe.spectra(), Optional.ofNullable(recipe.position()), coverage);
    Observation observation = loaded.observation();
    return new LoadedSpectra(
        new Observation(
            observation.instrument(), restFactor(recipe, loaded), observation.segments()),
        loaded.target(),
        loaded.position(),
        loaded.lsrCorrectionKms(),
        recipe.simulated() || loaded.simulated(),
        Stream.of(
                loaded.notices(),
                doubtsOfFrame(recipe, loaded),
                IdleSettings.of(recipe, observation))
            .flatMap(List::stream)
            .toList(),
        loaded.setups(),
        loaded.readings());
  }

  /** Files with no recipe: velocities are heliocentric, about zero redshift. */
  public static LoadedSpectra read(List<InputFile> files) {
    return read(
        new SpectraSettings(
            files,
            null,
            null,
            null,
            SpectrumFormat.AUTOMATIC,
            List.of(),
            ProfileSettings.defaults(false)),
        Optional.empty(),
        Optional.empty());
  }

  private static LoadedSpectra read(
      SpectraSettings settings, Optional<SkyPosition> given, Optional<H2Coverage> coverage) {
    Remarks remarks = new Remarks();
    List<SpectrumFile> files = files(settings, remarks);
    List<Piece> pieces = pieces(files, settings.format());
    coverage.ifPresent(lines -> lines.check(pieces, remarks));
    HeaderTarget target =
        new HeaderTarget(pieces.stream().map(piece -> piece.data().keywords()).toList());
    Optional<SkyPosition> position = target.position(given, remarks);
    Optional<Double> correctionKms =
        Optional.ofNullable(settings.lsrCorrectionKms())
            .or(() -> target.lsrCorrectionKms(position));
    List<Segments.Named> segments = Segments.of(pieces, settings, correctionKms, remarks);
    String instrument =
        pieces.stream()
            .map(Instrument::name)
            .filter(name -> !name.isEmpty())
            .distinct()
            .collect(Collectors.joining(", "));
    return new LoadedSpectra(
        new Observation(instrument, 1, segments.stream().map(Segments.Named::segment).toList()),
        target.name(),
        position.orElse(null),
        correctionKms.orElse(null),
        target.isSimulated(),
        remarks.notices(),
        segments.stream()
            .collect(
                Collectors.toMap(
                    named -> named.segment().name(), named -> SegmentSetup.of(named.piece()))),
        files.stream().flatMap(file -> file.readings().list().stream()).toList());
  }

  private static List<SpectrumFile> files(SpectraSettings settings, Remarks remarks) {
    SpectrumFormat format = settings.format();
    List<SpectrumFile> files = new ArrayList<>();
    long pixels = 0;
    for (InputFile input : settings.files()) {
      // A pattern for the spectra may match their files of errors too.
      if (format.errorFiles().stream()
          .noneMatch(errors -> errors.content().equals(input.content()))) {
        SpectrumFile file = SpectrumFile.open(input, format, Keywords.NONE, remarks);
        files.add(file);
        // As many again may be errors or exposures, which add no pixel of their own.
        pixels += settings.files().size() > 1 ? file.pixels() : 0;
        Limits.PIXELS.check(pixels / 2, TextFiles.label(input));
      }
    }
    return SamePhotons.once(ErrorFiles.join(files, format, remarks), remarks);
  }

  private static List<Piece> pieces(List<SpectrumFile> files, SpectrumFormat format) {
    List<Piece> pieces = new ArrayList<>();
    long pixels = 0;
    for (SpectrumFile file : files) {
      String label = TextFiles.label(file.input());
      for (Dataset data : file.datasets()) {
        for (Piece piece : Piece.of(file, data, format)) {
          pieces.add(piece);
          pixels += piece.pixels().length();
        }
        Limits.PIXELS.check(pixels, label);
        Limits.SEGMENTS.check(pieces.size(), label);
      }
    }
    return pieces;
  }

  /** With no coordinates, nothing can show whether a header's zero was ever filled in. */
  private static List<Notice> doubtsOfFrame(Recipe recipe, LoadedSpectra loaded) {
    Remarks remarks = new Remarks();
    if (recipe.frame() == Frame.LSR
        && recipe.spectra().lsrCorrectionKms() == null
        && Objects.equals(loaded.lsrCorrectionKms(), 0.0)) {
      remarks.add(
          NoticeCode.FRAME_UNKNOWN,
          "The header's V_LSRSTD is exactly zero, so LSR velocities were taken as heliocentric"
              + " and may be off by 20 km/s. Add ra and dec, or lsr_correction.");
    }
    return remarks.notices();
  }

  /**
   * v_LSR = v_helio + correction, so a cloud at rest in the LSR is seen at minus the correction.
   */
  private static double restFactor(Recipe recipe, LoadedSpectra loaded) {
    double factor = 1 + recipe.redshift();
    if (recipe.frame() == Frame.HELIOCENTRIC || loaded.observation().segments().isEmpty()) {
      return factor;
    }
    Double correctionKms = loaded.lsrCorrectionKms();
    if (correctionKms == null) {
      throw new H2arcException(
          TextFiles.label(recipe.inputs().recipe())
              + ": frame = \"lsr\", but the spectra have neither V_LSRSTD nor coordinates."
              + " Add ra and dec, or lsr_correction, or use frame = \"heliocentric\".");
    }
    return factor * (1 - correctionKms / Observation.LIGHT_KMS);
  }
}
