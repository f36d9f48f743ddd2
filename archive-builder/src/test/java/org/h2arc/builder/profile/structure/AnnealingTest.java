package org.h2arc.builder.profile.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Model;
import org.junit.jupiter.api.Test;

class AnnealingTest {
  private static final SmallCloud CLOUD = new SmallCloud(100);

  private static double share(List<Particle> members, int parts) {
    return (double) members.stream().filter(member -> member.structure().size() == parts).count()
        / members.size();
  }

  private static double[] upperLogN(List<Particle> members) {
    return members.stream().mapToDouble(member -> member.structure().totalLogN(1)).toArray();
  }

  /** A wrong Jacobian or a wrong odds in any kind of step would tilt one of these. */
  @Test
  void withNoDataThePosteriorIsThePrior() {
    Annealing annealing =
        new Annealing(CLOUD.blind(), new Annealing.Effort(30, 4, 60), new MersenneTwister(1));
    List<Particle> all = annealing.population();
    double[] prior = {0.4, 0.3, 0.2, 0.1};
    for (int parts = 1; parts <= prior.length; parts++) {
      assertThat(share(all, parts)).isCloseTo(prior[parts - 1], within(0.04));
    }
    for (double probability : new double[] {0.2, 0.5, 0.8}) {
      assertThat(Quantiles.of(upperLogN(all), probability))
          .isCloseTo(14 + 4 * probability, within(0.15));
    }
    double[] lowestRatios =
        all.stream()
            .map(Particle::structure)
            .filter(structure -> structure.size() > 2)
            .mapToDouble(structure -> structure.logRatio(1, 0))
            .toArray();
    assertThat(StatUtils.mean(lowestRatios)).isCloseTo(-3, within(0.25));
    for (Model model : Model.doppler()) {
      assertThat(annealing.logEvidence(model))
          .isCloseTo(annealing.logEvidence(Model.SAME), within(0.2));
    }
  }

  @Test
  void theCompressedChiSquareIsThatOfThePixels() {
    RandomGenerator random = new MersenneTwister(3);
    StructureSpace space = new SmallCloud(0).space(random);
    for (int k = 0; k < 40; k++) {
      Particle particle = space.draw(Model.INDEPENDENT, random);
      double exact = CLOUD.chiSquare(particle.placed());
      assertThat(particle.chiSquare()).isCloseTo(exact, within(0.3 + 0.02 * Math.abs(exact)));
    }
  }

  /** What {@link SlowSampler} gives under one model, from 40,000 draws that are worth about 100. */
  private record Slow(
      Model model, double logEvidence, double p16, double median, double p84, double onePart) {}

  /** The posterior is 0.6 dex wide, with a saturated mode and a damped one. */
  @Test
  void thePosteriorIsThatOfBruteForce() {
    RandomGenerator random = new MersenneTwister(4);
    Annealing annealing =
        new Annealing(CLOUD.space(random), new Annealing.Effort(30, 4, 60), random);
    Slow independent = new Slow(Model.INDEPENDENT, 15.81, 15.96, 17.04, 17.22, 0.474);
    for (Slow slow :
        List.of(
            independent,
            new Slow(Model.SAME, 17.09, 16.63, 17.05, 17.21, 0.440),
            new Slow(Model.INCREASING, 15.84, 15.57, 16.48, 17.10, 0.403))) {
      List<Particle> members = annealing.membersOf(slow.model);
      // Each tolerance is 2.5 standard errors of the slow sampler's share.
      assertThat(shareBelow(members, slow.p16)).isCloseTo(0.16, within(0.09));
      assertThat(shareBelow(members, slow.median)).isCloseTo(0.5, within(0.125));
      assertThat(shareBelow(members, slow.p84)).isCloseTo(0.84, within(0.09));
      assertThat(share(members, 1)).isCloseTo(slow.onePart, within(0.125));
      assertThat(annealing.logEvidence(slow.model) - annealing.logEvidence(Model.INDEPENDENT))
          .isCloseTo(slow.logEvidence - independent.logEvidence, within(0.35));
    }
  }

  private static double shareBelow(List<Particle> members, double logN) {
    return (double) Arrays.stream(upperLogN(members)).filter(draw -> draw < logN).count()
        / members.size();
  }
}
