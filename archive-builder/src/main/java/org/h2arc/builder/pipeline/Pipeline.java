package org.h2arc.builder.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.IdleKeys;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.spectrum.LoadedSpectra;
import org.h2arc.builder.spectrum.Spectra;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Summary;

/** The whole analysis of one sightline: a pure function of its recipe. */
public final class Pipeline {
  private Pipeline() {}

  /** Runs every stage that the recipe asks for, telling {@code progress} as each begins. */
  public static Sightline run(Recipe recipe, Consumer<Stage> progress) {
    return run(recipe, LineCatalogue.standard(), progress);
  }

  /** With the line data of an archived sightline. */
  static Sightline run(Recipe recipe, LineList lines, Consumer<Stage> progress) {
    Sightline measured = measure(recipe, lines, progress);
    Sightline whole = Interpretation.apply(recipe, measured, progress);
    if (recipe.asksForRobustness()) {
      progress.accept(Stage.ROBUSTNESS);
      whole =
          whole.withVariations(Reruns.of(recipe, measured, whole, (number, count, choice) -> {}));
    }
    return whole.withRevisions(Correction.revisionsOf(whole));
  }

  /** As far as each component's columns. */
  static Sightline measure(Recipe recipe, LineList lines, Consumer<Stage> progress) {
    progress.accept(Stage.INPUT);
    LoadedSpectra spectra = Spectra.readToFit(recipe);
    TableInputs tables = new TableInputs(recipe, spectra, lines);
    HeapNeed.of(recipe, spectra.observation(), tables.levels())
        .require(Runtime.getRuntime().maxMemory(), recipe.inputs().recipe());
    List<Evidence> evidence = new ArrayList<>(tables.evidence(lines, recipe.grid()));

    SpectralFit fit = SpectralFit.of(spectra, recipe, lines, progress);
    evidence.addAll(fit.evidence());
    List<String> order = recipe.components().stream().map(ComponentSettings::name).toList();
    evidence.sort(Comparator.comparingInt(cloud -> order.indexOf(cloud.component())));

    progress.accept(Stage.POSTERIOR);
    Inference inference = Inference.from(evidence, fit.correlation(), lines);

    return new Sightline(
        summary(recipe, spectra, tables, fit, inference),
        recipe.inputs(),
        lines,
        spectra.observation().segments().isEmpty() ? null : spectra.observation(),
        fit.spectroscopy(),
        fit.search(),
        components(recipe, inference),
        List.of(),
        tables.readings(),
        List.of());
  }

  private static Summary summary(
      Recipe recipe,
      LoadedSpectra spectra,
      TableInputs tables,
      SpectralFit fit,
      Inference inference) {
    List<Cloud> clouds =
        recipe.components().stream()
            .map(
                cloud ->
                    new Cloud(
                        cloud.name(),
                        cloud.entry(),
                        cloud.velocityKms(),
                        fit.velocitiesKms().get(cloud.name())))
            .toList();
    List<Notice> notices =
        Stream.of(
                IdleKeys.of(recipe),
                spectra.notices(),
                tables.notices(),
                fit.notices(),
                inference.notices())
            .flatMap(List::stream)
            .toList();
    return new Summary(
        recipe.name(),
        spectra.simulated() || tables.simulated(),
        spectra.position(),
        recipe.frame(),
        recipe.redshift(),
        spectra.lsrCorrectionKms(),
        clouds,
        Stream.concat(inference.results().stream(), fit.results().stream()).toList(),
        List.of(),
        notices,
        recipe.headlineModel());
  }

  /** A component of published columns has nothing to infer; its interpretation fills it. */
  private static List<Component> components(Recipe recipe, Inference inference) {
    return recipe.components().stream()
        .filter(cloud -> cloud.entry() != Cloud.Entry.NOT_FITTED)
        .map(
            cloud ->
                inference.components().stream()
                    .filter(inferred -> inferred.name().equals(cloud.name()))
                    .findFirst()
                    .orElseGet(() -> Component.named(cloud.name())))
        .toList();
  }
}
