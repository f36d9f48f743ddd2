package org.h2arc.builder.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.calibration.Forest;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.posterior.Posteriors;
import org.h2arc.builder.simulation.Simulator;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Transition;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;

class ForeignLinesTest {
  private static final String RECIPE =
      """
      resolution = 20
      [grid]
      log_n = { min = 12, max = 21, step = 0.025 }
      b = { min = 2, max = 10, step = 0.5 }
      j_max = 1
      [[component]]
      name = "A"
      velocity = 0
      structure = "single"
      """;

  private static final int THIN = 60;
  private static final int THICK = 200;

  private static ProfileFit fit(Observation observation) {
    return ProfileAnalysis.fit(observation, MockSpectra.recipe(RECIPE), LineCatalogue.standard());
  }

  private static LevelLikelihood level(ProfileFit fit, int j) {
    return fit.clouds().get(0).likelihoods().get(j);
  }

  private static double logN(ProfileFit fit, int j, double quantile) {
    return level(fit, j).grid().normalised().rowMarginal().quantile(quantile);
  }

  private static boolean isDetected(ProfileFit fit, int j) {
    return level(fit, j).deltaChiSquare() >= Posteriors.DETECTION_DELTA_CHI_SQUARE;
  }

  private static boolean says(ProfileFit fit, NoticeCode code) {
    return fit.notices().stream().anyMatch(notice -> code.label().equals(notice.code()));
  }

  private static List<Transition> linesOf(int j) {
    return LineCatalogue.standard().h2().stream()
        .filter(line -> line.j() == j && line.wavelengthA() > 1030 && line.wavelengthA() < 1085)
        .toList();
  }

  private static void assertRecovers(TrueCloud truth, ProfileFit fit, double widestDex) {
    for (int j = 0; j <= 1; j++) {
      double expected = truth.levels().get(j).logN();
      String found = "J = " + j + " is " + logN(fit, j, 0.5);
      assertTrue(isDetected(fit, j), found);
      assertTrue(logN(fit, j, 0.002) < expected && expected < logN(fit, j, 0.998), found);
      assertTrue(logN(fit, j, 0.84) - logN(fit, j, 0.16) < 2 * widestDex, found + ", too wide");
    }
  }

  @Test
  void aForestAloneGivesLimits() {
    ProfileFit fit = fit(new MockForest(THICK, 1).observed());
    assertTrue(says(fit, NoticeCode.FOREST_FITTED));
    assertFalse(isDetected(fit, 0) || isDetected(fit, 1));
    assertTrue(logN(fit, 1, 0.95) < 14.5);
    assertEquals(List.of(), fit.results().stream().filter(r -> r.component().equals("A")).toList());
  }

  @Test
  void aThinCloudIsMeasuredAndPassesBothTests() {
    TrueCloud cloud = MockSpectra.cloud(0, 6, 14.3, 14.5);
    ProfileFit fit = fit(new MockForest(THIN, 2).observed(cloud));
    assertRecovers(cloud, fit, 0.2);
    List<DetectionTest> tests = fit.clouds().get(0).detectionTests();
    assertEquals(3, tests.size());
    assertNull(tests.get(0).j());
    for (DetectionTest test : tests) {
      assertTrue(test.passed());
      assertTrue(test.lineLoss().significance() < test.significance());
    }
  }

  @Test
  void aThickForestAddsNothingToADampedCloud() {
    TrueCloud cloud = MockSpectra.cloud(0, 4, 19.7, 19.7);
    assertRecovers(cloud, fit(new MockForest(THICK, 3).observed(cloud)), 0.1);
  }

  @Test
  void oneCleanLineSetsALimitWhenTheOthersAreBlack() {
    MockForest forest = new MockForest(THIN, 4);
    List<Transition> lines = linesOf(0);
    lines.stream().skip(1).forEach(line -> forest.add(line.wavelengthA(), 40, 30));
    ProfileFit fit = fit(forest.clear(lines.get(0).wavelengthA(), 0.6).observed());
    assertFalse(isDetected(fit, 0));
    assertEquals(1, level(fit, 0).lineCount());
    assertTrue(logN(fit, 0, 0.95) < 14.2, "the limit is " + logN(fit, 0, 0.95));
  }

  @Test
  void oneDeepLineProvesNothingWhenTheOthersAreBlack() {
    MockForest forest = new MockForest(THIN, 5);
    List<Transition> lines = linesOf(0);
    lines.stream().skip(1).forEach(line -> forest.add(line.wavelengthA(), 40, 30));
    forest.clear(lines.get(0).wavelengthA(), 0.6).add(lines.get(0).wavelengthA(), 13, 0.7);
    ProfileFit fit = fit(forest.observed());
    assertFalse(isDetected(fit, 0));
    assertTrue(says(fit, NoticeCode.LEVEL_UNCONFIRMED));
    DetectionTest cloud = fit.clouds().get(0).detectionTests().get(0);
    assertFalse(cloud.survivesLineLoss());
    assertEquals(lines.get(0).name(), cloud.lineLoss().line());
    assertTrue(logN(fit, 0, 0.95) > 14.4, "the line could be H2, and the limit must allow it");
  }

  @Test
  void aCloudThatPassesVouchesForItsStrongestLevel() {
    MockForest forest = new MockForest(THIN, 5);
    Transition para = linesOf(0).get(1);
    Transition ortho = linesOf(1).get(linesOf(1).size() - 1);
    Stream.concat(linesOf(0).stream(), linesOf(1).stream())
        .filter(line -> !line.equals(para) && !line.equals(ortho))
        .forEach(line -> forest.add(line.wavelengthA(), 30, 30));
    forest.clear(para.wavelengthA(), 0.3).clear(ortho.wavelengthA(), 0.3);
    ProfileFit fit = fit(forest.observed(MockSpectra.cloud(0, 6, 15, 15.5)));
    assertEquals(List.of(1, 1), List.of(level(fit, 0).lineCount(), level(fit, 1).lineCount()));
    assertTrue(fit.clouds().get(0).detectionTests().get(0).passed());
    assertTrue(isDetected(fit, 0) ^ isDetected(fit, 1));
  }

  @Test
  void aSpectrumBeyondALymanLimitMeasuresNothingAndSaysWhy() {
    ProfileFit fit = fit(new MockForest(0, 6).add(1057, 50_000, 30).observed());
    assertTrue(fit.inForest());
    assertTrue(says(fit, NoticeCode.FOREST_HIDES));
    assertFalse(says(fit, NoticeCode.NO_CONTINUUM));
    assertFalse(level(fit, 0).isConstrained());
    assertTrue(fit.clouds().get(0).lines().stream().noneMatch(LineWidth::used));
  }

  private static ProfileFit towardQ0000(TrueCloud... clouds) {
    double restFactor = 1 + 3.3901;
    Segment forest =
        Forest.X_SHOOTER.read(SharedData.path("data/spectra"), Forest.Stretch.DEVELOPMENT);
    return ProfileAnalysis.fit(
        new Observation(
            "", restFactor, List.of(Simulator.inject(forest, List.of(clouds), restFactor, 1))),
        MockSpectra.recipe(
            RECIPE
                .replace("resolution = 20", "resolution = 58.8")
                .replace("j_max = 1", "j_max = 3")),
        LineCatalogue.standard());
  }

  @Test
  void theDampedAbsorberTowardQ0000HasNoH2() {
    ProfileFit fit = towardQ0000();
    for (int j = 0; j <= 3; j++) {
      assertTrue(level(fit, j).isConstrained());
      assertFalse(isDetected(fit, j), "J = " + j);
    }
  }

  @Test
  void aDampedCloudLaidOnThatForestComesBack() {
    TrueCloud cloud = MockSpectra.cloud(0, 4, 19.7, 19.7, 17.5, 16.5);
    assertRecovers(cloud, towardQ0000(cloud), 0.15);
  }

  @Test
  void aStarsOwnLineIsNoDetection() {
    double strayA = linesOf(0).get(1).wavelengthA();
    ProfileFit fit =
        fit(
            MockSpectra.observation(
                MockSpectra.altered(
                    MockSpectra.star("S1", Axis.spanning(1045, 1058, 0.013), 20, 1),
                    at -> 1 - 0.4 * FastMath.exp(-FastMath.pow((at - strayA) / 0.045, 2)),
                    1)));
    assertFalse(says(fit, NoticeCode.FOREST_FITTED));
    assertFalse(isDetected(fit, 0));
  }
}
