package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.published.ColumnError;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Status;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A cloud's density and radiation field, from its columns and a grid of Cloudy models. */
public final class CloudyAnalysis {
  /** A narrower range of N(HI) would pick out a sheet thinner than the models are accurate. */
  private static final double MIN_ATOMIC_RANGE_DEX = 0.1;

  /** Cells with less mass than this may fall outside a closer fine grid. */
  private static final double NEGLIGIBLE_MASS = 1e-9;

  /** The fine grid closes in while that shrinks it to under this share of its volume. */
  private static final double WORTHWHILE_SHRINKAGE = 0.3;

  private static final int MAX_SHRINKS = 3;

  /**
   * What the stage found.
   *
   * @param comparison null where no model could be compared, which a warning explains
   */
  public record Outcome(
      @Nullable CloudyComparison comparison, List<Result> results, List<Notice> notices) {}

  private final Observed observed;
  private final ModelSource source;
  private final Box prior;
  private final Interval logNHi;
  private final List<ColumnLikelihood> likelihoods;
  private final List<Integer> levels;

  private CloudyAnalysis(CloudySettings settings, Observed observed) {
    this.observed = observed;
    this.source = ModelSource.of(settings);
    this.prior = source.grid().bounds().within(settings);
    this.logNHi = atomicRange(observed.logNHi());
    this.likelihoods = observed.byModel(source.grid().levels());
    this.levels =
        IntStream.range(0, source.grid().levels())
            .filter(j -> likelihoods.stream().anyMatch(likelihood -> likelihood.constrains(j)))
            .boxed()
            .toList();
  }

  public static Outcome of(CloudySettings settings, Observed observed) {
    if (!settings.hasModels()) {
      return unmeasured(
          observed,
          List.of(
              "The cloudy table names no models, so nothing was compared. Run the decks of h2arc"
                  + " cloudy-decks and give their output as cloudy.files, or set cloudy.models."));
    }
    return new CloudyAnalysis(settings, observed).analyse();
  }

  private Outcome analyse() {
    if (levels.isEmpty()) {
      return unmeasured(
          observed,
          List.of("No level of the Cloudy models was measured, so nothing was compared."));
    }
    List<String> warnings = new ArrayList<>(GridChecks.stop(source.grid(), observed.logNH2()));
    List<GridPosterior> parts = resolved();
    if (parts.isEmpty()) {
      warnings.add(noMatch());
      return unmeasured(observed, warnings);
    }
    GridPosterior combined = GridPosterior.mean(parts);
    boolean hasWrongDepth = !warnings.isEmpty();
    if (hasWrongDepth && GridChecks.isPoorFit(combined, levels.size())) {
      warnings.add("No Cloudy model matches the level columns, so n_H and I_UV are not given.");
      return unmeasured(observed, warnings);
    }
    warnings.addAll(GridChecks.fit(combined, levels.size()));
    warnings.addAll(GridChecks.edges(combined, source.grid(), prior));
    CloudyComparison comparison = archived(parts, combined);
    List<Notice> notices = new ArrayList<>(warnings(observed, warnings));
    assumptions()
        .forEach(text -> notices.add(Notice.assumption(Stage.CLOUDY, observed.component(), text)));
    return new Outcome(comparison, results(comparison.posteriors().get(parts.size())), notices);
  }

  /** Closes in on the posterior, so that a broad grid of models still resolves it. */
  private List<GridPosterior> resolved() {
    List<GridPosterior> parts = posteriors(prior);
    for (int i = 0; i < MAX_SHRINKS && !parts.isEmpty(); i++) {
      GridPosterior mean = GridPosterior.mean(parts);
      Box closer = mean.grid().around(cell -> mean.massAt(cell) > NEGLIGIBLE_MASS);
      List<GridPosterior> finer =
          mean.grid().shareOf(closer) < WORTHWHILE_SHRINKAGE ? posteriors(closer) : List.of();
      if (finer.isEmpty()) {
        break;
      }
      parts = finer;
    }
    return parts;
  }

  /** One per model, or none if any of them allows no cell. */
  private List<GridPosterior> posteriors(Box box) {
    FineGrid grid = new FineGrid(source.grid(), box);
    List<GridPosterior> parts =
        likelihoods.stream()
            .map(likelihood -> GridPosterior.of(grid, likelihood, logNHi))
            .flatMap(Optional::stream)
            .toList();
    return parts.size() == likelihoods.size() ? parts : List.of();
  }

  private CloudyComparison archived(List<GridPosterior> parts, GridPosterior combined) {
    FineGrid grid = combined.grid();
    return new CloudyComparison(
        source.description(),
        source.grid().nodes(),
        grid.logDensity(),
        grid.logFieldOverDensity(),
        grid.temperatureK(),
        grid.atomicArray(),
        IntStream.rangeClosed(0, levels.get(levels.size() - 1)).mapToObj(grid::levelArray).toList(),
        Stream.concat(parts.stream(), Stream.of(combined)).map(GridPosterior::archived).toList());
  }

  /** A parameter that the grid holds fixed is an input, not a result. */
  private List<Result> results(CloudyComparison.Posterior posterior) {
    boolean hasDensity = prior.logDensity().length() > 0;
    boolean hasField =
        (hasDensity || prior.logFieldOverDensity().length() > 0)
            && source.grid().logFieldRange().length() > 0;
    return List.of(
        row(observed, Quantities.DENSITY, hasDensity ? posterior.logDensity() : null),
        row(observed, Quantities.RADIATION_FIELD, hasField ? posterior.logField() : null));
  }

  private List<String> assumptions() {
    List<String> texts = new ArrayList<>();
    texts.add(source.description());
    texts.add(
        ("The log columns of %s models are interpolated linearly. The prior is uniform"
                + " over log n_H = %s, log(I_UV/n_H) = %s and T = %s K%s.")
            .formatted(
                source.grid().nodes().size(),
                RangeText.shortest(prior.logDensity()),
                RangeText.shortest(prior.logFieldOverDensity()),
                RangeText.shortest(prior.temperatureK()),
                source.grid().fillsBounds()
                    ? ""
                    : ", within log I_UV = " + RangeText.shortest(source.grid().logFieldRange())));
    texts.add(
        ("The models are compared with J = %s (%s), and %s. The total N(H2) is not fitted."
                + " The intervals leave out the cloud's unknown geometry and dust content.")
            .formatted(
                levels.stream().map(String::valueOf).collect(Collectors.joining(", ")),
                likelihoods.stream()
                        .map(likelihood -> likelihood.model().label())
                        .collect(Collectors.joining(" and "))
                    + (likelihoods.size() > 1 ? " b, weighted equally" : ""),
                observed.logNHi() == null
                    ? "with no N(HI)"
                    : "with log N(HI) uniform from " + RangeText.fixed(logNHi, 2)));
    texts.add(
        observed.likelihoods().isEmpty()
            ? ("Published columns count as independent, so their covariance is lost; one"
                    + " without an error gets %s dex.")
                .formatted(Numbers.shortest(ColumnError.ASSUMED_DEX))
            : "Each level's likelihood grid is sliced at the model's column and b is integrated"
                + " out, which keeps the levels' correlation through b, but none from blends.");
    return texts;
  }

  private String noMatch() {
    var atomic = source.grid().nodes().stream().mapToDouble(n -> n.logNHi()).summaryStatistics();
    Interval covered = new Interval(atomic.getMin(), atomic.getMax());
    String cause =
        observed.logNHi() == null
            ? "has level columns within the likelihood grids"
            : "has both log N(HI) = %s (they span %s) and level columns that the data allow"
                .formatted(RangeText.fixed(logNHi, 2), RangeText.fixed(covered, 2));
    return "No Cloudy model " + cause + ". Compute a grid for this cloud with h2arc cloudy-decks.";
  }

  private static Interval atomicRange(@Nullable Interval given) {
    if (given == null) {
      return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double widening = Math.max(0, MIN_ATOMIC_RANGE_DEX - given.length()) / 2;
    return new Interval(given.min() - widening, given.max() + widening);
  }

  private static Outcome unmeasured(Observed observed, List<String> warnings) {
    return new Outcome(
        null,
        List.of(
            row(observed, Quantities.DENSITY, null),
            row(observed, Quantities.RADIATION_FIELD, null)),
        warnings(observed, warnings));
  }

  private static List<Notice> warnings(Observed observed, List<String> texts) {
    return texts.stream().map(t -> Notice.warning(Stage.CLOUDY, observed.component(), t)).toList();
  }

  private static Result row(Observed observed, String quantity, @Nullable Distribution log) {
    return new Result(
        observed.component(),
        Model.COMBINED,
        quantity,
        log == null ? Status.NOT_MEASURED : Status.MEASURED,
        log == null ? Percentiles.NONE : Percentiles.of(p -> StrictMath.pow(10, log.quantile(p))),
        log != null && log.isMultimodal());
  }
}
