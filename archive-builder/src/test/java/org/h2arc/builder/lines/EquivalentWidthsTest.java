package org.h2arc.builder.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class EquivalentWidthsTest {
  /** The values are SciPy's wofz. */
  @ParameterizedTest
  @CsvFileSource(resources = "/org/h2arc/builder/reference/hjerting.csv", numLinesToSkip = 1)
  void theProfileMatchesAnIndependentFaddeevaFunction(double a, double x, double expected) {
    assertThat(Voigt.hjerting(a, x)).isCloseTo(expected, withinPercentage(1e-5));
    assertThat(Voigt.hjerting(a, -x)).isEqualTo(Voigt.hjerting(a, x));
  }

  /** The values are SciPy's adaptive quadrature. */
  @ParameterizedTest
  @CsvFileSource(resources = "/org/h2arc/builder/reference/voigt_widths.csv", numLinesToSkip = 1)
  void widthsMatchQuadrature(
      double wavelengthA, double f, double gamma, double logN, double bKms, double expected) {
    Transition line = new Transition("test", 0, wavelengthA, f, gamma);
    assertThat(EquivalentWidths.milliAngstrom(line, logN, bKms))
        .isCloseTo(expected, withinPercentage(0.002));
  }

  @Test
  void anyAxisMatchesTheSlowIntegral() {
    Random random = new Random(1);
    List<Transition> lines = LineCatalogue.standard().h2();
    for (int trial = 0; trial < 40; trial++) {
      Transition line = lines.get(random.nextInt(lines.size()));
      double bKms = Math.pow(10, -2 + 4.3 * random.nextDouble());
      int count = 2 + random.nextInt(600);
      Axis logN = new Axis(3 + random.nextDouble(), 25.0 / count, count);
      double[] widths = EquivalentWidths.milliAngstrom(line, logN, bKms);
      assertThat(widths).isSorted();
      for (int i : new int[] {0, random.nextInt(count), random.nextInt(count), count - 1}) {
        assertThat(widths[i]).isCloseTo(integral(line, logN.at(i), bKms), withinPercentage(0.002));
      }
    }
  }

  private static double integral(Transition line, double logN, double bKms) {
    double depth = Voigt.centralDepth(Math.pow(10, logN), line.f(), line.wavelengthA(), bKms);
    double damping = Voigt.damping(line.gammaPerS(), line.wavelengthA(), bKms);
    double step = 0.005;
    double sum = 0;
    for (double u = step / 2; u < 36; u += step) {
      sum -= Math.expm1(-depth * Voigt.hjerting(damping, Math.sinh(u))) * Math.cosh(u) * step;
    }
    return 2e3 * sum * line.wavelengthA() * bKms / Observation.LIGHT_KMS;
  }
}
