package org.h2arc.builder.profile.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.recipe.PartParameter;
import org.h2arc.builder.recipe.PartSettings;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;

/**
 * The prior of a cloud whose parts the recipe lists. What is free has a flat prior, as in other
 * fitting programs, but for velocities, which stay near those given. The Doppler models apply to
 * the first part if its b is free in every level; any other part has one free b.
 */
final class ListedParts implements StructurePrior {
  private static final double VELOCITY_SIGMA_KMS = 5;

  /** How far a part's column may be from the first part's, in each level. */
  private static final double RATIO_DEX = 6;

  private final List<PartSettings> parts;
  private final Structure best;
  private final double centreKms;
  private final DopplerPrior main;
  private final Interval lnB;

  /**
   * Takes the parts in the recipe's order.
   *
   * @param best supplies the velocities that the recipe does not
   * @param centreKms what a structure's velocities are counted from
   */
  ListedParts(
      List<PartSettings> parts,
      Structure best,
      double centreKms,
      DopplerPrior main,
      Interval bKms) {
    this.parts = parts;
    this.best = best;
    this.centreKms = centreKms;
    this.main = main;
    lnB = new Interval(FastMath.log(bKms.min()), FastMath.log(bKms.max()));
  }

  @Override
  public List<Model> models() {
    return followsDopplerModels() ? Model.doppler() : List.of(Model.SAME);
  }

  private boolean followsDopplerModels() {
    return IntStream.range(0, best.levels()).allMatch(level -> isFree(parts.get(0).bKms(level)));
  }

  private static boolean isFree(PartParameter parameter) {
    return parameter instanceof PartParameter.Free;
  }

  private double expectedKms(int part) {
    return parts.get(part).velocityKms() instanceof PartParameter.Free free && free.start() != null
        ? free.start() - centreKms
        : best.parts().get(part).velocityKms();
  }

  @Override
  public Structure draw(Model model, RandomGenerator random) {
    List<Structure.Part> drawn = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      double[] logN = best.parts().get(part).logN().clone();
      for (int level = 0; part > 0 && level < logN.length; level++) {
        if (!holdsColumn(level)) {
          logN[level] = best.main().logN()[level] + RATIO_DEX * (2 * random.nextDouble() - 1);
        }
      }
      drawn.add(
          new Structure.Part(
              expectedKms(part) + VELOCITY_SIGMA_KMS * random.nextGaussian(),
              part == 0 && followsDopplerModels()
                  ? main.draw(model, random)
                  : Vectors.filled(logN.length, lnB.min() + lnB.length() * random.nextDouble()),
              logN));
    }
    return constrain(new Structure(model, drawn));
  }

  @Override
  public double logDensity(Structure structure) {
    double sum =
        followsDopplerModels() ? main.logDensity(structure.model(), structure.main().lnB()) : 0;
    for (int part = 0; part < parts.size(); part++) {
      if (isFree(parts.get(part).velocityKms())) {
        sum +=
            Normal.logDensity(
                structure.parts().get(part).velocityKms() - expectedKms(part), VELOCITY_SIGMA_KMS);
      }
      for (int level = 0; level < structure.levels(); level++) {
        if (!isInRange(structure, part, level)) {
          return Double.NEGATIVE_INFINITY;
        }
      }
    }
    return sum;
  }

  private boolean isInRange(Structure structure, int part, int level) {
    Structure.Part it = structure.parts().get(part);
    boolean hasOwnB = isFree(parts.get(part).bKms(level)) && !(part == 0 && followsDopplerModels());
    double apart =
        holdsColumn(level)
            ? it.logN()[level] - best.totalLogN(level)
            : structure.logRatio(part, level);
    return (!hasOwnB || lnB.contains(it.lnB()[level]))
        && (!isFree(parts.get(part).logN(level))
            || Math.abs(apart) <= RATIO_DEX + (holdsColumn(level) ? RATIO_DEX : 0));
  }

  @Override
  public Structure constrain(Structure structure) {
    List<Structure.Part> constrained = new ArrayList<>();
    for (int index = 0; index < parts.size(); index++) {
      int part = index;
      double[] lnBs = new double[structure.levels()];
      double[] logN = new double[structure.levels()];
      Arrays.setAll(
          lnBs,
          level ->
              resolve(
                  structure,
                  part,
                  given -> given.bKms(level),
                  it -> it.lnB()[level],
                  FastMath::log));
      Arrays.setAll(
          logN,
          level ->
              resolve(
                  structure,
                  part,
                  given -> given.logN(level),
                  it -> it.logN()[level],
                  value -> value));
      constrained.add(
          new Structure.Part(
              resolve(
                  structure,
                  part,
                  PartSettings::velocityKms,
                  Structure.Part::velocityKms,
                  value -> value - centreKms),
              lnBs,
              logN));
    }
    return new Structure(structure.model(), constrained);
  }

  private double resolve(
      Structure structure,
      int part,
      Function<PartSettings, PartParameter> setting,
      ToDoubleFunction<Structure.Part> own,
      DoubleUnaryOperator fromRecipe) {
    PartParameter given = setting.apply(parts.get(part));
    if (given instanceof PartParameter.Tied tied) {
      return resolve(structure, tied.part(), setting, own, fromRecipe) + tied.offset();
    }
    return given instanceof PartParameter.Held held
        ? fromRecipe.applyAsDouble(held.value())
        : own.applyAsDouble(structure.parts().get(part));
  }

  @Override
  public boolean holdsColumn(int level) {
    return parts.stream().anyMatch(part -> part.logN(level) instanceof PartParameter.Held);
  }

  @Override
  public boolean holdsVelocity() {
    return parts.stream().anyMatch(part -> part.velocityKms() instanceof PartParameter.Held);
  }
}
