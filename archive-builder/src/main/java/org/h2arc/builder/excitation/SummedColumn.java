package org.h2arc.builder.excitation;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * Joint draws of a total column, and what it may claim. It is measured only if detected levels make
 * it up, and has no upper end without J = 0 and 1, which hold most molecules.
 */
@API(status = API.Status.INTERNAL)
public final class SummedColumn {
  private final double @Nullable [] all;
  private final double @Nullable [] detected;
  private final double @Nullable [] undetected;
  private final boolean isBounded;
  private final boolean limitsDominate;

  private SummedColumn(
      double @Nullable [] all,
      double @Nullable [] detected,
      double @Nullable [] undetected,
      boolean isBounded) {
    this.all = all;
    this.detected = detected;
    this.undetected = undetected;
    this.isBounded = isBounded;
    this.limitsDominate =
        detected != null
            && undetected != null
            && Quantiles.of(undetected, 0.95) > Quantiles.median(detected);
  }

  /** From the status and the draws of log N of each level, from J = 0 up. */
  public static SummedColumn ofLevels(List<Status> statuses, List<double[]> logNDraws) {
    Function<List<Status>, List<double[]>> having =
        wanted ->
            IntStream.range(0, statuses.size())
                .filter(j -> wanted.contains(statuses.get(j)))
                .mapToObj(logNDraws::get)
                .toList();
    return new SummedColumn(
        sum(having.apply(List.of(Status.MEASURED, Status.LOWER_LIMIT, Status.UPPER_LIMIT))),
        sum(having.apply(List.of(Status.MEASURED, Status.LOWER_LIMIT))),
        sum(having.apply(List.of(Status.UPPER_LIMIT))),
        statuses.size() >= 2
            && !statuses.subList(0, 2).contains(Status.NOT_MEASURED)
            && !statuses.contains(Status.LOWER_LIMIT));
  }

  static SummedColumn ofComponents(List<SummedColumn> parts) {
    return new SummedColumn(
        sum(parts.stream().map(part -> part.all).filter(Objects::nonNull).toList()),
        sum(parts.stream().map(part -> part.detected).filter(Objects::nonNull).toList()),
        sum(parts.stream().map(part -> part.undetected).filter(Objects::nonNull).toList()),
        parts.stream().allMatch(part -> part.isBounded));
  }

  public Status status() {
    if (detected == null) {
      return isBounded ? Status.UPPER_LIMIT : Status.NOT_MEASURED;
    } else if (!isBounded) {
      return Status.LOWER_LIMIT;
    }
    return limitsDominate ? Status.RANGE : Status.MEASURED;
  }

  /** Whether the undetected levels could hold more than the detected ones. */
  public boolean limitsDominate() {
    return limitsDominate;
  }

  /** A range runs from the lower limit of the detected levels to the upper limit of all. */
  public Result row(String component, Model model) {
    Status status = status();
    double[] draws = draws();
    if (draws == null || status == Status.RANGE) {
      Percentiles value =
          draws == null
              ? Percentiles.NONE
              : Percentiles.range(
                  new Interval(
                      Quantiles.of(Objects.requireNonNull(detected), 0.16),
                      Quantiles.of(draws, 0.95)));
      return new Result(component, model, Quantities.TOTAL_COLUMN, status, value, false);
    }
    return Excitation.totalColumn(component, model, status, draws);
  }

  /**
   * The draws of the total; none if it is not measured. Where the undetected levels could hold most
   * of it, a lower limit counts only the detected ones.
   */
  double @Nullable [] draws() {
    return switch (status()) {
      case NOT_MEASURED -> null;
      case LOWER_LIMIT -> limitsDominate ? detected : all;
      case MEASURED, RANGE, UPPER_LIMIT -> all;
    };
  }

  private static double @Nullable [] sum(List<double[]> logNDraws) {
    return logNDraws.isEmpty() ? null : Excitation.total(logNDraws);
  }
}
