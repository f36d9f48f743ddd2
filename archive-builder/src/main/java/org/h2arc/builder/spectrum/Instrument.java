package org.h2arc.builder.spectrum;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Observation;
import org.h2arc.store.text.Numbers;

/** What took a spectrum, and the resolution to use when the recipe gives none. */
final class Instrument {
  /** A resolving power of 15,000, the low end of FUSE's and the usual choice for its data. */
  private static final double FUSE_KMS = 20;

  private static final double FUSE_PIXEL_A = 0.013;
  private static final double FUSE_LONGEST_A = 1200;

  /** Nominal resolving powers of Hubble's COS and STIS gratings. */
  private static final Map<String, Double> HUBBLE_POWERS =
      Map.of(
          "COS G130M", 16_000.0,
          "COS G160M", 16_000.0,
          "COS G140L", 2_000.0,
          "STIS E140M", 45_800.0,
          "STIS E140H", 114_000.0,
          "STIS E230M", 30_000.0,
          "STIS E230H", 114_000.0);

  /** Below this, a header's "resolution" is in km/s or Angstrom, and nothing says which. */
  private static final double LOWEST_POWER = 500;

  private Instrument() {}

  /** Such as FUSE or HST/COS; empty if unknown. */
  static String name(Piece piece) {
    Keywords header = piece.data().keywords();
    if (FuseFiles.isFuse(header) || FuseFiles.isSegment(piece.data().name())) {
      return "FUSE";
    }
    String telescope = header.text("TELESCOP", "TELESCOPE").orElse("");
    String instrument = header.text("INSTRUME", "INSTRUMENT").orElse("");
    return telescope.isEmpty() || instrument.isEmpty()
        ? telescope + instrument
        : telescope + "/" + instrument;
  }

  /** The full width at half maximum, with a remark on where it came from. */
  static double resolutionKms(Piece piece, Remarks remarks) {
    Keywords header = piece.data().keywords();
    if (name(piece).equals("FUSE")) {
      return remarked(FUSE_KMS, "the usual value for FUSE", remarks);
    }
    Optional<Double> stated =
        header
            .number("SPECRES", "SPEC_RES", "SPEC_RP", "RESPOWER")
            .filter(power -> power > LOWEST_POWER && power < 1e7);
    if (stated.isPresent()) {
      return remarked(fromPower(stated.get()), "from the header's resolving power", remarks);
    }
    String mode =
        header.word("INSTRUME", "INSTRUMENT")
            + " "
            + header.word("OPT_ELEM", "GRATING", "DISPERSR");
    Double power = HUBBLE_POWERS.get(mode);
    if (power != null) {
      return remarked(fromPower(power), "the nominal value for " + mode, remarks);
    }
    return fromPixels(piece.pixels().wavelengthA, remarks);
  }

  private static double fromPixels(double[] wavelengthA, Remarks remarks) {
    double stepA =
        Robust.median(
                IntStream.range(1, wavelengthA.length)
                    .mapToDouble(i -> wavelengthA[i] - wavelengthA[i - 1])
                    .toArray())
            .orElse(0.0);
    if (Math.abs(stepA / FUSE_PIXEL_A - 1) < 0.02
        && wavelengthA[wavelengthA.length - 1] < FUSE_LONGEST_A) {
      return remarked(
          FUSE_KMS, "the usual value for FUSE, whose 0.013 A pixels these are", remarks);
    }
    double twoPixelsKms =
        Math.rint(2 * Observation.LIGHT_KMS * stepA / wavelengthA[wavelengthA.length / 2]);
    double resolutionKms = Math.max(FUSE_KMS, twoPixelsKms);
    remarks.add(
        NoticeCode.RESOLUTION_UNKNOWN,
        "the instrument's resolution is unknown, so "
            + Numbers.shortest(resolutionKms)
            + " km/s"
            + (resolutionKms > FUSE_KMS ? ", or two pixels," : "")
            + " was assumed. Set resolution in the recipe.");
    return resolutionKms;
  }

  private static double fromPower(double power) {
    return Math.max(0.1, Math.rint(10 * Observation.LIGHT_KMS / power) / 10);
  }

  private static double remarked(double resolutionKms, String source, Remarks remarks) {
    remarks.add(
        NoticeCode.RESOLUTION_ADOPTED,
        "the resolution is " + Numbers.shortest(resolutionKms) + " km/s FWHM, " + source + ".");
    return resolutionKms;
  }
}
