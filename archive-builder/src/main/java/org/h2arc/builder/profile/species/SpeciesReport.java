package org.h2arc.builder.profile.species;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.lines.OtherSpecies;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.SpeciesColumn;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Transition;
import org.jspecify.annotations.Nullable;

/** Gathers what is found of one species in one cloud. */
final class SpeciesReport {
  /** The archived posterior has this many cells across its 68 % interval, if that is few enough. */
  private static final double CELLS_PER_INTERVAL = 6;

  private static final double MOST_CELLS = 200;
  private static final double FINEST_DEX = 0.001;

  /** The share of the posterior that lies below a lower limit. */
  static final double BELOW_LIMIT = 0.05;

  private final String component;
  private final OtherSpecies species;
  private final double velocityKms;
  private final List<SpeciesColumn.Line> lines;
  private final List<Notice> notices = new ArrayList<>();

  /** For the first absorber of the species in its cloud. */
  SpeciesReport(JointFit fit, int absorber, List<SpeciesColumn.Line> lines) {
    Problem problem = fit.problem();
    component = problem.cloudName(absorber);
    species =
        OtherAbsorbers.named(
            problem.absorbers().get(absorber).species().name(), problem.lineList());
    velocityKms = fit.parameters().velocityKms(absorber);
    this.lines = new ArrayList<>(lines);
  }

  String name() {
    return species.name();
  }

  long usedLines() {
    return lines.stream().filter(SpeciesColumn.Line::used).count();
  }

  /** Counts a line as used, whatever the fit made of it. */
  void use(Transition used, String reason) {
    lines.replaceAll(
        line ->
            line.restA() == used.wavelengthA()
                ? new SpeciesColumn.Line(
                    line.name(), line.restA(), true, reason, line.modelWidthMa(), line.reachKms())
                : line);
  }

  boolean has(NoticeCode code) {
    return notices.stream().anyMatch(notice -> code.label().equals(notice.code()));
  }

  void raise(NoticeCode code, String text) {
    add(code.notice(component, text));
  }

  /** Narrows a notice to this column. */
  void add(Notice notice) {
    notices.add(notice.withConcerns(List.of(new Notice.Concern(species.quantity(), Model.FITTED))));
  }

  SpeciesFit unmeasured() {
    raise(
        NoticeCode.SPECIES_UNSEEN,
        "No line of "
            + name()
            + " could be fitted. "
            + (lines.isEmpty()
                ? "None falls on a spectrum that has a continuum."
                : "Those on the spectra are masked, have no light behind them, or are too weak to bound it."
                    + " If the spectrum has no airglow where a line is masked for it, [[unmask]] gives that line back."));
    return finish(null, Status.NOT_MEASURED, Percentiles.NONE);
  }

  /** With no posterior, which would show only the prior and the wings. */
  SpeciesFit atLeast(double logN) {
    return finish(null, Status.LOWER_LIMIT, Percentiles.exactly(logN));
  }

  /** From draws of the posterior. */
  SpeciesFit measured(Status status, double[] logN) {
    double[] sorted = Arrays.stream(logN).sorted().toArray();
    Percentiles value = Percentiles.of(probability -> Quantiles.ofSorted(sorted, 0, probability));
    double rangeDex = sorted[sorted.length - 1] - sorted[0];
    double stepDex =
        Math.max(
            FINEST_DEX,
            Math.max(rangeDex / MOST_CELLS, (value.p84() - value.p16()) / CELLS_PER_INTERVAL));
    Axis axis = new Axis(sorted[0], stepDex, (int) Math.round(rangeDex / stepDex) + 1);
    return finish(
        Distribution.histogram(axis, sorted),
        status,
        status == Status.LOWER_LIMIT
            ? Percentiles.exactly(Quantiles.ofSorted(sorted, 0, BELOW_LIMIT))
            : value);
  }

  private SpeciesFit finish(@Nullable Distribution logN, Status status, Percentiles value) {
    boolean isMultimodal = logN != null && status == Status.MEASURED && logN.isMultimodal();
    return new SpeciesFit(
        new SpeciesColumn(name(), species.quantity(), velocityKms, logN, lines),
        new Result(component, Model.FITTED, species.quantity(), status, value, isMultimodal),
        notices);
  }
}
