package org.h2arc.builder.mask;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.continuum.RoughContinuum;
import org.h2arc.builder.firstpass.Airglow;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Mask;

/** The masks that are known before any continuum is fitted. */
public final class ExpectedMasks {
  /** A line is masked to at least this many standard deviations, whether it is seen or not. */
  private static final double SIGMAS = 2.8;

  /**
   * In units of {@link ExpectedLine#wingKms}: a mask also reaches to where the damping wings are 6
   * % deep.
   */
  private static final double WINGS = 4;

  /** The wings of a line that is too damped are divided out, down to a transmission of 0.4. */
  private static final double DAMPED_WINGS = 1.05;

  private ExpectedMasks() {}

  public static List<MaskedRange> around(List<ExpectedLine> lines, double resolutionKms) {
    List<MaskedRange> ranges = new ArrayList<>();
    for (ExpectedLine line : lines) {
      double halfWidthKms =
          line.tooDamped()
              ? DAMPED_WINGS * line.wingKms() + resolutionKms
              : Math.max(SIGMAS * line.sigmaKms(resolutionKms), WINGS * line.wingKms());
      ranges.add(
          new MaskedRange(
              Positions.around(line.position(), halfWidthKms),
              line.kind(),
              line.label(),
              line.tooDamped()));
    }
    return ranges;
  }

  public static List<MaskedRange> airglow(List<LineList.AirglowLine> lines) {
    return lines.stream()
        .map(
            line ->
                new MaskedRange(
                    Airglow.extent(line), Mask.Kind.AIRGLOW, line.ion() + " airglow", true))
        .toList();
  }

  /** Where the star is black for several line widths, as in the core of Lyman beta. */
  public static List<MaskedRange> troughs(Pixels pixels, RoughContinuum rough) {
    List<Interval> runs = Runs.of(pixels, i -> pixels.hasData(i) && rough.inTrough(i));
    return runs.stream()
        .map(run -> new MaskedRange(run, Mask.Kind.UNEXPLAINED, "a dark trough", true))
        .toList();
  }
}
