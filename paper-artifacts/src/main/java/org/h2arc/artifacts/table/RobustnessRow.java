package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Robustness;
import org.h2arc.store.model.Shift;
import org.h2arc.store.model.Variation;
import org.jspecify.annotations.Nullable;

/** Robustness for programs: a shift, a claim that flips, or a choice that was not run. */
public record RobustnessRow(
    String variation,
    String description,
    String baseline,
    String component,
    String quantity,
    double shift,
    double shiftSigma,
    Percentiles value,
    String status,
    boolean flips,
    String skipped,
    String caveats) {

  /** The shifts, the largest first; then the claims; then what was skipped. */
  public static List<RobustnessRow> of(Robustness robustness) {
    List<RobustnessRow> rows = new ArrayList<>();
    for (Shift shift : robustness.shifts()) {
      Variation variation = shift.variation();
      rows.add(
          new RobustnessRow(
              variation.id(),
              variation.description(),
              orEmpty(variation.baseline()),
              shift.after().component(),
              shift.after().quantity(),
              shift.size(),
              shift.sigmas(),
              shift.after().value(),
              shift.after().status().label(),
              shift.flips(),
              "",
              Caveats.codes(robustness.caveats(shift))));
    }
    for (Variation variation : robustness.variations()) {
      variation
          .verdicts()
          .forEach(
              claim ->
                  rows.add(
                      withoutNumbers(
                          variation, "claim:" + claim.claim(), claim.verdict().label())));
    }
    robustness.skipped().forEach(variation -> rows.add(withoutNumbers(variation, "", "")));
    return rows;
  }

  private static RobustnessRow withoutNumbers(Variation variation, String quantity, String status) {
    return new RobustnessRow(
        variation.id(),
        variation.description(),
        orEmpty(variation.baseline()),
        "",
        quantity,
        Double.NaN,
        Double.NaN,
        Percentiles.NONE,
        status,
        variation.skipped() == null,
        orEmpty(variation.skipped()),
        "");
  }

  private static String orEmpty(@Nullable String text) {
    return Objects.requireNonNullElse(text, "");
  }
}
