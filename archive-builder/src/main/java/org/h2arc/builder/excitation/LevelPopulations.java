package org.h2arc.builder.excitation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.h2arc.builder.posterior.JointPosterior;
import org.h2arc.builder.posterior.LevelStatus;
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

/** A component's rows of results under one Doppler model, and its total column. */
public final class LevelPopulations {
  private final String component;
  private final JointPosterior joint;
  private final SummedColumn total;

  public LevelPopulations(String component, JointPosterior joint) {
    this.component = component;
    this.joint = joint;
    this.total =
        SummedColumn.ofLevels(
            joint.levels().stream().map(LevelStatus::of).toList(),
            joint.levels().stream().map(JointPosterior.Level::logNDraws).toList());
  }

  /** The total column of several components under one model, named {@code A+B}. */
  public static Result sum(List<LevelPopulations> parts) {
    String name = parts.stream().map(part -> part.component).collect(Collectors.joining("+"));
    return SummedColumn.ofComponents(parts.stream().map(part -> part.total).toList())
        .row(name, parts.get(0).joint.model());
  }

  /** The posterior as an archive holds it. */
  public ModelPosterior posterior() {
    double[] totalDraws = total.draws();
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
    results.add(total.row(component, joint.model()));
    if (joint.constrainedLevels().isEmpty()) {
      results.add(notMeasured(component, joint.model(), Quantities.LOG_BAYES_FACTOR));
      return results;
    }

    results.addAll(temperatures(lines));
    List<JointPosterior.Level> levels = joint.levels();
    HighLevels.of(joint.model(), lines, j -> j < levels.size() && isMeasured(levels.get(j)))
        .map(high -> high.temperature(component, joint.model(), j -> levels.get(j).logNDraws()))
        .ifPresent(results::add);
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
    Status status = LevelStatus.of(level);
    if (status == Status.NOT_MEASURED) {
      return List.of(notMeasured(component, joint.model(), column));
    } else if (status != Status.MEASURED) {
      return List.of(result(column, status, posterior.logN()));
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

  private static boolean isMeasured(JointPosterior.Level level) {
    return LevelStatus.of(level) == Status.MEASURED;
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
