package org.h2arc.builder.profile.spread;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Kernel;
import org.h2arc.builder.spectrum.SegmentSetup;
import org.h2arc.store.model.Observation;

/**
 * The line spread of a far-ultraviolet mode of COS, in detector pixels: a Gaussian core and
 * exponential wings, both smeared by a box of defocus that widens away from the wavelength of best
 * focus. The five parameters of each mode are least-squares fits to the cumulative light of the
 * model line-spread functions that the Space Telescope Science Institute publishes, as the
 * linetools package keeps them. {@code CosModeTest} holds them to those tables.
 */
enum CosMode {
  G130M_1055_LP2(1055, 2, 3.571, 0.338, 10.74, 10.05, 940),
  G130M_1096_LP2(1096, 2, 3.423, 0.372, 10.22, 8.04, 1010),
  G130M_1222_LP2(1222, 2, 3.374, 0.408, 9.68, 3.12, 1125),
  G130M_1222_LP4(1222, 4, 3.681, 0.484, 8.92, 2.74, 1150),
  G130M_LP1(1291, 1, 2.668, 0.481, 8.07, 0.41, 1557),
  G130M_1291_LP2(1291, 2, 3.234, 0.414, 9.52, 0.87, 1328),
  G130M_1291_LP4(1291, 4, 3.591, 0.518, 8.63, 0.37, 1034),
  G160M_LP1(1600, 1, 2.651, 0.428, 9.12, 0.28, 2093),
  G160M_1600_LP2(1600, 2, 3.118, 0.418, 10.26, 0, 1600),
  G140L_1280_LP2(1280, 2, 3.331, 0.380, 10.98, 0.30, 2325);

  /** A detector pixel's width in Angstrom, by grating. */
  private static final Map<String, Double> PIXEL_A =
      Map.of("G130M", 0.00997, "G160M", 0.01223, "G140L", 0.0803);

  /** Where the medium-resolution gratings meet, in a coadd of both. */
  private static final double G160M_FROM_A = 1400;

  /** The standard settings of G130M start here, and its setting of 1222 at the second. */
  private static final double STANDARD_FROM_A = 1130;

  private static final double G130M_1222_FROM_A = 1065;

  /** Most spectra that do not name their lifetime position were taken at this one or near it. */
  private static final int USUAL_POSITION = 4;

  /** The wings' share of the light is given here, and falls as the root of the wavelength. */
  private static final double REFERENCE_A = 1200;

  /** The curve is sampled at half pixels, this far on either side. */
  private static final int REACH_PIXELS = 120;

  private final int centralA;
  private final int position;
  private final double coreSigmaPixels;
  private final double wingShare;
  private final double wingScalePixels;
  private final double defocusPixelsPer100A;
  private final double focusA;

  CosMode(
      int centralA,
      int position,
      double coreSigmaPixels,
      double wingShare,
      double wingScalePixels,
      double defocusPixelsPer100A,
      double focusA) {
    this.centralA = centralA;
    this.position = position;
    this.coreSigmaPixels = coreSigmaPixels;
    this.wingShare = wingShare;
    this.wingScalePixels = wingScalePixels;
    this.defocusPixelsPer100A = defocusPixelsPer100A;
    this.focusA = focusA;
  }

  /** Of a grating that is described here. */
  static Optional<Double> pixelA(String grating) {
    return Optional.ofNullable(PIXEL_A.get(grating));
  }

  /** Whether a segment is from one of these gratings, or from a coadd of the two medium ones. */
  static boolean describes(SegmentSetup setup) {
    return setup.instrument().equals("COS")
        && (PIXEL_A.containsKey(setup.grating())
            || setup.grating().matches("G1[36]0M\\W+G1[36]0M"));
  }

  /** From the mode nearest in central wavelength, and then in lifetime position. */
  static Kernel kernel(SegmentSetup setup, double wavelengthA) {
    String medium = wavelengthA < G160M_FROM_A ? "G130M" : "G160M";
    String grating = PIXEL_A.containsKey(setup.grating()) ? setup.grating() : medium;
    Integer stated = setup.centralWavelengthA();
    int centralA = stated == null ? likeliestCentralA(wavelengthA) : stated;
    int position = Objects.requireNonNullElse(setup.lifetimePosition(), USUAL_POSITION);
    CosMode mode =
        Stream.of(values())
            .filter(candidate -> candidate.name().startsWith(grating))
            .min(
                Comparator.<CosMode>comparingInt(
                        candidate -> Math.abs(candidate.centralA - centralA))
                    .thenComparingInt(candidate -> Math.abs(candidate.position - position)))
            .orElseThrow();
    boolean guessed = stated == null && grating.equals("G130M") && wavelengthA < STANDARD_FROM_A;
    String source =
        "the built-in COS "
            + grating
            + "/"
            + mode.centralA
            + " at lifetime position "
            + mode.position;
    return mode.curveAt(wavelengthA)
        .kernel(
            pixelA(grating).orElseThrow() * Observation.LIGHT_KMS / wavelengthA, source, guessed);
  }

  private static int likeliestCentralA(double wavelengthA) {
    if (wavelengthA < G130M_1222_FROM_A) {
      return G130M_1096_LP2.centralA;
    }
    return wavelengthA < STANDARD_FROM_A ? G130M_1222_LP4.centralA : G130M_1291_LP4.centralA;
  }

  Curve curveAt(double wavelengthA) {
    double halfBox = Math.max(0.01, Math.abs(defocusPixelsPer100A * (wavelengthA - focusA) / 100));
    double share = wingShare * Math.sqrt(REFERENCE_A / wavelengthA);
    double[] pixels =
        IntStream.rangeClosed(-2 * REACH_PIXELS, 2 * REACH_PIXELS)
            .mapToDouble(k -> k / 2.0)
            .toArray();
    return new Curve(
        pixels,
        Arrays.stream(pixels)
            .map(x -> focusedBelow(x + halfBox, share) - focusedBelow(x - halfBox, share))
            .toArray());
  }

  /** The fraction of the light below an offset, at best focus. */
  private double focusedBelow(double pixels, double share) {
    double core = (1 + Erf.erf(pixels / coreSigmaPixels / Math.sqrt(2))) / 2;
    double tail = FastMath.exp(-Math.abs(pixels) / wingScalePixels) / 2;
    return (1 - share) * core + share * (pixels < 0 ? tail : 1 - tail);
  }
}
