package org.h2arc.builder.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Segment;
import org.junit.jupiter.api.Test;

class ProfileAnalysisTest {
  private static final String GRID =
      "[grid]\nlog_n = { min = 12, max = 21.5, step = 0.02 }\nj_max = 2\n";
  private static final String CLOUD = GRID + onePart("A", 100);
  private static final TrueCloud MODEST = MockSpectra.cloud(100, 5, 14.1, 14.8, 14.2);

  /** Where L4-0 R(1) of {@link #MODEST} falls. */
  private static final double LINE_A = 1050.310;

  private static ProfileFit fit(String toml, Segment... segments) {
    return ProfileAnalysis.fit(
        MockSpectra.observation(segments), MockSpectra.recipe(toml), LineCatalogue.standard());
  }

  private static String onePart(String name, double velocityKms) {
    return MockSpectra.component(name, velocityKms) + "structure = \"single\"\n";
  }

  private static Segment modest(long seed) {
    return MockSpectra.behind(MockSpectra.star("S1", 20, seed), MODEST);
  }

  /** The width is checked for J = 1, which has the most lines in these three bands. */
  private static void assertRecovers(TrueCloud truth, FittedCloud cloud, double widestDex) {
    for (LevelLikelihood level : cloud.likelihoods()) {
      Distribution logN = level.grid().normalised().rowMarginal();
      double expected = truth.levels().get(level.j()).logN();
      assertTrue(
          logN.quantile(0.001) < expected && expected < logN.quantile(0.999),
          "J = " + level.j() + " is " + logN.quantile(0.5));
    }
    Distribution ortho = cloud.likelihoods().get(1).grid().normalised().rowMarginal();
    assertTrue(ortho.quantile(0.84) - ortho.quantile(0.16) < 2 * widestDex, "J = 1 is too wide");
  }

  private static boolean says(ProfileFit fit, NoticeCode code) {
    return fit.notices().stream().anyMatch(notice -> code.label().equals(notice.code()));
  }

  private static boolean isMasked(ProfileFit fit, Mask.Kind kind, double wavelengthA) {
    return fit.spectroscopy().masks().stream()
        .anyMatch(mask -> mask.kind() == kind && mask.wavelengthA().contains(wavelengthA));
  }

  private static LineWidth line(ProfileFit fit, String name) {
    return fit.clouds().get(0).lines().stream()
        .filter(line -> line.line().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static DoubleUnaryOperator dip(double centreA, double sigmaA, double depth) {
    return at ->
        1 - depth * FastMath.exp(-0.5 * (at - centreA) * (at - centreA) / (sigmaA * sigmaA));
  }

  @Test
  void findsAHeavilyDampedCloudFromARoughVelocity() {
    TrueCloud truth = MockSpectra.cloud(111, 3, 20.7, 20.4, 18.2);
    ProfileFit fit = fit(CLOUD, MockSpectra.behind(MockSpectra.star("S1", 15, 1), truth));

    assertRecovers(truth, fit.clouds().get(0), 0.06);
    assertFalse(
        says(fit, NoticeCode.POOR_PROFILE), "a broad line has many residuals, and some are large");
    assertEquals(111, fit.clouds().get(0).velocityKms(), 1.5);
    Percentiles velocity = fit.results().get(0).value();
    assertEquals(111, velocity.median(), 1.5 * (velocity.p84() - velocity.p16()));
    assertTrue(fit.correlation().between(0, 1) < -0.1, "R(0) and R(1) trade against each other");
  }

  @Test
  void tellsNarrowDampedLinesFromSaturatedOnes() {
    TrueCloud truth = MockSpectra.cloud(100, 0.8, 17.3, 17.3, 17);
    ProfileFit fit = fit(CLOUD, MockSpectra.behind(MockSpectra.star("S1", 40, 2), truth));

    assertRecovers(truth, fit.clouds().get(0), 0.15);
    assertTrue(says(fit, NoticeCode.FAINT_WINGS));
  }

  @Test
  void separatesBlendedCloudsAndOneThatIsNotAnalysed() {
    TrueCloud second = MockSpectra.cloud(128, 4, 14, 14.5, 14.3);
    TrueCloud foreground = MockSpectra.cloud(0, 4, 19, 19, 16, 15.5, 14.5, 14.2);
    ProfileFit fit =
        fit(
            CLOUD + onePart("B", 125) + onePart("MW", 0) + "fit = false\n",
            MockSpectra.behind(MockSpectra.star("S1", 30, 3), MODEST, second, foreground));

    assertEquals(List.of("A", "B"), fit.clouds().stream().map(FittedCloud::name).toList());
    assertRecovers(MODEST, fit.clouds().get(0), 0.2);
    assertRecovers(second, fit.clouds().get(1), 0.2);
  }

  @Test
  void fitsACloudThatTheRecipeLeavesOut() {
    TrueCloud unlisted = MockSpectra.cloud(-60, 6, 18.5, 18.8, 16, 15.5);
    ProfileFit fit =
        fit(CLOUD, MockSpectra.behind(MockSpectra.star("S1", 20, 14), MODEST, unlisted));

    assertTrue(says(fit, NoticeCode.CLOUD_UNLISTED));
    assertRecovers(MODEST, fit.clouds().get(0), 0.2);
  }

  @Test
  void noiseAloneGivesNoDetectionAndKeepsTheVelocity() {
    ProfileFit fit = fit(CLOUD, MockSpectra.star("S1", 15, 4));

    assertEquals(100, fit.clouds().get(0).velocityKms());
    assertEquals(List.of(), fit.results());
    assertTrue(
        fit.clouds().get(0).likelihoods().stream()
            .allMatch(level -> level.isConstrained() && level.deltaChiSquare() < 9));
    assertTrue(says(fit, NoticeCode.VELOCITY_KEPT));
    for (ProfileWindow window : fit.spectroscopy().windows()) {
      assertEquals(1, window.chiSquare() / window.degreesOfFreedom(), 0.2);
    }
  }

  @Test
  void masksAStrayLineAndFollowsAStellarOne() {
    Segment data =
        MockSpectra.altered(
            MockSpectra.altered(modest(5), dip(LINE_A + 0.05, 0.04, 0.6), 1),
            dip(1078, 0.4, 0.3),
            1);
    ProfileFit fit = fit(CLOUD, data);

    assertTrue(isMasked(fit, Mask.Kind.UNEXPLAINED, LINE_A + 0.05));
    assertFalse(isMasked(fit, Mask.Kind.UNEXPLAINED, 1078));
    assertRecovers(MODEST, fit.clouds().get(0), 0.15);
  }

  @Test
  void measuresUnderstatedErrorsUnlessToldNotTo() {
    Segment data = MockSpectra.altered(modest(6), at -> 1, 0.5);

    for (Calibration region : fit(CLOUD, data).spectroscopy().calibrations()) {
      assertEquals(2, region.noiseFactor(), 0.25);
    }
    for (Calibration region :
        fit("scale_errors = false\n" + CLOUD, data).spectroscopy().calibrations()) {
      assertEquals(1, region.noiseFactor());
    }
  }

  @Test
  void measuresTheOffsetBetweenUnlikeSegments() {
    Segment coarse = MockSpectra.star("S2", Axis.spanning(1045, 1082, 0.04), 40, 8);
    Segment shifted =
        MockSpectra.altered(
            MockSpectra.behind(coarse, MockSpectra.cloud(108, 5, 14.1, 14.8, 14.2)),
            at -> 1e13,
            1e13);
    ProfileFit fit = fit(CLOUD, modest(7), shifted);
    List<Calibration> regions = fit.spectroscopy().calibrations();

    assertEquals(8, regions.get(regions.size() - 1).offsetKms() - regions.get(0).offsetKms(), 1.5);
    assertRecovers(MODEST, fit.clouds().get(0), 0.1);
    assertTrue(
        fit("fit_offsets = false\n" + CLOUD, modest(7), shifted)
            .spectroscopy()
            .calibrations()
            .stream()
            .allMatch(region -> region.offsetKms() == 0));
  }

  @Test
  void obeysTheRecipesMasksAndChoices() {
    String choices =
        """
        [[mask]]
        wavelength = [1077.3, 1077.7]
        reason = "a hot spot"
        [[unmask]]
        wavelength = [1048, 1049]
        reason = "no argon here"
        [[line]]
        name = "L4-0 R(0)"
        use = false
        reason = "distrusted"
        """;
    ProfileFit fit = fit(CLOUD + choices, modest(9));

    assertEquals("masked: a hot spot", line(fit, "L2-0 R(0)").reason());
    assertEquals("dropped by the recipe: distrusted", line(fit, "L4-0 R(0)").reason());
    assertEquals("masked: local Fe II 1063.18", line(fit, "L3-0 R(0)").reason());
    assertFalse(fit.clouds().get(0).likelihoods().get(0).isConstrained());
    assertFalse(isMasked(fit, Mask.Kind.ATOMIC, 1048.57));
    assertTrue(isMasked(fit, Mask.Kind.ATOMIC, 1067.02));
  }

  @Test
  void warnsOfACloudBeyondTheGrid() {
    Segment data =
        MockSpectra.behind(MockSpectra.star("S1", 15, 10), MockSpectra.cloud(100, 3, 19.5, 15));
    assertTrue(says(fit("[grid]\nj_max = 0\n" + onePart("A", 100), data), NoticeCode.FIT_OFF_GRID));
  }

  @Test
  void reportsAWrongModelInsteadOfMaskingItsLines() {
    Segment data =
        MockSpectra.behind(
            MockSpectra.star("S1", 40, 11), MODEST, MockSpectra.cloud(128, 3, 14, 14.3, 13.9));
    ProfileFit fit = fit("fit_line_spread = false\n" + CLOUD, data);

    assertTrue(says(fit, NoticeCode.POOR_PROFILE));
    assertTrue(line(fit, "L4-0 R(0)").used());
  }

  @Test
  void aLevelWithNoLineInTheDataIsNotMeasured() {
    ProfileFit gap =
        fit(
            CLOUD,
            MockSpectra.altered(modest(12), at -> at < 1049.9 || at > 1060 ? Double.NaN : 1, 1));
    ProfileFit dark = fit(CLOUD, MockSpectra.star("S1", 0.1, 13));

    assertEquals(
        List.of(false, true, true),
        gap.clouds().get(0).likelihoods().stream().map(LevelLikelihood::isConstrained).toList());
    assertTrue(
        dark.clouds().get(0).likelihoods().stream().noneMatch(LevelLikelihood::isConstrained));
    assertTrue(isMasked(dark, Mask.Kind.GAP, LINE_A));
  }
}
