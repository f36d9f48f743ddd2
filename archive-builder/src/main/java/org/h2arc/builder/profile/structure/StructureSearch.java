package org.h2arc.builder.profile.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.recipe.PartParameter;
import org.h2arc.builder.recipe.PartSettings;
import org.h2arc.store.model.Model;

/**
 * Samples the structures of a fit's clouds, in two passes. The first is rough, and finds parts that
 * explain the pixels. The fit is then made again with those parts, so that its masks, noise factors
 * and line spread owe nothing to a misfit. The second pass samples with all of those frozen, so
 * that every structure is judged on the same pixels under the same weights.
 *
 * @param fit the best fit, with the parts that the first pass found
 * @param posteriors in the order of the subjects
 */
public record StructureSearch(JointFit fit, List<StructurePosterior> posteriors) {
  private static final Annealing.Effort ROUGH = new Annealing.Effort(10, 3, 0);
  private static final Annealing.Effort FULL = new Annealing.Effort(14, 4, 40);

  private static final int SEED = 0;

  /** Enough that a further one lies within the tolerance of their span. */
  private static final int EXAMPLES = 80;

  /**
   * The chi-square that a part must gain to enter the best fit; the posterior knows nothing of it.
   */
  private static final double PART_PENALTY = 10;

  /** For subjects that each have a level with lines in the fit. */
  public static StructureSearch of(JointFit start, List<SampledSpecies> subjects) {
    List<Annealing> rough = subjects.stream().map(subject -> roughPass(start, subject)).toList();
    Problem problem = start.problem();
    boolean isBettered = false;
    for (int k = 0; k < subjects.size(); k++) {
      SampledSpecies subject = subjects.get(k);
      Particle best =
          rough.get(k).population().stream()
              .min(Comparator.comparingDouble(StructureSearch::penalised))
              .orElseThrow();
      if (best.chiSquare() < -PART_PENALTY) {
        problem =
            problem.withParts(
                subject.cloud(),
                subject.species(),
                settings(start, subject, best.placed(), rough.get(k).space()));
        isBettered = true;
      }
    }
    JointFit fit = isBettered ? start.refitted(problem) : start;
    return new StructureSearch(
        fit,
        IntStream.range(0, subjects.size())
            .mapToObj(k -> posterior(fit, subjects.get(k), rough.get(k).trail()))
            .toList());
  }

  private static double penalised(Particle particle) {
    return particle.chiSquare() + PART_PENALTY * particle.structure().size();
  }

  /** The structure as the start of a fit. What the recipe holds or ties stays so. */
  private static List<PartSettings> settings(
      JointFit fit, SampledSpecies subject, Structure structure, StructureSpace space) {
    List<PartSettings> listed = CloudPriors.listedParts(fit.problem(), subject);
    List<PartSettings> settings = new ArrayList<>();
    for (Structure.Part part : structure.parts()) {
      PartSettings given = listed.isEmpty() ? PartSettings.FREE : listed.get(settings.size());
      List<PartParameter> bKms = new ArrayList<>();
      List<PartParameter> logN = new ArrayList<>();
      for (int level = 0;
          level < Math.max(structure.levels(), Math.max(given.bKms().size(), given.logN().size()));
          level++) {
        boolean isSampled = space.placeOf(level) >= 0;
        bKms.add(
            isSampled
                ? from(given.bKms(level), FastMath.exp(part.lnB()[level]))
                : given.bKms(level));
        logN.add(
            isSampled
                ? from(given.logN(level), Math.max(Parameters.LOG_N.min(), part.logN()[level]))
                : given.logN(level));
      }
      settings.add(
          new PartSettings(
              from(given.velocityKms(), part.velocityKms() + subject.centreKms()), bKms, logN));
    }
    return settings;
  }

  private static PartParameter from(PartParameter given, double start) {
    return given instanceof PartParameter.Free ? new PartParameter.Free(start) : given;
  }

  private static Annealing roughPass(JointFit fit, SampledSpecies subject) {
    RandomGenerator random = random(subject, 0);
    return new Annealing(
        space(fit, subject, List.of(), random), effort(fit, subject, ROUGH), random);
  }

  private static StructurePosterior posterior(
      JointFit fit, SampledSpecies subject, List<Structure> trail) {
    RandomGenerator random = random(subject, 1);
    StructureSpace space = space(fit, subject, trail, random);
    return new StructurePosterior(
        subject,
        space,
        new SamplerRuns(
            () -> SamplerRun.of(new Annealing(space, effort(fit, subject, FULL), random)),
            subject.absorbers(fit.problem(), 0).length));
  }

  private static RandomGenerator random(SampledSpecies subject, int pass) {
    return new MersenneTwister(
        new int[] {subject.cloud(), subject.species().hashCode(), pass, SEED});
  }

  /** Its likelihood is accurate for draws from the prior, and for an earlier pass's trail. */
  private static StructureSpace space(
      JointFit fit, SampledSpecies subject, List<Structure> trail, RandomGenerator random) {
    CloudData data = new CloudLines(fit, subject);
    StructureSpace blind = CloudPriors.space(fit.problem(), subject, data);
    List<Model> models = blind.prior().models();
    List<Structure> examples = new ArrayList<>();
    for (int k = 0; k < EXAMPLES; k++) {
      examples.add(blind.draw(models.get(k % models.size()), random).placed());
      if (!trail.isEmpty()) {
        examples.add(trail.get(trail.size() - 1 - random.nextInt(trail.size() / 2)));
      }
    }
    return blind.seeing(data, examples);
  }

  /** A species other than H2 has one Doppler model, which gets the chains of all three. */
  private static Annealing.Effort effort(
      JointFit fit, SampledSpecies subject, Annealing.Effort perModel) {
    int share = subject.isFirstSpecies(fit.problem()) ? 1 : Model.doppler().size();
    return new Annealing.Effort(
        share * perModel.chains(), perModel.sweepsPerStage(), perModel.finalSweeps());
  }
}
