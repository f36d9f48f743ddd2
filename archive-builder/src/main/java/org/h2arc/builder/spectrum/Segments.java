package org.h2arc.builder.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.recipe.SpectraSettings;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.Readings;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;

/** Names the pieces of a sightline's files and makes them heliocentric segments. */
final class Segments {
  /** Names that tell a detector or an order. One such as SCI or SPECTRUM tells nothing. */
  private static final Pattern TELLING_NAME =
      Pattern.compile("[FN]UV[ABC]|ORDER\\d{1,4}|(LIF|SIC)[12][AB]?");

  /** Fewer cannot hold a line and its continuum. */
  private static final int FEWEST_PIXELS = 5;

  private Segments() {}

  /** A segment, and the piece that it was made from. */
  record Named(Segment segment, Piece piece) {}

  static List<Named> of(
      List<Piece> pieces,
      SpectraSettings settings,
      Optional<Double> lsrCorrectionKms,
      Remarks remarks) {
    List<String> names = names(pieces);
    for (SpectraSettings.SegmentReference reference : settings.segmentsNamed()) {
      if (!names.contains(reference.name())) {
        throw new H2arcException(
            reference.place()
                + ": the spectra have no segment "
                + Excerpt.quoted(reference.name())
                + ". "
                + (names.isEmpty() ? "Remove it." : "Choose from " + Excerpt.list(names) + "."));
      }
    }
    List<Named> segments = new ArrayList<>();
    List<Piece> kept = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      Remarks own = new Remarks();
      String name = names.get(i);
      if (piece.isDark()) {
        leaveOut(
            piece,
            name,
            NoticeCode.SEGMENT_DARK,
            "since it shows no light, as below a Lyman limit",
            own);
      } else if (!hasPixelsOnceClean(piece, settings.format())) {
        leaveOut(
            piece,
            name,
            NoticeCode.SEGMENT_EMPTY,
            "for lack of pixels with a finite flux and a positive error",
            own);
      } else {
        requireNew(piece, kept);
        kept.add(piece);
        remarks.adopt(name, piece.remarks());
        segments.add(new Named(segment(name, piece, settings, lsrCorrectionKms, own), piece));
        describe(name, piece);
      }
      remarks.adopt(name, own);
    }
    if (segments.isEmpty() && pieces.stream().anyMatch(Piece::isDark)) {
      throw pieces
          .get(0)
          .data()
          .error(
              "no segment shows a continuum, so no absorption can be measured. Check that the target was detected, or use a deeper sum.");
    }
    if (segments.isEmpty() && !pieces.isEmpty()) {
      throw pieces
          .get(0)
          .data()
          .error(
              "no usable pixels: a spectrum needs at least "
                  + FEWEST_PIXELS
                  + " with a wavelength, a finite flux and"
                  + " a positive error, and no flag.\nCheck the file, or choose its columns or set use_flags in the recipe's [format]; the columns are "
                  + pieces.get(0).data().chooser().list()
                  + ".");
    }
    return segments;
  }

  private static boolean hasPixelsOnceClean(Piece piece, SpectrumFormat format) {
    piece.clean(format);
    return piece.pixels().usable() >= FEWEST_PIXELS;
  }

  private static void leaveOut(
      Piece piece, String name, NoticeCode code, String why, Remarks remarks) {
    remarks.add(code, "left out, " + why + ".");
    piece.file().readings().add(Readings.Aspect.ROWS_LEFT_OUT, name + ": all, " + why);
  }

  private static void describe(String name, Piece piece) {
    RawPixels pixels = piece.pixels();
    Readings readings = piece.file().readings();
    String unit = piece.choice().flux().statedUnit();
    String frame = piece.data().keywords().word("SPECSYS");
    readings
        .add(
            Readings.Aspect.UNITS,
            unit.isEmpty() ? "flux in no stated unit" : "flux in " + Excerpt.of(unit))
        .add(
            Readings.Aspect.FRAME,
            frame.isEmpty()
                ? "not stated, and taken as heliocentric"
                : "SPECSYS = " + Excerpt.of(frame))
        .add(
            Readings.Aspect.ROWS_USED,
            "%s: %s pixels, from %s A"
                .formatted(name, pixels.usable(), RangeText.fixed(pixels.rangeA(), 2)));
    if (pixels.usable() < pixels.length()) {
      readings.add(
          Readings.Aspect.ROWS_LEFT_OUT,
          "%s: %s pixels that are flagged or hold no data"
              .formatted(name, pixels.length() - pixels.usable()));
    }
  }

  /** S1, S2 and so on where the file gives no name; 1ALIF-2 for the second of one name. */
  private static List<String> names(List<Piece> pieces) {
    Map<String, Integer> seen = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Piece piece : pieces) {
      String given = SpectraSettings.segmentName(piece.data().name());
      String name =
          FuseFiles.isSegment(given) || TELLING_NAME.matcher(given).matches()
              ? given
              : FuseFiles.segment(piece.data()).orElse("S");
      int count = seen.merge(name, 1, Integer::sum);
      if (name.equals("S")) {
        names.add(name + count);
      } else {
        names.add(count == 1 ? name : name + "-" + count);
      }
    }
    return names;
  }

  /** The same data twice would shrink every error by the square root of two. */
  private static void requireNew(Piece piece, List<Piece> earlier) {
    for (Piece other : earlier) {
      boolean otherFile = !other.file().key().equals(piece.file().key());
      boolean identical =
          Arrays.equals(piece.pixels().flux, other.pixels().flux)
              && Arrays.equals(piece.pixels().wavelengthA, other.pixels().wavelengthA);
      if (otherFile && (identical || FuseFiles.sharePhotons(piece.data(), other.data()))) {
        throw piece
            .data()
            .error(
                "this holds the same data as "
                    + other.data().place()
                    + ", which would then count twice."
                    + " Keep one in spectra; of FUSE's products, the \"all\" file is best.");
      }
    }
  }

  private static Segment segment(
      String name,
      Piece piece,
      SpectraSettings settings,
      Optional<Double> lsrCorrectionKms,
      Remarks remarks) {
    Double resolutionKms = settings.resolutionKms();
    return new Segment(
        name,
        piece.file().key(),
        piece.choice().flux().statedUnit(),
        resolutionKms == null ? Instrument.resolutionKms(piece, remarks) : resolutionKms,
        lossless(heliocentricA(piece, lsrCorrectionKms, remarks)),
        lossless(piece.pixels().flux),
        lossless(piece.pixels().error));
  }

  /**
   * Wavelengths are heliocentric already unless SPECSYS says otherwise; V_HELIO is never applied.
   */
  private static double[] heliocentricA(
      Piece piece, Optional<Double> lsrCorrectionKms, Remarks remarks) {
    String frame = piece.data().keywords().word("SPECSYS");
    double[] wavelengthA = piece.pixels().wavelengthA;
    if (frame.equals("LSRK") || frame.equals("LSR")) {
      double kms =
          lsrCorrectionKms.orElseThrow(
              () ->
                  piece
                      .data()
                      .error(
                          "the wavelengths are in the LSR frame, and the file has no coordinates. Give ra and dec, or lsr_correction, in the recipe."));
      remarks.add(
          NoticeCode.FRAME_CONVERTED,
          "the wavelengths were shifted from the LSR frame, which SPECSYS states, to the heliocentric one.");
      return Arrays.stream(wavelengthA).map(a -> a * (1 - kms / Observation.LIGHT_KMS)).toArray();
    }
    if (!frame.isEmpty() && !frame.matches("(HELIO|BARY).*")) {
      remarks.add(
          NoticeCode.FRAME_UNKNOWN,
          "the header puts the wavelengths in the frame "
              + Excerpt.quoted(frame)
              + ", but they were"
              + " taken as heliocentric. Velocities are off by the difference.");
    }
    return wavelengthA;
  }

  /** In single precision where that loses nothing, which halves what most spectra take to store. */
  private static NumericArray lossless(double[] values) {
    boolean single =
        Arrays.stream(values).allMatch(value -> (float) value == value || Double.isNaN(value));
    return single ? NumericArray.float32(values) : NumericArray.float64(values);
  }
}
