package org.h2arc.builder.profile.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;

/**
 * The prior of a cloud whose structure is unknown: a main part, which has the largest column in the
 * lowest level, and up to three companions. A companion has one velocity and one b for all levels.
 *
 * @param spreadKms the standard deviation of a companion's velocity from the main part's
 * @param companionBKms the range of a companion's b, which is uniform in its log
 */
record UnknownParts(List<Model> models, DopplerPrior main, double spreadKms, Interval companionBKms)
    implements StructurePrior {
  /** For one part, two, and so on. */
  private static final double[] PROBABILITY = {0.4, 0.3, 0.2, 0.1};

  static final int MOST_PARTS = PROBABILITY.length;

  /** The weakest companion in the lowest level, in dex: a thin cloud beside a damped one. */
  private static final double FAINTEST_DEX = -6;

  /**
   * From one level to the next, a companion's log ratio to the main part shrinks by this factor.
   * Thinner gas shields itself less and is more excited: between log N = 20 and 14.5, clouds of the
   * Galactic disc differ by 6 dex in J = 0 and by 2 in J = 5.
   */
  static final double CONVERGENCE = 0.8;

  /** The scatter about that trend: a factor of three, as T01 from 50 to 150 K gives in J = 1. */
  private static final double EXCITATION_DEX = 0.45;

  @Override
  public Structure draw(Model model, RandomGenerator random) {
    Structure structure =
        new Structure(
            model,
            List.of(
                new Structure.Part(
                    0,
                    main.draw(model, random),
                    Vectors.filled(main.levels(), SampledLevel.STARTING_LOG_N))));
    double rest = random.nextDouble() - PROBABILITY[0];
    while (rest > 0 && structure.size() < MOST_PARTS) {
      rest -= PROBABILITY[structure.size()];
      structure = structure.adding(structure.size(), companion(structure.main(), random));
    }
    return structure;
  }

  private Structure.Part companion(Structure.Part of, RandomGenerator random) {
    double[] logN = new double[main.levels()];
    double logRatio = FAINTEST_DEX * random.nextDouble();
    for (int level = 0; level < logN.length; level++) {
      logN[level] = of.logN()[level] + logRatio;
      logRatio = CONVERGENCE * logRatio + EXCITATION_DEX * random.nextGaussian();
    }
    double[] lnB = new double[logN.length];
    Arrays.fill(lnB, FastMath.log(companionBKms.min()) + lnBRange() * random.nextDouble());
    return new Structure.Part(of.velocityKms() + spreadKms * random.nextGaussian(), lnB, logN);
  }

  private double lnBRange() {
    return FastMath.log(companionBKms.max() / companionBKms.min());
  }

  @Override
  public double logDensity(Structure structure) {
    double sum =
        FastMath.log(PROBABILITY[structure.size() - 1])
            + main.logDensity(structure.model(), structure.main().lnB());
    for (int part = 1; part < structure.size(); part++) {
      sum += logDensity(structure, part);
    }
    return sum;
  }

  private double logDensity(Structure structure, int part) {
    double lowest = structure.logRatio(part, 0);
    if (lowest < FAINTEST_DEX
        || lowest > 0
        || !companionBKms.contains(FastMath.exp(structure.parts().get(part).lnB()[0]))) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum =
        Normal.logDensity(structure.offsetKms(part), spreadKms)
            - FastMath.log(-FAINTEST_DEX * lnBRange());
    for (int level = 1; level < structure.levels(); level++) {
      double step =
          structure.logRatio(part, level) - CONVERGENCE * structure.logRatio(part, level - 1);
      sum += Normal.logDensity(step, EXCITATION_DEX);
    }
    return sum;
  }

  /** Green's reversible jumps. Each is tried as often as the one that undoes it. */
  @Override
  public Optional<Proposal> recount(Structure structure, RandomGenerator random) {
    int size = structure.size();
    return switch (random.nextInt(5)) {
      case 0 ->
          size > 1 && size < MOST_PARTS ? Splitting.split(structure, random) : Optional.empty();
      case 1 -> size > 2 ? Optional.of(Splitting.merge(structure, random)) : Optional.empty();
      case 2 -> exchange(structure, false, true, random);
      case 3 -> exchange(structure, true, false, random);
      default -> exchange(structure, true, true, random);
    };
  }

  /** Removes a companion, adds one that is drawn from the prior, or does both. */
  private Optional<Proposal> exchange(
      Structure structure, boolean removes, boolean adds, RandomGenerator random) {
    if (structure.size() == (removes ? 1 : MOST_PARTS)) {
      return Optional.empty();
    }
    Structure next = structure;
    double logOdds = 0;
    int place = 1 + random.nextInt(removes ? structure.size() - 1 : structure.size());
    if (removes) {
      logOdds += logDensity(next, place);
      next = next.without(place);
    }
    if (adds) {
      next = next.adding(place, companion(next.main(), random));
      logOdds -= logDensity(next, place);
    }
    return Optional.of(new Proposal(next, logOdds));
  }
}
