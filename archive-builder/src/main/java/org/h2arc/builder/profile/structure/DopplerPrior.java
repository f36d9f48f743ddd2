package org.h2arc.builder.profile.structure;

import java.util.Arrays;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;

/** The paper's three priors on the levels' b, each uniform in b, as densities over ln b. */
final class DopplerPrior {
  private final Interval bKms;
  private final int levels;
  private final Interval lnRange;
  private final double lnLength;
  private final double lnOrderings;

  DopplerPrior(Interval bKms, int levels) {
    this.bKms = bKms;
    this.levels = levels;
    lnRange = new Interval(FastMath.log(bKms.min()), FastMath.log(bKms.max()));
    lnLength = FastMath.log(bKms.length());
    lnOrderings = CombinatoricsUtils.factorialLog(levels);
  }

  int levels() {
    return levels;
  }

  double[] draw(Model model, RandomGenerator random) {
    double[] lnB = new double[levels];
    Arrays.setAll(lnB, level -> FastMath.log(bKms.min() + bKms.length() * random.nextDouble()));
    if (model == Model.SAME) {
      Arrays.fill(lnB, lnB[0]);
    } else if (model == Model.INCREASING) {
      Arrays.sort(lnB);
    }
    return lnB;
  }

  double logDensity(Model model, double[] lnB) {
    double sum = model == Model.INCREASING ? lnOrderings : 0;
    for (int level = 0; level < (model == Model.SAME ? 1 : levels); level++) {
      boolean isOutOfOrder = model == Model.INCREASING && level > 0 && lnB[level] < lnB[level - 1];
      if (isOutOfOrder || !lnRange.contains(lnB[level])) {
        return Double.NEGATIVE_INFINITY;
      }
      sum += lnB[level] - lnLength;
    }
    return sum;
  }
}
