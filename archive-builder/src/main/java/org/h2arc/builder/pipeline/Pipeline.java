package org.h2arc.builder.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.posterior.ColumnCorrelation;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.sky.Lsr;
import org.h2arc.builder.spectrum.LoadedSpectra;
import org.h2arc.builder.table.WidthTable;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.SkyPosition;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Summary;
import org.jspecify.annotations.Nullable;

/** The whole analysis of one sightline: a pure function of its recipe. */
public final class Pipeline {
  private Pipeline() {}

  /** Runs every stage that the recipe asks for, telling {@code progress} as each begins. */
  public static Sightline run(Recipe recipe, Consumer<Stage> progress) {
    LineList lines = LineCatalogue.standard();
    progress.accept(Stage.INPUT);
    List<Evidence> fromTables = readTables(recipe, lines);
    SpectralStages spectral =
        recipe.spectra().files().isEmpty() ? null : SpectralStages.run(recipe, lines, progress);

    progress.accept(Stage.POSTERIOR);
    List<String> order = recipe.components().stream().map(ComponentSettings::name).toList();
    List<Evidence> evidence =
        Stream.concat(
                fromTables.stream(),
                spectral == null ? Stream.empty() : spectral.fit().evidence().stream())
            .sorted(Comparator.comparingInt(cloud -> order.indexOf(cloud.component())))
            .toList();
    Inference inference =
        Inference.from(
            evidence,
            spectral == null ? ColumnCorrelation.NONE : spectral.fit().correlation(),
            lines);

    Sightline measured =
        new Sightline(
            summary(recipe, spectral, inference),
            recipe.inputs(),
            lines,
            spectral == null ? null : spectral.spectra().observation(),
            spectral == null ? null : spectral.fit().spectroscopy(),
            spectral == null ? null : spectral.search(),
            components(recipe, inference));
    return Interpretation.apply(recipe, measured, progress);
  }

  private static List<Evidence> readTables(Recipe recipe, LineList lines) {
    List<Evidence> evidence = new ArrayList<>();
    for (ComponentSettings component : recipe.components()) {
      InputFile table = component.widths();
      if (component.entry() == Cloud.Entry.WIDTHS && table != null) {
        evidence.add(
            Evidence.ofTable(
                component.name(), WidthTable.read(table, lines), lines, recipe.grid()));
      }
    }
    return evidence;
  }

  private static Summary summary(
      Recipe recipe, @Nullable SpectralStages spectral, Inference inference) {
    List<Notice> notices = new ArrayList<>();
    boolean simulated = recipe.simulated();
    SkyPosition position = recipe.position();
    Double lsrCorrectionKms = recipe.spectra().lsrCorrectionKms();
    Map<String, Double> fittedKms =
        spectral == null ? Map.of() : spectral.fit().fittedVelocitiesKms();
    if (spectral != null) {
      LoadedSpectra spectra = spectral.spectra();
      notices.addAll(spectra.notices());
      notices.addAll(spectral.fit().notices());
      simulated |= spectra.simulated();
      position = position == null ? spectra.position() : position;
      lsrCorrectionKms = spectra.lsrCorrectionKms();
    }
    if (lsrCorrectionKms == null && position != null) {
      lsrCorrectionKms = Lsr.correctionKms(position);
    }
    notices.addAll(inference.notices());
    List<Cloud> clouds =
        recipe.components().stream()
            .map(
                cloud ->
                    new Cloud(
                        cloud.name(),
                        cloud.entry(),
                        cloud.velocityKms(),
                        fittedKms.get(cloud.name())))
            .toList();
    return new Summary(
        recipe.name(),
        simulated,
        position,
        recipe.frame(),
        recipe.redshift(),
        lsrCorrectionKms,
        clouds,
        inference.results(),
        List.of(),
        notices);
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
                    .orElseGet(
                        () ->
                            new Component(
                                cloud.name(),
                                List.of(),
                                List.of(),
                                List.of(),
                                List.of(),
                                null,
                                null,
                                null)))
        .toList();
  }
}
