package org.h2arc.web.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.table.ResultsTable;
import org.h2arc.artifacts.table.Table;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.h2arc.web.data.DataTable;
import org.h2arc.web.data.ResultRows;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Route;
import org.jspecify.annotations.Nullable;

/** Choosing among a sightline's results, and following one to where it came from. */
public final class Results {
  private Results() {}

  /** The page behind a result. A sum of components has none. */
  public static @Nullable Link source(Visit visit, @Nullable Result result) {
    Cloud cloud = result == null ? null : visit.summary().cloud(result.component()).orElse(null);
    if (result == null || cloud == null) {
      return null;
    }
    String quantity = result.quantity();
    Link link = visit.to(route(quantity, cloud)).with("component", cloud.name());
    if (link.route() == Route.LEVEL_MODEL) {
      String level = quantity.substring(quantity.indexOf('J') + 1);
      return link.with("level", level).with("model", result.model().label());
    }
    return result.status() == Status.NOT_MEASURED ? null : link;
  }

  /** What the stages that gave a result warned of, for its cloud or for the whole sightline. */
  public static List<Notice> warnings(Summary summary, Cloud cloud, Result result) {
    List<Stage> stages =
        switch (route(result.quantity(), cloud)) {
          case FRACTION -> List.of(Stage.HYDROGEN);
          case CLOUDY -> List.of(Stage.CLOUDY);
          case EXCITATION -> List.of(Stage.EXCITATION);
          default -> List.of(Stage.WIDTH, Stage.PROFILE, Stage.LIKELIHOOD, Stage.POSTERIOR);
        };
    return summary.warnings().stream()
        .filter(warning -> stages.contains(warning.stage()) && concerns(warning, cloud.name()))
        .toList();
  }

  static boolean concerns(Notice notice, String component) {
    return notice.component().isEmpty() || notice.component().equals(component);
  }

  /** Some rows of the page's component's Table 1. */
  static Table table(Visit visit, Predicate<String> quantities) {
    return ResultsTable.table(only(visit, quantities), visit.component().name());
  }

  static ResultRows rows(Visit visit, Predicate<String> quantities) {
    return new ResultRows(List.of(only(visit, quantities)));
  }

  /** Adds a result: typeset on the page, and as its percentiles and status for programs. */
  static <T> DataTable<T> column(
      DataTable<T> table, String name, String heading, Function<T, Optional<Result>> result) {
    Function<T, Percentiles> value =
        result.andThen(r -> r.map(Result::value).orElse(Percentiles.NONE));
    return table
        .text(name + "_median", heading, item -> value.apply(item).median())
        .shown(item -> result.apply(item).map(ResultFormat::value).orElse(Text.EMPTY))
        .styled("number")
        .data(name + "_p16", item -> value.apply(item).p16())
        .data(name + "_p84", item -> value.apply(item).p84())
        .data(name + "_p95", item -> value.apply(item).p95())
        .data(name + "_status", item -> result.apply(item).map(Result::status).orElse(null))
        .data(
            name + "_multimodal", item -> result.apply(item).map(Result::multimodal).orElse(null));
  }

  static boolean isOfHydrogen(String quantity) {
    return List.of(
            Quantities.ATOMIC_COLUMN, Quantities.HYDROGEN_COLUMN, Quantities.MOLECULAR_FRACTION)
        .contains(quantity);
  }

  static boolean isOfCloudy(String quantity) {
    return quantity.equals(Quantities.DENSITY) || quantity.equals(Quantities.RADIATION_FIELD);
  }

  static boolean isOfLevel(String quantity) {
    return Stream.of("logN_J", "b_J").anyMatch(quantity::startsWith);
  }

  static boolean isTemperature(String quantity) {
    return quantity.startsWith("T0");
  }

  private static Route route(String quantity, Cloud cloud) {
    if (isOfHydrogen(quantity)) {
      return Route.FRACTION;
    } else if (isOfCloudy(quantity)) {
      return Route.CLOUDY;
    } else if (isTemperature(quantity) || cloud.entry() == Cloud.Entry.COLUMNS) {
      return Route.EXCITATION;
    }
    return isOfLevel(quantity) ? Route.LEVEL_MODEL : Route.POSTERIORS;
  }

  private static Summary only(Visit visit, Predicate<String> quantities) {
    Summary all = visit.summary();
    String component = visit.component().name();
    return new Summary(
        all.name(),
        all.simulated(),
        all.position(),
        all.frame(),
        all.redshift(),
        all.lsrCorrectionKms(),
        all.clouds(),
        all.results().stream()
            .filter(r -> r.component().equals(component) && quantities.test(r.quantity()))
            .toList(),
        all.claims(),
        all.notices());
  }
}
