package org.h2arc.builder.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.h2arc.builder.TestInputs;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.width.WidthAnalysis;
import org.h2arc.store.model.LineWidth;
import org.junit.jupiter.api.Test;

/** Nothing takes a flux to be normalised, or its continuum to be flat. */
class FluxScaleTest {
  private static final String LINE = "L4-0 R(0)";
  private static final double CENTRE_A =
      LineCatalogue.standard().transition(LINE).orElseThrow().wavelengthA();
  private static final double WIDTH_MA = 40;
  private static final double SIGMA_A = 0.032;
  private static final double NOISE = 0.01;

  @Test
  void aWidthDependsOnNeitherTheUnitOfFluxNorTheSlope() {
    double normalised = widthMa(wavelengthA -> 1);
    assertThat(normalised).isCloseTo(WIDTH_MA, within(2.0));
    assertThat(widthMa(wavelengthA -> 3e-13)).isCloseTo(normalised, within(0.01));
    assertThat(widthMa(wavelengthA -> 5000 * (1 + 0.1 * (wavelengthA - CENTRE_A))))
        .isCloseTo(normalised, within(1.0));
  }

  private static double widthMa(DoubleUnaryOperator continuum) {
    Random random = new Random(3);
    double[] wavelengthA = new double[600];
    Arrays.setAll(wavelengthA, i -> CENTRE_A + 0.013 * (i - 300));
    double[] flux =
        Sample.map(
            wavelengthA,
            a -> continuum.applyAsDouble(a) * (1 - depth(a) + NOISE * random.nextGaussian()));
    double[] error = Sample.map(wavelengthA, a -> continuum.applyAsDouble(a) * NOISE);
    Recipe recipe =
        TestInputs.recipe(
            "name = 'star'\nspectra = 's'\ncomponent = { name = 'A', velocity = 0 }",
            Map.of("s", TestInputs.utf8(Sample.text("", wavelengthA, flux, error))));
    List<LineWidth> lines =
        WidthAnalysis.measure(Spectra.read(recipe).observation(), recipe, LineCatalogue.standard())
            .byComponent()
            .getOrDefault("A", List.of());
    LineWidth line =
        lines.stream().filter(candidate -> candidate.line().equals(LINE)).findFirst().orElseThrow();
    return Objects.requireNonNull(line.mean()).milliAngstrom();
  }

  private static double depth(double wavelengthA) {
    double z = (wavelengthA - CENTRE_A) / SIGMA_A;
    return WIDTH_MA / 1000 / (SIGMA_A * Math.sqrt(2 * Math.PI)) * StrictMath.exp(-z * z / 2);
  }
}
