package org.h2arc.builder.profile.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.lines.Voigt;
import org.h2arc.builder.profile.MockParts;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.profile.fit.Linearisation;
import org.h2arc.builder.profile.fit.Priors;
import org.h2arc.builder.profile.fit.Reweighting;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Transition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumModelTest {
  private static final String CLOUD = MockSpectra.component("A", 100);

  @ParameterizedTest(name = "log N = {0}, b = {1}, pixels of {2} A")
  @CsvSource({
    "15.5, 0.3, 0.013",
    "15, 1, 0.013",
    "15, 9, 0.005",
    "17.2, 0.5, 0.013",
    "17.2, 4, 0.06",
    "19.6, 6, 0.013"
  })
  void absorptionMatchesTheSimulatorsPlainConvolution(double logN, double bKms, double pixelA) {
    TrueCloud cloud = MockSpectra.cloud(101.3, bKms, logN, logN, logN - 1);
    Segment star = MockSpectra.star("S1", Axis.spanning(1047, 1055, pixelA), 1e7, 1);
    Problem problem = MockSpectra.problem(CLOUD, MockSpectra.behind(star, cloud));
    Window window = problem.windows().get(0);
    double[] transmission = MockSpectra.model(problem, cloud).part(0).transmission();

    assertTrue(StatUtils.min(transmission) < 0.95);
    for (int i = 0; i < transmission.length; i++) {
      double continuum = MockSpectra.continuum(Positions.wavelengthA(window.bins().centreKms()[i]));
      assertEquals(window.bins().flux()[i] * window.fluxUnit() / continuum, transmission[i], 0.004);
    }
  }

  @Test
  void costIsTheDenseGaussianMarginalLikelihood() {
    TrueCloud truth = MockSpectra.cloud(100, 3, 18, 18);
    Segment star = MockSpectra.star("S1", Axis.spanning(1049, 1052, 0.03), 10, 2);
    Problem problem = MockSpectra.problem(CLOUD, MockSpectra.behind(star, truth));
    SpectrumModel right = MockSpectra.model(problem, truth);
    SpectrumModel wrong = right.movedTo(right.parameters().withAbsorber(0, 18.7, 1));

    assertEquals(denseCost(wrong) - denseCost(right), wrong.cost() - right.cost(), 1e-3);
  }

  /**
   * r^T K^-1 r + ln det K, where K is the noise plus the continuum's prior seen through the lines.
   */
  private static double denseCost(SpectrumModel model) {
    Window window = model.problem().windows().get(0);
    Weighting weighting = model.part(0).weighting();
    int knots = window.spline().size();
    RealMatrix prior = MatrixUtils.createRealIdentityMatrix(knots).scalarMultiply(1e-2);
    for (int knot = 0; knot < knots - 1; knot++) {
      prior = prior.add(square(knots, knot, -1, 1).scalarMultiply(25));
    }
    double[] roughness = model.continuum(0).prior().roughness();
    for (int knot = 0; knot < knots - 2; knot++) {
      prior = prior.add(square(knots, knot, 1, -2, 1).scalarMultiply(1 / roughness[knot]));
    }
    double[][] rows = new double[window.bins().count()][];
    double[] residual = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double transmission = model.part(0).transmission()[i];
      double[] thisBin = new double[rows.length];
      thisBin[i] = transmission;
      rows[i] = new double[knots];
      window.spline().project(thisBin, new Patch(0, weighting.weight()), rows[i]);
      residual[i] = weighting.weight()[i] * (window.bins().flux()[i] - transmission);
    }
    RealMatrix design = MatrixUtils.createRealMatrix(rows);
    LUDecomposition covariance =
        new LUDecomposition(
            design
                .multiply(MatrixUtils.inverse(prior))
                .multiply(design.transpose())
                .add(MatrixUtils.createRealIdentityMatrix(rows.length)));
    RealVector r = MatrixUtils.createRealVector(residual);
    return r.dotProduct(covariance.getSolver().solve(r))
        + FastMath.log(covariance.getDeterminant());
  }

  private static RealMatrix square(int knots, int first, double... difference) {
    RealVector vector = MatrixUtils.createRealVector(new double[knots]);
    vector.setSubVector(first, MatrixUtils.createRealVector(difference));
    return vector.outerProduct(vector);
  }

  @Test
  void pullsAreTheGradientOfTheCost() {
    Segment data =
        MockSpectra.behind(MockSpectra.star("S1", 20, 3), MockSpectra.cloud(103, 4, 18.6, 15, 14));
    Problem problem = MockSpectra.problem(CLOUD, data);
    SpectrumModel model = MockSpectra.model(problem, MockSpectra.cloud(100, 3, 18.8, 15.3, 14.2));
    Layout layout = problem.layout();

    IntStream.of(
            layout.logN(0),
            layout.logN(1),
            layout.lnB(1),
            layout.lnB(2),
            layout.velocity(0),
            layout.windowOffset(1),
            layout.zeroLevel(0),
            layout.lnBroadening(0))
        .forEach(parameter -> assertPull(model, parameter));
    assertPull(model.movedTo(model.parameters().with(layout.halo(), 0.2)), layout.halo());
  }

  private static void assertPull(SpectrumModel model, int parameter) {
    Priors priors = new Priors(model.parameters());
    double at = model.parameters().values()[parameter];
    double above = priors.cost(model.movedTo(model.parameters().with(parameter, at + 0.005)));
    double below = priors.cost(model.movedTo(model.parameters().with(parameter, at - 0.005)));
    double pull = new Linearisation(model).pull(priors)[parameter];
    assertEquals(
        (below - above) / 0.02, pull, 0.5 + 0.03 * Math.abs(pull), "parameter " + parameter);
  }

  @Test
  void wingsReachAsFarAsThoseOfAHeavilyDampedLymanAlpha() {
    Transition line = new Transition("H I 1215", 0, 1215.67, 0.4164, 6.265e8);
    double[] depth = new LineShape(20, 10, false).profile(line, 0, 1e22).depth();

    for (int cell = 0; cell < 6000; cell += 50) {
      double tau =
          Voigt.centralDepth(1e22, line.f(), line.wavelengthA(), 20)
              * Voigt.hjerting(
                  Voigt.damping(line.gammaPerS(), line.wavelengthA(), 20), cell * 10 / 20.0);
      double absorbed = cell <= depth.length / 2 ? depth[depth.length / 2 + cell] : 0;
      assertEquals(FastMath.exp(-tau), 1 - absorbed, 0.01, cell * 10 + " km/s");
    }
  }

  @ParameterizedTest(name = "b = {0} and {2}, {4} km/s apart, FWHM {5}")
  @CsvSource({
    "1.5, 17.3, 7, 15, 0, 20",
    "1, 16, 1, 16, 2, 20",
    "2, 16, 3, 15.5, 6, 20",
    "0.5, 17, 0.5, 17, 0, 20",
    "3, 16, 5, 15.5, 6, 90",
    "3, 16, 5, 15.5, 6, 180"
  })
  void overlappingPartsMatchItToo(
      double firstB,
      double firstN,
      double secondB,
      double secondN,
      double apartKms,
      double fwhmKms) {
    Segment sharp = MockSpectra.star("S1", Axis.spanning(1045, 1055, 0.013), 1e7, 1);
    Segment star =
        new Segment("S1", "", "", fwhmKms, sharp.wavelengthA(), sharp.flux(), sharp.error());
    Problem problem =
        MockSpectra.problem(
                CLOUD,
                MockSpectra.behind(
                    star,
                    MockSpectra.cloud(100, firstB, firstN),
                    MockSpectra.cloud(100 + apartKms, secondB, secondN)))
            .withParts(
                0,
                "H2",
                List.of(
                    MockParts.held(100, new double[] {firstB}, new double[] {firstN}),
                    MockParts.held(
                        100 + apartKms, new double[] {secondB}, new double[] {secondN})));
    Parameters truth = Parameters.initial(problem);
    Window window = problem.windows().get(0);
    double[] transmission =
        SpectrumModel.of(truth, new Reweighting(truth).initial()).part(0).transmission();

    double worst = 0;
    for (int i = 0; i < transmission.length; i++) {
      double continuum = MockSpectra.continuum(Positions.wavelengthA(window.bins().centreKms()[i]));
      worst =
          Math.max(
              worst,
              Math.abs(window.bins().flux()[i] * window.fluxUnit() / continuum - transmission[i]));
    }
    assertEquals(0, worst, 0.008);
  }

  @Test
  void aChangeIsPricedAsTheExactCostHasItAcrossAllWindows() {
    TrueCloud truth = MockSpectra.cloud(100, 3, 18.5, 15);
    Problem problem =
        MockSpectra.problem(CLOUD, MockSpectra.behind(MockSpectra.star("S1", 20, 3), truth));
    SpectrumModel model = MockSpectra.model(problem, truth);
    double[][] changes = new double[problem.windows().size()][];
    Arrays.setAll(
        changes,
        w ->
            Arrays.stream(problem.windows().get(w).bins().centreKms())
                .map(at -> 0.01 * FastMath.sin(at / 250))
                .toArray());
    double exact = model.costOf(0, Patch.whole(changes));

    Linearisation.Quadratic linear =
        new Linearisation(model)
            .quadratic(List.<double[][]>of(changes), new Priors(model.parameters()), k -> true);

    assertEquals(exact, linear.curvature()[0][0] - 2 * linear.pull()[0], 0.02 * exact);
  }
}
