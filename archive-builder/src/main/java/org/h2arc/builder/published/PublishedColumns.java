package org.h2arc.builder.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.h2arc.builder.excitation.Excitation;
import org.h2arc.builder.recipe.ColumnSet;
import org.h2arc.builder.recipe.ColumnSet.Kind;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Stage;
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
    return results;
  }

  /** What was taken as given about a component's sets. */
  public static List<Notice> notices(String component, List<ColumnSet> sets) {
    List<Notice> notices = new ArrayList<>();
    notices.add(
        Notice.assumption(
            Stage.EXCITATION,
            component,
            "The level columns are published values, not measured here. They are taken as"
                + " independent split normals in log N, so their covariance is lost; an upper limit"
                + " is the 95th percentile of a half normal in N."));
    if (sets.stream().flatMap(set -> set.levels().stream()).anyMatch(ColumnSet.Level::lacksError)) {
      notices.add(
          Notice.warning(
              Stage.EXCITATION,
              component,
              "A published column has a missing or zero error, so the intervals of the total and"
                  + " the temperatures are too narrow. Give every value its errors."));
    }
    return notices;
  }

  private Kind kind(int j) {
    return j < set.levels().size() ? set.levels().get(j).kind() : Kind.ABSENT;
  }

  private Result level(int j) {
    Status status =
        switch (kind(j)) {
          case VALUE -> Status.MEASURED;
          case UPPER_LIMIT -> Status.UPPER_LIMIT;
          case LOWER_LIMIT -> Status.LOWER_LIMIT;
          case ABSENT -> Status.NOT_MEASURED;
        };
    Percentiles value = ColumnError.percentiles(set.levels().get(j));
    return new Result(component, set.model(), Quantities.levelColumn(j), status, value, false);
  }

  private Result total() {
    List<Integer> given =
        IntStream.range(0, draws.size()).filter(j -> kind(j) != Kind.ABSENT).boxed().toList();
    Status status = totalStatus(given);
    return centred(
        logN ->
            Excitation.totalColumn(
                component,
                set.model(),
                status,
                Excitation.total(given.stream().map(logN::get).toList())),
        status != Status.UPPER_LIMIT);
  }

  /** J = 0 and 1 hold most molecules, so a total that lacks either is a lower limit. */
  private Status totalStatus(List<Integer> given) {
    if (given.stream().allMatch(j -> kind(j) == Kind.UPPER_LIMIT)) {
      return Status.UPPER_LIMIT;
    }
    boolean isComplete =
        kind(0) != Kind.ABSENT
            && kind(1) != Kind.ABSENT
            && given.stream().noneMatch(j -> kind(j) == Kind.LOWER_LIMIT);
    return isComplete ? Status.MEASURED : Status.LOWER_LIMIT;
  }

  private Result temperature(LineList.Level level) {
    return centred(
        logN ->
            Excitation.temperature(component, set.model(), logN.get(0), logN.get(level.j()), level),
        true);
  }

  /** Unequal errors can make a false second mode, so no row here is flagged as multimodal. */
  private Result centred(Function<List<double[]>, Result> formula, boolean hasCentre) {
    Result drawn = formula.apply(draws);
    Percentiles spread = drawn.value();
    double centre = hasCentre ? formula.apply(medians).value().median() : spread.median();
    Percentiles value =
        new Percentiles(
            Math.min(centre, spread.p2point5()),
            Math.min(centre, spread.p16()),
            centre,
            Math.max(centre, spread.p84()),
            Math.max(centre, spread.p95()),
            Math.max(centre, spread.p97point5()));
    return new Result(component, set.model(), drawn.quantity(), drawn.status(), value, false);
  }
}
