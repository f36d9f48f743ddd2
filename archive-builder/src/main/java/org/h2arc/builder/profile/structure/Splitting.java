package org.h2arc.builder.profile.structure;

import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.statistics.Normal;

/**
 * Splits a companion in two, or merges two into one, keeping their column, mean velocity and spread
 * of velocity (Richardson and Green 1997, JRSS B 59, 731). One broad companion can stand in for a
 * narrow one on either side of the main part, and no birth or death leads from the one to the
 * other.
 */
final class Splitting {
  /** The spread of the halves' distance, over the whole's b. */
  private static final double APART = 0.9;

  private static final double LN_B_RATIO = 0.4;

  /** The spread of the halves' ratio in the lowest level, and of its change to each next one. */
  private static final double RATIO_DEX = 0.4;

  private static final double EXCITATION_DEX = 0.35;

  /** How the second half differs from the first. */
  private record Contrast(double apartKms, double lnBRatio, double[] logRatio) {
    static Contrast draw(double bKms, int levels, RandomGenerator random) {
      double[] logRatio = new double[levels];
      for (int level = 0; level < levels; level++) {
        logRatio[level] =
            level == 0
                ? RATIO_DEX * random.nextGaussian()
                : logRatio[level - 1] + EXCITATION_DEX * random.nextGaussian();
      }
      return new Contrast(
          APART * bKms * random.nextGaussian(), LN_B_RATIO * random.nextGaussian(), logRatio);
    }

    /** The second half's share of the absorption. */
    double share() {
      return 1 / (1 + FastMath.pow(10, -StatUtils.mean(logRatio)));
    }

    /** What the distance between the halves adds to the whole's squared b. */
    double addedSquare() {
      return 2 * share() * (1 - share()) * apartKms * apartKms;
    }

    /** The log of the sum of the halves' columns over the first's. */
    double sumDex(int level) {
      return FastMath.log10(1 + FastMath.pow(10, logRatio[level]));
    }

    /** The log of the split's Jacobian over the density of its draw. */
    double logOdds(double bKms) {
      double density =
          Normal.logDensity(apartKms, APART * bKms) + Normal.logDensity(lnBRatio, LN_B_RATIO);
      for (int level = 0; level < logRatio.length; level++) {
        density +=
            level == 0
                ? Normal.logDensity(logRatio[0], RATIO_DEX)
                : Normal.logDensity(logRatio[level] - logRatio[level - 1], EXCITATION_DEX);
      }
      return -FastMath.log(1 - addedSquare() / (bKms * bKms)) - density;
    }
  }

  private Splitting() {}

  /** For a structure with a companion, and room for another. */
  static Optional<StructurePrior.Proposal> split(Structure structure, RandomGenerator random) {
    int which = 1 + random.nextInt(structure.size() - 1);
    Structure.Part whole = structure.parts().get(which);
    double bKms = FastMath.exp(whole.lnB()[0]);
    Contrast contrast = Contrast.draw(bKms, structure.levels(), random);
    double left = 1 - contrast.addedSquare() / (bKms * bKms);
    if (left <= 0) {
      return Optional.empty();
    }
    Structure.Part first =
        whole
            .movedBy(-contrast.share() * contrast.apartKms)
            .widenedBy(level -> FastMath.log(left) / 2 - contrast.share() * contrast.lnBRatio)
            .grownBy(level -> -contrast.sumDex(level));
    Structure.Part second =
        first
            .movedBy(contrast.apartKms)
            .widenedBy(level -> contrast.lnBRatio)
            .grownBy(level -> contrast.logRatio[level]);
    return Optional.of(
        new StructurePrior.Proposal(
            structure
                .with(which, part -> first)
                .adding(1 + random.nextInt(structure.size()), second),
            contrast.logOdds(bKms)));
  }

  /** For a structure with at least two companions. */
  static StructurePrior.Proposal merge(Structure structure, RandomGenerator random) {
    int gone = 1 + random.nextInt(structure.size() - 1);
    Structure.Part second = structure.parts().get(gone);
    Structure rest = structure.without(gone);
    int which = 1 + random.nextInt(rest.size() - 1);
    Structure.Part first = rest.parts().get(which);
    double[] logRatio = second.logN().clone();
    Vectors.add(logRatio, -1, first.logN());
    Contrast contrast =
        new Contrast(
            second.velocityKms() - first.velocityKms(), second.lnB()[0] - first.lnB()[0], logRatio);
    double halvesKms = FastMath.exp(first.lnB()[0] + contrast.share() * contrast.lnBRatio);
    double bKms = Math.sqrt(halvesKms * halvesKms + contrast.addedSquare());
    Structure.Part whole =
        first
            .movedBy(contrast.share() * contrast.apartKms)
            .withLnB(Vectors.filled(structure.levels(), FastMath.log(bKms)))
            .grownBy(contrast::sumDex);
    return new StructurePrior.Proposal(rest.with(which, part -> whole), -contrast.logOdds(bKms));
  }
}
