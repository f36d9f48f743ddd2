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

  private CloudPriors() {}

  /** Empty if they are unknown. */
  static List<PartSettings> listedParts(Problem problem, Subject subject) {
    return problem.clouds().get(subject.cloud()).structure().parts();
  }

  static StructureSpace space(Problem problem, Subject subject, CloudData data) {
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
      velocityKms = clearOfNeighbours(problem, subject);
      prior = new UnknownParts(Model.doppler(), main, SPREAD_KMS, bKms);
    }
    double coreKms = Math.max(FURTHEST_KMS, velocityKms.max()) + bKms.max();
    return StructureSpace.of(data, prior, edges(grid.logN()), velocityKms, coreKms);
  }

  /** Up to half way to any other cloud of the recipe, whose gas it would otherwise take. */
  private static Interval clearOfNeighbours(Problem problem, Subject subject) {
    double min = -FURTHEST_KMS;
    double max = FURTHEST_KMS;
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
