package org.h2arc.builder.profile;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.PlacedCloud;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.recipe.StructureSettings;
import org.h2arc.builder.search.H2Search;
import org.h2arc.store.model.VelocitySearch;

/**
 * Deals with H2 that the recipe leaves out. Its hundreds of lines are too many to mask: the weak
 * ones would pass for noise, and the blended ones would add to the analysed clouds.
 */
final class UnlistedClouds {
  /**
   * How much of the data's worth must be lost before a search, and regained to keep what it finds.
   */
  private static final double NOTICEABLE_LOSS = 0.04;

  /** A peak nearer than this to a listed cloud is that cloud. */
  private static final double APART_KMS = 35;

  private UnlistedClouds() {}

  /** The same fit, or a clearly better one with more clouds. */
  static JointFit include(JointFit fit, Supplier<VelocitySearch> search) {
    if (loss(fit) < NOTICEABLE_LOSS) {
      return fit;
    }
    Problem problem = fit.problem();
    List<PlacedCloud> found =
        search.get().peaks().stream()
            .filter(peak -> peak.accepted() && isApart(peak.velocityKms(), fit.parameters()))
            .map(
                peak ->
                    new PlacedCloud(
                        H2Search.describe(peak.velocityKms()),
                        peak.velocityKms(),
                        PlacedCloud.Role.UNLISTED,
                        StructureSettings.SINGLE))
            .toList();
    if (found.isEmpty()) {
      return fit;
    }
    JointFit fuller = JointFit.of(Problems.with(problem, found));
    return loss(fuller) < loss(fit) - NOTICEABLE_LOSS / 2 ? fuller : fit;
  }

  /** To masks and to excess noise. */
  private static double loss(JointFit fit) {
    double[] logs = fit.noiseFactors().map(FastMath::log).toArray();
    return fit.unexplainedShare()
        + Arrays.stream(logs).reduce(0, Double::sum) / Math.max(1, logs.length);
  }

  private static boolean isApart(double velocityKms, Parameters fitted) {
    return IntStream.range(0, fitted.problem().clouds().size())
        .allMatch(cloud -> Math.abs(velocityKms - fitted.cloudVelocityKms(cloud)) > APART_KMS);
  }
}
