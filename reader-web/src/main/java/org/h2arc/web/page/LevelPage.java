package org.h2arc.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.CurveOfGrowth;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.ModelPosterior;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.text.Numbers;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.page.Navigation.Choice;
import org.h2arc.web.plot.GrowthPlot;
import org.h2arc.web.plot.Plot;
import org.h2arc.web.plot.PosteriorPlots;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Route;
import org.jspecify.annotations.Nullable;

/** One level's likelihood, and its posterior under one Doppler model or under all. */
public final class LevelPage extends Page {
  private static final Interval ANY_PERCENT = new Interval(0.01, 99.9999);

  /** Table 1 gives the central 68 % already. */
  private static final double DEFAULT_PERCENT = 95;

  private final Component component;
  private final LevelLikelihood level;
  private final List<ModelPosterior> shown;
  private final Optional<Double> crediblePercent;
  private final Text columnLabel;
  private final Text dopplerLabel;

  LevelPage(Visit visit) {
    super(visit);
    component = visit.component();
    level = visit.pick("level", component.likelihoods(), each -> Integer.toString(each.j()));
    shown =
        visit.names("model")
            ? List.of(visit.pick("model", component.posteriors(), each -> each.model().label()))
            : component.posteriors();
    crediblePercent = visit.number("credible", ANY_PERCENT);
    columnLabel = ResultFormat.label(Quantities.levelColumn(level.j()));
    dopplerLabel = ResultFormat.label(Quantities.dopplerParameter(level.j()));
  }

  @Override
  public Text title() {
    return Text.of("Level *J* = %s of %s", level.j(), component.name());
  }

  public LevelLikelihood level() {
    return level;
  }

  public List<Model> models() {
    return shown.stream().map(ModelPosterior::model).toList();
  }

  /** Empty unless a level was asked for. */
  public String crediblePercent() {
    return crediblePercent.map(Numbers::shortest).orElse("");
  }

  public List<Choice> modelChoices() {
    Link overlay = keepingLevel(visit.to(Route.LEVEL));
    List<Choice> choices = new ArrayList<>();
    choices.add(new Choice(Text.of("Overlay"), overlay, !visit.names("model")));
    for (ModelPosterior posterior : component.posteriors()) {
      Model model = posterior.model();
      Link link = keepingLevel(visit.to(Route.LEVEL_MODEL).with("model", model.label()));
      choices.add(new Choice(ResultFormat.label(model), link, link.equals(visit.link())));
    }
    return choices;
  }

  public Plot likelihood() {
    ProbabilityMap map = level.grid().normalised();
    Plot plot =
        new Plot(
            columnLabel, Scale.covering(map.rows()), dopplerLabel, Scale.covering(map.columns()));
    plot.shade(map);
    plot.contours(map, credibleLevels(), "ink");
    plot.key("line ink", Text.of("This level's lines alone"));
    return plot;
  }

  public Plot posterior() {
    return PosteriorPlots.regions(
        columnLabel,
        dopplerLabel,
        models().stream()
            .map(m -> PosteriorsPage.series(component.posteriorMap(m, level.j()), m))
            .toList(),
        credibleLevels());
  }

  public List<Plot> marginals() {
    return List.of(
        marginal(columnLabel, LevelPosterior::logN), marginal(dopplerLabel, LevelPosterior::bKms));
  }

  public @Nullable Plot growth() {
    GrowthPlot plot = new GrowthPlot(component, visit.sightline().lines(), visit.link());
    return curves().isEmpty() ? null : plot.of(curves());
  }

  public PageTable<ModelPosterior> intervals() {
    PageTable<ModelPosterior> table =
        new PageTable<>("intervals", shown)
            .text("model", "Model", ModelPosterior::model)
            .shown(posterior -> ResultFormat.label(posterior.model()))
            .data("credible_percent", posterior -> crediblePercent.orElse(DEFAULT_PERCENT));
    addQuantity(table, "log_n", "log *N*", Quantities.levelColumn(level.j()), LevelPosterior::logN);
    addQuantity(
        table, "b_kms", "*b*", Quantities.dopplerParameter(level.j()), LevelPosterior::bKms);
    return table
        .flag("clear_of_floor", "Clear of floor", posterior -> own(posterior).clearOfFloor())
        .flag("beats_zero", "Beats zero", posterior -> own(posterior).beatsZero())
        .number("ln_bayes_factor", "ln *B*", 2, ModelPosterior::logBayesFactor)
        .text("caveats", "Caveats", posterior -> Caveats.codes(caveats(posterior)));
  }

  public PageTable<?> lines() {
    return LinesPage.table(
        visit, component.widths().stream().filter(w -> w.j() == level.j() && w.used()).toList());
  }

  @Override
  List<Result> shown() {
    return models().stream().flatMap(model -> results(model).stream()).toList();
  }

  @Override
  List<Tabular> tables() {
    return List.of(intervals(), lines());
  }

  @Override
  void describe(Json json) {
    json.put("level", level.j()).put("delta_chi_square", level.deltaChiSquare());
    json.put("likelihood", level.grid().normalised());
    Json posteriors = new Json();
    for (ModelPosterior posterior : shown) {
      posteriors.put(
          posterior.model().label(), component.posteriorMap(posterior.model(), level.j()));
    }
    json.put("posteriors", posteriors);
    json.put("curves_of_growth", curves().stream().map(LevelPage::describe).toList());
  }

  private static Json describe(CurveOfGrowth curve) {
    return new Json()
        .put("model", curve.model())
        .put("log_n", curve.logN())
        .put("b_kms", curve.bKms())
        .put("log_n_f_lambda", curve.logStrength())
        .put("log_w_over_lambda", curve.logReducedWidth());
  }

  /** The result as Table 1 has it, then its central interval if the level is detected. */
  private void addQuantity(
      PageTable<ModelPosterior> table,
      String name,
      String symbol,
      String quantity,
      Function<LevelPosterior, Distribution> marginal) {
    double percent = crediblePercent.orElse(DEFAULT_PERCENT);
    Function<ModelPosterior, Interval> central =
        posterior -> {
          Distribution distribution = marginal.apply(own(posterior));
          return own(posterior).isDetected()
                  && caveats(posterior).stream().noneMatch(Caveat::withholds)
              ? new Interval(
                  distribution.quantile(0.5 - percent / 200),
                  distribution.quantile(0.5 + percent / 200))
              : new Interval(Double.NaN, Double.NaN);
        };
    Results.column(
            table,
            name,
            Text.of(symbol),
            p -> visit.summary(),
            p -> visit.summary().result(component.name(), p.model(), quantity))
        .number(
            name + "_low",
            "Central " + Numbers.shortest(percent) + " %",
            2,
            p -> central.apply(p).min())
        .shown(p -> Words.range(central.apply(p), 2))
        .data(name + "_high", p -> central.apply(p).max());
  }

  private Plot marginal(Text label, Function<LevelPosterior, Distribution> marginal) {
    return PosteriorPlots.marginals(
        label,
        shown.stream().map(p -> PosteriorsPage.series(marginal.apply(own(p)), p.model())).toList());
  }

  private List<CurveOfGrowth> curves() {
    return component.curves().stream()
        .filter(curve -> curve.j() == level.j() && models().contains(curve.model()))
        .toList();
  }

  private List<Result> results(Model model) {
    return Stream.of(Quantities.levelColumn(level.j()), Quantities.dopplerParameter(level.j()))
        .flatMap(quantity -> visit.summary().result(component.name(), model, quantity).stream())
        .toList();
  }

  private List<Caveat> caveats(ModelPosterior posterior) {
    return Caveats.of(visit.summary()).beside(results(posterior.model()));
  }

  private LevelPosterior own(ModelPosterior posterior) {
    return posterior.levels().get(level.j());
  }

  private List<Double> credibleLevels() {
    return crediblePercent
        .map(percent -> List.of(percent / 100))
        .orElse(PosteriorPlots.ONE_AND_TWO_SIGMA);
  }

  private Link keepingLevel(Link link) {
    return visit
        .parameter("credible")
        .map(percent -> link.asking("credible", percent))
        .orElse(link);
  }
}
