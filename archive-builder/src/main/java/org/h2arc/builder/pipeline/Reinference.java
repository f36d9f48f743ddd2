package org.h2arc.builder.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.builder.likelihood.WidthLikelihood;
import org.h2arc.builder.posterior.ColumnCorrelation;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.robustness.Choice.Drop;
import org.h2arc.builder.table.LineMean;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Width;

/** Infers a sightline again from the widths that it has, less some, or on another grid. */
final class Reinference {
  private final Sightline measured;
  private final GridSettings grid;
  private final List<Component> inferred;

  /** The sightline is as it was before its interpretation. */
  Reinference(Sightline measured, GridSettings grid) {
    this.measured = measured;
    this.grid = grid;
    this.inferred = measured.components().stream().filter(c -> !c.likelihoods().isEmpty()).toList();
  }

  /** Whether the widths alone give the likelihoods, as they do not in a profile or a forest. */
  boolean isExact() {
    return inferred.stream()
        .allMatch(
            component ->
                tabulate(component, component.widths(), grid).equals(component.likelihoods()));
  }

  Sightline with(GridSettings newGrid, List<Drop> drops) {
    Inference inference =
        Inference.from(
            inferred.stream().map(component -> evidence(component, newGrid, drops)).toList(),
            ColumnCorrelation.NONE,
            measured.lines());
    List<Component> components = new ArrayList<>(measured.components());
    for (int i = 0; i < inferred.size(); i++) {
      components.set(components.indexOf(inferred.get(i)), inference.components().get(i));
    }
    List<Result> results = inference.results();
    return measured.withComponents(components).withSummary(measured.summary().withResults(results));
  }

  /** Only the levels that lose a line are tabulated again. */
  private Evidence evidence(Component component, GridSettings newGrid, List<Drop> drops) {
    List<LineWidth> widths =
        component.widths().stream()
            .flatMap(line -> remains(component.name(), line, drops))
            .toList();
    Set<Integer> changed =
        component.widths().stream()
            .filter(line -> !newGrid.equals(grid) || !widths.contains(line))
            .map(LineWidth::j)
            .collect(Collectors.toSet());
    List<LevelLikelihood> levels =
        tabulate(
                component,
                widths.stream().filter(line -> changed.contains(line.j())).toList(),
                newGrid)
            .stream()
            .map(
                level ->
                    newGrid.equals(grid) && !changed.contains(level.j())
                        ? component.likelihoods().get(level.j())
                        : level)
            .toList();
    return new Evidence(component.name(), widths, levels, List.of());
  }

  private List<LevelLikelihood> tabulate(
      Component component, List<LineWidth> widths, GridSettings on) {
    return WidthLikelihood.tabulate(
        widths, measured.lines(), on.logN(), on.bKms(), component.likelihoods().size() - 1);
  }

  private static Stream<LineWidth> remains(String component, LineWidth line, List<Drop> drops) {
    if (drops.contains(new Drop(component, line.line(), null))) {
      return Stream.empty();
    }
    List<SegmentWidth> kept =
        line.segments().stream()
            .filter(width -> !drops.contains(new Drop(component, line.line(), width.segment())))
            .toList();
    if (kept.size() == line.segments().size()) {
      return Stream.of(line);
    }
    LineWidth rest = LineMean.of(line.line(), line.j(), kept);
    Width mean = rest.mean();
    if (mean == null) {
      return Stream.empty();
    }
    // The errors of an unconfirmed cloud were widened after the mean was taken.
    double widening =
        requireNonNull(line.mean()).errorMilliAngstrom()
            / requireNonNull(LineMean.of(line.line(), line.j(), line.segments()).mean())
                .errorMilliAngstrom();
    Width widened =
        new Width(mean.milliAngstrom(), widening * mean.errorMilliAngstrom(), mean.upperLimit());
    return Stream.of(
        new LineWidth(
            line.line(),
            line.j(),
            true,
            rest.reason(),
            widened,
            rest.chiSquare(),
            rest.segmentsDisagree(),
            kept,
            rest.modelMilliAngstrom()));
  }
}
