package org.h2arc.web.page;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.table.Table;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.ModelPosterior;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.page.Navigation.Choice;
import org.h2arc.web.plot.Plot;
import org.h2arc.web.plot.PosteriorPlots;
import org.h2arc.web.plot.PosteriorPlots.Series;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Route;
import org.jspecify.annotations.Nullable;

/** All levels of a component at once: the total column, Bayes factors and curves of growth. */
public final class PosteriorsPage extends Page {
  private final Component component;

  PosteriorsPage(Visit visit) {
    super(visit);
    component = visit.component();
  }

  /** All levels, then each; choosing a level keeps the model. */
  public static List<Choice> levels(Visit visit) {
    List<Choice> choices = new ArrayList<>();
    choices.add(new Choice(Text.of("All"), visit.to(Route.POSTERIORS), !visit.names("level")));
    Link base = visit.names("level") ? visit.link() : visit.to(Route.LEVEL);
    for (int j = 0; j < visit.component().likelihoods().size(); j++) {
      Link link = base.with("level", j);
      choices.add(new Choice(Text.of("*J* = %s", j), link, link.equals(visit.link())));
    }
    return choices;
  }

  static <T> Series<T> series(T value, Model model) {
    return new Series<>(value, model.label(), ResultFormat.label(model));
  }

  @Override
  public Text title() {
    return Text.of("Posteriors of %s", component.name());
  }

  public Table results() {
    return Results.table(visit, PosteriorsPage::isShown);
  }

  public @Nullable Plot total() {
    List<Series<Distribution>> series = new ArrayList<>();
    for (ModelPosterior posterior : component.posteriors()) {
      Distribution total = posterior.totalLogN();
      if (total != null) {
        series.add(series(total, posterior.model()));
      }
    }
    Text label = ResultFormat.label(Quantities.TOTAL_COLUMN);
    return series.isEmpty() ? null : PosteriorPlots.marginals(label, series);
  }

  public PageTable<ModelPosterior> models() {
    return new PageTable<>("models", component.posteriors())
        .text("model", "Model", ModelPosterior::model)
        .shown(posterior -> ResultFormat.label(posterior.model()))
        .text("prior", "Prior", posterior -> prior(posterior.model()).plain())
        .shown(posterior -> prior(posterior.model()))
        .styled("prose")
        .number("ln_bayes_factor", "ln *B*", 2, ModelPosterior::logBayesFactor);
  }

  @Override
  List<Result> shown() {
    return Results.of(visit, PosteriorsPage::isShown);
  }

  @Override
  List<Tabular> tables() {
    return List.of(Results.rows(visit, PosteriorsPage::isShown), models());
  }

  @Override
  void describe(Json json) {
    Json totals = new Json();
    component.posteriors().forEach(p -> totals.put(p.model().label(), p.totalLogN()));
    json.put("total_log_n", totals);
  }

  private static boolean isShown(String quantity) {
    return Quantities.isOfLevel(quantity) || quantity.equals(Quantities.TOTAL_COLUMN);
  }

  private static Text prior(Model model) {
    return Text.of(
        switch (model) {
          case SAME -> "All levels share one *b*, uniform over the grid.";
          case INCREASING -> "*b* rises with *J*, uniform over all such sequences.";
          case AVERAGED -> "The three above at equal odds, so each counts by its evidence.";
          default -> "Each level has its own *b*, uniform over the grid.";
        });
  }
}
