package org.h2arc.builder.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.h2arc.builder.claims.Claims;
import org.h2arc.builder.cloudy.CloudyAnalysis;
import org.h2arc.builder.cloudy.Observed;
import org.h2arc.builder.excitation.TotalNotices;
import org.h2arc.builder.hydrogen.Abundances;
import org.h2arc.builder.hydrogen.HydrogenAnalysis;
import org.h2arc.builder.hydrogen.TotalColumn;
import org.h2arc.builder.kinematics.KinematicAnalysis;
import org.h2arc.builder.published.PublishedColumns;
import org.h2arc.builder.recipe.ColumnSet;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.HydrogenSettings;
import org.h2arc.builder.recipe.InterpretationSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.store.model.Claim;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.jspecify.annotations.Nullable;

/** The rest of the paper: from each component's columns to its conditions, motion and claims. */
final class Interpretation {
  private final Sightline measured;
  private final Consumer<Stage> progress;
  private final List<Result> results;
  private final List<Notice> notices;
  private boolean simulated;

  private Interpretation(Sightline measured, Consumer<Stage> progress) {
    this.measured = measured;
    this.progress = progress;
    this.results = new ArrayList<>(measured.summary().results());
    this.notices = new ArrayList<>(measured.summary().notices());
    this.simulated = measured.summary().simulated();
  }

  /** Adds whichever stages the recipe asks for. */
  static Sightline apply(Recipe recipe, Sightline measured, Consumer<Stage> progress) {
    Interpretation interpretation = new Interpretation(measured, progress);
    List<Component> components = new ArrayList<>();
    for (ComponentSettings settings : recipe.components()) {
      measured
          .component(settings.name())
          .ifPresent(c -> components.add(interpretation.interpret(c, settings.interpretation())));
    }
    Sightline interpreted = interpretation.sightline(components, List.of());
    if (recipe.claims().isEmpty()) {
      return interpreted;
    }
    progress.accept(Stage.CLAIMS);
    return interpretation.sightline(components, Claims.judge(recipe.claims(), interpreted));
  }

  private Component interpret(Component component, InterpretationSettings settings) {
    publishedColumns(component.name(), settings.columns());
    TotalColumn total = TotalColumn.of(summary(List.of()), component.name(), settings.hydrogen());
    notices.addAll(TotalNotices.of(summary(List.of()), component.name()));
    Hydrogen hydrogen = hydrogen(settings, total);
    Abundances abundances = Abundances.of(summary(List.of()), total, hydrogen, measured.lines());
    results.addAll(abundances.results());
    notices.addAll(abundances.notices());
    return component
        .withHydrogen(hydrogen)
        .withCloudy(cloudy(settings, component, total))
        .withKinematics(kinematics(settings, component.name()));
  }

  private void publishedColumns(String component, List<ColumnSet> sets) {
    if (!sets.isEmpty()) {
      progress.accept(Stage.EXCITATION);
      sets.forEach(
          set -> results.addAll(PublishedColumns.results(component, set, measured.lines())));
      notices.addAll(PublishedColumns.notices(component, sets));
    }
  }

  private @Nullable Hydrogen hydrogen(InterpretationSettings settings, TotalColumn total) {
    List<Result> fitted =
        results.stream()
            .filter(
                row ->
                    row.model() == Model.FITTED && row.component().equals(total.row().component()))
            .toList();
    boolean hasAtomic =
        fitted.stream()
            .anyMatch(
                row ->
                    row.quantity().equals(Quantities.ATOMIC_COLUMN)
                        && row.status() != Status.NOT_MEASURED);
    if (settings.hydrogen() == null && !hasAtomic) {
      return null;
    }
    progress.accept(Stage.HYDROGEN);
    HydrogenAnalysis.Outcome outcome =
        HydrogenAnalysis.of(
            Objects.requireNonNullElseGet(settings.hydrogen(), HydrogenSettings::none),
            total,
            measured.summary().lsrCorrectionKms(),
            fitted);
    results.addAll(outcome.results());
    notices.addAll(outcome.notices());
    simulated |= outcome.simulated();
    return outcome.hydrogen();
  }

  private @Nullable CloudyComparison cloudy(
      InterpretationSettings settings, Component component, TotalColumn total) {
    if (settings.cloudy() == null) {
      return null;
    }
    progress.accept(Stage.CLOUDY);
    Observed observed =
        Observed.of(component, settings.columns(), summary(List.of()), total.allowedLogN());
    CloudyAnalysis.Outcome outcome = CloudyAnalysis.of(settings.cloudy(), observed);
    results.addAll(outcome.results());
    notices.addAll(outcome.notices());
    return outcome.comparison();
  }

  private @Nullable Kinematics kinematics(InterpretationSettings settings, String component) {
    if (settings.kinematics() == null) {
      return null;
    }
    progress.accept(Stage.KINEMATICS);
    Summary summary = measured.summary();
    KinematicAnalysis.Outcome outcome =
        KinematicAnalysis.of(
            settings.kinematics(), summary, summary.cloud(component).orElseThrow());
    notices.addAll(outcome.notices());
    return outcome.kinematics();
  }

  private Summary summary(List<Claim> claims) {
    return measured
        .summary()
        .withSimulated(simulated)
        .withResults(results)
        .withClaims(claims)
        .withNotices(notices);
  }

  private Sightline sightline(List<Component> components, List<Claim> claims) {
    return measured.withSummary(summary(claims)).withComponents(components);
  }
}
