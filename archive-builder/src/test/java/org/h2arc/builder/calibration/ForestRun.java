package org.h2arc.builder.calibration;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.builder.calibration.ForestTrial.Kind;
import org.h2arc.builder.draft.RecipeDraft;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VelocitySearch.Peak;

/**
 * Counts false detections, finds and coverage in two real Lyman forests, for
 * docs/validation/forests.md. Each trial starts from the bytes of a file. Trials go to standard
 * error, and counts to standard output.
 */
public final class ForestRun {
  /** How far the profile fit moves a component. */
  private static final double REACH_KMS = 30;

  /** For each question, how many trials said yes, and how many were asked. */
  private final Map<String, int[]> counts = new LinkedHashMap<>();

  private String heading = "";

  private ForestRun() {}

  /**
   * Takes the folder of the two spectra; {@code init}, a method, or {@code drafted} to build the
   * recipe that init writes; {@code development} or {@code held_out}; the seed; and how many trials
   * of each kind to make in each forest, such as {@code empty=50 cloud=30 weak=10 degraded=20}.
   */
  public static void main(String[] args) {
    if (args.length < 5) {
      throw new IllegalArgumentException("usage: ForestRun FOLDER METHOD STRETCH SEED KIND=N...");
    }
    Forest.Stretch stretch = Forest.Stretch.valueOf(upper(args[2]));
    ForestRun run = new ForestRun();
    for (Forest forest : Forest.values()) {
      Segment spectrum = forest.read(Path.of(args[0]), stretch);
      for (String request : List.of(args).subList(4, args.length)) {
        String[] parts = request.split("=", 2);
        Kind kind = Kind.valueOf(upper(parts[0]));
        run.heading = forest + " | " + parts[0];
        for (int number = 0; number < Integer.parseInt(parts[1]); number++) {
          int seed = Integer.parseInt(args[3]);
          run.score(
              args[1], ForestTrial.draw(spectrum, forest.redshifts(stretch), kind, seed, number));
        }
      }
    }
    run.counts.forEach(
        (question, count) ->
            System.out.println("| " + question + " | " + count[0] + " of " + count[1] + " |"));
  }

  private static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  private void score(String method, ForestTrial trial) {
    String outcome;
    try {
      outcome =
          switch (method) {
            case "init" -> init(trial, trial.init());
            case "drafted" -> drafted(trial);
            default -> build(trial, trial.recipe(Method.valueOf(upper(method))));
          };
      count("refused", false);
    } catch (H2arcException refusal) {
      outcome = refusal.getMessage();
      count("refused", true);
    }
    System.err.printf(
        Locale.ROOT,
        "%s z %.5f, log N %.2f at %.0f km/s, resolution %.0f: %s%n",
        heading,
        trial.redshift(),
        trial.logN(),
        trial.velocityKms(),
        trial.spectrum().resolutionKms(),
        outcome);
  }

  private String drafted(ForestTrial trial) {
    RecipeDraft draft = trial.init();
    return init(trial, draft) + ": " + build(trial, trial.parse(draft.toml()));
  }

  private String init(ForestTrial trial, RecipeDraft draft) {
    List<Peak> found = draft.search().peaks().stream().filter(Peak::accepted).toList();
    boolean present = Double.isFinite(trial.logN());
    double reachKms = Math.max(REACH_KMS, trial.spectrum().resolutionKms() / 2);
    long right =
        found.stream().filter(peak -> present && near(peak.velocityKms(), trial, reachKms)).count();
    count("H2 reported where there is none", found.size() > Math.min(1, right));
    Recipe recipe = trial.parse(draft.toml());
    if (trial.logN() > 15) {
      count("found, of those above log N = 15", right > 0);
    } else if (present) {
      count("found, of those below log N = 15", right > 0);
    }
    if (trial.logN() > 19) {
      boolean suits =
          recipe.method() == Method.PROFILE && recipe.grid().logN().max() > trial.logN();
      count("method and grid suit it, of those above log N = 19", suits);
      count(
          "and a component lies on it",
          suits
              && recipe.components().stream()
                  .anyMatch(each -> near(requireNonNull(each.velocityKms()), trial, reachKms)));
    } else if (!present) {
      count("the recipe takes the profile method", recipe.method() == Method.PROFILE);
    }
    return recipe.method().label()
        + " at "
        + recipe.components().stream().map(each -> each.velocityKms()).toList()
        + ", found "
        + found.stream()
            .map(peak -> peak.velocityKms() + " (" + peak.significance() + ")")
            .toList();
  }

  private static boolean near(double velocityKms, ForestTrial trial, double reachKms) {
    return Math.abs(velocityKms - trial.velocityKms()) <= reachKms;
  }

  /** Under the Doppler model that {@code init} chooses, and under the default. */
  private String build(ForestTrial trial, Recipe recipe) {
    Summary summary = Pipeline.run(recipe, stage -> {}).summary();
    String name =
        recipe.components().stream()
            .min(
                Comparator.comparingDouble(
                    each -> Math.abs(requireNonNull(each.velocityKms()) - trial.velocityKms())))
            .orElseThrow()
            .name();
    Result headline =
        summary
            .result(name, requireNonNull(summary.headlineModel()), Quantities.TOTAL_COLUMN)
            .orElseThrow();
    if (Double.isFinite(trial.logN())
        && headline.status() != Status.NOT_MEASURED
        && !covers(headline, trial.logN())) {
      count(
          "the headline's misses that have the caveat model-disfavoured",
          summary.notices().stream()
              .anyMatch(notice -> NoticeCode.MODEL_DISFAVOURED.label().equals(notice.code())));
    }
    return Stream.of(Model.AVERAGED, Model.INCREASING)
        .map(
            model ->
                score(summary.result(name, model, Quantities.TOTAL_COLUMN).orElseThrow(), trial))
        .collect(Collectors.joining("; "));
  }

  private String score(Result total, ForestTrial trial) {
    String model = total.model().label() + ": ";
    Status status = total.status();
    Percentiles value = total.value();
    boolean detected = status != Status.UPPER_LIMIT && status != Status.NOT_MEASURED;
    count(model + "detected", detected);
    count(model + "not measured", status == Status.NOT_MEASURED);
    if (Double.isFinite(trial.logN()) && status != Status.NOT_MEASURED) {
      count(model + "covered by the 95 % interval or limit", covers(total, trial.logN()));
      count(
          model + "measured to 0.15 dex",
          status == Status.MEASURED && Math.abs(value.median() - trial.logN()) <= 0.15);
    }
    return String.format(
        Locale.ROOT,
        "%s %.2f %.2f %.2f %.2f %.2f",
        status.label(),
        value.p2point5(),
        value.p16(),
        value.median(),
        value.p84(),
        value.p97point5());
  }

  private static boolean covers(Result total, double logN) {
    Percentiles value = total.value();
    return switch (total.status()) {
      case MEASURED -> logN >= value.p2point5() && logN <= value.p97point5();
      case UPPER_LIMIT -> logN <= value.p95();
      case LOWER_LIMIT -> logN >= value.p16();
      case RANGE -> logN >= value.p16() && logN <= value.p84();
      case NOT_MEASURED -> false;
    };
  }

  private void count(String question, boolean yes) {
    int[] count = counts.computeIfAbsent(heading + " | " + question, key -> new int[2]);
    count[0] += yes ? 1 : 0;
    count[1]++;
  }
}
