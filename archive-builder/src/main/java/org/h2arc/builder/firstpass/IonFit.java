package org.h2arc.builder.firstpass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Mask;

/** Estimates a cloud's atomic lines, one column to an ion. */
final class IonFit {
  /**
   * Seen toward nearly every star, so taken to be present unless the spectrum shows otherwise: a
   * line of H2 that lies on one must not take the credit for it.
   */
  private static final Set<String> COMMON_IONS =
      Set.of(
          "H I", "C II", "C II*", "C III", "N I", "N II", "N III", "O I", "O VI", "Si II", "P II",
          "Ar I", "Fe II");

  /** What a common ion's strongest line is presumed to absorb. */
  private static final double USUAL_WIDTH_KMS = 30;

  /** How far from rest the Milky Way's nearby gas is looked for. */
  private static final double LOCAL_RANGE_KMS = 40;

  private static final double LOSS_PER_DEX = 1.5;

  /** A common ion is kept unless its best column fits worse than none by this much. */
  private static final double COMMON_HEAD_START = 3;

  private IonFit() {}

  static List<ExpectedLine> lines(
      Overview overview, List<LineGroup> ions, String cloud, double shiftKms, ExpectedLines known) {
    List<ExpectedLine> lines = new ArrayList<>();
    double halfWidthKms = overview.elementKms();
    for (LineGroup ion : ions) {
      double[] loss = new RoughWidths(overview, ion, cloud, shiftKms, halfWidthKms, known).loss(0);
      boolean common = COMMON_IONS.contains(ion.name());
      int usual = usualColumn(ion);
      for (int n = 0; n < loss.length; n++) {
        int distance = common ? Math.abs(n - usual) : Math.max(0, n - usual);
        loss[n] += LOSS_PER_DEX * LineGroup.LOG_N.step() * distance;
      }
      int best = RobustLoss.best(loss);
      if (loss[best] < (common ? COMMON_HEAD_START : -RobustLoss.PRESENCE)) {
        for (LineGroup.Line line : ion.lines()) {
          lines.add(expected(line, best, cloud, shiftKms));
        }
      }
    }
    lines.removeIf(ExpectedLine::negligible);
    return lines;
  }

  /** The heliocentric velocity near zero at which the common ions' strong lines are deepest. */
  static double localShiftKms(Overview overview, List<LineGroup> ions) {
    Axis shifts = Axis.spanning(-LOCAL_RANGE_KMS, LOCAL_RANGE_KMS, 4);
    double[] loss = new double[shifts.count()];
    Arrays.setAll(loss, k -> Math.abs(shifts.at(k)) * 1e-3);
    for (LineGroup ion : ions) {
      int usual = usualColumn(ion);
      for (LineGroup.Line line : ion.lines()) {
        if (COMMON_IONS.contains(ion.name()) && line.curveKms(0)[usual] > USUAL_WIDTH_KMS / 5) {
          for (int k = 0; k < loss.length; k++) {
            Estimate depth =
                overview.depth(line.restPosition + shifts.at(k), overview.elementKms() / 2);
            loss[k] -= depth.value() / (1 + 10 * depth.error());
          }
        }
      }
    }
    return shifts.at(RobustLoss.best(loss));
  }

  private static int usualColumn(LineGroup ion) {
    int column = LineGroup.LOG_N.count() - 1;
    for (LineGroup.Line line : ion.lines()) {
      while (column > 0 && line.curveKms(0)[column] > USUAL_WIDTH_KMS) {
        column--;
      }
    }
    return column;
  }

  private static ExpectedLine expected(
      LineGroup.Line line, int column, String cloud, double shiftKms) {
    double widthKms = line.curveKms(0)[column];
    return new ExpectedLine(
        line.label(cloud),
        Mask.Kind.ATOMIC,
        line.restPosition + shiftKms,
        widthKms,
        ExpectedLine.ownSigmaKms(widthKms, LineGroup.ATOMIC_B_KMS, 0),
        0,
        false);
  }
}
