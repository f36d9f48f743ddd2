package org.h2arc.builder.profile.species;

import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.SpeciesColumn;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Transition;

/** One cloud's H I, as a result. */
final class AtomicColumn {
  /** A line is shown out to this optical depth, and at least this far. */
  private static final double FAINT_WING = 0.04;

  private static final double LEAST_REACH_KMS = 1000;

  /** An upper limit above this says only that the wings were not seen for lack of light. */
  private static final double NO_LIMIT_LOG_N = 22.5;

  private AtomicColumn() {}

  /** For the cloud's absorber of H I in a fit that has the wings. */
  static SpeciesFit of(JointFit fit, int absorber, SharedWings wings) {
    int cloud = fit.problem().absorbers().get(absorber).cloud();
    SpeciesReport report =
        new SpeciesReport(
            fit,
            absorber,
            wings.lines().stream().map(line -> line(fit, absorber, line, wings)).toList());
    boolean isMeasured = SharedWings.isMeasured(wings.logN(cloud));
    double[] logN = isMeasured ? wings.logN(cloud) : wings.logNForLimit(cloud);
    if (logN.length == 0 || (!isMeasured && Quantiles.of(logN, 0.95) > NO_LIMIT_LOG_N)) {
      return report.unmeasured();
    }
    double[] total = wings.totalLogN();
    if (!wings.others(cloud).isEmpty() && SharedWings.isMeasured(total)) {
      String others = String.join(" and ", wings.others(cloud));
      String together =
          " Together they have log N(HI) = "
              + RangeText.fixed(
                  new Interval(Quantiles.of(total, 0.16), Quantiles.of(total, 0.84)), 2)
              + ".";
      if (isMeasured) {
        report.raise(
            NoticeCode.TROUGH_SHARED,
            "The error of N(HI) allows for " + others + " in the same Lyman troughs." + together);
      } else {
        report.raise(
            NoticeCode.TROUGH_UNDIVIDED,
            "The Lyman troughs may be the work of "
                + others
                + " alone, so N(HI) is only a limit."
                + together);
      }
    }
    if (isMeasured && !wings.inForest()) {
      report.raise(
          NoticeCode.STELLAR_LYMAN,
          "A star's own Lyman lines would count as interstellar H I. They add little in an O star, but can"
              + " dominate in a white dwarf or from type B2 on. The error does not include them, nor a"
              + " normalisation of the file that took out part of the wings.");
    } else if (isMeasured) {
      report.raise(
          NoticeCode.FOREST_IN_WINGS,
          "The error of N(HI) allows for a Lyman forest on the damping wings. It includes a systematic"
              + " part that grows with the forest's thickness, and is about 0.04 dex in a thick one.");
    }
    return report.measured(isMeasured ? Status.MEASURED : Status.UPPER_LIMIT, logN);
  }

  private static SpeciesColumn.Line line(
      JointFit fit, int absorber, Transition line, SharedWings wings) {
    double totalCm2 = FastMath.pow(10, Quantiles.median(wings.totalLogN()));
    double reachKms =
        Vectors.clamp(
            Math.sqrt(Trough.wingStrength(line) * totalCm2 / FAINT_WING),
            LEAST_REACH_KMS,
            OtherAbsorbers.WING_KMS);
    double widthMa =
        EquivalentWidths.milliAngstrom(
            line, fit.parameters().logN(absorber), fit.parameters().bKms(absorber));
    return new SpeciesColumn.Line(
        line.name(), line.wavelengthA(), true, "wings fitted", widthMa, reachKms);
  }
}
