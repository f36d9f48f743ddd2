package org.h2arc.builder.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.h2arc.builder.posterior.CloudDraws;
import org.h2arc.builder.posterior.DrawnPosteriors;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.fit.LevelGrid;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.PlacedCloud;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.species.FittedSpecies;
import org.h2arc.builder.profile.species.SpeciesFit;
import org.h2arc.builder.profile.structure.SampledSpecies;
import org.h2arc.builder.profile.structure.StructurePosterior;
import org.h2arc.builder.profile.structure.StructureSearch;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * Each analysed cloud's evidence. A cloud of one free part has an exact grid for each level. Any
 * other is sampled, since its levels share a structure.
 */
final class FittedClouds {
  private final JointFit start;
  private final Map<Integer, Verdicts> verdicts = new TreeMap<>();
  private final StructureSearch search;
  private final LineFates fates;
  private final FittedSpecies others;

  /** From a fit with the parts that the recipe lists, and otherwise one for each cloud. */
  FittedClouds(JointFit found) {
    others = new FittedSpecies(found);
    start = others.fit();
    Problem problem = start.problem();
    LineFates first = new LineFates(start);
    problem
        .analysedClouds()
        .forEach(cloud -> verdicts.put(cloud, new Verdicts(start, cloud, first)));

    Stream<SampledSpecies> molecular =
        problem
            .analysedClouds()
            .filter(cloud -> needsSampling(cloud, first))
            .mapToObj(cloud -> SampledSpecies.of(start, problem.firstAbsorber(cloud)));
    search = StructureSearch.of(start, Stream.concat(molecular, others.subjects()).toList());
    fates = new LineFates(search.fit());
  }

  /** With no line detected there is no structure to find, and one part's limits allow for any b. */
  private boolean needsSampling(int cloud, LineFates first) {
    Problem problem = start.problem();
    Layout layout = problem.layout();
    PlacedCloud placed = problem.clouds().get(cloud);
    int[] measured =
        problem
            .analysedAbsorbers(cloud)
            .filter(a -> first.of(a).stream().anyMatch(LineWidth::used))
            .toArray();
    return switch (placed.structure().kind()) {
      case SINGLE -> false;
      case AUTO -> verdicts(cloud).anyDetected();
      case LISTED ->
          Arrays.stream(measured)
              .anyMatch(
                  a ->
                      placed.parts().size() > 1
                          || layout.isHeld(layout.logN(a))
                          || layout.isHeld(layout.lnB(a)));
    };
  }

  /** With whatever parts the clouds turned out to need. */
  JointFit fit() {
    return search.fit();
  }

  List<FittedCloud> clouds() {
    return fit().problem().analysedClouds().mapToObj(this::cloud).toList();
  }

  List<SpeciesFit> species() {
    return others.results(search, fates::of);
  }

  List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    verdicts.forEach((cloud, own) -> own.notice(name(cloud)).ifPresent(notices::add));
    molecular()
        .forEach(posterior -> notices.addAll(posterior.notices(name(posterior.subject().cloud()))));
    return notices;
  }

  private Verdicts verdicts(int cloud) {
    return Objects.requireNonNull(verdicts.get(cloud));
  }

  /** Of the detected clouds whose velocity is neither held nor too weakly fixed to fit. */
  List<Result> velocities() {
    return fit()
        .problem()
        .analysedClouds()
        .filter(cloud -> verdicts(cloud).anyDetected())
        .boxed()
        .flatMap(
            cloud ->
                velocityKms(cloud)
                    .filter(value -> value.p84() > value.p16())
                    .map(
                        value ->
                            new Result(
                                name(cloud),
                                Model.FITTED,
                                Quantities.VELOCITY,
                                Status.MEASURED,
                                value,
                                false))
                    .stream())
        .toList();
  }

  private Optional<Percentiles> velocityKms(int cloud) {
    Optional<StructurePosterior> sampled = sampled(cloud);
    if (sampled.isPresent()) {
      return sampled.map(StructurePosterior::velocityKms);
    }
    double errorKms =
        fit()
            .standardError(fit().problem().layout().velocity(fit().problem().firstAbsorber(cloud)));
    return errorKms > 0
        ? Optional.of(
            Percentiles.of(
                new NormalDistribution(null, fit().parameters().cloudVelocityKms(cloud), errorKms)
                    ::inverseCumulativeProbability))
        : Optional.empty();
  }

  private Optional<StructurePosterior> sampled(int cloud) {
    return molecular().filter(posterior -> posterior.subject().cloud() == cloud).findAny();
  }

  private Stream<StructurePosterior> molecular() {
    return search.posteriors().stream()
        .filter(posterior -> posterior.subject().isFirstSpecies(start.problem()));
  }

  private String name(int cloud) {
    return start.problem().clouds().get(cloud).name();
  }

  private FittedCloud cloud(int cloud) {
    Problem problem = fit().problem();
    List<LineWidth> lines =
        problem.analysedAbsorbers(cloud).mapToObj(fates::of).flatMap(List::stream).toList();
    StructurePosterior sampled = sampled(cloud).orElse(null);
    CloudDraws draws = sampled == null ? null : sampled.draws();
    List<LevelLikelihood> likelihoods =
        Arrays.stream(problem.analysedAbsorbers(cloud).toArray())
            .parallel()
            .mapToObj(absorber -> likelihood(cloud, absorber, lines, sampled, draws))
            .map(verdicts(cloud)::applied)
            .toList();
    return sampled == null
        ? new FittedCloud(
            name(cloud),
            fit().parameters().cloudVelocityKms(cloud),
            lines,
            likelihoods,
            null,
            List.of(),
            verdicts(cloud).tests())
        : new FittedCloud(
            name(cloud),
            sampled.velocityKms().median(),
            lines,
            likelihoods,
            draws,
            sampled.structures(),
            verdicts(cloud).tests());
  }

  private LevelLikelihood likelihood(
      int cloud,
      int absorber,
      List<LineWidth> lines,
      @Nullable StructurePosterior sampled,
      @Nullable CloudDraws draws) {
    int j = fit().problem().levelOf(absorber);
    int used = (int) lines.stream().filter(line -> line.j() == j && line.used()).count();
    GridSettings grid = fit().problem().grid(cloud);
    if (used == 0 || (sampled != null && !sampled.constrains(j))) {
      return new LevelLikelihood(j, 0, 0, LikelihoodGrid.flat(grid.logN(), grid.bKms()));
    } else if (draws == null) {
      return LevelGrid.tabulate(fit(), absorber, used);
    }
    // Judged before any companion is added, since each would fit some noise of its own.
    return new LevelLikelihood(
        j,
        used,
        verdicts(cloud).gain(j),
        DrawnPosteriors.likelihood(draws, j, grid.logN(), grid.bKms()));
  }
}
