package org.h2arc.builder.excitation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.h2arc.builder.posterior.JointPosterior;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.ModelPosterior;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.jspecify.annotations.Nullable;

/** A component's rows of results under one Doppler model, and its total column. */
public final class LevelPopulations {
  private final String component;
  private final JointPosterior joint;
  private final double @Nullable [] totalDraws;

  public LevelPopulations(String component, JointPosterior joint) {
    this.component = component;
    this.joint = joint;
    List<double[]> draws =
        joint.constrainedLevels().stream().map(JointPosterior.Level::logNDraws).toList();
    this.totalDraws = draws.isEmpty() ? null : Excitation.total(draws);
  }

  /** The total column of several components under one model, named {@code A+B}. */
  public static Result sum(List<LevelPopulations> parts) {
    String name = parts.stream().map(part -> part.component).collect(Collectors.joining("+"));
    Model model = parts.get(0).joint.model();
    List<double[]> draws =
        parts.stream().map(part -> part.totalDraws).filter(Objects::nonNull).toList();
    List<Status> statuses = parts.stream().map(LevelPopulations::totalStatus).toList();
    boolean isDetected =
        statuses.contains(Status.MEASURED) || statuses.contains(Status.LOWER_LIMIT);
    boolean isIncomplete =
        statuses.contains(Status.LOWER_LIMIT) || statuses.contains(Status.NOT_MEASURED);
    if (isIncomplete && !isDetected) {
      return notMeasured(name, model, Quantities.TOTAL_COLUMN);
    }
    return Excitation.totalColumn(
        name, model, status(isDetected, !isIncomplete), Excitation.total(draws));
  }

  /** The posterior as an archive holds it. */
  public ModelPosterior posterior() {
    return new ModelPosterior(
        joint.model(),
        joint.logBayesFactor(),
        joint.levels().stream().map(JointPosterior.Level::posterior).toList(),
        totalDraws == null ? null : Distribution.histogram(totalAxis(), totalDraws));
  }

  /** Each level's column and b, the total, the temperatures and the Bayes factor. */
  public List<Result> results(LineList lines) {
    List<Result> results = new ArrayList<>();
    joint.levels().forEach(level -> results.addAll(levelResults(level)));
    if (totalDraws == null) {
      results.add(notMeasured(component, joint.model(), Quantities.TOTAL_COLUMN));
      results.add(notMeasured(component, joint.model(), Quantities.LOG_BAYES_FACTOR));
      return results;
    }
    results.add(Excitation.totalColumn(component, joint.model(), totalStatus(), totalDraws));
    results.addAll(temperatures(lines));
    results.add(
        new Result(
            component,
            joint.model(),
            Quantities.LOG_BAYES_FACTOR,
            Status.MEASURED,
            Percentiles.exactly(joint.logBayesFactor()),
            false));
    return results;
  }

  private List<Result> levelResults(JointPosterior.Level level) {
    LevelPosterior posterior = level.posterior();
    String column = Quantities.levelColumn(posterior.j());
    if (!level.likelihood().isConstrained()) {
      return List.of(notMeasured(component, joint.model(), column));
    }
    if (!posterior.isDetected()) {
      return List.of(result(column, Status.UPPER_LIMIT, posterior.logN()));
    }
    if (isBeyondGrid(level)) {
      return List.of(result(column, Status.LOWER_LIMIT, posterior.logN()));
    }
    return List.of(
        result(column, Status.MEASURED, posterior.logN()),
        result(Quantities.dopplerParameter(posterior.j()), Status.MEASURED, posterior.bKms()));
  }

  /** As in the paper, none under independent b, which leaves the ratios all but free. */
  private List<Result> temperatures(LineList lines) {
    JointPosterior.Level ground = joint.levels().get(0);
    if (joint.model() == Model.INDEPENDENT || !isMeasured(ground)) {
      return List.of();
    }
    return joint.levels().stream()
        .skip(1)
        .filter(LevelPopulations::isMeasured)
        .map(
            level ->
                Excitation.temperature(
                    component,
                    joint.model(),
                    ground.logNDraws(),
                    level.logNDraws(),
                    lines.levels().get(level.posterior().j())))
        .toList();
  }

  private Status totalStatus() {
    if (totalDraws == null) {
      return Status.NOT_MEASURED;
    }
    List<JointPosterior.Level> levels = joint.constrainedLevels();
    return status(
        levels.stream().anyMatch(level -> level.posterior().isDetected()),
        levels.stream().filter(level -> level.posterior().j() <= 1).count() == 2
            && levels.stream().noneMatch(LevelPopulations::isBeyondGrid));
  }

  private static boolean isMeasured(JointPosterior.Level level) {
    return level.posterior().isDetected() && !isBeyondGrid(level);
  }

  /** With its median in the highest cell, a column is set by the grid and not by the data. */
  private static boolean isBeyondGrid(JointPosterior.Level level) {
    Distribution logN = level.posterior().logN();
    return logN.axis().nearest(logN.quantile(0.5)) == logN.axis().count() - 1;
  }

  /** A total is incomplete without J = 0 or 1, which hold most molecules, or with a lower limit. */
  private static Status status(boolean isDetected, boolean isComplete) {
    if (!isDetected) {
      return Status.UPPER_LIMIT;
    }
    return isComplete ? Status.MEASURED : Status.LOWER_LIMIT;
  }

  /** The levels' axis, lengthened to hold the sum of all of them at its top. */
  private Axis totalAxis() {
    Axis logN = joint.levels().get(0).posterior().logN().axis();
    int headroom = (int) Math.ceil(StrictMath.log10(joint.levels().size()) / logN.step());
    return new Axis(logN.min(), logN.step(), logN.count() + headroom);
  }

  private Result result(String quantity, Status status, Distribution marginal) {
    return new Result(
        component,
        joint.model(),
        quantity,
        status,
        Percentiles.of(marginal::quantile),
        marginal.isMultimodal());
  }

  private static Result notMeasured(String component, Model model, String quantity) {
    return new Result(component, model, quantity, Status.NOT_MEASURED, Percentiles.NONE, false);
  }
}
