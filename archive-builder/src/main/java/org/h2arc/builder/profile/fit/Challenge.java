package org.h2arc.builder.profile.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.forest.Trials;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.LineProfile;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.store.model.DetectionTest;
import org.jspecify.annotations.Nullable;

/**
 * Puts some levels of a best fit to the two tests of a detection. The statistic is the likelihood
 * ratio of their fitted absorption to none.
 */
public final class Challenge {
  /** Gives a hundred trials, which lie far enough apart to meet different foreign lines. */
  private static final double TRIAL_STEP_KMS = 60;

  /** A smaller change in a cell is rounding, and would make the blur work on every cell. */
  private static final double ROUNDING = 1e-6;

  /** One transition, with its profile in each part of the cloud. */
  private record Line(String name, List<Substitution.Trial> parts) {}

  /** What the fit loses in chi-square without one line. */
  public record Loss(String line, double cost) {}

  private final SpectrumModel model;
  private final Problem problem;
  private final Departures departures;
  private final List<Line> lines = new ArrayList<>();

  /** For each window, the transmission of its cells without these levels. */
  private final List<double[]> others;

  /** For each window, the lines that reach it. */
  private final List<List<Line>> reaching;

  /**
   * Takes some levels of one species in one cloud.
   *
   * @param levels their absorbers in the first part; those of other parts are included
   */
  public Challenge(JointFit fit, int... levels) {
    model = fit.model();
    problem = fit.problem();
    departures = new Departures(fit.linearisation());
    int[] all = Arrays.stream(levels).flatMap(this::parts).sorted().toArray();
    others = problem.perWindow(w -> model.cellsWithout(a -> Arrays.binarySearch(all, a) >= 0, w));
    Arrays.stream(levels).forEach(this::addLines);
    reaching = problem.perWindow(w -> lines.stream().filter(line -> reaches(line, w)).toList());
  }

  private IntStream parts(int first) {
    Absorber it = problem.absorbers().get(first);
    return problem.absorbersWhere(
        other -> other.isOf(it.cloud(), it.species().name()) && other.level() == it.level());
  }

  private void addLines(int level) {
    Parameters best = model.parameters();
    List<Substitution.Trial> parts =
        parts(level)
            .mapToObj(a -> new Substitution.Trial(best.profiles(a, false), best.velocityKms(a)))
            .toList();
    for (int index = 0; index < problem.linesOf(level).lines().size(); index++) {
      int own = index;
      lines.add(
          new Line(
              problem.linesOf(level).lines().get(own).name(),
              parts.stream()
                  .map(
                      part ->
                          new Substitution.Trial(
                              part.lines().subList(own, own + 1), part.velocityKms()))
                  .toList()));
    }
  }

  private List<LineProfile.Placement> place(Line line, double offsetKms, int window) {
    List<LineProfile.Placement> placed = new ArrayList<>();
    for (Substitution.Trial part : line.parts) {
      placed.addAll(model.parameters().place(part.lines(), part.velocityKms() + offsetKms, window));
    }
    return placed;
  }

  private boolean reaches(Line line, int window) {
    return !place(line, 0, window).isEmpty();
  }

  /** The change in a window's bins, if its cells were those given, dimmed by some lines. */
  private double[] change(int window, double[] backdrop, List<Line> dimming, double offsetKms) {
    double[] cells = backdrop.clone();
    dimming.forEach(line -> place(line, offsetKms, window).forEach(placed -> placed.dim(cells)));
    Vectors.add(cells, -1, model.part(window).cells());
    Arrays.setAll(cells, i -> Math.abs(cells[i]) < ROUNDING ? 0 : cells[i]);
    return model.part(window).blur().apply(cells);
  }

  /** By how much the fit's absorption beats none, in chi-square. */
  public double gain() {
    return departures.costOf(w -> change(w, others.get(w), List.of(), 0));
  }

  /** The line that has the greatest share in the gain. */
  public Loss costliest() {
    List<double[]> none = problem.perWindow(w -> new double[model.part(w).transmission().length]);
    return lines.parallelStream()
        .map(
            line ->
                new Loss(
                    line.name,
                    departures.costOf(
                        w -> reaching.get(w).contains(line) ? without(line, w) : none.get(w))))
        .max(Comparator.comparingDouble(Loss::cost))
        .orElseThrow();
  }

  private double[] without(Line lost, int window) {
    List<Line> rest = reaching.get(window).stream().filter(line -> !line.equals(lost)).toList();
    return change(window, others.get(window), rest, 0);
  }

  /**
   * Both tests.
   *
   * @param j the level, if there is only one
   * @param leastSigma what the significance must reach, however quiet the other velocities are
   * @param leftSigma what must be left of it without the costliest line
   */
  public DetectionTest test(
      @Nullable Integer j, Loss costliest, double leastSigma, double leftSigma) {
    double gain = gain();
    double elementKms = problem.windows().stream().mapToDouble(Window::fwhmKms).max().orElseThrow();
    return new DetectionTest(
        j,
        Trials.significance(gain / 2),
        new DetectionTest.LineLoss(
            costliest.line, Trials.significance((gain - costliest.cost) / 2), leftSigma),
        Trials.elsewhere(this::logRatioAt, Math.max(TRIAL_STEP_KMS, elementKms), 1, leastSigma));
  }

  /** Of a second copy of the same absorption. */
  private double logRatioAt(double offsetKms) {
    Departures.Change copy = w -> change(w, model.part(w).cells(), lines, offsetKms);
    return -departures.costOf(copy, Departures.REFUTED) / 2;
  }
}
