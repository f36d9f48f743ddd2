package org.h2arc.builder.profile.structure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Model;

/**
 * Repeats the sampler where one run cannot be trusted. A cloud that needs several parts can have
 * many narrow modes, of which a run finds only some. Independent runs are then pooled, so that
 * their differences widen the intervals, and those differences are reported.
 */
final class SamplerRuns {
  /** Below this probability, a number of parts is ruled out. */
  static final double RULED_OUT = 0.05;

  /** The range of four values is about twice their scatter, and their mean has half of it. */
  private static final int REPEATED = 4;

  /** Kass and Raftery's (1995) step from weak evidence to strong. */
  private static final double DECISIVE_LN_B = 3;

  private final List<SamplerRun> runs = new ArrayList<>();
  private final SamplerRun pooled;

  /**
   * Runs the sampler once or more.
   *
   * @param sampler must give an independent run at each call
   * @param fittedParts how many the best fit has. The first run alone cannot decide, since its
   *     probabilities are what is in doubt.
   */
  SamplerRuns(Supplier<SamplerRun> sampler, int fittedParts) {
    SamplerRun first = sampler.get();
    if (fittedParts == 1 && first.probability(1) >= RULED_OUT) {
      runs.add(first);
    } else {
      runs.add(first.thinned(REPEATED));
      while (runs.size() < REPEATED) {
        runs.add(sampler.get().thinned(REPEATED));
      }
    }
    pooled = SamplerRun.pooled(runs);
  }

  SamplerRun pooled() {
    return pooled;
  }

  int count() {
    return runs.size();
  }

  /** Whether the runs' medians of a level's log N span more than a typical run's 68 % interval. */
  boolean differIn(Model model, int level, double leastErrorDex) {
    double intervalDex =
        Quantiles.median(
            runs.stream()
                .mapToDouble(
                    run -> run.quantile(model, level, 0.84) - run.quantile(model, level, 0.16))
                .toArray());
    return range(run -> run.quantile(model, level, 0.5)) > Math.max(intervalDex, 2 * leastErrorDex);
  }

  /** Whether the runs' Bayes factors between two models differ enough to change a conclusion. */
  boolean differInOdds(Model model, Model other) {
    return range(run -> run.logProbability(model) - run.logProbability(other)) > DECISIVE_LN_B;
  }

  private double range(ToDoubleFunction<SamplerRun> value) {
    DoubleSummaryStatistics values = runs.stream().mapToDouble(value).summaryStatistics();
    return values.getMax() - values.getMin();
  }
}
