package org.h2arc.builder.profile.structure;

import java.util.List;
import org.h2arc.builder.profile.model.PlacedCloud;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.recipe.PartSettings;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;

/** The prior and the ranges that a recipe gives a cloud. */
final class CloudPriors {
  /**
   * The spread of a companion's velocity about the main part's. At high resolution, the Na I and K
   * I components of a Galactic cloud complex lie within about this of each other.
   */
  private static final double SPREAD_KMS = 12;

  /** Gas further than this from the cloud is a cloud of its own, even at FUSE's resolution. */
  private static final double FURTHEST_KMS = 40;

  /** From the thermal width of H2 at 100 K to the broadest lines seen in its high levels. */
  private static final Interval COMPANION_B_KMS = new Interval(1, 20);

  /**
   * Atoms also trace the warm gas around and between molecular clouds, whose parts lie further
   * apart and are broader.
   */
  private static final double ATOMIC_SPREAD_KMS = 20;

  private static final double ATOMIC_FURTHEST_KMS = 60;

  private CloudPriors() {}

  /** Empty if they are unknown. */
  static List<PartSettings> listedParts(Problem problem, SampledSpecies subject) {
    return subject.isFirstSpecies(problem)
        ? problem.clouds().get(subject.cloud()).structure().parts()
        : List.of();
  }

  static StructureSpace space(Problem problem, SampledSpecies subject, CloudData data) {
    if (!subject.isFirstSpecies(problem)) {
      return ofOtherSpecies(problem, subject, data);
    }
    PlacedCloud cloud = problem.clouds().get(subject.cloud());
    GridSettings grid = problem.grid(subject.cloud());
    DopplerPrior main = new DopplerPrior(edges(grid.bKms()), subject.levels());
    Interval own = cloud.structure().bKms();
    Interval bKms =
        own != null
            ? own
            : new Interval(
                COMPANION_B_KMS.min(), Math.max(COMPANION_B_KMS.max(), grid.bKms().max()));
    Interval velocityKms;
    StructurePrior prior;
    if (!listedParts(problem, subject).isEmpty()) {
      Structure best = data.best();
      double furthestKms =
          best.parts().stream()
                  .mapToDouble(part -> Math.abs(part.velocityKms()))
                  .max()
                  .orElseThrow()
              + FURTHEST_KMS / 2;
      velocityKms = new Interval(-furthestKms, furthestKms);
      prior = new ListedParts(cloud.parts(), best, subject.centreKms(), main, bKms);
    } else {
      velocityKms = clearOfNeighbours(problem, subject, FURTHEST_KMS);
      prior = new UnknownParts(Model.doppler(), main, SPREAD_KMS, bKms);
    }
    double coreKms = Math.max(FURTHEST_KMS, velocityKms.max()) + bKms.max();
    return StructureSpace.of(data, prior, edges(grid.logN()), velocityKms, coreKms);
  }

  /** Its parts are unknown whatever those of the H2 are, and its levels share one b. */
  private static StructureSpace ofOtherSpecies(
      Problem problem, SampledSpecies subject, CloudData data) {
    boolean isMolecule = subject.levels() > 1;
    Interval bKms = problem.rangeOfBKms(subject.absorbers(problem, 0)[0]);
    double furthestKms = isMolecule ? FURTHEST_KMS : ATOMIC_FURTHEST_KMS;
    StructurePrior prior =
        new UnknownParts(
            List.of(Model.SAME),
            new DopplerPrior(bKms, subject.levels()),
            isMolecule ? SPREAD_KMS : ATOMIC_SPREAD_KMS,
            bKms);
    return StructureSpace.of(
        data,
        prior,
        subject.logN(problem),
        clearOfNeighbours(problem, subject, furthestKms),
        furthestKms + bKms.max());
  }

  /** Up to half way to any other cloud of the recipe, whose gas it would otherwise take. */
  private static Interval clearOfNeighbours(
      Problem problem, SampledSpecies subject, double furthestKms) {
    double min = -furthestKms;
    double max = furthestKms;
    double given = problem.givenVelocityKms(subject.cloud());
    for (PlacedCloud other : problem.clouds()) {
      double halfKms = (other.velocityKms() - given) / 2;
      min = halfKms < 0 ? Math.max(min, halfKms) : min;
      max = halfKms > 0 ? Math.min(max, halfKms) : max;
    }
    return new Interval(min, max);
  }

  private static Interval edges(Axis axis) {
    return new Interval(
        Math.max(axis.min() / 2, axis.min() - axis.step() / 2), axis.max() + axis.step() / 2);
  }
}
