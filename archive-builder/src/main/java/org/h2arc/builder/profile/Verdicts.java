package org.h2arc.builder.profile;

import static org.h2arc.builder.posterior.Posteriors.DETECTION_DELTA_CHI_SQUARE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.h2arc.builder.forest.Trials;
import org.h2arc.builder.profile.fit.Challenge;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.model.Knots;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.structure.SampledSpecies;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.text.Numbers;

/**
 * Which of a cloud's levels are H2, and which could be the work of foreign lines. The cloud as a
 * whole must pass both tests of a detection, and then so must each level that beats a zero column.
 */
final class Verdicts {
  private static final double LEAST_SIGMA = Math.sqrt(DETECTION_DELTA_CHI_SQUARE);

  /**
   * A cloud fits noise with a velocity, and with the column and b of about half of its six levels.
   * Seven such freedoms reach this as often as one column reaches 3 sigma.
   */
  private static final double LEAST_FOR_CLOUD_IN_FOREST_SIGMA = 5;

  /** What must be left of a level without its costliest line, once its cloud is established. */
  private static final double LEVEL_LEFT_SIGMA = 2;

  /** By how much each level that has lines beats a zero column, by J. */
  private final Map<Integer, Double> gains = new TreeMap<>();

  private final List<DetectionTest> tests = new ArrayList<>();
  private final boolean inForest;

  /** For a fit with no more parts than the recipe lists, since each would fit some noise. */
  Verdicts(JointFit fit, int cloud, LineFates fates) {
    Problem problem = fit.problem();
    SampledSpecies subject = SampledSpecies.of(fit, problem.firstAbsorber(cloud));
    int[] measured = problem.analysedAbsorbers(cloud).filter(a -> used(fates, a) > 0).toArray();
    Arrays.stream(measured)
        .map(problem::levelOf)
        .forEach(j -> gains.put(j, subject.deltaChiSquare(fit, j)));
    inForest = problem.knots().stream().anyMatch(Knots::inForest);
    if (gains.keySet().stream().noneMatch(this::beatsZero)
        && !(inForest && isPlainTogether(fit, measured))) {
      return;
    }
    List<Challenge.Loss> losses = new ArrayList<>();
    for (int absorber : measured) {
      Challenge level = new Challenge(fit, absorber);
      Challenge.Loss costliest = level.costliest();
      losses.add(costliest);
      // Outside a forest a stray line is rare, and the other levels vouch for a level's only line.
      if (beatsZero(problem.levelOf(absorber)) && (inForest || used(fates, absorber) > 1)) {
        tests.add(level.test(problem.levelOf(absorber), costliest, LEAST_SIGMA, LEVEL_LEFT_SIGMA));
      }
    }
    Challenge.Loss costliest =
        losses.stream().max(Comparator.comparingDouble(Challenge.Loss::cost)).orElseThrow();
    double leastSigma = inForest ? LEAST_FOR_CLOUD_IN_FOREST_SIGMA : LEAST_SIGMA;
    tests.add(0, new Challenge(fit, measured).test(null, costliest, leastSigma, LEAST_SIGMA));
    if (inForest && cloudPasses() && !anyDetected()) {
      // Some level holds the cloud's H2, so the strongest stands or falls with the cloud.
      Integer strongest = Collections.max(gains.keySet(), Comparator.comparing(this::gain));
      tests.removeIf(test -> strongest.equals(test.j()));
    }
  }

  /** Where the levels' lines are blended, each can stand in for another, and none beats zero. */
  private static boolean isPlainTogether(JointFit fit, int[] levels) {
    return Trials.significance(new Challenge(fit, levels).gain() / 2)
        >= LEAST_FOR_CLOUD_IN_FOREST_SIGMA;
  }

  private boolean cloudPasses() {
    return !tests.isEmpty() && tests.get(0).passed();
  }

  private static long used(LineFates fates, int absorber) {
    return fates.of(absorber).stream().filter(LineWidth::used).count();
  }

  /** The cloud's, then the levels'; none if there is no signal to test. */
  List<DetectionTest> tests() {
    return tests;
  }

  /** With everything else marginalised, and before any test. */
  double gain(int j) {
    return gains.getOrDefault(j, 0.0);
  }

  private boolean beatsZero(int j) {
    return gain(j) >= DETECTION_DELTA_CHI_SQUARE;
  }

  private boolean isDetected(int j) {
    return beatsZero(j)
        && tests.stream()
            .filter(test -> test.j() == null || test.j() == j)
            .allMatch(DetectionTest::passed);
  }

  boolean anyDetected() {
    return gains.keySet().stream().anyMatch(this::isDetected);
  }

  /**
   * A level that is not detected keeps its grid. Foreign lines only absorb, so whatever they added
   * to the level's signal leaves its upper limit true.
   */
  LevelLikelihood applied(LevelLikelihood level) {
    int j = level.j();
    if (isDetected(j) || level.deltaChiSquare() < DETECTION_DELTA_CHI_SQUARE) {
      return level;
    }
    return new LevelLikelihood(j, level.lineCount(), beatsZero(j) ? 0 : gain(j), level.grid());
  }

  Optional<Notice> notice(String component) {
    if (inForest && cloudPasses() && !anyDetected()) {
      return Optional.of(
          NoticeCode.LEVEL_UNCONFIRMED
              .notice(
                  component,
                  "H2 is seen at "
                      + Numbers.fixed(tests.get(0).significance(), 1)
                      + " sigma, but no single level is detected, so the columns are only limits."
                      + " The cloud as a whole passes the tests of a detection, which the search"
                      + " page shows.")
              .about(List.of(Quantities.TOTAL_COLUMN)));
    }
    List<Integer> rejected =
        gains.keySet().stream().filter(j -> beatsZero(j) && !isDetected(j)).toList();
    if (rejected.isEmpty()) {
      return Optional.empty();
    }
    String levels =
        rejected.stream().map(String::valueOf).collect(Collectors.joining(", ", "J = ", ""));
    List<String> quantities = new ArrayList<>(List.of(Quantities.TOTAL_COLUMN));
    rejected.forEach(j -> quantities.add(Quantities.levelColumn(j)));
    return Optional.of(
        NoticeCode.LEVEL_UNCONFIRMED
            .notice(
                component,
                "Foreign lines could make the signal of "
                    + levels
                    + ", so it gives only a limit. "
                    + (cloudPasses() ? "It" : "The cloud as a whole")
                    + " fails the tests of a detection, which the search page shows.")
            .about(quantities));
  }
}
