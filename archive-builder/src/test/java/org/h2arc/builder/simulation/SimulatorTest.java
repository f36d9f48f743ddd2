package org.h2arc.builder.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Transition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatorTest {
  private static final double PIXEL_A = 0.013;

  /** The expected widths are by adaptive quadrature of SciPy's Faddeeva function. */
  @ParameterizedTest(name = "log N = {3}, b = {4}")
  @CsvSource({
    "1104.5487, 0.002594, 1.695e+09, 20.421, 9.1547, 1277.73606",
    "1007.9864, 0.003739, 1.068e+09, 13.365, 0.6613, 0.72870546"
  })
  void lineHasItsEquivalentWidth(
      double restA, double f, double gammaPerS, double logN, double bKms, double milliAngstrom) {
    Transmission transmission = oneLine(new Transition("", 0, restA, f, gammaPerS), logN, bKms, 0);

    double widthA = 0;
    for (double pixelA : Axis.spanning(restA - 100, restA + 100, PIXEL_A).values()) {
      widthA += PIXEL_A * (1 - transmission.mean(pixelA, PIXEL_A));
    }

    assertThat(1000 * widthA).isCloseTo(milliAngstrom, withinPercentage(0.5));
  }

  @Test
  void weakLineHasTheCloudsVelocityAndTheInstrumentsWidth() {
    Transmission transmission = oneLine(new Transition("", 0, 1000, 0.01, 1e6), 12, 2, 140);

    double[] moments = new double[3];
    for (double velocityKms : Axis.spanning(80, 200, 0.5).values()) {
      double depth = 1 - transmission.mean(1000 * (1 + velocityKms / Observation.LIGHT_KMS), 1e-3);
      Arrays.setAll(moments, n -> moments[n] + depth * Math.pow(velocityKms - 140, n));
    }

    assertThat(moments[1] / moments[0]).isCloseTo(0, within(0.01));
    assertThat(Math.sqrt(moments[2] / moments[0]))
        .isCloseTo(Math.hypot(20 / 2.35482, 2 / Math.sqrt(2)), within(0.03));
  }

  @Test
  void errorsDescribeTheNoise() {
    List<Segment> segments = Simulator.observation(Simulation.of(3, List.of())).segments();

    assertThat(segments).hasSize(8);
    for (Segment segment : segments) {
      assertThat(noiseOverError(segment)).as(segment.name()).isCloseTo(1, within(0.04));
    }
  }

  @Test
  void injectionAbsorbsAndKeepsTheErrorsRight() {
    double[] wavelengthA = Axis.spanning(1045, 1055, 0.001).values();
    double[] error = new double[wavelengthA.length];
    Arrays.fill(error, 0.1);
    Random random = new Random(1);
    double[] flux = Arrays.stream(error).map(sigma -> 1 + sigma * random.nextGaussian()).toArray();
    Segment star =
        new Segment(
            "S1",
            "",
            "",
            20,
            NumericArray.float64(wavelengthA),
            NumericArray.float64(flux),
            NumericArray.float64(error));
    TrueCloud damped = TrueCloud.h2(0, new double[] {21, 21}, new double[] {3, 3});

    Segment absorbed = Simulator.inject(star, List.of(damped), 1, 7);

    // The black core of L4-0 R(0) and R(1), from 1049.3 to 1050.0 Angstrom.
    assertThat(StatUtils.mean(absorbed.flux().toDoubles(), 4300, 700)).isCloseTo(0, within(0.015));
    assertThat(noiseOverError(absorbed)).isCloseTo(1, within(0.03));
  }

  @Test
  void seedDecidesEveryByte() {
    byte[] file = Simulator.fits(Simulation.of(1, List.of()));

    assertThat(Simulator.fits(Simulation.of(1, List.of()))).isEqualTo(file);
    assertThat(Simulator.fits(Simulation.of(2, List.of()))).isNotEqualTo(file);
  }

  @Test
  void emissionIntegratesToTheColumn() {
    TrueCloud cloud = new TrueCloud(140, List.of(), List.of()).withAtoms(20.5, 1, 10);

    double sumK =
        HydrogenEmission.text(Simulation.of(1, List.of(cloud)))
            .lines()
            .filter(line -> !line.startsWith("%"))
            .mapToDouble(line -> Double.parseDouble(line.substring(8)))
            .sum();

    assertThat(Math.log10(1.823e18 * 0.8 * sumK)).isCloseTo(20.5, within(0.01));
  }

  private static Transmission oneLine(
      Transition line, double logN, double bKms, double velocityKms) {
    return new Transmission(
        List.of(TrueCloud.h2(velocityKms, new double[] {logN}, new double[] {bKms})),
        new LineList(List.of(line), LineCatalogue.standard().levels(), List.of(), List.of()),
        1,
        new Interval(line.wavelengthA() - 100, line.wavelengthA() + 100),
        20);
  }

  /** Differences of neighbouring pixels cancel the smooth signal. */
  private static double noiseOverError(Segment segment) {
    double[] flux = segment.flux().toDoubles();
    double[] error = segment.error().toDoubles();
    double[] steps = new double[flux.length - 1];
    Arrays.setAll(steps, i -> (flux[i + 1] - flux[i]) / Math.hypot(error[i + 1], error[i]));
    return Math.sqrt(StatUtils.variance(steps));
  }
}
