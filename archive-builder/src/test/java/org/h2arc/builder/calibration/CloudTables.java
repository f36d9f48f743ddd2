package org.h2arc.builder.calibration;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Status;
import org.h2arc.store.text.Numbers;

/** The outcomes of a {@link CloudRun} as a Markdown table, with a row for each kind of cloud. */
final class CloudTables {
  private static final double FAR_SIGMAS = 4;
  private static final double[] REGIMES = {0, 15.5, 17, 18.5, Double.POSITIVE_INFINITY};
  private static final List<String> REGIME_NAMES =
      List.of("below 15.5", "15.5 to 17", "17 to 18.5", "above 18.5");

  private final List<CloudTrial> trials;
  private final List<Outcome> outcomes;
  private final StringBuilder text = new StringBuilder();

  private CloudTables(long seed, List<Outcome> outcomes) {
    this.outcomes = outcomes;
    int last = outcomes.stream().mapToInt(Outcome::trial).max().orElse(-1);
    trials =
        IntStream.rangeClosed(0, last).mapToObj(number -> CloudTrial.draw(seed, number)).toList();
  }

  static String of(long seed, List<Outcome> outcomes) {
    CloudTables tables = new CloudTables(seed, outcomes);
    tables
        .text
        .append("| Clouds | Totals measured | In 68 % | In 95 % | Beyond 4 σ | Median error, dex")
        .append(" | Levels measured | In 68 % | In 95 % | Limits that hold |\n")
        .append("|---".repeat(10))
        .append("|\n");
    tables.row("All", Model.AVERAGED, trial -> true);
    for (boolean isSingle : new boolean[] {true, false}) {
      for (int regime = 0; regime < REGIME_NAMES.size(); regime++) {
        Interval logN = new Interval(REGIMES[regime], REGIMES[regime + 1]);
        tables.row(
            (isSingle ? "One part" : "Several parts") + ", log N " + REGIME_NAMES.get(regime),
            Model.AVERAGED,
            trial -> (trial.parts().size() == 1) == isSingle && logN.contains(trial.totalLogN()));
      }
    }
    tables.row(
        "On simulated stars",
        Model.AVERAGED,
        trial -> trial.background() == Trial.Background.SIMULATED);
    tables.row("On GD 246", Model.AVERAGED, trial -> trial.background() == Trial.Background.GD_246);
    for (CloudTrial.Family family : CloudTrial.Family.values()) {
      tables.row("With " + family.description, Model.AVERAGED, trial -> trial.family() == family);
    }
    Model.doppler()
        .forEach(model -> tables.row("All, by `" + model.label() + "`", model, trial -> true));
    return tables.text.toString();
  }

  private void row(String name, Model model, Predicate<CloudTrial> included) {
    List<Outcome> sample =
        outcomes.stream()
            .filter(
                outcome -> outcome.model() == model && included.test(trials.get(outcome.trial())))
            .toList();
    List<Outcome> allTotals =
        where(sample, outcome -> outcome.quantity().equals(Quantities.TOTAL_COLUMN));
    List<Outcome> totals = where(allTotals, outcome -> outcome.status() == Status.MEASURED);
    List<Outcome> levels =
        where(sample, outcome -> outcome.isLevel() && outcome.status() == Status.MEASURED);
    List<Outcome> limits =
        where(sample, outcome -> outcome.isLevel() && outcome.status() == Status.UPPER_LIMIT);
    double[] errors = totals.stream().mapToDouble(Outcome::halfWidth).toArray();
    Stream.of(
            name,
            totals.size() + " of " + allTotals.size(),
            percent(totals, Outcome::isCoveredAt68),
            percent(totals, Outcome::isCoveredAt95),
            where(totals, outcome -> Math.abs(outcome.missSigmas()) > FAR_SIGMAS).size(),
            errors.length == 0 ? "-" : Numbers.fixed(Quantiles.median(errors), 3),
            levels.size(),
            percent(levels, Outcome::isCoveredAt68),
            percent(levels, Outcome::isCoveredAt95),
            where(limits, outcome -> outcome.truth() <= outcome.value().p95()).size()
                + " of "
                + limits.size())
        .forEach(cell -> text.append("| ").append(cell).append(' '));
    text.append("|\n");
  }

  private static List<Outcome> where(List<Outcome> sample, Predicate<Outcome> test) {
    return sample.stream().filter(test).toList();
  }

  private static String percent(List<Outcome> sample, Predicate<Outcome> test) {
    return sample.isEmpty()
        ? "-"
        : Numbers.fixed(100.0 * where(sample, test).size() / sample.size(), 0);
  }
}
