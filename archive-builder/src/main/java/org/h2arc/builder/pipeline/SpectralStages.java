package org.h2arc.builder.pipeline;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.h2arc.builder.posterior.ColumnCorrelation;
import org.h2arc.builder.profile.FittedCloud;
import org.h2arc.builder.profile.ProfileAnalysis;
import org.h2arc.builder.profile.ProfileFit;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.search.H2Search;
import org.h2arc.builder.spectrum.LoadedSpectra;
import org.h2arc.builder.spectrum.Spectra;
import org.h2arc.builder.width.MeasuredWidths;
import org.h2arc.builder.width.WidthAnalysis;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.VelocitySearch;

/** From spectrum files to likelihood grids, by either method. */
record SpectralStages(LoadedSpectra spectra, VelocitySearch search, Fit fit) {
  /** What a method makes of the pixels. */
  record Fit(
      Spectroscopy spectroscopy,
      List<Evidence> evidence,
      ColumnCorrelation correlation,
      Map<String, Double> fittedVelocitiesKms,
      List<Notice> notices) {}

  static SpectralStages run(Recipe recipe, LineList lines, Consumer<Stage> progress) {
    progress.accept(Stage.SPECTRUM);
    LoadedSpectra spectra = Spectra.read(recipe);
    Observation observation = spectra.observation();
    // The search feeds no later stage, so it can run beside them.
    ForkJoinTask<VelocitySearch> search =
        ForkJoinTask.adapt(() -> H2Search.scan(observation, lines)).fork();
    boolean fitsPixels =
        recipe.components().stream().anyMatch(cloud -> cloud.entry() == Cloud.Entry.SPECTRA);
    Fit fit =
        switch (fitsPixels ? recipe.method() : Method.WIDTHS) {
          case WIDTHS -> byWidths(observation, recipe, lines, progress);
          case PROFILE -> byProfile(observation, recipe, lines, progress);
        };
    return new SpectralStages(spectra, search.join(), fit);
  }

  private static Fit byWidths(
      Observation observation, Recipe recipe, LineList lines, Consumer<Stage> progress) {
    progress.accept(Stage.WIDTH);
    MeasuredWidths measured = WidthAnalysis.measure(observation, recipe, lines);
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
    return new Fit(
        measured.spectroscopy(), evidence, ColumnCorrelation.NONE, Map.of(), measured.notices());
  }

  private static Fit byProfile(
      Observation observation, Recipe recipe, LineList lines, Consumer<Stage> progress) {
    progress.accept(Stage.PROFILE);
    ProfileFit fit = ProfileAnalysis.fit(observation, recipe, lines);
    List<Evidence> evidence =
        fit.clouds().stream()
            .map(cloud -> new Evidence(cloud.name(), cloud.lines(), cloud.likelihoods(), List.of()))
            .toList();
    Map<String, Double> velocitiesKms =
        fit.clouds().stream()
            .collect(Collectors.toMap(FittedCloud::name, FittedCloud::velocityKms));
    return new Fit(fit.spectroscopy(), evidence, fit.correlation(), velocitiesKms, fit.notices());
  }
}
