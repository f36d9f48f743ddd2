package org.h2arc.builder.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.search.H2Search;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.builder.spectrum.LoadedSpectra;
import org.h2arc.builder.spectrum.SegmentSetup;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Segment;
import org.junit.jupiter.api.Test;

class ContinuumTest {
  private static final String CLOUD =
      "[grid]\nj_max = 0\nb = { step = 0.5 }\n"
          + MockSpectra.component("A", 100)
          + "structure = \"single\"\n";
  private static final TrueCloud MODEST = MockSpectra.cloud(100, 5, 14.5, 15);

  private static Segment star(double fromA, double toA, DoubleUnaryOperator shape) {
    Axis pixels = Axis.spanning(fromA, toA, 0.026);
    double[] noisy = MockSpectra.star("S1", pixels, 30, 1).flux().toDoubles();
    Arrays.setAll(
        noisy,
        i ->
            noisy[i]
                + MockSpectra.continuum(pixels.at(i)) * (shape.applyAsDouble(pixels.at(i)) - 1));
    Segment plain = MockSpectra.star("S1", pixels, 30, 1);
    return MockSpectra.behind(
        new Segment(
            "S1", "", "", 20, plain.wavelengthA(), NumericArray.float64(noisy), plain.error()),
        MODEST);
  }

  private static ProfileFit fit(String keys, Segment segment, SegmentSetup setup) {
    LoadedSpectra spectra =
        new LoadedSpectra(
            MockSpectra.observation(segment),
            "",
            null,
            null,
            true,
            List.of(),
            Map.of("S1", setup),
            List.of());
    LineList lines = LineCatalogue.standard();
    return ProfileAnalysis.fit(
        spectra,
        MockSpectra.recipe(keys + CLOUD),
        lines,
        () -> H2Search.scan(spectra.observation(), lines));
  }

  /** The fitted continuum over the true one, pixel by pixel through all windows. */
  private static double[] ratios(ProfileFit fit, Segment segment, DoubleUnaryOperator shape) {
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (ContinuumFit piece : fit.spectroscopy().continua()) {
      double[] mean = piece.mean().toDoubles();
      for (int i = 0; i < mean.length; i++) {
        double atA = wavelengthA[piece.firstPixel() + i];
        ratios.add(mean[i] / MockSpectra.continuum(atA) / shape.applyAsDouble(atA));
      }
    }
    return ratios.build().toArray();
  }

  private static double worst(double[] ratios) {
    return Math.max(StatUtils.max(ratios) - 1, 1 - StatUtils.min(ratios));
  }

  @Test
  void itRunsThroughWindowsAndBridgesAMaskAtTheirJoin() {
    DoubleUnaryOperator wavy = at -> 1 + 0.3 * FastMath.sin(at / 1.5);
    Segment data = star(1045, 1070, wavy);
    ProfileFit fit =
        fit("[[mask]]\nwavelength = [1058.5, 1060.5]\nreason = 'x'\n", data, SegmentSetup.UNKNOWN);
    double[] ratios = ratios(fit, data, wavy);

    assertEquals(2, fit.spectroscopy().continua().size());
    assertEquals(0, worst(ratios), 0.06);
    for (int i = 1; i < ratios.length; i++) {
      assertEquals(ratios[i - 1], ratios[i], 0.004, "pixel " + i);
    }
  }

  /** Its optical depth is one at 2 Angstrom from the centre, as at log N = 21.5. */
  @Test
  void itPassesOverADampedLymanBeta() {
    Segment data = star(1010, 1045, at -> FastMath.exp(-4 / FastMath.pow(at - 1026.064, 2)));

    assertEquals(0, worst(ratios(fit("", data, SegmentSetup.UNKNOWN), data, at -> 1)), 0.1);
  }

  @Test
  void aStiffOneMissesWhatTheFilesOwnSupplies() {
    DoubleUnaryOperator wavy = at -> 1 + 0.2 * FastMath.sin(1.5 * at);
    Segment data = star(1045, 1058, wavy);
    double[] column =
        Arrays.stream(data.wavelengthA().toDoubles())
            .map(at -> 1.1 * MockSpectra.continuum(at) * wavy.applyAsDouble(at))
            .toArray();
    column[100] = Double.NaN;
    SegmentSetup setup = new SegmentSetup("", "", null, null, NumericArray.float64(column));
    String stiff = "continuum_stiffness = 10\n";

    assertThat(worst(ratios(fit("", data, setup), data, wavy))).isLessThan(0.05);
    assertThat(worst(ratios(fit(stiff, data, setup), data, wavy))).isGreaterThan(0.1);
    assertThat(worst(ratios(fit(stiff + "continuum_prior = 'file'\n", data, setup), data, wavy)))
        .isLessThan(0.02);
    assertThat(
            assertThrows(
                H2arcException.class,
                () -> fit("continuum_prior = 'file'\n", data, SegmentSetup.UNKNOWN)))
        .hasMessageContaining("S1 has no continuum column");
  }
}
