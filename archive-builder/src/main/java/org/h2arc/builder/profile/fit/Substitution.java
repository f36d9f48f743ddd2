package org.h2arc.builder.profile.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.h2arc.builder.profile.model.LevelLines;
import org.h2arc.builder.profile.model.LineProfile;
import org.h2arc.builder.profile.model.Patch;
import org.h2arc.builder.profile.model.SpectrumModel;

/**
 * The chi-square of any absorption in the place of some of the fit's absorbers. That absorption is
 * exact. The continua and all other parameters are linearised about the best fit and marginalised,
 * so a blended neighbour gives way as far as the rest of the data let it. It is safe to share
 * between threads.
 */
public final class Substitution {
  /** The lines of one level, from {@link LevelLines#profiles}, at a velocity. */
  public record Trial(List<LineProfile> lines, double velocityKms) {}

  /**
   * The share of a window's light that must be absorbed before the linear continuum is in doubt.
   */
  private static final double LARGE_CHANGE = 0.05;

  /** With half the exact cost, this keeps the floor clear of a linearisation that is still good. */
  private static final double SLACK = 4;

  /**
   * What one window needs.
   *
   * @param others the transmission of the absorbers that stay, before blurring
   * @param removed the cells that the rest dim
   * @param light the sum of the best fit's transmission over the bins
   * @param isMasked whether all of it is, so that no change to it matters
   */
  private record Backdrop(double[] others, List<Span> removed, double light, boolean isMasked) {}

  /** Cells {@code from} up to {@code to}. */
  private record Span(int from, int to) {}

  private final Linearisation fit;
  private final List<Backdrop> backdrops;
  private final double[] pull;
  private final Linearisation.Gaussian others;

  /**
   * Takes some absorbers out of a fit.
   *
   * @param held the parameters that are not marginalised, among them all that the trials vary
   */
  public Substitution(Linearisation fit, Priors priors, IntPredicate absorbers, IntPredicate held) {
    this.fit = fit;
    backdrops =
        IntStream.range(0, fit.model().problem().windows().size())
            .mapToObj(w -> backdrop(absorbers, w))
            .toList();
    pull = fit.pull(priors);
    others = fit.posterior(priors, held);
  }

  private Backdrop backdrop(IntPredicate absorbers, int window) {
    SpectrumModel.Part part = fit.model().part(window);
    double[] without = fit.model().cellsWithout(absorbers, window);
    List<Span> removed = new ArrayList<>();
    for (int from = 0; from < without.length; from++) {
      int to = from;
      while (to < without.length && without[to] != part.cells()[to]) {
        to++;
      }
      if (to > from) {
        removed.add(new Span(from, to));
        from = to;
      }
    }
    return new Backdrop(
        without,
        merged(removed, part.blur().taps()),
        StatUtils.sum(part.transmission()),
        part.weighting().masksAll());
  }

  /** In order, and at least a gap apart. */
  private static List<Span> merged(List<Span> spans, int gap) {
    spans.sort(Comparator.comparingInt(Span::from));
    List<Span> merged = new ArrayList<>();
    for (Span span : spans) {
      int last = merged.size() - 1;
      if (last >= 0 && span.from < merged.get(last).to + gap) {
        merged.set(last, new Span(merged.get(last).from, Math.max(merged.get(last).to, span.to)));
      } else {
        merged.add(span);
      }
    }
    return merged;
  }

  /** Up to a constant. */
  public double chiSquare(List<Trial> trials) {
    List<List<Patch>> changes = new ArrayList<>();
    for (int w = 0; w < backdrops.size(); w++) {
      changes.add(backdrops.get(w).isMasked ? List.of() : change(trials, w));
    }
    double[] changedPull = pull.clone();
    double cost = 0;
    for (int s = 0; s < fit.model().problem().knots().size(); s++) {
      cost += Math.max(fit.segment(s).costOf(changes, changedPull), leastCost(s, changes));
    }
    return cost - others.gain(changedPull);
  }

  /** In the transmission of a window's bins, from the best fit's. Most bins keep theirs. */
  private List<Patch> change(List<Trial> trials, int window) {
    Backdrop backdrop = backdrops.get(window);
    SpectrumModel.Part part = fit.model().part(window);
    List<LineProfile.Placement> lines = new ArrayList<>();
    for (Trial trial : trials) {
      lines.addAll(fit.model().parameters().place(trial.lines, trial.velocityKms, window));
    }
    List<Span> spans = new ArrayList<>(backdrop.removed);
    for (LineProfile.Placement line : lines) {
      spans.add(new Span(line.from(), line.to()));
    }
    List<Patch> change = new ArrayList<>();
    for (Span span : merged(spans, part.blur().taps())) {
      double[] cells = Arrays.copyOfRange(backdrop.others, span.from, span.to);
      Patch patch = new Patch(span.from, cells);
      for (LineProfile.Placement line : lines) {
        if (span.from <= line.from() && line.to() <= span.to) {
          line.dim(patch);
        }
      }
      for (int i = 0; i < cells.length; i++) {
        cells[i] -= part.cells()[span.from + i];
      }
      change.add(part.blur().apply(patch));
    }
    return change;
  }

  /**
   * A floor under a segment's cost, from marginalising its continuum afresh. Far from the best fit
   * the linearised continuum would fill a broad black trough with light, which no true one can.
   */
  private double leastCost(int segment, List<List<Patch>> changes) {
    if (fit.model()
        .problem()
        .knots()
        .get(segment)
        .windowIndices()
        .noneMatch(w -> isLarge(w, changes.get(w)))) {
      return Double.NEGATIVE_INFINITY;
    }
    double exact = fit.model().costOf(segment, changes);
    return exact - Math.abs(exact) / 2 - SLACK;
  }

  private boolean isLarge(int window, List<Patch> change) {
    double absorbed = 0;
    for (Patch patch : change) {
      for (double value : patch.values()) {
        absorbed -= value;
      }
    }
    return absorbed >= LARGE_CHANGE * backdrops.get(window).light;
  }
}
