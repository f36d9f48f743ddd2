package org.h2arc.builder.firstpass;

import java.util.List;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.continuum.RoughContinuum;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineList.AirglowLine;

/** Where geocoronal emission lies. */
public final class Airglow {
  /** Half the 0.4 Angstrom of FUSE's widest aperture, and some of the Earth's orbital motion. */
  private static final double HALF_WIDTH_KMS = 75;

  /**
   * The aperture of COS at medium resolution. In the G130M exposure ld9m10ujq, Lyman alpha and O I
   * 1302 fall to a tenth of their peaks this far from their centres.
   */
  private static final double HUBBLE_HALF_WIDTH_KMS = 180;

  /** FUSE's detectors end here, so a redder line is seen through Hubble's aperture. */
  private static final double FUSE_END_A = 1190;

  /** Always masked: its airglow is the brightest, and hides in the cores of interstellar lines. */
  private static final String ALWAYS_PRESENT = "H I";

  /** Low, since a needless mask costs one line and a missed emission line biases it. */
  private static final double SEEN_SIGMA = 2.5;

  /** An ion with a line this bright has its others too, even where absorption hides them. */
  private static final double BRIGHT_SIGMA = 10;

  private Airglow() {}

  public static Interval extent(AirglowLine line) {
    return Positions.around(
        Positions.of(line.wavelengthA()),
        line.wavelengthA() > FUSE_END_A ? HUBBLE_HALF_WIDTH_KMS : HALF_WIDTH_KMS);
  }

  /** The lines to avoid in a segment. Most are absent at night or through a narrow slit. */
  static List<AirglowLine> in(Pixels pixels, RoughContinuum rough, LineList lines) {
    List<AirglowLine> covered =
        lines.airglow().stream().filter(line -> extent(line).overlaps(pixels.extent())).toList();
    List<String> brightIons =
        covered.stream()
            .filter(line -> seen(extent(line), pixels, rough, BRIGHT_SIGMA))
            .map(Airglow::ion)
            .toList();
    return covered.stream()
        .filter(
            line ->
                line.ion().equals(ALWAYS_PRESENT)
                    || brightIons.contains(ion(line))
                    || seen(extent(line), pixels, rough, SEEN_SIGMA))
        .toList();
  }

  /** Whatever its state of fine structure. */
  private static String ion(AirglowLine line) {
    return line.ion().replace("*", "");
  }

  /** Whether any stretch of two resolution elements stands above the continuum. */
  private static boolean seen(Interval extent, Pixels pixels, RoughContinuum rough, double sigma) {
    double element = pixels.elementKms();
    for (double from = extent.min(); from + element < extent.max(); from += element) {
      double excess = 0;
      double variance = 0;
      int end = pixels.indexAt(from + 2 * element);
      for (int i = pixels.indexAt(from); i < end; i++) {
        if (pixels.hasData(i)) {
          excess += pixels.flux(i) - Math.min(rough.level(i), rough.envelope(i));
          variance += rough.noise(i) * rough.noise(i);
        }
      }
      if (excess > sigma * Math.sqrt(variance)) {
        return true;
      }
    }
    return false;
  }
}
