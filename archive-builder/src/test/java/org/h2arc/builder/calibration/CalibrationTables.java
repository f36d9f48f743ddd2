package org.h2arc.builder.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Status;
import org.h2arc.store.text.Numbers;

/** The outcomes of a run as Markdown, each figure with its standard error and its sample's size. */
final class CalibrationTables {
  private static final double NARROW_DEX = 0.1;
  private static final double THIN_LOG_N = 14.5;
  private static final double DAMPED_LOG_N = 17;
  private static final double HEAVY_LOG_N = 19;

  private final long seed;
  private final List<Outcome> outcomes;
  private final StringBuilder text = new StringBuilder();

  private CalibrationTables(long seed, List<Outcome> outcomes) {
    this.seed = seed;
    this.outcomes = outcomes;
  }

  static String of(long seed, List<Outcome> outcomes) {
    CalibrationTables tables = new CalibrationTables(seed, outcomes);
    tables.addCoverage();
    tables.addBias();
    tables.addDetections();
    return tables.text.toString();
  }

  private void addCoverage() {
    header("Coverage, %");
    Map<String, Predicate<Outcome>> kinds = new LinkedHashMap<>();
    kinds.put("Level columns", Outcome::isLevel);
    kinds.put("Total", outcome -> outcome.quantity().equals(Quantities.TOTAL_COLUMN));
    kinds.put("T01", outcome -> outcome.quantity().equals(Quantities.temperature(1)));
    kinds.put("N(0) / N(1)", outcome -> outcome.quantity().equals(Outcome.RATIO));
    kinds.forEach(
        (name, kind) -> {
          Predicate<Outcome> tested =
              kind.and(CalibrationTables::isFromPrior).and(Outcome::hasInterval);
          row(name + ", 68 %", tested, sample -> percent(sample, Outcome::isCoveredAt68));
          row(name + ", 95 %", tested, sample -> percent(sample, Outcome::isCoveredAt95));
        });
  }

  private void addBias() {
    header("Bias, dex");
    biasRow("Thin, log N < 14.5", new Interval(0, THIN_LOG_N));
    biasRow("Saturated, 14.5 to 17", new Interval(THIN_LOG_N, DAMPED_LOG_N));
    biasRow("Damped, 17 to 19", new Interval(DAMPED_LOG_N, HEAVY_LOG_N));
    biasRow("Heavily damped, over 19", new Interval(HEAVY_LOG_N, Double.POSITIVE_INFINITY));
  }

  private void biasRow(String name, Interval logN) {
    row(
        name,
        outcome ->
            isFromPrior(outcome)
                && outcome.isLevel()
                && outcome.status() == Status.MEASURED
                && outcome.halfWidth() < NARROW_DEX
                && logN.contains(outcome.truth()),
        CalibrationTables::meanError);
  }

  private void addDetections() {
    header("Levels, %");
    row(
        "Absent, yet detected",
        outcome -> outcome.isLevel() && outcome.truth() == Trial.ABSENT,
        sample -> percent(sample, outcome -> outcome.status() == Status.MEASURED));
    row(
        "Present, yet not measured",
        outcome -> outcome.isLevel() && isFromPrior(outcome),
        sample -> percent(sample, outcome -> outcome.status() == Status.NOT_MEASURED));
  }

  private static boolean isFromPrior(Outcome outcome) {
    return Trial.Content.of(outcome.trial()) == Trial.Content.FROM_PRIOR;
  }

  private void header(String title) {
    text.append("\n| ")
        .append(title)
        .append(
            " | `profile`, simulated | `profile`, GD 246 | `widths`, simulated | `widths`, GD 246 |\n")
        .append("|---|---|---|---|---|\n");
  }

  private void row(
      String name, Predicate<Outcome> included, Function<List<Outcome>, String> figure) {
    text.append("| ").append(name);
    for (Method method : List.of(Method.PROFILE, Method.WIDTHS)) {
      for (Trial.Background background : Trial.Background.values()) {
        List<Outcome> sample =
            outcomes.stream()
                .filter(included.and(outcome -> outcome.method() == method))
                .filter(outcome -> Trial.draw(seed, outcome.trial()).background() == background)
                .toList();
        text.append(" | ")
            .append(sample.size() < 2 ? "-" : figure.apply(sample))
            .append(" (")
            .append(sample.size())
            .append(')');
      }
    }
    text.append(" |\n");
  }

  /** Where the share is none or all, the error is that of one case more or fewer. */
  private static String percent(List<Outcome> sample, Predicate<Outcome> test) {
    double size = sample.size();
    double count = (double) sample.stream().filter(test).count();
    double share = Math.max(1, Math.min(size - 1, count)) / size;
    return Numbers.fixed(100 * count / size, 1)
        + " ± "
        + Numbers.fixed(100 * Math.sqrt(share * (1 - share) / size), 1);
  }

  private static String meanError(List<Outcome> sample) {
    double[] errors =
        sample.stream()
            .mapToDouble(outcome -> outcome.value().median() - outcome.truth())
            .toArray();
    return Numbers.fixed(StatUtils.mean(errors), 3)
        + " ± "
        + Numbers.fixed(Math.sqrt(StatUtils.variance(errors) / errors.length), 3);
  }
}
