package org.h2arc.builder.draft;

import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.firstpass.FirstPass.Placed;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.builder.forest.PatternMatcher.Match;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Method;

/**
 * A method and a grid that suit the clouds found.
 *
 * @param why the reason for the method
 */
record Plan(Method method, String why, Axis logN, Axis bKms, int jMax) {
  /** From here a local continuum hides enough of the wings to matter. */
  private static final double DAMPED_LOG_N = 17.5;

  /** Rough columns on the flat part of the curve of growth can be this far off. */
  private static final double HEADROOM_DEX = 1.5;

  private static final double BROAD_KMS = 10;

  /** Closer clouds than this many resolution elements are blended in every line. */
  private static final double BLENDED_ELEMENTS = 1.75;

  /** The line list is complete up to this level. */
  private static final int HIGHEST_COMPLETE_J = 5;

  /** A cloud is excluded if it is twenty times less likely than the alternative. */
  private static final double EXCLUDED_LOG_RATIO = 3;

  /** For a damped cloud that the search can neither find nor exclude. */
  static final Plan FOR_DAMPED =
      new Plan(
          Method.PROFILE,
          "there may be damped lines, which \"widths\" cannot measure",
          columnAxis(22 - HEADROOM_DEX),
          dopplerAxis(BROAD_KMS),
          GridSettings.PAPER.jMax());

  static Plan of(List<Placed> places, List<RoughCloud> clouds, double elementKms) {
    double logN = clouds.stream().mapToDouble(RoughCloud::highestLogN).max().orElse(0);
    double bKms = clouds.stream().mapToDouble(Plan::effectiveBKms).max().orElse(0);
    int seenJ = clouds.stream().mapToInt(Plan::highestLevelSeen).max().orElse(0);
    String why = "";
    if (logN >= DAMPED_LOG_N) {
      why = "the lines have damping wings";
    } else if (bKms > BROAD_KMS) {
      why = "the lines are broad";
    } else if (blended(places, BLENDED_ELEMENTS * elementKms)) {
      why = "two clouds are blended";
    }
    return new Plan(
        why.isEmpty() ? Method.WIDTHS : Method.PROFILE,
        why.isEmpty()
            ? "equivalent widths; \"profile\" fits the pixels, more slowly"
            : why + ", which \"widths\" cannot measure well",
        columnAxis(logN),
        dopplerAxis(bKms),
        Math.max(GridSettings.PAPER.jMax(), Math.min(HIGHEST_COMPLETE_J, seenJ)));
  }

  /** Only a profile fit measures H I. Its limits on H2 need a grid that reaches damped columns. */
  Plan withDampedHydrogen() {
    return method == Method.PROFILE
        ? this
        : new Plan(
            Method.PROFILE,
            "a line of H I is damped, which \"widths\" cannot measure",
            columnAxis(DAMPED_LOG_N),
            bKms,
            jMax);
  }

  /**
   * @param alternative the log likelihood ratio of what else the spectrum may hold; zero for no H2
   */
  static boolean excludes(Match cloud, double alternative) {
    return cloud.logRatio() < alternative - EXCLUDED_LOG_RATIO;
  }

  /** The paper's, or a taller and slightly coarser one. */
  private static Axis columnAxis(double logN) {
    Axis paper = GridSettings.PAPER.logN();
    return logN + HEADROOM_DEX <= paper.max()
        ? paper
        : Axis.spanning(paper.min(), Math.ceil(logN + HEADROOM_DEX), 0.02);
  }

  /** The paper's, or 200 steps to between 10 and 20 km/s beyond the widest cloud. */
  private static Axis dopplerAxis(double bKms) {
    Axis paper = GridSettings.PAPER.bKms();
    double max = Math.min(40, 10 * Math.ceil(bKms / 10) + 10);
    return bKms <= paper.max() / 2 ? paper : Axis.spanning(max / 200, max, max / 200);
  }

  /** Whether the lines are wider than a single cloud's are likely to be. */
  static boolean mayBeSeveral(RoughCloud cloud) {
    return effectiveBKms(cloud) > 2 * BROAD_KMS;
  }

  /** The b that would make the lines as wide as they are. */
  private static double effectiveBKms(RoughCloud cloud) {
    double extra = cloud.extraSigmaKms();
    return Math.sqrt(cloud.bKms() * cloud.bKms() + 2 * extra * extra);
  }

  private static int highestLevelSeen(RoughCloud cloud) {
    return IntStream.range(0, cloud.logN().size())
        .filter(j -> Double.isFinite(cloud.logN().get(j)))
        .max()
        .orElse(0);
  }

  /** The places are in order of velocity. */
  private static boolean blended(List<Placed> places, double withinKms) {
    return IntStream.range(1, places.size())
        .anyMatch(i -> places.get(i).velocityKms() - places.get(i - 1).velocityKms() < withinKms);
  }
}
