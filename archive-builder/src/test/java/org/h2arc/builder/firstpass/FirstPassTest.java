package org.h2arc.builder.firstpass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.h2arc.builder.width.Spectrum.LINES;
import static org.h2arc.builder.width.Spectrum.cloud;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.FirstPass.Placed;
import org.h2arc.builder.lines.Voigt;
import org.h2arc.builder.width.Spectrum;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList.AirglowLine;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Transition;
import org.junit.jupiter.api.Test;

class FirstPassTest {
  private static final Spectrum EMPTY = Spectrum.flat(1020, 1100, 25, 1);

  private static FirstPass of(Spectrum spectrum) {
    return new FirstPass(spectrum.observation(), LINES);
  }

  private static RoughCloud estimate(Spectrum spectrum) {
    return of(spectrum).estimate(List.of(new Placed("A", 100))).get(0);
  }

  @Test
  void thinLevelsAreEstimatedAndAbsentOnesAreNot() {
    RoughCloud cloud = estimate(EMPTY.with(cloud(100, 6, 14.3, 14.7)));
    assertThat(cloud.logN().get(0)).isCloseTo(14.3, within(0.21));
    assertThat(cloud.logN().get(1)).isCloseTo(14.7, within(0.21));
    assertThat(cloud.logN().subList(2, 6)).containsOnly(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aForeignLineMakesNoLevel() {
    double blendA = LINES.transition("L4-0 R(3)").orElseThrow().wavelengthA() * (1 + 100 / 3e5);
    assertThat(estimate(EMPTY.withLine(blendA, 0.9)).highestLogN()).isNegative().isInfinite();
  }

  @Test
  void aDampedLevelIsEstimatedFromItsCores() {
    RoughCloud cloud = estimate(EMPTY.with(cloud(100, 4, 19.5, 19.8, 16, 15.5)));
    assertThat(cloud.logN().get(1)).isCloseTo(19.8, within(0.31));
    assertThat(IntStream.range(0, 4).filter(j -> cloud.tooDamped(j))).containsExactly(0, 1);
  }

  @Test
  void theOverviewHoldsALinesAreaWhateverTheUnitOfFlux() {
    Overview overview = of(EMPTY.withLine(1060, 0.5).scaled(1, 1e-13, 1e-13)).overview();
    double areaKms = 0.5 * Math.sqrt(2 * Math.PI) * 0.03 / 1060 * 299_792;
    assertThat(overview.depth(Positions.of(1060), 30).value() * overview.spanKms(30))
        .isCloseTo(areaKms, withinPercentage(15));
    assertThat(overview.depth(Positions.of(990), 30).known()).isFalse();
  }

  @Test
  void airglowIsAvoidedWhereItShowsAndAlwaysAtHydrogen() {
    assertThat(of(EMPTY).segments().get(0).airglow()).extracting(AirglowLine::ion).contains("H I");
    assertThat(of(EMPTY.withLine(1039.23, -3)).segments().get(0).airglow())
        .anyMatch(line -> Math.abs(line.wavelengthA() - 1039.23) < 0.05);
    assertThat(of(EMPTY).segments().get(0).airglow())
        .noneMatch(line -> Math.abs(line.wavelengthA() - 1039.23) < 0.05);
  }

  @Test
  void theWingsAreThoseOfTheVoigtProfile() {
    Transition line = LINES.transition("L4-0 R(0)").orElseThrow();
    double exact =
        Voigt.centralDepth(1e20, line.f(), line.wavelengthA(), 3)
            * Voigt.hjerting(Voigt.damping(line.gammaPerS(), line.wavelengthA(), 3), 100);
    double wingKms = ExpectedLine.wingKms(line, 1e20);
    assertThat(new ExpectedLine("", Mask.Kind.H2, 0, 0, 0, wingKms, true).wingOpticalDepth(300))
        .isCloseTo(exact, withinPercentage(0.1));
  }

  @Test
  void theQuickDecayIsGoodToTwoThousandths() {
    for (double x = 0; x < 30; x += 0.05) {
      assertThat(ExpectedLine.decay(x)).isCloseTo(Math.exp(-x), within(0.002));
    }
  }

  @Test
  void theLinesNearAWindowAreThoseThatALoopFinds() {
    Random random = new Random(2);
    List<ExpectedLine> all =
        random
            .doubles(200)
            .mapToObj(
                x ->
                    new ExpectedLine(
                        "", Mask.Kind.H2, 2e4 * x, 5, 3, 1e3 * x % 50, 1e4 * x % 10 < 1))
            .toList();
    ExpectedLines lines = new ExpectedLines(all, 20);
    for (double at = 0; at < 2e4; at += 370) {
      Interval window = Positions.around(at, 25);
      assertThat(lines.touching(window))
          .containsExactlyInAnyOrderElementsOf(
              all.stream()
                  .filter(
                      line -> Positions.around(line.position(), line.reachKms(20)).overlaps(window))
                  .toList());
    }
  }
}
