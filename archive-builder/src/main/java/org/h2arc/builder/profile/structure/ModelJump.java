package org.h2arc.builder.profile.structure;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Model;

/**
 * Proposes a change of Doppler model. One level, the pivot, keeps its b. The others' are drawn
 * about it, with the spreads that the population shows under the new model.
 */
final class ModelJump {
  /** Keeps a proposal open when the population has collapsed. */
  private static final double LEAST_SCALE = 0.01;

  /** Laplace distributions of each level's step in ln b; one-sided where b must increase. */
  private record Steps(double[] centres, double[] scales) {}

  private final List<Model> models;
  private final int pivot;
  private final Map<Model, Steps> steps = new EnumMap<>(Model.class);

  /** From a population that has every model. */
  ModelJump(List<Model> models, List<Structure> population) {
    this.models = models;
    pivot = pivot(population.stream().filter(member -> member.model() == models.get(0)).toList());
    for (Model model : models) {
      steps.put(
          model,
          fit(model, population.stream().filter(member -> member.model() == model).toList()));
    }
  }

  /** The level whose b varies least. */
  private static int pivot(List<Structure> members) {
    int pivot = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int level = 0; level < members.get(0).levels(); level++) {
      int j = level;
      double[] lnB = members.stream().mapToDouble(member -> member.main().lnB()[j]).toArray();
      double spread = meanDistance(lnB, Quantiles.median(lnB));
      if (spread < least) {
        pivot = level;
        least = spread;
      }
    }
    return pivot;
  }

  private Steps fit(Model model, List<Structure> members) {
    int levels = members.get(0).levels();
    Steps fitted = new Steps(new double[levels], new double[levels]);
    for (int level = 0; level < levels; level++) {
      int j = level;
      double[] seen =
          members.stream().mapToDouble(member -> step(model, member.main().lnB(), j)).toArray();
      fitted.centres[level] = model == Model.INCREASING ? 0 : Quantiles.median(seen);
      fitted.scales[level] = LEAST_SCALE + meanDistance(seen, fitted.centres[level]);
    }
    return fitted;
  }

  private static double meanDistance(double[] values, double centre) {
    double sum = 0;
    for (double value : values) {
      sum += Math.abs(value - centre);
    }
    return sum / values.length;
  }

  private int parent(Model model, int level) {
    return model == Model.INCREASING ? level + Integer.signum(pivot - level) : pivot;
  }

  private double step(Model model, double[] lnB, int level) {
    return lnB[level] - lnB[parent(model, level)];
  }

  StructurePrior.Proposal propose(Structure from, RandomGenerator random) {
    int other =
        (models.indexOf(from.model()) + 1 + random.nextInt(models.size() - 1)) % models.size();
    Model model = models.get(other);
    double[] lnB = Vectors.filled(from.levels(), from.main().lnB()[pivot]);
    for (int distance = 1; model != Model.SAME && distance < lnB.length; distance++) {
      for (int level : new int[] {pivot - distance, pivot + distance}) {
        if (level >= 0 && level < lnB.length) {
          lnB[level] = lnB[parent(model, level)] + drawStep(model, level, random);
        }
      }
    }
    return new StructurePrior.Proposal(
        from.under(model, lnB),
        logDensity(from.model(), from.main().lnB()) - logDensity(model, lnB));
  }

  private double drawStep(Model model, int level, RandomGenerator random) {
    Steps fitted = Objects.requireNonNull(steps.get(model));
    boolean isUp = model == Model.INCREASING ? level > pivot : random.nextBoolean();
    double distance = -fitted.scales[level] * FastMath.log(1 - random.nextDouble());
    return fitted.centres[level] + (isUp ? distance : -distance);
  }

  private double logDensity(Model model, double[] lnB) {
    Steps fitted = Objects.requireNonNull(steps.get(model));
    int sides = model == Model.INCREASING ? 1 : 2;
    double sum = 0;
    for (int level = 0; model != Model.SAME && level < lnB.length; level++) {
      if (level != pivot) {
        double distance = Math.abs(step(model, lnB, level) - fitted.centres[level]);
        sum -= distance / fitted.scales[level] + FastMath.log(sides * fitted.scales[level]);
      }
    }
    return sum;
  }
}
