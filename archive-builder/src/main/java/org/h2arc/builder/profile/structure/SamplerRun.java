package org.h2arc.builder.profile.structure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.posterior.LogSums;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Model;

/**
 * What is kept of one run of the sampler, or of several together.
 *
 * @param population draws from the posterior of each Doppler model
 * @param logProbabilities of the Doppler models, at equal prior odds
 * @param isSettled whether the annealing went in steps that the population could follow
 */
record SamplerRun(
    List<Particle> population, Map<Model, Double> logProbabilities, boolean isSettled) {
  static SamplerRun of(Annealing annealing) {
    Map<Model, Double> logProbabilities = new EnumMap<>(Model.class);
    List<Model> models = annealing.space().prior().models();
    for (Model model : models) {
      logProbabilities.put(
          model,
          annealing.logEvidence(model)
              - LogSums.sum(models.stream().mapToDouble(annealing::logEvidence).toArray()));
    }
    return new SamplerRun(annealing.population(), logProbabilities, annealing.isSettled());
  }

  /**
   * Runs count equally. Weighing them by their evidence would be right for long runs, but that
   * estimate scatters so much that one run would outweigh the rest and hide their differences.
   */
  static SamplerRun pooled(List<SamplerRun> runs) {
    Map<Model, Double> logProbabilities = new EnumMap<>(Model.class);
    for (Model model : runs.get(0).logProbabilities.keySet()) {
      double[] each = runs.stream().mapToDouble(run -> run.logProbability(model)).toArray();
      logProbabilities.put(model, LogSums.sum(each) - FastMath.log(each.length));
    }
    return new SamplerRun(
        runs.stream().flatMap(run -> run.population.stream()).toList(),
        logProbabilities,
        runs.stream().allMatch(SamplerRun::isSettled));
  }

  /** With one in so many of each model's draws. Neighbours in a chain are nearly alike anyway. */
  SamplerRun thinned(int step) {
    List<Particle> kept = new ArrayList<>();
    for (Model model : logProbabilities.keySet()) {
      List<Particle> members = membersOf(model);
      IntStream.iterate(0, i -> i < members.size(), i -> i + step)
          .mapToObj(members::get)
          .forEach(kept::add);
    }
    return new SamplerRun(kept, logProbabilities, isSettled);
  }

  List<Particle> membersOf(Model model) {
    return population.stream().filter(member -> member.structure().model() == model).toList();
  }

  double logProbability(Model model) {
    return Objects.requireNonNull(logProbabilities.get(model));
  }

  double probability(Model model) {
    return FastMath.exp(logProbability(model));
  }

  /** Of a number of parts, averaged over the Doppler models. */
  double probability(int parts) {
    double sum = 0;
    for (Model model : logProbabilities.keySet()) {
      List<Particle> members = membersOf(model);
      sum +=
          probability(model)
              * members.stream().filter(member -> member.structure().size() == parts).count()
              / members.size();
    }
    return sum;
  }

  /** Of a level's summed log N under one Doppler model. */
  double quantile(Model model, int level, double probability) {
    return Quantiles.of(
        membersOf(model).stream()
            .mapToDouble(member -> member.structure().totalLogN(level))
            .toArray(),
        probability);
  }
}
