package org.h2arc.builder.posterior;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.h2arc.builder.posterior.JointPosterior.Level;
import org.h2arc.builder.posterior.LevelStatus.Edge;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Status;

/** Finds posteriors that the grid shapes more than the data do. */
@API(status = API.Status.INTERNAL)
public final class GridWarnings {
  /** Mass piles up at an edge that holds this many times a flat distribution's share. */
  private static final double PILE = 5;

  /**
   * On an axis of so few cells that {@link #PILE} cannot be reached, this share of the mass is a
   * pile.
   */
  private static final double NEARLY_ALL = 0.9;

  /** A 68 % interval of fewer cells than this is set by the cell's size, and not by the data. */
  private static final double MIN_CELLS = 1;

  /** Few clouds are known with a lower b; a limit that needs one is the grid's choice. */
  private static final double ORDINARY_B_KMS = 2;

  /** Two limits within this of each other agree, as they do for claims. */
  private static final double SAME_LIMIT_DEX = 0.2;

  /** Enough draws for a 95th percentile. */
  private static final int MIN_DRAWS = 1000;

  private final String component;
  private final List<JointPosterior> posteriors;
  private final List<Notice> notices = new ArrayList<>();

  private GridWarnings(String component, List<JointPosterior> posteriors) {
    this.component = component;
    this.posteriors = posteriors;
  }

  /** One warning per fault, naming the levels and models that show it. */
  public static List<Notice> of(String component, List<JointPosterior> posteriors) {
    GridWarnings found = new GridWarnings(component, posteriors);
    found.warn(
        NoticeCode.GRID_HIGHEST_COLUMN,
        level -> piles(level.posterior().logN(), Edge.HIGHEST),
        "The posterior of %s piles up at the grid's highest log N, so the true column may be higher."
            + " Raise grid.log_n.max.");
    found.warn(
        NoticeCode.GRID_LOWEST_COLUMN,
        level -> level.posterior().beatsZero() && piles(level.posterior().logN(), Edge.LOWEST),
        "The posterior of %s piles up at the grid's lowest log N although the level absorbs."
            + " Lower grid.log_n.min.");
    found.warn(
        NoticeCode.GRID_HIGHEST_B,
        level -> level.posterior().isDetected() && piles(level.posterior().bKms(), Edge.HIGHEST),
        "The posterior of %s piles up at the grid's highest b, which biases log N high."
            + " Raise grid.b.max.");
    found.warn(
        NoticeCode.GRID_LOWEST_B,
        level -> level.posterior().isDetected() && piles(level.posterior().bKms(), Edge.LOWEST),
        "The posterior of %s piles up at the grid's lowest b, so b is only bounded from above."
            + " Where log N is marked too, it depends on grid.b.min.",
        level ->
            columnFollowsB(level)
                ? column(level)
                : Quantities.dopplerParameter(level.posterior().j()));
    found.warn(
        NoticeCode.GRID_TOO_COARSE,
        level -> level.posterior().isDetected() && isUnresolved(level.posterior().logN()),
        "The posterior of %s is narrower than a cell of log N, so the grid sets its interval."
            + " Lower grid.log_n.step.");
    found.warn(
        NoticeCode.NO_LIMIT,
        level -> LevelStatus.of(level) == Status.NOT_MEASURED,
        "The lines of %s allow even the grid's highest column, so there is no limit."
            + " A higher grid.log_n.max may find one.");
    found.warn(
        NoticeCode.LIMIT_FROM_LOWEST_B,
        GridWarnings::limitRestsOnLowestB,
        "The grid's lowest b sets the upper limit on %s. With b over 2 km/s the limit is lower by"
            + " more than 0.2 dex. If you can defend that, set grid.b.min.");
    return found.notices;
  }

  private static String column(Level level) {
    return Quantities.levelColumn(level.posterior().j());
  }

  private void warn(NoticeCode code, Predicate<Level> shows, String template) {
    warn(code, shows, template, GridWarnings::column);
  }

  private void warn(
      NoticeCode code, Predicate<Level> shows, String template, Function<Level, String> quantity) {
    Map<String, List<String>> modelsByLevels = new LinkedHashMap<>();
    List<Notice.Concern> concerns = new ArrayList<>();
    for (JointPosterior posterior : posteriors) {
      List<Level> levels = posterior.constrainedLevels().stream().filter(shows).toList();
      if (!levels.isEmpty()) {
        modelsByLevels
            .computeIfAbsent(
                levels.stream()
                    .map(level -> String.valueOf(level.posterior().j()))
                    .collect(Collectors.joining(", ")),
                key -> new ArrayList<>())
            .add(posterior.model().label());
      }
      levels.forEach(
          level -> concerns.add(new Notice.Concern(quantity.apply(level), posterior.model())));
    }
    if (!concerns.isEmpty()) {
      String where =
          modelsByLevels.entrySet().stream()
              .map(entry -> "J = " + entry.getKey() + " (" + models(entry.getValue()) + ")")
              .collect(Collectors.joining(" and "));
      notices.add(code.notice(component, template.formatted(where)).withConcerns(concerns));
    }
  }

  private String models(List<String> labels) {
    return labels.size() == posteriors.size() ? "every model" : String.join(", ", labels) + " b";
  }

  private static boolean piles(Distribution marginal, Edge edge) {
    int count = marginal.axis().count();
    return count > 1
        && edge.excess(marginal) > Math.min(PILE, NEARLY_ALL * count / Edge.cells(marginal));
  }

  private static boolean isUnresolved(Distribution marginal) {
    return marginal.quantile(0.84) - marginal.quantile(0.16) < MIN_CELLS * marginal.axis().step()
        && !piles(marginal, Edge.HIGHEST);
  }

  /** A narrow enough line hides a large column, and the data of a non-detection allow any b. */
  private static boolean limitRestsOnLowestB(Level level) {
    LevelPosterior posterior = level.posterior();
    if (LevelStatus.of(level) != Status.UPPER_LIMIT || !Edge.LOWEST.cuts(posterior.bKms())) {
      return false;
    }
    double[] ordinary = logNWhere(level, bKms -> bKms >= ORDINARY_B_KMS);
    return ordinary.length >= MIN_DRAWS
        && posterior.logN().quantile(0.95) - Quantiles.of(ordinary, 0.95) > SAME_LIMIT_DEX;
  }

  /**
   * Whether the draws with the lower half of b differ in log N from the rest, by half its error.
   * Damping wings give the same column at any b.
   */
  private static boolean columnFollowsB(Level level) {
    Distribution logN = level.posterior().logN();
    double middleKms = level.posterior().bKms().quantile(0.5);
    double[] narrower = logNWhere(level, bKms -> bKms < middleKms);
    double[] broader = logNWhere(level, bKms -> bKms >= middleKms);
    if (Math.min(narrower.length, broader.length) < MIN_DRAWS) {
      return true;
    }
    double errorDex = (logN.quantile(0.84) - logN.quantile(0.16)) / 2;
    return Math.abs(Quantiles.median(narrower) - Quantiles.median(broader)) > errorDex / 2;
  }

  private static double[] logNWhere(Level level, DoublePredicate ofBKms) {
    Axis bKms = level.posterior().bKms().axis();
    double[] bCells = level.posterior().drawnBCells().toDoubles();
    double[] logN = level.logNDraws();
    return IntStream.range(0, logN.length)
        .filter(draw -> ofBKms.test(bKms.at((int) bCells[draw])))
        .mapToDouble(draw -> logN[draw])
        .toArray();
  }
}
