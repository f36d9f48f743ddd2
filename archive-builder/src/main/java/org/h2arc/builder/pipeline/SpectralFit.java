package org.h2arc.builder.pipeline;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.posterior.ColumnCorrelation;
import org.h2arc.builder.profile.FittedCloud;
import org.h2arc.builder.profile.ProfileAnalysis;
import org.h2arc.builder.profile.ProfileFit;
import org.h2arc.builder.profile.species.SpeciesFit;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.search.H2Search;
import org.h2arc.builder.spectrum.LoadedSpectra;
import org.h2arc.builder.width.ForestWidths;
import org.h2arc.builder.width.MeasuredWidths;
import org.h2arc.builder.width.WidthAnalysis;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.VelocitySearch;
import org.jspecify.annotations.Nullable;

/**
 * From pixels to likelihood grids, by either method.
 *
 * @param velocitiesKms by component, where the method fits them
 */
record SpectralFit(
    @Nullable VelocitySearch search,
    @Nullable Spectroscopy spectroscopy,
    List<Evidence> evidence,
    ColumnCorrelation correlation,
    Map<String, Double> velocitiesKms,
    List<Result> results,
    List<Notice> notices) {
  static SpectralFit of(
      LoadedSpectra spectra, Recipe recipe, LineList lines, Consumer<Stage> progress) {
    Observation observation = spectra.observation();
    if (observation.segments().isEmpty()) {
      return new SpectralFit(
          null, null, List.of(), ColumnCorrelation.NONE, Map.of(), List.of(), List.of());
    }
    boolean fitsPixels =
        recipe.components().stream().anyMatch(cloud -> cloud.entry() == Cloud.Entry.SPECTRA);
    return fitsPixels && recipe.method() == Method.PROFILE
        ? byProfile(spectra, recipe, lines, progress)
        : byWidths(observation, recipe, lines, progress);
  }

  private static SpectralFit byWidths(
      Observation observation, Recipe recipe, LineList lines, Consumer<Stage> progress) {
    progress.accept(Stage.SEARCH);
    FirstPass firstPass = new FirstPass(observation, lines);
    VelocitySearch search = H2Search.scan(firstPass);
    progress.accept(Stage.WIDTH);
    if (ForestWidths.suit(firstPass, recipe)) {
      ForestWidths forest = new ForestWidths(firstPass, recipe, search);
      if (forest.isNeeded()) {
        return inForest(forest, search);
      }
    }
    MeasuredWidths measured = WidthAnalysis.measure(firstPass, recipe, search);
    progress.accept(Stage.LIKELIHOOD);
    List<Evidence> evidence =
        measured.byComponent().entrySet().stream()
            .map(
                cloud ->
                    Evidence.ofWidths(
                        cloud.getKey(),
                        cloud.getValue(),
                        lines,
                        recipe.grid(),
                        recipe.grid().jMax()))
            .toList();
    return new SpectralFit(
        search,
        measured.spectroscopy(),
        evidence,
        ColumnCorrelation.NONE,
        Map.of(),
        List.of(),
        measured.notices());
  }

  private static SpectralFit inForest(ForestWidths forest, VelocitySearch search) {
    List<Evidence> evidence =
        forest.measure().stream()
            .map(
                cloud ->
                    new Evidence(
                        cloud.component(),
                        cloud.widths(),
                        cloud.likelihoods(),
                        cloud.notices(),
                        cloud.tests(),
                        null,
                        List.of(),
                        List.of()))
            .toList();
    return new SpectralFit(
        search,
        forest.spectroscopy(),
        evidence,
        ColumnCorrelation.NONE,
        Map.of(),
        List.of(),
        forest.notices());
  }

  private static SpectralFit byProfile(
      LoadedSpectra spectra, Recipe recipe, LineList lines, Consumer<Stage> progress) {
    progress.accept(Stage.PROFILE);
    // The fit seldom needs the search, which can run beside it.
    ForkJoinTask<VelocitySearch> search =
        ForkJoinTask.adapt(() -> H2Search.scan(spectra.observation(), lines)).fork();
    ProfileFit fit = ProfileAnalysis.fit(spectra, recipe, lines, search::join);
    if (!fit.inForest()
        && fit.species().stream().allMatch(other -> other.result().status() == Status.NOT_MEASURED)
        && fit.clouds().stream()
            .flatMap(cloud -> cloud.lines().stream())
            .noneMatch(LineWidth::used)) {
      throw new H2arcException(
          "No line of H2 can be fitted: none falls on unmasked pixels that have a continuum. Check the velocities, the redshift, the masks, and the columns and units of the spectra.");
    }
    List<Evidence> evidence =
        fit.clouds().stream()
            .map(
                cloud ->
                    new Evidence(
                        cloud.name(),
                        cloud.lines(),
                        cloud.likelihoods(),
                        List.of(),
                        cloud.detectionTests(),
                        cloud.draws(),
                        cloud.structures(),
                        fit.species().stream()
                            .filter(other -> other.result().component().equals(cloud.name()))
                            .map(SpeciesFit::column)
                            .toList()))
            .toList();
    Map<String, Double> velocitiesKms =
        fit.clouds().stream()
            .collect(Collectors.toMap(FittedCloud::name, FittedCloud::velocityKms));
    return new SpectralFit(
        search.join(),
        fit.spectroscopy(),
        evidence,
        fit.correlation(),
        velocitiesKms,
        Stream.concat(fit.results().stream(), fit.species().stream().map(SpeciesFit::result))
            .toList(),
        Stream.concat(
                fit.notices().stream(),
                fit.species().stream().flatMap(other -> other.notices().stream()))
            .toList());
  }
}
