package org.h2arc.builder.posterior;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Stage;

/** Finds posteriors that the grid shapes more than the data do. */
@API(status = API.Status.INTERNAL)
public final class GridWarnings {
  /** The share of an axis that counts as its edge. */
  private static final double EDGE = 0.02;

  /** Mass piles on an edge that holds this many times a flat distribution's share. */
  private static final double PILE = 5;

  /**
   * Under this 68 % interval, in cells, spreading mass evenly over a cell distorts the interval.
   */
  private static final double MIN_CELLS = 1;

  private GridWarnings() {}

  /** One warning per fault, naming the levels and models that show it. */
  public static List<Notice> of(String component, List<JointPosterior> posteriors) {
    return Stream.of(
            describe(
                posteriors,
                level -> piles(level.logN(), true),
                "piles on the grid's highest log N, so the true column may be higher. Raise grid.log_n.max"),
            describe(
                posteriors,
                level -> level.beatsZero() && piles(level.logN(), false),
                "piles on the grid's lowest log N although the level absorbs. Lower grid.log_n.min"),
            describe(
                posteriors,
                level -> level.isDetected() && piles(level.bKms(), true),
                "piles on the grid's highest b, which biases log N high. Raise grid.b.max"),
            describe(
                posteriors,
                level -> level.isDetected() && piles(level.bKms(), false),
                "piles on the grid's lowest b, so b is only bounded from above and log N depends on grid.b.min"),
            describe(
                posteriors,
                level -> level.isDetected() && isUnresolved(level.logN()),
                "is narrower than a cell of log N, so the grid sets its interval. Lower grid.log_n.step"))
        .flatMap(Optional::stream)
        .map(text -> Notice.warning(Stage.POSTERIOR, component, text))
        .toList();
  }

  private static Optional<String> describe(
      List<JointPosterior> posteriors, Predicate<LevelPosterior> shows, String fault) {
    Map<String, List<String>> modelsByLevels = new LinkedHashMap<>();
    for (JointPosterior posterior : posteriors) {
      String levels =
          posterior.constrainedLevels().stream()
              .map(JointPosterior.Level::posterior)
              .filter(shows)
              .map(level -> Integer.toString(level.j()))
              .collect(Collectors.joining(", "));
      if (!levels.isEmpty()) {
        modelsByLevels
            .computeIfAbsent(levels, key -> new ArrayList<>())
            .add(posterior.model().label());
      }
    }
    String where =
        modelsByLevels.entrySet().stream()
            .map(
                entry ->
                    "J = " + entry.getKey() + " (" + String.join(", ", entry.getValue()) + " b)")
            .collect(Collectors.joining(" and "));
    return where.isEmpty()
        ? Optional.empty()
        : Optional.of("The posterior of " + where + " " + fault + ".");
  }

  private static boolean piles(Distribution marginal, boolean atTop) {
    double[] mass = marginal.mass().toDoubles();
    int cells = (int) Math.ceil(EDGE * mass.length);
    double held = 0;
    for (int i = 0; i < cells; i++) {
      held += mass[atTop ? mass.length - 1 - i : i];
    }
    return mass.length > 1 && held > Math.min(0.9, PILE * cells / mass.length);
  }

  private static boolean isUnresolved(Distribution marginal) {
    return marginal.quantile(0.84) - marginal.quantile(0.16) < MIN_CELLS * marginal.axis().step()
        && !piles(marginal, true);
  }
}
