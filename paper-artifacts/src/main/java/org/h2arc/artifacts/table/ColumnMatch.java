package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.CloudyComparison.Prediction;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;

/** One observed column beside what the Cloudy models predict of it. */
public record ColumnMatch(Prediction predicted, Result observed) {
  /** N(HI), then each level under each model compared; a column that is not known has no value. */
  public static List<ColumnMatch> all(Summary summary, String component, CloudyComparison cloudy) {
    List<ColumnMatch> matches = new ArrayList<>();
    for (Prediction prediction : cloudy.predictions()) {
      String quantity = prediction.quantity();
      if (quantity.equals(Quantities.ATOMIC_COLUMN)) {
        Optional<Result> atomic =
            summary
                .result(component, Model.COMBINED, quantity)
                .or(() -> summary.result(component, Model.FITTED, quantity));
        matches.add(of(prediction, atomic, component, Model.COMBINED));
      } else {
        cloudy.posteriors().stream()
            .map(CloudyComparison.Posterior::model)
            .filter(model -> model != Model.COMBINED)
            .map(m -> of(prediction, summary.result(component, m, quantity), component, m))
            .forEach(matches::add);
      }
    }
    return matches;
  }

  public boolean isAtomic() {
    return predicted.quantity().equals(Quantities.ATOMIC_COLUMN);
  }

  public Text name() {
    String level = predicted.quantity().replaceAll("\\D", "");
    return isAtomic() ? Text.of("H I") : Text.of("*J*=%s", level);
  }

  /** The median, the limit, or the middle of a range. */
  public double value() {
    Percentiles logN = observed.value();
    return switch (observed.status()) {
      case UPPER_LIMIT -> logN.p95();
      case LOWER_LIMIT -> logN.p16();
      case RANGE -> (logN.p16() + logN.p84()) / 2;
      case MEASURED, NOT_MEASURED -> logN.median();
    };
  }

  /** The lower end of the 68 % interval or the range; NaN for a limit. */
  public double low() {
    return isBounded() ? observed.value().p16() : Double.NaN;
  }

  public double high() {
    return isBounded() ? observed.value().p84() : Double.NaN;
  }

  /** Observed less predicted, in dex. */
  public double residual() {
    return value() - predicted.median();
  }

  private boolean isBounded() {
    return observed.status() == Status.MEASURED || observed.status() == Status.RANGE;
  }

  private static ColumnMatch of(
      Prediction predicted, Optional<Result> observed, String component, Model model) {
    return new ColumnMatch(
        predicted,
        observed.orElse(
            new Result(
                component,
                model,
                predicted.quantity(),
                Status.NOT_MEASURED,
                Percentiles.NONE,
                false)));
  }
}
