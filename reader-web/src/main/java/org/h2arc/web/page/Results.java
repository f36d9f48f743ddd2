package org.h2arc.web.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.table.ResultsTable;
import org.h2arc.artifacts.table.Table;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.ResultListing;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Route;
import org.jspecify.annotations.Nullable;

/** Choosing among a sightline's results, and following one to where it came from. */
public final class Results {
  private Results() {}

  /** The page behind a result. */
  public static @Nullable Link source(Visit visit, @Nullable Result result) {
    if (result == null) {
      return null;
    }
    Cloud cloud = visit.summary().cloud(result.component()).orElse(null);
    if (cloud == null) {
      return visit.to(Route.SUM).with("sum", result.component());
    }
    String quantity = result.quantity();
    boolean isOfSpecies =
        Quantities.isAbundance(quantity)
            || (result.model() == Model.FITTED && Quantities.species(quantity).isPresent());
    Link link =
        visit
            .to(isOfSpecies ? Route.SPECIES : route(quantity, cloud))
            .with("component", cloud.name());
    if (link.route() == Route.LEVEL_MODEL) {
      String level = quantity.substring(quantity.indexOf('J') + 1);
      return link.with("level", level).with("model", result.model().label());
    }
    return result.status() == Status.NOT_MEASURED ? null : link;
  }

  /** As it may be shown: a result that should not be quoted is withheld. */
  public static Text value(Summary summary, Result result) {
    return ResultFormat.value(result, Caveats.of(summary).beside(result));
  }

  static boolean concerns(Notice notice, String component) {
    return notice.component().isEmpty() || notice.component().equals(component);
  }

  /** Some rows of the page's component's Table 1. */
  static Table table(Visit visit, Predicate<String> quantities) {
    return ResultsTable.table(visit.summary(), visit.component().name(), quantities);
  }

  static ResultListing rows(Visit visit, Predicate<String> quantities) {
    return new ResultListing(List.of(visit.summary()), isAmong(visit, quantities));
  }

  /** Those results of the page's component, under every model. */
  static List<Result> of(Visit visit, Predicate<String> quantities) {
    return visit.summary().results().stream().filter(isAmong(visit, quantities)).toList();
  }

  /** Adds a result: typeset on the page, and as its percentiles and status for programs. */
  static <T> PageTable<T> column(
      PageTable<T> table,
      String name,
      Text heading,
      Function<T, Summary> summary,
      Function<T, Optional<Result>> result) {
    Function<T, Percentiles> value =
        result.andThen(r -> r.map(Result::value).orElse(Percentiles.NONE));
    return table
        .text(name + "_median", heading, item -> value.apply(item).median())
        .shown(
            item -> result.apply(item).map(r -> value(summary.apply(item), r)).orElse(Text.EMPTY))
        .styled("number")
        .sortedBy(
            item ->
                result.apply(item).map(r -> shownNumber(summary.apply(item), r)).orElse(Double.NaN))
        .data(name + "_p16", item -> value.apply(item).p16())
        .data(name + "_p84", item -> value.apply(item).p84())
        .data(name + "_p95", item -> value.apply(item).p95())
        .data(name + "_status", item -> result.apply(item).map(Result::status).orElse(null))
        .data(
            name + "_multimodal", item -> result.apply(item).map(Result::multimodal).orElse(null));
  }

  /** A limit's own value and a range's lower end, rather than a median that the page hides. */
  private static double shownNumber(Summary summary, Result result) {
    if (Caveats.of(summary).withholds(result)) {
      return Double.NaN;
    }
    return switch (result.status()) {
      case MEASURED -> result.value().median();
      case UPPER_LIMIT -> result.value().p95();
      case LOWER_LIMIT, RANGE -> result.value().p16();
      case NOT_MEASURED -> Double.NaN;
    };
  }

  static boolean isOfHydrogen(String quantity) {
    return List.of(
            Quantities.ATOMIC_COLUMN, Quantities.HYDROGEN_COLUMN, Quantities.MOLECULAR_FRACTION)
        .contains(quantity);
  }

  static boolean isOfCloudy(String quantity) {
    return quantity.equals(Quantities.DENSITY) || quantity.equals(Quantities.RADIATION_FIELD);
  }

  private static Route route(String quantity, Cloud cloud) {
    if (isOfHydrogen(quantity)) {
      return Route.FRACTION;
    } else if (isOfCloudy(quantity)) {
      return Route.CLOUDY;
    } else if (Quantities.isTemperature(quantity) || cloud.entry() == Cloud.Entry.COLUMNS) {
      return Route.EXCITATION;
    }
    return Quantities.isOfLevel(quantity) ? Route.LEVEL_MODEL : Route.POSTERIORS;
  }

  private static Predicate<Result> isAmong(Visit visit, Predicate<String> quantities) {
    String component = visit.component().name();
    return result -> result.component().equals(component) && quantities.test(result.quantity());
  }
}
