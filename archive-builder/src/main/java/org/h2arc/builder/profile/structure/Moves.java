package org.h2arc.builder.profile.structure;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.store.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Metropolis and Hastings's steps at one stage of the annealing. A step's length is drawn from a
 * wide range, since a part may be anything from sharply measured to unseen.
 */
final class Moves {

  /** The longest steps, each about the width of the prior. */
  private static final double LN_B_STEP = 1;

  private static final double VELOCITY_STEP_KMS = 10;
  private static final double RATIO_STEP_DEX = 1.2;
  private static final double SIZE_STEP_DEX = 1.5;

  /** The longest step over the shortest. */
  private static final double STEP_RANGE = 15;

  private final StructureSpace space;
  private final double annealed;
  private final ModelOdds odds;
  private final Differences differences;
  private final ModelJump jump;
  private final double[] lnWidthSteps;

  /**
   * Learns the directions of the steps from a population.
   *
   * @param annealed the share of the way from the prior to the posterior
   */
  Moves(StructureSpace space, double annealed, ModelOdds odds, List<Particle> population) {
    this.space = space;
    this.annealed = annealed;
    this.odds = odds;
    differences = new Differences(population);
    jump =
        new ModelJump(
            space.prior().models(), population.stream().map(Particle::structure).toList());
    lnWidthSteps = new double[space.levels().size()];
    for (int place = 0; place < lnWidthSteps.length; place++) {
      int at = place;
      double[] lnWidths =
          population.stream().mapToDouble(member -> member.points()[at].lnWidth()).toArray();
      lnWidthSteps[place] = 6 * Math.sqrt(StatUtils.variance(lnWidths));
    }
  }

  /** Tries every kind of step. */
  Particle sweep(Particle start, RandomGenerator random) {
    Walk walk = new Walk(start, random);
    for (int level = 0; level < start.structure().levels(); level++) {
      walk.changeLevel(level);
    }
    walk.changePart(0);
    for (int repeat = 0; repeat < 3; repeat++) {
      walk.followDifference();
      int parts = walk.now.structure().size();
      if (parts > 1) {
        walk.changePart(1 + random.nextInt(parts - 1));
      }
      space.prior().recount(walk.now.structure(), random).ifPresent(walk::tryCloud);
    }
    if (space.prior().models().size() > 1) {
      walk.tryCloud(jump.propose(walk.now.structure(), random));
    }
    return walk.now;
  }

  private final class Walk {
    private final RandomGenerator random;
    private Particle now;

    Walk(Particle start, RandomGenerator random) {
      this.random = random;
      now = start;
    }

    private double shareOfLongest() {
      return FastMath.exp(-FastMath.log(STEP_RANGE) * random.nextDouble());
    }

    private double step(double longest) {
      return longest * shareOfLongest() * random.nextGaussian();
    }

    private IntToDoubleFunction stepOf(int level, double longest) {
      double step = step(longest);
      return other -> other == level ? step : 0;
    }

    void changeLevel(int level) {
      int place = space.placeOf(level);
      if (place >= 0) {
        tryLevel(now.structure(), place, step(lnWidthSteps[place]));
      }
      if (now.structure().model() != Model.SAME) {
        IntToDoubleFunction lnFactor = stepOf(level, LN_B_STEP);
        tryLevel(now.structure().with(0, main -> main.widenedBy(lnFactor)), place, 0);
      }
      if (now.structure().size() > 1) {
        IntToDoubleFunction dex = stepOf(level, RATIO_STEP_DEX);
        tryLevel(
            now.structure().with(random.nextInt(now.structure().size()), part -> part.grownBy(dex)),
            place,
            0);
      }
    }

    /** Changes one thing about a part, in all its levels. */
    void changePart(int which) {
      int what = random.nextInt(now.structure().size() == 1 ? 1 : 3);
      double step = step(new double[] {LN_B_STEP, VELOCITY_STEP_KMS, SIZE_STEP_DEX}[what]);
      Structure next =
          now.structure()
              .with(
                  which,
                  part ->
                      switch (what) {
                        case 0 -> part.widenedBy(level -> step);
                        case 1 -> part.movedBy(step);
                        default ->
                            part.grownBy(
                                level -> step * FastMath.pow(UnknownParts.CONVERGENCE, level));
                      });
      tryCloud(new StructurePrior.Proposal(next, 0));
    }

    void followDifference() {
      differences
          .propose(now, shareOfLongest(), random)
          .ifPresent(
              step -> consider(space.build(step.structure(), step.lnWidths(), now, random), 0));
    }

    void tryCloud(StructurePrior.Proposal proposal) {
      consider(space.build(proposal.structure(), now.lnWidths(), now, random), proposal.logOdds());
    }

    private void tryLevel(Structure proposed, int place, double lnWidthStep) {
      Particle next = space.rebuild(now, proposed, place, lnWidthStep);
      consider(next, next == null ? 0 : next.logDrift() - now.logDrift());
    }

    private void consider(@Nullable Particle next, double logOdds) {
      if (next != null
          && FastMath.log(random.nextDouble()) < logDensity(next) - logDensity(now) + logOdds) {
        now = next;
      }
    }

    private double logDensity(Particle particle) {
      return particle.logDensity(annealed) + odds.logBoost(particle.structure().model());
    }
  }
}
