package org.h2arc.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.ModelPosterior;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Sightline;
import org.h2arc.web.plot.Plot;
import org.h2arc.web.plot.PosteriorPlots;
import org.h2arc.web.plot.PosteriorPlots.Series;

/** The posteriors of one sightline in two versions, drawn over each other. */
public record Overlays(Sightline before, Sightline after, Model model) {
  private static final Text DENSITY = Text.of("log *n*_{H} [cm^{−3}]");
  private static final Text FIELD = Text.of("log *I*_{UV} [Draine]");

  /** The plots of a component that both versions have. */
  public record OfComponent(String name, List<Plot> plots) {}

  /** One component in both versions. */
  private record Pair(Component before, Component after) {
    /** Nothing unless a version has the value. */
    <T> Optional<List<Series<T>>> series(Function<Component, Optional<T>> value) {
      List<Series<T>> series = new ArrayList<>();
      value.apply(before).ifPresent(old -> series.add(new Series<>(old, "old", Text.of("old"))));
      value.apply(after).ifPresent(now -> series.add(new Series<>(now, "new", Text.of("new"))));
      return series.isEmpty() ? Optional.empty() : Optional.of(series);
    }
  }

  /** Whether the choice of model changes any plot: given columns have no Doppler posteriors. */
  public boolean dependOnModel() {
    return Stream.of(before, after)
        .flatMap(sightline -> sightline.components().stream())
        .anyMatch(component -> !component.posteriors().isEmpty());
  }

  /** The names of those that rest on simulated data. */
  public List<String> simulated() {
    return Stream.of(before, after)
        .filter(sightline -> sightline.summary().simulated())
        .map(Sightline::name)
        .toList();
  }

  public List<OfComponent> components() {
    return after.components().stream()
        .flatMap(
            changed -> before.component(changed.name()).map(old -> new Pair(old, changed)).stream())
        .map(pair -> new OfComponent(pair.after.name(), plots(pair)))
        .filter(component -> !component.plots.isEmpty())
        .toList();
  }

  private List<Plot> plots(Pair pair) {
    List<Plot> plots = new ArrayList<>();
    marginal(
            pair,
            ResultFormat.label(Quantities.TOTAL_COLUMN),
            c -> c.posterior(model).map(ModelPosterior::totalLogN))
        .ifPresent(plots::add);
    for (int j = 0;
        j < Math.max(pair.before.likelihoods().size(), pair.after.likelihoods().size());
        j++) {
      int level = j;
      Text column = ResultFormat.label(Quantities.levelColumn(j));
      regions(pair, column, Text.of("*b* [km s^{−1}]"), c -> levelMap(c, level))
          .ifPresent(plots::add);
    }
    marginal(pair, DENSITY, c -> cloudy(c).map(CloudyComparison.Posterior::logDensity))
        .ifPresent(plots::add);
    marginal(pair, FIELD, c -> cloudy(c).map(CloudyComparison.Posterior::logField))
        .ifPresent(plots::add);
    regions(pair, DENSITY, FIELD, c -> cloudy(c).map(CloudyComparison.Posterior::map))
        .ifPresent(plots::add);
    return plots;
  }

  private Optional<ProbabilityMap> levelMap(Component component, int j) {
    return j < component.likelihoods().size() && component.likelihoods().get(j).isConstrained()
        ? component.posterior(model).map(posterior -> component.posteriorMap(model, j))
        : Optional.empty();
  }

  /** The last posterior is the one that combines the models. */
  private static Optional<CloudyComparison.Posterior> cloudy(Component component) {
    return Optional.ofNullable(component.cloudy())
        .flatMap(cloudy -> cloudy.posteriors().stream().reduce((earlier, later) -> later));
  }

  private static Optional<Plot> marginal(
      Pair pair, Text label, Function<Component, Optional<Distribution>> value) {
    return pair.series(value).map(series -> PosteriorPlots.marginals(label, series));
  }

  private static Optional<Plot> regions(
      Pair pair, Text xLabel, Text yLabel, Function<Component, Optional<ProbabilityMap>> value) {
    return pair.series(value)
        .map(
            series ->
                PosteriorPlots.regions(xLabel, yLabel, series, PosteriorPlots.ONE_AND_TWO_SIGMA));
  }
}
