package org.h2arc.store.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A sightline's variations set against its results. */
@API(status = API.Status.INTERNAL)
public record Robustness(Summary summary, List<Variation> variations) {
  private static final List<String> BESIDES_COLUMNS =
      List.of(
          Quantities.temperature(1),
          Quantities.MOLECULAR_FRACTION,
          Quantities.DENSITY,
          Quantities.RADIATION_FIELD);

  /**
   * How far one result moves.
   *
   * @param range from the lowest shift to the highest, with zero
   * @param largest the shift of most standard errors
   */
  public record Spread(Result result, Interval range, Shift largest) {}

  public static Robustness of(Sightline sightline) {
    return new Robustness(sightline.summary(), sightline.variations());
  }

  /** The results that a variation records: each cloud's columns, T01, f(H2), n_H and I_UV. */
  public static List<Result> headlines(Summary summary) {
    Caveats caveats = Caveats.of(summary);
    return summary.clouds().stream()
        .flatMap(cloud -> summary.headlines(cloud.name()).stream())
        .filter(result -> isColumn(result) || BESIDES_COLUMNS.contains(result.quantity()))
        .filter(result -> result.status() != Status.NOT_MEASURED && !caveats.withholds(result))
        .toList();
  }

  /** Every headline result under every variation that was run, the most standard errors first. */
  public List<Shift> shifts() {
    List<Result> own = headlines(summary);
    List<Shift> shifts = new ArrayList<>();
    for (Variation variation : variations) {
      List<Result> baseline =
          variations.stream()
              .filter(other -> other.id().equals(variation.baseline()))
              .findFirst()
              .map(Variation::results)
              .orElse(own);
      Set<List<String>> seen = new HashSet<>();
      Stream.concat(baseline.stream(), variation.results().stream())
          .filter(
              result ->
                  variation.skipped() == null
                      && seen.add(List.of(result.component(), result.quantity())))
          .map(
              result ->
                  new Shift(variation, like(result, baseline), like(result, variation.results())))
          // A temperature comes and goes with its levels, whose own flips say it.
          .filter(shift -> !shift.flips() || !shift.before().quantity().startsWith("T0"))
          .forEach(shifts::add);
    }
    shifts.sort(Comparator.comparingDouble(Shift::weight).reversed());
    return shifts;
  }

  /** The largest shift of each variation, the largest first. */
  public List<Shift> largestShifts() {
    Set<String> seen = new HashSet<>();
    return shifts().stream().filter(shift -> seen.add(shift.variation().id())).toList();
  }

  public List<Shift> flips() {
    return shifts().stream().filter(Shift::flips).toList();
  }

  public List<Spread> spreads() {
    List<Shift> shifts = shifts();
    List<Spread> spreads = new ArrayList<>();
    for (Result result : headlines(summary)) {
      List<Shift> own = shifts.stream().filter(shift -> areAlike(shift.before(), result)).toList();
      DoubleSummaryStatistics sizes =
          own.stream().mapToDouble(Shift::size).filter(Double::isFinite).summaryStatistics();
      if (!own.isEmpty()) {
        Interval range = new Interval(Math.min(0, sizes.getMin()), Math.max(0, sizes.getMax()));
        spreads.add(new Spread(result, range, own.get(0)));
      }
    }
    return spreads;
  }

  public List<Variation> skipped() {
    return variations.stream().filter(variation -> variation.skipped() != null).toList();
  }

  /** The caveats of the sightline's own result that a shift concerns. */
  public List<Caveat> caveats(Shift shift) {
    Optional<Result> own = summary.headline(shift.before().component(), shift.before().quantity());
    return Caveats.of(summary).beside(own.stream().toList());
  }

  private static boolean isColumn(Result result) {
    return result.quantity().startsWith("logN_") && result.model() != Model.COMBINED;
  }

  private static Result like(Result wanted, List<Result> among) {
    return among.stream()
        .filter(result -> areAlike(result, wanted))
        .findFirst()
        .orElse(
            new Result(
                wanted.component(),
                wanted.model(),
                wanted.quantity(),
                Status.NOT_MEASURED,
                Percentiles.NONE,
                false));
  }

  private static boolean areAlike(Result one, Result other) {
    return one.component().equals(other.component()) && one.quantity().equals(other.quantity());
  }
}
