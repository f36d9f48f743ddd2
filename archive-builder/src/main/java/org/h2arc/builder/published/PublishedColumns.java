package org.h2arc.builder.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.builder.excitation.Excitation;
import org.h2arc.builder.excitation.HighLevels;
import org.h2arc.builder.excitation.SummedColumn;
import org.h2arc.builder.recipe.ColumnSet;
import org.h2arc.builder.recipe.ColumnSet.Kind;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;

/**
 * The rows of results for one set of published columns. The central value of a total or a
 * temperature is the plain formula at the published values, so that a reader can check it by hand;
 * its interval comes from independent draws of the levels.
 */
public final class PublishedColumns {
  private static final int DRAWS = 40_000;
  private static final long SEED = 2022;

  private final String component;
  private final ColumnSet set;
  private final List<double[]> draws;
  private final List<double[]> medians;

  private PublishedColumns(String component, ColumnSet set) {
    this.component = component;
    this.set = set;
    Random random = new Random(SEED);
    this.draws =
        set.levels().stream().map(level -> ColumnError.draws(level, DRAWS, random)).toList();
    this.medians =
        set.levels().stream()
            .map(level -> new double[] {ColumnError.percentiles(level).median()})
            .toList();
  }

  /**
   * Each level's column, the total, and a temperature wherever J = 0 and that level are values. As
   * in the paper, there are none under independent b.
   */
  public static List<Result> results(String component, ColumnSet set, LineList lines) {
    PublishedColumns columns = new PublishedColumns(component, set);
    List<Result> results = new ArrayList<>();
    IntStream.range(0, set.levels().size()).forEach(j -> results.add(columns.level(j)));
    results.add(columns.total());
    for (int j = 1; j < set.levels().size() && set.model() != Model.INDEPENDENT; j++) {
      if (columns.kind(0) == Kind.VALUE && columns.kind(j) == Kind.VALUE) {
        results.add(columns.temperature(lines.levels().get(j)));
      }
    }
    HighLevels.of(set.model(), lines, j -> columns.kind(j) == Kind.VALUE)
        .map(columns::temperature)
        .ifPresent(results::add);
    return results;
  }

  /** What was taken as given about a component's sets. */
  public static List<Notice> notices(String component, List<ColumnSet> sets) {
    List<Notice> notices = new ArrayList<>();
    notices.add(
        NoticeCode.PUBLISHED_COLUMNS.notice(
            component,
            "The level columns are published values, not measured here. They are taken as"
                + " independent split normals in log N, so their covariance is lost; an upper limit"
                + " is the 95th percentile of a half normal in N."));
    List<Notice.Concern> bare = sets.stream().flatMap(PublishedColumns::lackingErrors).toList();
    if (!bare.isEmpty()) {
      notices.add(
          NoticeCode.PUBLISHED_WITHOUT_ERRORS
              .notice(
                  component,
                  "A published column has a missing or zero error, so the intervals of the total and"
                      + " the temperatures are too narrow. Give every value its errors.")
              .withConcerns(bare));
    }
    return notices;
  }

  private static Stream<Notice.Concern> lackingErrors(ColumnSet set) {
    return IntStream.range(0, set.levels().size())
        .filter(j -> set.levels().get(j).lacksError())
        .mapToObj(j -> new Notice.Concern(Quantities.levelColumn(j), set.model()));
  }

  private Kind kind(int j) {
    return j < set.levels().size() ? set.levels().get(j).kind() : Kind.ABSENT;
  }

  private Status status(int j) {
    return switch (kind(j)) {
      case VALUE -> Status.MEASURED;
      case UPPER_LIMIT -> Status.UPPER_LIMIT;
      case LOWER_LIMIT -> Status.LOWER_LIMIT;
      case ABSENT -> Status.NOT_MEASURED;
    };
  }

  private Result level(int j) {
    Percentiles value = ColumnError.percentiles(set.levels().get(j));
    return new Result(component, set.model(), Quantities.levelColumn(j), status(j), value, false);
  }

  private Result total() {
    List<Status> statuses = IntStream.range(0, draws.size()).mapToObj(this::status).toList();
    SummedColumn sum = SummedColumn.ofLevels(statuses, draws);
    Result drawn = sum.row(component, set.model());
    return switch (drawn.status()) {
      case NOT_MEASURED -> drawn;
      case UPPER_LIMIT -> centred(drawn, drawn.value().median());
      case MEASURED, LOWER_LIMIT -> centred(drawn, plainSum(!sum.limitsDominate()));
      case RANGE ->
          withValue(drawn, Percentiles.range(new Interval(plainSum(false), drawn.value().p84())));
    };
  }

  private double plainSum(boolean withLimits) {
    return Excitation.total(
        IntStream.range(0, medians.size())
            .filter(j -> kind(j) != Kind.ABSENT && (withLimits || kind(j) != Kind.UPPER_LIMIT))
            .mapToObj(medians::get)
            .toList())[0];
  }

  private Result temperature(LineList.Level level) {
    Function<List<double[]>, Result> formula =
        logN ->
            Excitation.temperature(component, set.model(), logN.get(0), logN.get(level.j()), level);
    return centred(formula.apply(draws), formula.apply(medians).value().median());
  }

  private Result temperature(HighLevels high) {
    return centred(
        high.temperature(component, set.model(), draws::get),
        high.temperature(component, set.model(), medians::get).value().median());
  }

  private static Result centred(Result drawn, double centre) {
    Percentiles spread = drawn.value();
    Percentiles value =
        new Percentiles(
            Math.min(centre, spread.p2point5()),
            Math.min(centre, spread.p16()),
            centre,
            Math.max(centre, spread.p84()),
            Math.max(centre, spread.p95()),
            Math.max(centre, spread.p97point5()));
    return withValue(drawn, value);
  }

  /** Unequal errors can make a false second mode, so no row here is flagged as multimodal. */
  private static Result withValue(Result row, Percentiles value) {
    return new Result(row.component(), row.model(), row.quantity(), row.status(), value, false);
  }
}
