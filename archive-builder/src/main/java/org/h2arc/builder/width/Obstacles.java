package org.h2arc.builder.width;

import java.util.Optional;
import org.h2arc.builder.continuum.LocalContinuum;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.mask.MaskedRange;
import org.h2arc.builder.mask.PixelMask;
import org.h2arc.store.model.Interval;
import org.h2arc.store.text.Numbers;

/**
 * The reasons not to trust a line in one segment. Each looks at the line's surroundings and never
 * at its own depth, so that the lines which remain are a fair sample.
 */
final class Obstacles {
  static final String IN_GAP = "falls in a gap or at the edge of the data";
  static final String TOO_FAINT = "the continuum is too faint";

  /** A fit can bridge a few bad pixels, but no more than this share of a line's window. */
  private static final double LEAST_COVERAGE = 0.8;

  /** Per resolution element. Below this, dividing by the continuum biases a width. */
  private static final double LEAST_SIGNAL_TO_NOISE = 3;

  /** As a fraction of the continuum at the line. */
  private static final double WORST_CONTINUUM_ERROR = 0.2;

  /** The continuum is interpolated over no more than this, and never extrapolated. */
  private static final double FURTHEST_ANCHOR_ELEMENTS = 15;

  private static final double FLANK_SIGMA = 3.5;
  private static final double FLANK_DEPTH = 0.1;

  private final PreparedSegment segment;
  private final Pixels pixels;
  private final ExpectedLine line;
  private final Interval window;

  Obstacles(PreparedSegment segment, ExpectedLine line, Interval window) {
    this.segment = segment;
    this.pixels = segment.pixels;
    this.line = line;
    this.window = window;
  }

  /** Whether too many of the line's own pixels are missing or spoilt. */
  Optional<String> inPixels() {
    double covered = 0;
    double spoilt = 0;
    int end = pixels.indexAt(window.max());
    for (int i = pixels.indexAt(window.min()); i < end; i++) {
      covered += pixels.widthKms(i);
      spoilt += segment.fit.mask().spoils(i) ? pixels.widthKms(i) : 0;
    }
    boolean whole = spoilt == 0 && !holed(covered);
    if (covered > 0 && (whole || covered - spoilt >= LEAST_COVERAGE * window.length())) {
      return Optional.empty();
    }
    return Optional.of(inWindow(segment.fit.mask(), window));
  }

  /** Why a window has too few pixels. */
  static String inWindow(PixelMask mask, Interval window) {
    return mask.spoiling(window).map(Obstacles::describe).orElse(IN_GAP);
  }

  /** Whether pixels that cover this much of the window leave out more than rounding explains. */
  boolean holed(double coveredKms) {
    return coveredKms < window.length() - 1.05 * pixels.widthKms(centre());
  }

  private static String describe(MaskedRange range) {
    return switch (range.kind()) {
      case GAP -> IN_GAP;
      case RECIPE -> "masked by the recipe" + (range.label().isEmpty() ? "" : ": " + range.label());
      case H2 -> "lies in the damped line " + range.label();
      case ATOMIC, AIRGLOW, UNEXPLAINED -> "lies in " + range.label();
    };
  }

  Optional<String> inContinuum(LocalContinuum continuum) {
    int centre = centre();
    double level = continuum.mean(centre);
    double elementNoise =
        segment.noise(centre) * Math.sqrt(pixels.widthKms(centre) / pixels.elementKms());
    if (!(level > LEAST_SIGNAL_TO_NOISE * elementNoise)) {
      return Optional.of(
          TOO_FAINT
              + ": under "
              + Numbers.fixed(LEAST_SIGNAL_TO_NOISE, 0)
              + " times the noise of a resolution element");
    }
    if (!anchored(centre, -1) || !anchored(centre, 1)) {
      return Optional.of("no continuum near it on one side");
    }
    return continuum.sigma(centre) > WORST_CONTINUUM_ERROR * level
        ? Optional.of("the continuum is too uncertain there")
        : Optional.empty();
  }

  private boolean anchored(int centre, int side) {
    double furthest = window.length() / 2 + FURTHEST_ANCHOR_ELEMENTS * pixels.elementKms();
    double found = 0;
    for (int i = centre; i >= 0 && i < pixels.count(); i += side) {
      if (Math.abs(pixels.position(i) - line.position()) > furthest) {
        break;
      }
      found += segment.fit.mask().covers(i) ? 0 : pixels.widthKms(i);
    }
    return found >= pixels.elementKms() / 2;
  }

  /** Whether the pixels just outside the window absorb more than any expected line explains. */
  Optional<String> onFlanks(LocalContinuum continuum) {
    double half = pixels.elementKms() / 2;
    for (double at : new double[] {window.min() - half / 2, window.max() + half / 2}) {
      Interval flank = Positions.around(at, half);
      Estimate depth = segment.window(continuum, flank).meanDepth();
      double explained = line.wingOpticalDepth(at);
      for (ExpectedLine other : segment.lines.touching(flank)) {
        if (!other.tooDamped()) {
          explained += other.widthWithin(flank, pixels.resolutionKms()) / flank.length();
        }
      }
      double excess = depth.value() - 1.5 * explained;
      if (excess > FLANK_DEPTH && excess > FLANK_SIGMA * depth.error()) {
        return Optional.of("blended with broad absorption that is not identified");
      }
    }
    return Optional.empty();
  }

  private int centre() {
    return Math.min(pixels.count() - 1, pixels.indexAt(line.position()));
  }
}
