package org.h2arc.builder.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.ModelPosterior;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;

/** One reported number of one trial, beside its truth. */
record Outcome(
    int trial,
    Method method,
    Model model,
    String quantity,
    double truth,
    Status status,
    Percentiles value) {
  private static final String SEPARATOR = ",";

  /** The log of N(0) / N(1), which fixes 1 / T01 and has an interval even where T01 has none. */
  static final String RATIO = "log_N0_over_N1";

  /** The level columns, the total and T01 that a method reported under a model. */
  static List<Outcome> reported(
      int trial, Method method, Model model, double[] logN, List<Result> results) {
    Map<String, Double> truths = new LinkedHashMap<>();
    double total = 0;
    for (int j = 0; j < Trial.LEVELS; j++) {
      truths.put(Quantities.levelColumn(j), logN[j]);
      total += FastMath.pow(10, logN[j]);
    }
    truths.put(Quantities.TOTAL_COLUMN, FastMath.log10(total));
    LineList.Level ortho = LineCatalogue.standard().levels().get(1);
    double logRatio = FastMath.log(ortho.weight()) + FastMath.log(10) * (logN[0] - logN[1]);
    truths.put(Quantities.temperature(1), ortho.energyK() / Math.max(0, logRatio));
    List<Outcome> outcomes = new ArrayList<>();
    truths.forEach(
        (quantity, truth) -> {
          Optional<Result> row =
              results.stream()
                  .filter(result -> result.model() == model && result.quantity().equals(quantity))
                  .findFirst();
          outcomes.add(
              new Outcome(
                  trial,
                  method,
                  model,
                  quantity,
                  truth,
                  row.map(Result::status).orElse(Status.NOT_MEASURED),
                  row.map(Result::value).orElse(Percentiles.NONE)));
        });
    return outcomes;
  }

  /** From the archived joint draws, each spread evenly over its cell. */
  static Optional<Outcome> ratio(Trial trial, Method method, Component cloud) {
    List<LevelPosterior> levels =
        cloud.posterior(trial.model()).map(ModelPosterior::levels).orElse(List.of());
    if (levels.isEmpty() || !levels.get(0).isDetected() || !levels.get(1).isDetected()) {
      return Optional.empty();
    }
    double[] para = levels.get(0).drawnLogNCells().toDoubles();
    double[] ortho = levels.get(1).drawnLogNCells().toDoubles();
    double step = levels.get(0).logN().axis().step();
    RandomGenerator random = new MersenneTwister(trial.seed());
    double[] ratios = new double[para.length];
    Arrays.setAll(
        ratios, i -> step * (para[i] - ortho[i] + random.nextDouble() - random.nextDouble()));
    Percentiles value = Percentiles.of(probability -> Quantiles.of(ratios, probability));
    return Optional.of(
        new Outcome(
            trial.number(),
            method,
            trial.model(),
            RATIO,
            trial.logN(0) - trial.logN(1),
            Status.MEASURED,
            value));
  }

  String toCsv() {
    return Stream.of(
            trial,
            method,
            model,
            quantity,
            truth,
            status,
            value.p2point5(),
            value.p16(),
            value.median(),
            value.p84(),
            value.p95(),
            value.p97point5())
        .map(Object::toString)
        .collect(Collectors.joining(SEPARATOR));
  }

  static Outcome fromCsv(String line) {
    String[] cells = line.split(SEPARATOR, -1);
    double[] p = Arrays.stream(cells, 6, cells.length).mapToDouble(Double::parseDouble).toArray();
    return new Outcome(
        Integer.parseInt(cells[0]),
        Method.valueOf(cells[1]),
        Model.valueOf(cells[2]),
        cells[3],
        Double.parseDouble(cells[4]),
        Status.valueOf(cells[5]),
        new Percentiles(p[0], p[1], p[2], p[3], p[4], p[5]));
  }

  boolean isLevel() {
    return IntStream.range(0, Trial.LEVELS)
        .mapToObj(Quantities::levelColumn)
        .anyMatch(quantity::equals);
  }

  /**
   * Whether there is an interval to test. A total that lacks a level claims only a limit, and a
   * temperature with no upper end would cover an inverted population for free.
   */
  boolean hasInterval() {
    return (status == Status.MEASURED || status == Status.UPPER_LIMIT)
        && Double.isFinite(value.p97point5());
  }

  boolean isCoveredAt68() {
    return value.p16() <= truth && truth <= value.p84();
  }

  boolean isCoveredAt95() {
    return value.p2point5() <= truth && truth <= value.p97point5();
  }

  double halfWidth() {
    return (value.p84() - value.p16()) / 2;
  }

  /** The median less the truth, over the error on the truth's side. */
  double missSigmas() {
    double miss = value.median() - truth;
    return miss / (miss > 0 ? value.median() - value.p16() : value.p84() - value.median());
  }
}
