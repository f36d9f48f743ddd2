package org.h2arc.builder.profile.foreign;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.MockForest;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.profile.fit.Linearisation;
import org.h2arc.builder.profile.fit.Priors;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.simulation.TrueCloud;
import org.junit.jupiter.api.Test;

class ForestPriorTest {
  private static final TrueCloud CLOUD = MockSpectra.cloud(0, 5, 14.5, 14.5);
  private static final SpectrumModel STIFF = stiff(1);
  private static final ForestPrior PRIOR = ForestPrior.learnt(STIFF, 0);
  private static final SpectrumModel MODEL = STIFF.withPriors(continuum -> PRIOR);

  private static SpectrumModel stiff(long seed) {
    return stiff(seed, CLOUD);
  }

  private static SpectrumModel stiff(long seed, TrueCloud cloud) {
    return MockSpectra.model(
        MockSpectra.problem(
            new MockForest(120, seed).observed(cloud),
            MockSpectra.recipe(MockSpectra.component("A", 0))),
        cloud);
  }

  /** With the regimes of one forest held, on another. */
  private static SpectrumModel misplaced() {
    SpectrumModel other = stiff(2).withPriors(continuum -> PRIOR);
    return other.withPriors(continuum -> PRIOR.calibrated(other, 0));
  }

  @Test
  void theLikelihoodIsTemperedAsFarAsThePriorIsWrong() {
    assertEquals(1, PRIOR.calibrated(MODEL, 0).temper(), 0.5);
    assertTrue(misplaced().continuum(0).prior().temper() < 0.2);
  }

  @Test
  void soIsTheLikelihoodThatTestsADetection() {
    SpectrumModel other = stiff(2).withPriors(continuum -> PRIOR);
    double[] passed = other.part(1).transmission();
    double share =
        PRIOR.calibrated(other, 0).costOf(other, 1, 20, 60, passed)
            / PRIOR.costOf(other, 1, 20, 60, passed);
    assertTrue(share > 0 && share < 0.5, "its share is " + share);
  }

  @Test
  void aForestThatIsLearntAnewTakesOverPartOfADampedCloud() {
    TrueCloud damped = MockSpectra.cloud(0, 4, 20, 20);
    SpectrumModel stiff = stiff(1, damped);
    double answer =
        new OwnProbe(stiff.withPriors(continuum -> ForestPrior.learnt(stiff, 0)), 0).answer();
    assertTrue(answer > 0.3 && answer < 0.95, "it leaves " + answer);
  }

  @Test
  void theCostIsTheQuadraticFormOfThePrecision() {
    double[][] rows = PRIOR.precision();
    double[] values = new double[rows.length];
    Arrays.setAll(values, i -> 0.7 + 0.3 * FastMath.sin(i));
    double expected = -2 * Vectors.dot(PRIOR.pull(), values);
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k <= Math.min(i, rows[i].length - 1); k++) {
        expected += (k == 0 ? 1 : 2) * rows[i][k] * values[i] * values[i - k];
      }
    }
    assertEquals(expected, PRIOR.cost(values), 1e-9 * expected);
  }

  @Test
  void theTemperedPullIsTheSlopeOfTheTemperedCost() {
    SpectrumModel tempered = misplaced();
    int logN = tempered.problem().layout().logN(1);
    Parameters off = tempered.parameters().with(logN, 14.3);
    double slope =
        (tempered.movedTo(off.with(logN, 14.301)).cost()
                - tempered.movedTo(off.with(logN, 14.299)).cost())
            / 0.002;
    double pull = new Linearisation(tempered.movedTo(off)).pull(new Priors(off))[logN];
    assertEquals(-slope / 2, pull, 0.01 * Math.abs(slope));
  }

  @Test
  void theRecursionsAgreeWithASumOverEverySequenceOfRegimes() {
    KnotData whole = KnotData.of(MODEL, 0);
    Forest forest = Forest.typical(MODEL, 0, whole).learnt(whole);
    KnotData data = KnotData.of(MODEL, 1, 40, 44, MODEL.part(1).transmission());
    double[][] forms = new double[data.size()][];
    Arrays.fill(forms, forest.regimes().typical().form());
    ForeignLight light = new ForeignLight(data, Vectors.filled(data.size(), 1), forms);
    Regimes regimes = forest.regimes();
    int count = regimes.each().size();
    assertEquals(6, count);

    // The first digit is the regime before the first knot that has one.
    int digits = data.size() - Regime.MEMORY + 1;
    double total = 0;
    double[] ofSecondRegime = new double[count];
    for (int sequence = 0; sequence < FastMath.pow(count, digits); sequence++) {
      double chance = 1.0 / count;
      for (int knot = Regime.MEMORY, rest = sequence; knot < data.size(); knot++, rest /= count) {
        int now = rest / count % count;
        Regime regime = light.isSeen(knot) ? regimes.each().get(now) : regimes.typical();
        chance *= regimes.transition()[rest % count][now];
        chance *= FastMath.exp(-regime.cost(light.products(knot)) / 2);
      }
      total += chance;
      ofSecondRegime[sequence / count / count % count] += chance;
    }
    Regimes.Assignment assignment = regimes.assign(light);
    assertEquals(-2 * FastMath.log(total), assignment.cost(), 1e-8);
    double[] shares = new double[count];
    Vectors.add(shares, 1 / total, ofSecondRegime);
    assertArrayEquals(shares, assignment.shares()[Regime.MEMORY + 1], 1e-8);
  }
}
