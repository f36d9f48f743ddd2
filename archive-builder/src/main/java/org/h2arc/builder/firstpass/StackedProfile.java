package org.h2arc.builder.firstpass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.builder.statistics.Quantiles;

/**
 * Finds how much wider a cloud's lines are than one b and the stated resolution explain, as they
 * are where a cloud has parts or a spectrum was coadded badly.
 */
final class StackedProfile {
  private static final int MIN_LINES = 4;
  private static final double MIN_SIGNIFICANCE = 3;

  /** Saturated lines are flat, and say little of the velocity structure. */
  private static final double MAX_DEPTH = 0.85;

  private static final double FURTHEST_RESOLUTIONS = 3;

  private StackedProfile() {}

  /** The standard deviation to add in quadrature; zero if too few lines are strong enough. */
  static double extraSigmaKms(Overview overview, List<ExpectedLine> lines) {
    double resolution = overview.resolutionKms();
    List<ExpectedLine> clear = new ArrayList<>();
    for (ExpectedLine line : lines) {
      double depth = line.depthAt(line.position(), resolution);
      double error = overview.depth(line.position(), resolution / 2).error();
      if (!line.tooDamped() && depth < MAX_DEPTH && depth > MIN_SIGNIFICANCE * error) {
        clear.add(line);
      }
    }
    if (clear.size() < MIN_LINES) {
      return 0;
    }
    double[] expected = clear.stream().mapToDouble(line -> line.sigmaKms(resolution)).toArray();
    double halfWidth = Math.min(halfWidth(overview, clear, -1), halfWidth(overview, clear, 1));
    double observedSigma = 2 * halfWidth / Normal.FWHM_PER_SIGMA;
    double expectedSigma = Quantiles.median(expected);
    double smoothing = overview.spanKms(overview.stepKms());
    double excess =
        observedSigma * observedSigma - expectedSigma * expectedSigma - smoothing * smoothing / 12;
    return Math.rint(Math.sqrt(Math.max(0, excess)));
  }

  /**
   * The distance at which the depth is half way from the centre's to the least on that side. In a
   * crowded spectrum that least depth is above zero.
   */
  private static double halfWidth(Overview overview, List<ExpectedLine> lines, int side) {
    double step = overview.stepKms();
    double furthest = FURTHEST_RESOLUTIONS * overview.elementKms();
    double[] profile = new double[(int) (furthest / step) + 1];
    Arrays.setAll(profile, k -> medianDepth(overview, lines, side * k * step));
    double half = (profile[0] + Math.max(0, Quantiles.of(profile, 0.1))) / 2;
    for (int k = 1; k < profile.length && profile[0] > half; k++) {
      if (profile[k] < half) {
        return step * (k - (half - profile[k]) / (profile[k - 1] - profile[k]));
      }
    }
    return 0;
  }

  private static double medianDepth(Overview overview, List<ExpectedLine> lines, double offset) {
    double[] relative = new double[lines.size()];
    for (int i = 0; i < relative.length; i++) {
      ExpectedLine line = lines.get(i);
      relative[i] =
          overview.depth(line.position() + offset, overview.stepKms()).value()
              / line.depthAt(line.position(), overview.resolutionKms());
    }
    return Quantiles.median(relative);
  }
}
