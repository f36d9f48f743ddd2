package org.h2arc.builder.profile.structure;

import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.Model;

/**
 * The posterior of {@link SmallCloud} by brute force, for {@link AnnealingTest}: shapes and
 * velocities are drawn from the prior, and each level's column is summed over a grid. It shares
 * with the sampler only the prior's draws. It takes the number of draws, and a few minutes for
 * 40,000.
 */
public final class SlowSampler {
  private static final Axis LOG_N = new Axis(14.02, 0.04, 100);

  /** The main part's velocity is uniform this far to either side, which holds all that fit. */
  private static final double REACH_KMS = 12;

  private SlowSampler() {}

  public static void main(String[] args) {
    SmallCloud cloud = new SmallCloud(0);
    int draws = Integer.parseInt(args[0]);
    for (Model model : Model.doppler()) {
      RandomGenerator random = new MersenneTwister(2);
      double[] byColumn = new double[LOG_N.count()];
      double[] byParts = new double[UnknownParts.MOST_PARTS];
      double squares = 0;
      for (int draw = 0; draw < draws; draw++) {
        Structure structure = placed(SmallCloud.prior().draw(model, random), random);
        double[] upper = likelihood(cloud, structure, 1);
        double lower =
            StatUtils.sum(upper) == 0 ? 0 : StatUtils.sum(likelihood(cloud, structure, 0));
        Vectors.add(byColumn, lower, upper);
        byParts[structure.size() - 1] += lower * StatUtils.sum(upper);
        squares += FastMath.pow(lower * StatUtils.sum(upper), 2);
      }
      double evidence = StatUtils.sum(byParts);
      Distribution logN = Distribution.of(LOG_N, byColumn);
      System.out.printf(
          Locale.ROOT,
          "%s: ln Z %.2f, effective draws %.0f, log N(1) %.2f %.2f %.2f, one part %.3f, two %.3f%n",
          model,
          FastMath.log(evidence),
          evidence * evidence / squares,
          logN.quantile(0.16),
          logN.quantile(0.5),
          logN.quantile(0.84),
          byParts[0] / evidence,
          byParts[1] / evidence);
    }
  }

  private static Structure placed(Structure structure, RandomGenerator random) {
    double shiftKms = REACH_KMS * (2 * random.nextDouble() - 1);
    return structure.withAll(part -> part.movedBy(shiftKms));
  }

  /** Cells far from the best are skipped, by a search from coarse to fine. */
  private static double[] likelihood(SmallCloud cloud, Structure structure, int level) {
    SmallCloud.Profile profile = new SmallCloud.Profile(structure, level);
    IntToDoubleFunction chiSquare =
        cell ->
            cloud.chiSquare(level, profile.absorption(LOG_N.at(cell) - structure.totalLogN(level)));
    int low = 0;
    for (int high = LOG_N.count() - 1; low < high; ) {
      int middle = (low + high) / 2;
      if (chiSquare.applyAsDouble(middle) < chiSquare.applyAsDouble(middle + 1)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    double[] likelihood = new double[LOG_N.count()];
    for (int direction : new int[] {1, -1}) {
      for (int cell = direction > 0 ? low : low - 1;
          cell >= 0 && cell < likelihood.length;
          cell += direction) {
        double excess =
            chiSquare.applyAsDouble(cell) - SmallCloud.PIXELS_KMS.length * SmallCloud.LINES.size();
        if (excess > 35) {
          break;
        }
        likelihood[cell] = FastMath.exp(-excess / 2);
      }
    }
    return likelihood;
  }
}
