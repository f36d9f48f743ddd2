package org.h2arc.builder.profile.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.store.model.Model;

/**
 * Carries a population of structures from the prior to the posterior, by the waste-free sequential
 * Monte Carlo of Dau and Chopin (2022, JRSS B 84, 114). The likelihood is raised to a power that
 * rises to one. At each stage some members are chosen by their weights and start short Markov
 * chains, all of whose states form the next population. Separate modes thus keep their proper
 * shares, which no single chain would give them.
 */
final class Annealing {
  /** The effective share of the population that each rise in power keeps. */
  private static final double SURVIVAL = 0.5;

  private static final int BISECTIONS = 30;

  /** By then the data are nothing like any structure, and the rest of the way is taken at once. */
  private static final int MOST_STAGES = 60;

  /** At full power, to let a mode that one model found late spread to the others. */
  private static final int SETTLING_STAGES = 4;

  /**
   * How much is done.
   *
   * @param chains per Doppler model
   */
  record Effort(int chains, int sweepsPerStage, int finalSweeps) {}

  private final StructureSpace space;
  private final Effort effort;
  private final RandomGenerator random;
  private final List<Model> models;
  private final List<Structure> trail = new ArrayList<>();
  private List<Particle> population;
  private ModelOdds odds = ModelOdds.EVEN;
  private double annealed;
  private int stages;

  Annealing(StructureSpace space, Effort effort, RandomGenerator random) {
    this.space = space;
    this.effort = effort;
    this.random = random;
    models = space.prior().models();
    population =
        IntStream.range(0, models.size() * effort.chains * effort.sweepsPerStage)
            .mapToObj(member -> space.draw(models.get(member % models.size()), random))
            .toList();
    while (annealed < 1) {
      advance(++stages < MOST_STAGES ? nextPower() : 1, effort.sweepsPerStage);
    }
    if (effort.finalSweeps > 0) {
      for (int stage = 0; stage < SETTLING_STAGES; stage++) {
        advance(1, effort.sweepsPerStage);
      }
      advance(1, effort.finalSweeps);
    }
  }

  StructureSpace space() {
    return space;
  }

  /** Whether the power rose to one in steps that the population could follow. */
  boolean isSettled() {
    return stages < MOST_STAGES;
  }

  /** Draws from the posterior, chain after chain. */
  List<Particle> population() {
    return population;
  }

  /** Some structures from every stage, the last stage's last. */
  List<Structure> trail() {
    return List.copyOf(trail);
  }

  /** Up to a constant that the models share. */
  double logEvidence(Model model) {
    return FastMath.log((double) membersOf(model).size()) - odds.logBoost(model);
  }

  List<Particle> membersOf(Model model) {
    return population.stream().filter(member -> member.structure().model() == model).toList();
  }

  private double nextPower() {
    double low = annealed;
    double high = 1;
    if (survival(high) >= SURVIVAL) {
      return high;
    }
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (survival(middle) >= SURVIVAL) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** The effective sample size as a share of the actual one, in the mean over the models. */
  private double survival(double power) {
    double sum = 0;
    for (Model model : models) {
      double[] weights = relative(logWeights(membersOf(model), power));
      double total = StatUtils.sum(weights);
      sum += total * total / Vectors.dot(weights, weights) / weights.length;
    }
    return sum / models.size();
  }

  private double[] logWeights(List<Particle> members, double power) {
    return members.stream()
        .mapToDouble(member -> (power - annealed) * member.logExcess())
        .toArray();
  }

  private static double[] relative(double[] logWeights) {
    double peak = StatUtils.max(logWeights);
    return Arrays.stream(logWeights).map(log -> FastMath.exp(log - peak)).toArray();
  }

  private void advance(double power, int sweeps) {
    List<Particle> starts = new ArrayList<>();
    List<Particle> guides = new ArrayList<>();
    for (Model model : models) {
      List<Particle> members =
          membersOf(model).stream()
              .sorted(Comparator.comparingDouble(Annealing::summedLogN))
              .toList();
      double[] logWeights = logWeights(members, power);
      double[] weights = relative(logWeights);
      odds =
          odds.boosting(model, -StatUtils.max(logWeights) - FastMath.log(StatUtils.sum(weights)));
      starts.addAll(resample(members, weights, effort.chains));
      guides.addAll(resample(members, weights, effort.chains * effort.sweepsPerStage));
    }
    annealed = power;
    Moves moves = new Moves(space, annealed, odds, guides);
    long seed = random.nextLong();
    population =
        IntStream.range(0, starts.size())
            .parallel()
            .mapToObj(
                chain -> chain(moves, starts.get(chain), sweeps, new MersenneTwister(seed + chain)))
            .flatMap(List::stream)
            .toList();
    starts.forEach(start -> trail.add(start.placed()));
  }

  private static double summedLogN(Particle particle) {
    return StatUtils.sum(particle.structure().main().logN());
  }

  /** Systematic resampling, which gives each stretch of the sorted members just its share. */
  private List<Particle> resample(List<Particle> members, double[] weights, int count) {
    double spacing = StatUtils.sum(weights) / count;
    double next = spacing * random.nextDouble();
    List<Particle> chosen = new ArrayList<>();
    for (int member = 0; chosen.size() < count; ) {
      if (next < weights[member] || member == weights.length - 1) {
        chosen.add(members.get(member));
        next += spacing;
      } else {
        next -= weights[member++];
      }
    }
    return chosen;
  }

  /** It includes its start, so that no model dies out. */
  private static List<Particle> chain(
      Moves moves, Particle start, int sweeps, RandomGenerator random) {
    List<Particle> states = new ArrayList<>(List.of(start));
    for (int sweep = 0; sweep < sweeps; sweep++) {
      states.add(moves.sweep(states.get(sweep), random));
    }
    return states;
  }
}
