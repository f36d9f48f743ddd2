package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Status;
import org.jspecify.annotations.Nullable;

/** A cloud's density and radiation field, from its columns and a grid of Cloudy models. */
public final class CloudyAnalysis {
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
  private final List<Remark> remarks;
  private final ParameterRanges prior;
  private final ModelError modelError;
  private final AtomicLikelihood atomic;
  private final List<ColumnLikelihood> likelihoods;
  private final List<Integer> levels;

  private CloudyAnalysis(
      CloudySettings settings, Observed observed, ModelSource source, List<Remark> remarks) {
    this.observed = observed;
    this.source = source;
    this.remarks = remarks;
    this.prior = source.grid().bounds().within(settings);
    this.modelError = new ModelError(settings.modelErrorDex());
    this.atomic = AtomicLikelihood.of(observed.logNHi(), modelError);
    this.likelihoods = observed.byModel(source.grid().levels(), modelError);
    this.levels =
        IntStream.range(0, source.grid().levels())
            .filter(j -> likelihoods.stream().anyMatch(likelihood -> likelihood.constrains(j)))
            .boxed()
            .toList();
  }

  public static Outcome of(CloudySettings settings, Observed observed) {
    List<Remark> remarks = new ArrayList<>();
    if (!settings.hasModels()) {
      remarks.add(
          new Remark(
              NoticeCode.CLOUDY_NO_MODELS,
              "The cloudy table names no models, so nothing was compared. Set cloudy.models, or run"
                  + " the decks of h2arc cloudy-decks and give their output as cloudy.files."));
      return unmeasured(observed, remarks);
    }
    Optional<ModelSource> source =
        settings.isGeneral()
            ? new Slicing(settings, remarks).source(observed)
            : Optional.of(ModelSource.unsliced(settings, remarks));
    return source
        .map(models -> new CloudyAnalysis(settings, observed, models, remarks).analyse())
        .orElseGet(() -> unmeasured(observed, remarks));
  }

  private Outcome analyse() {
    if (levels.isEmpty()) {
      return giveUp(
          NoticeCode.CLOUDY_NO_LEVELS,
          "No level of the Cloudy models was measured, so nothing was compared.");
    }
    Optional<Remark> wrongDepth = GridChecks.stop(source, observed.logNH2());
    wrongDepth.ifPresent(remarks::add);
    List<GridPosterior> parts = resolved();
    if (parts.isEmpty()) {
      return giveUp(NoticeCode.CLOUDY_NO_MATCH, GridChecks.noMatch(source, atomic));
    }
    GridPosterior combined = GridPosterior.mean(parts);
    int columnsCompared = levels.size() + (atomic.isGraded() ? 1 : 0);
    if (wrongDepth.isPresent() && GridChecks.isPoorFit(combined, columnsCompared)) {
      return giveUp(
          NoticeCode.CLOUDY_NO_MATCH,
          "No Cloudy model matches the level columns, so n_H and I_UV are not given.");
    }
    GridChecks.fit(combined, columnsCompared, source).ifPresent(remarks::add);
    GridChecks.edges(combined, source, prior).ifPresent(remarks::add);
    CloudyComparison comparison = archived(parts, combined);
    List<Result> results = results(comparison.posteriors().get(parts.size()));
    remarks.addAll(Assumptions.ofModels(source, prior, modelError));
    remarks.addAll(Assumptions.ofData(observed, likelihoods, levels, atomic));
    return new Outcome(comparison, results, notices(observed, remarks.stream()));
  }

  /** Closes in on the posterior, so that a broad grid of models still resolves it. */
  private List<GridPosterior> resolved() {
    List<GridPosterior> parts = posteriors(prior);
    for (int i = 0; i < MAX_SHRINKS && !parts.isEmpty(); i++) {
      GridPosterior mean = GridPosterior.mean(parts);
      ParameterRanges closer = mean.grid().around(cell -> mean.massAt(cell) > NEGLIGIBLE_MASS);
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
  private List<GridPosterior> posteriors(ParameterRanges box) {
    FineGrid grid = new FineGrid(box);
    List<GridPosterior> parts =
        likelihoods.stream()
            .map(likelihood -> GridPosterior.of(grid, source, likelihood, atomic))
            .flatMap(Optional::stream)
            .toList();
    return parts.size() == likelihoods.size() ? parts : List.of();
  }

  private CloudyComparison archived(List<GridPosterior> parts, GridPosterior combined) {
    FineGrid grid = combined.grid();
    double[][] columns = source.central().on(grid);
    int levelCount = levels.get(levels.size() - 1) + 1;
    return new CloudyComparison(
        source.description(),
        source.grid().nodes(),
        grid.logDensity(),
        grid.logFieldOverDensity(),
        grid.temperatureK(),
        grid.array(columns, 0),
        IntStream.rangeClosed(1, levelCount).mapToObj(i -> grid.array(columns, i)).toList(),
        Stream.concat(parts.stream(), Stream.of(combined)).map(GridPosterior::archived).toList(),
        Predictions.of(combined, source, levelCount, modelError));
  }

  /** A parameter that the grid holds fixed is an input, not a result. */
  private List<Result> results(CloudyComparison.Posterior posterior) {
    boolean hasDensity = prior.logDensity().length() > 0;
    boolean hasField =
        (hasDensity || prior.logFieldOverDensity().length() > 0)
            && source.grid().logFieldRange().length() > 0;
    CloudyComparison.Posterior flat = GridPosterior.prior(new FineGrid(prior), source).archived();
    return List.of(
        result(Quantities.DENSITY, hasDensity ? posterior.logDensity() : null, flat.logDensity()),
        result(
            Quantities.RADIATION_FIELD, hasField ? posterior.logField() : null, flat.logField()));
  }

  private Result result(String quantity, @Nullable Distribution log, Distribution logPrior) {
    if (log != null) {
      GridChecks.unconstrained(quantity, log, logPrior).ifPresent(remarks::add);
    }
    return row(observed, quantity, log);
  }

  private Outcome giveUp(NoticeCode code, String text) {
    remarks.add(new Remark(code, text));
    return unmeasured(observed, remarks);
  }

  /** With no result, nothing was assumed. */
  private static Outcome unmeasured(Observed observed, List<Remark> remarks) {
    return new Outcome(
        null,
        Remark.BOTH.stream().map(quantity -> row(observed, quantity, null)).toList(),
        notices(observed, remarks.stream().filter(r -> r.code().severity() != Severity.NOTE)));
  }

  private static List<Notice> notices(Observed observed, Stream<Remark> remarks) {
    return remarks.map(remark -> remark.on(observed.component())).toList();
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
