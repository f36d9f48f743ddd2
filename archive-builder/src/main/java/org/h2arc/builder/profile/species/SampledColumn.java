package org.h2arc.builder.profile.species;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.posterior.Posteriors;
import org.h2arc.builder.profile.fit.Challenge;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.fit.Reweighting;
import org.h2arc.builder.profile.model.Knots;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.builder.profile.structure.SampledSpecies;
import org.h2arc.builder.profile.structure.StructurePosterior;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.SpeciesColumn;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Transition;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The column of HD or of a metal in one cloud, summed over levels and unknown sub-components. */
final class SampledColumn {
  /**
   * A 95 % interval wider than this is set by the prior on the structure more than by the lines.
   */
  private static final double SATURATED_DEX = 1;

  /** A posterior that comes this near to the top of its prior has no upper end of its own. */
  private static final double NEAR_TOP_DEX = 0.3;

  /** A line that needs more than this beyond the fitted column is taken for a blend. */
  private static final double HIDDEN_DEX = 1.5;

  /** The typical residual, in sigmas, that is worth a warning; as for a level of H2. */
  private static final double POOR_MISFIT = 1.6;

  private static final double LEAST_SIGMA = Math.sqrt(Posteriors.DETECTION_DELTA_CHI_SQUARE);

  /** In resolution elements, with the line's own width: enough to show the continuum beside it. */
  private static final double SHOWN_FWHM = 7;

  private final JointFit start;
  private final SampledSpecies subject;

  /**
   * From a fit of one part, by which detections are judged, since a second would fit some noise.
   */
  SampledColumn(JointFit start, int absorber) {
    this.start = start;
    subject = SampledSpecies.of(start, absorber);
  }

  SampledSpecies subject() {
    return subject;
  }

  /**
   * The result.
   *
   * @param fates of the lines of an absorber in that fit
   * @param posterior none if there was nothing to sample
   */
  SpeciesFit result(
      JointFit fit, IntFunction<List<LineWidth>> fates, @Nullable StructurePosterior posterior) {
    int[] levels = levels(fit);
    List<ApparentDepths> depths =
        Arrays.stream(levels).mapToObj(level -> new ApparentDepths(fit, level)).toList();
    SpeciesReport report = new SpeciesReport(fit, levels[0], lines(fit, fates, depths));
    warnOfFalseWings(report, fit);
    if (posterior == null || report.usedLines() == 0) {
      return report.unmeasured();
    }
    double[] logN = posterior.summedLogN();
    boolean isOpenAbove = Quantiles.of(logN, 0.975) > mostLogN() - NEAR_TOP_DEX;
    boolean lacksGroundLevel = !posterior.constrains(0);
    if (!isDetected(report)) {
      return isOpenAbove || lacksGroundLevel
          ? report.unmeasured()
          : report.measured(Status.UPPER_LIMIT, logN);
    }
    int thinLines = depths.get(0).thinLines();
    // HD lies in cold gas alone, and has dozens of lines, so their shapes can be trusted.
    boolean isAtom = levels.length == 1;
    if (isOpenAbove || (isAtom && thinLines == 0)) {
      return saturated(report, logN, depths.get(0));
    }
    if (isAtom && thinLines == 1 && !report.has(NoticeCode.SPECIES_ONE_LINE)) {
      report.raise(
          NoticeCode.SPECIES_ONE_LINE,
          "The column of "
              + report.name()
              + " rests on one unsaturated line, for which a stray feature could pass. Look at its fit.");
    }
    posterior.notices(fit.problem().cloudName(levels[0])).stream()
        .filter(notice -> notice.kind() == Notice.Kind.WARNING)
        .forEach(report::add);
    warnOfMisfit(report, fit);
    if (isAtom) {
      warnOfMaskedLine(report, Quantiles.median(logN), depths.get(0));
    }
    if (Quantiles.of(logN, 0.975) - Quantiles.of(logN, 0.025) > SATURATED_DEX) {
      report.raise(
          NoticeCode.SPECIES_SATURATED,
          "The lines of "
              + report.name()
              + " may be saturated, so its column rests on the prior for the sub-components."
              + " It is above log N = "
              + Numbers.fixed(Quantiles.of(logN, SpeciesReport.BELOW_LIMIT), 2)
              + " with 95 % probability. A weaker line would fix it.");
    }
    return report.measured(lacksGroundLevel ? Status.LOWER_LIMIT : Status.MEASURED, logN);
  }

  private double mostLogN() {
    return subject.logN(start.problem()).max();
  }

  /** The posterior's own limit stands only if it is the lower, since it may rest on false wings. */
  private static SpeciesFit saturated(SpeciesReport report, double[] logN, ApparentDepths depths) {
    double sampled = Quantiles.of(logN, SpeciesReport.BELOW_LIMIT);
    Optional<ApparentDepths.Limit> apparent = depths.lowerLimit();
    if (apparent.isEmpty() && depths.hasDeepLines()) {
      return report.unmeasured();
    }
    apparent = apparent.filter(limit -> limit.logN() < sampled);
    apparent.ifPresent(limit -> report.use(limit.line(), "sets the lower limit"));
    report.raise(
        NoticeCode.SPECIES_SATURATED,
        "The lines of "
            + report.name()
            + " may be saturated, so they give only a lower limit. It is "
            + apparent
                .map(limit -> "the apparent column in the core of " + limit.line().name())
                .orElse("the 5th percentile of the fit")
            + ", and the true column may be far higher. A weaker line would fix it.");
    return report.atLeast(apparent.map(ApparentDepths.Limit::logN).orElse(sampled));
  }

  private void warnOfFalseWings(SpeciesReport report, JointFit fit) {
    if (fit.problem()
        .absorbersWhere(it -> it.isOf(subject.cloud(), subject.species()))
        .anyMatch(part -> fit.parameters().logN(part) > mostLogN() - NEAR_TOP_DEX)) {
      report.raise(
          NoticeCode.SPECIES_IMPLAUSIBLE,
          "The best fit of "
              + report.name()
              + " has damping wings that are probably false. Its column is the most that a sightline"
              + " can hold. The result does not rest on those wings, but the figures show them,"
              + " and they may move lines of H2 nearby.");
    }
  }

  private int[] levels(JointFit fit) {
    return fit.problem()
        .absorbersWhere(it -> it.isOf(subject.cloud(), subject.species()) && it.part() == 0)
        .toArray();
  }

  /**
   * In a forest, the lines must also pass the tests that H2 must. Elsewhere a stray line is rare.
   */
  private boolean isDetected(SpeciesReport report) {
    if (IntStream.range(0, subject.levels())
        .noneMatch(
            level ->
                subject.deltaChiSquare(start, level) >= Posteriors.DETECTION_DELTA_CHI_SQUARE)) {
      return false;
    }
    Challenge challenge = new Challenge(start, levels(start));
    Challenge.Loss costliest = challenge.costliest();
    if (start.problem().knots().stream().anyMatch(Knots::inForest)
        && !challenge.test(null, costliest, LEAST_SIGMA, LEAST_SIGMA).passed()) {
      report.raise(
          NoticeCode.SPECIES_UNCONFIRMED,
          "Foreign lines could make the signal of "
              + report.name()
              + ", so it gives only a limit.");
      return false;
    }
    if (challenge.gain() - costliest.cost() < Posteriors.DETECTION_DELTA_CHI_SQUARE) {
      report.raise(
          NoticeCode.SPECIES_ONE_LINE,
          "The detection of "
              + report.name()
              + " rests on the one line "
              + costliest.line()
              + ", for which a stray feature could pass. Look at its fit.");
    }
    return true;
  }

  private static void warnOfMaskedLine(SpeciesReport report, double logN, ApparentDepths depths) {
    depths
        .maskedLineWithin(new Interval(logN, logN + HIDDEN_DEX))
        .ifPresent(
            deeper ->
                report.raise(
                    NoticeCode.SPECIES_POOR_FIT,
                    "The weak line "
                        + deeper.line().name()
                        + " is deeper than the fit allows, and was masked. Unless it is a blend, the"
                        + " stronger lines hide a narrow saturated part, and the column is too low."
                        + " To keep the line in the fit, [[unmask]] it."));
  }

  private void warnOfMisfit(SpeciesReport report, JointFit fit) {
    double residual =
        new Reweighting(fit.parameters()).outliers(fit.model()).typicalResiduals()[levels(fit)[0]];
    if (residual > POOR_MISFIT) {
      report.raise(
          NoticeCode.SPECIES_POOR_FIT,
          "The lines of "
              + report.name()
              + " fit poorly, so its errors are too small. A typical one has a residual of "
              + Numbers.fixed(residual, 1)
              + " sigma. Look for gas at other velocities, and give it a component.");
    }
  }

  private List<SpeciesColumn.Line> lines(
      JointFit fit, IntFunction<List<LineWidth>> fates, List<ApparentDepths> depths) {
    double fwhmKms = fit.problem().windows().stream().mapToDouble(Window::fwhmKms).max().orElse(0);
    List<SpeciesColumn.Line> lines = new ArrayList<>();
    for (int absorber : levels(fit)) {
      List<LineWidth> ofLevel = fates.apply(absorber);
      for (int index = 0; index < ofLevel.size(); index++) {
        LineWidth fate = ofLevel.get(index);
        if (!fate.segments().isEmpty()) {
          Transition line = fit.problem().linesOf(absorber).lines().get(index);
          boolean isDark = fate.used() && !depths.get(fit.problem().levelOf(absorber)).isLit(line);
          double widthMa = Objects.requireNonNull(fate.modelMilliAngstrom());
          lines.add(
              new SpeciesColumn.Line(
                  fate.line(),
                  line.wavelengthA(),
                  fate.used() && !isDark,
                  isDark ? "too little light behind it" : fate.reason(),
                  widthMa,
                  SHOWN_FWHM * fwhmKms
                      + widthMa / Positions.milliAngstromPerKms(line.wavelengthA())));
        }
      }
    }
    return lines;
  }
}
