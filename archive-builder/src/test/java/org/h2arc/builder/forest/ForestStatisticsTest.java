package org.h2arc.builder.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.store.model.Transition;
import org.junit.jupiter.api.Test;

class ForestStatisticsTest {
  private static final double NOISE = 0.05;

  /** Six windows in ten are clear, one is black, and the rest lie evenly between. */
  private static Estimate window(Random random) {
    double draw = random.nextDouble();
    double foreign = draw < 0.6 ? 1 : draw < 0.7 ? 0 : random.nextDouble();
    return new Estimate(foreign + NOISE * random.nextGaussian(), NOISE);
  }

  private static ForeignAbsorption learnt() {
    Random random = new Random(1);
    return new ForeignAbsorption(Stream.generate(() -> window(random)).limit(3000).toList(), 0);
  }

  @Test
  void aBlackWindowProvesOnlyAsMuchAsBlackWindowsAreRare() {
    // At zero flux, the forest's density is 0.1 of the noise's peak, and half of its even part.
    double peak = 1 / Math.sqrt(2 * Math.PI * (NOISE * NOISE + 0.02 * 0.02));
    assertThat(learnt().likelihood(new Estimate(0, NOISE)).logRatio(0))
        .isCloseTo(Math.log(peak / (0.1 * peak + 0.15)), within(0.2));
  }

  @Test
  void aClearWindowRefutesEvenAsABoundAndADarkOneThenSaysNothing() {
    ForeignAbsorption forest = learnt();
    WindowLikelihood clear = forest.likelihood(new Estimate(1, NOISE));
    assertThat(clear.logRatio(0.6)).isLessThan(-6);
    assertThat(clear.asUpperBound().logRatio(0.6)).isLessThan(-6);
    WindowLikelihood dark = forest.likelihood(new Estimate(0.3, NOISE));
    assertThat(dark.logRatio(0.3)).isGreaterThan(2);
    assertThat(dark.asUpperBound().logRatio(0.3)).isZero();
  }

  @Test
  void withNoH2TheLikelihoodRatioAveragesOne() {
    ForeignAbsorption forest = learnt();
    Random random = new Random(2);
    for (double transmission : new double[] {0.1, 0.5, 0.9}) {
      double mean =
          Stream.generate(() -> window(random))
              .limit(5000)
              .mapToDouble(flux -> Math.exp(forest.likelihood(flux).logRatio(transmission)))
              .average()
              .orElseThrow();
      assertThat(mean).isCloseTo(1, within(0.15));
    }
  }

  @Test
  void aWindowAndItsFlanksHoldTheWholeEquivalentWidth() {
    Transition line = LineCatalogue.standard().transition("L4-0 R(1)").orElseThrow();
    Axis logN = Axis.spanning(13.03, 16.6, 0.7);
    WindowDepths.Nodes nodes = WindowDepths.Nodes.covering(logN, Axis.spanning(0.5, 10, 0.5));
    WindowDepths core = new WindowDepths(line, new Aperture(0, 60, 20), nodes);
    WindowDepths flank = new WindowDepths(line, new Aperture(60, 60, 20), nodes);
    for (double bKms : new double[] {2.3, 7.7}) {
      double[] whole = EquivalentWidths.milliAngstrom(line, logN, bKms);
      for (int n = 0; n < whole.length; n++) {
        double depth = 3 - core.transmission(logN, bKms)[n] - 2 * flank.transmission(logN, bKms)[n];
        assertThat(60 * depth * Positions.milliAngstromPerKms(line.wavelengthA()))
            .isCloseTo(whole[n], withinPercentage(2.5));
      }
    }
  }

  @Test
  void anApertureIsABoxBlurredByAGaussian() {
    for (double v = -40; v < 80; v += 7) {
      double exact = Erf.erf((v - 35) / (8 * Math.sqrt(2)), (v - 5) / (8 * Math.sqrt(2))) / 2;
      assertThat(30 * new Aperture(20, 30, 8).response(v)).isCloseTo(exact, within(0.0005));
    }
  }

  @Test
  void theModelIsChosenAnewWithoutEachLine() {
    DetectionTest.LineLoss loss =
        Trials.lineLoss(
            List.of(new double[] {1, 30, -5}, new double[] {1, 2, 1}), List.of("a", "b", "c"), 3);
    assertThat(loss).isEqualTo(new DetectionTest.LineLoss("b", 2, 3));
  }

  @Test
  void aStrongerSignalElsewhereRaisesTheBar() {
    assertThat(Trials.elsewhere(offset -> 2, 50, 1, 4).needed()).isEqualTo(4);
    assertThat(Trials.elsewhere(offset -> offset == -1000 ? 18 : 2, 50, 1, 4).needed())
        .isEqualTo(6);
  }
}
