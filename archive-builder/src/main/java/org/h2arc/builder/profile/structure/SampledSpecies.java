package org.h2arc.builder.profile.structure;

import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.fit.Substitution;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.store.model.Interval;

/**
 * One species in one cloud, whose structure is sampled.
 *
 * @param cloud an index into the fit's clouds
 * @param levels how many get results, from the lowest
 * @param centreKms the velocity that its parts are counted from
 */
public record SampledSpecies(int cloud, String species, int levels, double centreKms) {
  /** Where the prior on each level's log N starts, in a species that has no grid as H2 has. */
  private static final double LEAST_LOG_N = 12;

  /** The species of an absorber, about that absorber's velocity in a fit. */
  public static SampledSpecies of(JointFit fit, int absorber) {
    Absorber it = fit.problem().absorbers().get(absorber);
    return new SampledSpecies(
        it.cloud(),
        it.species().name(),
        it.species().analysedLevels(),
        fit.parameters().velocityKms(absorber));
  }

  /** Whether any of its lines has light behind it, without which there is nothing to sample. */
  public boolean hasLines(JointFit fit) {
    return new CloudLines(fit, this).levels().stream().anyMatch(lines -> !lines.isEmpty());
  }

  /** Whether it is the cloud's H2. */
  public boolean isFirstSpecies(Problem problem) {
    return problem.isFirstSpecies(cloud, species);
  }

  /** The range of the prior on each level's summed log N, in a species other than H2. */
  public Interval logN(Problem problem) {
    Absorber first = problem.absorbers().get(absorbers(problem, 0)[0]);
    return new Interval(LEAST_LOG_N, first.species().logN().max());
  }

  /** The level's absorber in each part. */
  int[] absorbers(Problem problem, int level) {
    return problem.absorbersWhere(it -> it.isOf(cloud, species) && it.level() == level).toArray();
  }

  /** By how much the fit's absorption in a level beats none, with everything else marginalised. */
  public double deltaChiSquare(JointFit fit, int level) {
    int[] parts = absorbers(fit.problem(), level);
    Layout layout = fit.problem().layout();
    Parameters best = fit.parameters();
    Substitution substitution =
        new Substitution(
            fit.linearisation(),
            fit.priors(),
            absorber -> Arrays.stream(parts).anyMatch(part -> part == absorber),
            k ->
                Arrays.stream(parts)
                    .anyMatch(part -> k == layout.logN(part) || k == layout.lnB(part)));
    List<Substitution.Trial> fitted =
        Arrays.stream(parts)
            .mapToObj(
                part -> new Substitution.Trial(best.profiles(part, false), best.velocityKms(part)))
            .toList();
    return substitution.chiSquare(List.of()) - substitution.chiSquare(fitted);
  }
}
