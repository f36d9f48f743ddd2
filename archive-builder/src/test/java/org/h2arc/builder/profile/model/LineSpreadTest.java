package org.h2arc.builder.profile.model;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.simulation.Absorber;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineSpreadTest {
  private static final String CLOUD = "[grid]\nj_max = 1\n" + MockSpectra.component("A", 100);
  private static final String WITH_TABLE = "line_spread = \"lsf.txt\"\n" + CLOUD;
  private static final Absorber TRUTH = MockSpectra.cloud(100, 6, 15, 15.4, 14.8, 14.6);
  private static final double HALO_SHARE = 0.3;

  /** The mean of a sharp view and a blurred one. */
  private static Observation seenWithHalo() {
    Segment star = MockSpectra.star("S1", 60, 1);
    double[] flux = new double[star.flux().length()];
    Vectors.add(flux, 1 - HALO_SHARE, MockSpectra.behind(star, TRUTH).flux().toDoubles());
    Vectors.add(
        flux,
        HALO_SHARE,
        MockSpectra.behind(with(star, 60, star.flux()), TRUTH).flux().toDoubles());
    return MockSpectra.observation(with(star, 20, NumericArray.float64(flux)));
  }

  private static Segment with(Segment segment, double resolutionKms, NumericArray flux) {
    return new Segment(
        segment.name(), "", "", resolutionKms, segment.wavelengthA(), flux, segment.error());
  }

  private static double gaussian(double offsetKms, double fwhmKms) {
    double sigmas = offsetKms * Normal.FWHM_PER_SIGMA / fwhmKms;
    return FastMath.exp(-sigmas * sigmas / 2) / fwhmKms;
  }

  private static Parameters bestFit(Observation observation, Recipe recipe) {
    return JointFit.of(MockSpectra.problem(observation, recipe)).parameters();
  }

  @Test
  void aTableGivesTheShape() {
    String table =
        IntStream.rangeClosed(-45, 45)
            .mapToObj(
                k ->
                    2 * k
                        + ","
                        + Numbers.shortest(
                            (1 - HALO_SHARE) * gaussian(2 * k, 20)
                                + HALO_SHARE * gaussian(2 * k, 60)))
            .collect(Collectors.joining("\n", "velocity,weight\n", "\n"));
    Parameters best = bestFit(seenWithHalo(), MockSpectra.recipe(WITH_TABLE, table));

    assertEquals(15.4, best.logN(1), 0.08);
    assertEquals(6, best.bKms(1), 0.3);
  }

  @Test
  void aHaloIsFittedOnlyWhereThereIsOne() {
    Observation sharp =
        MockSpectra.observation(MockSpectra.behind(MockSpectra.star("S1", 60, 1), TRUTH));

    assertEquals(HALO_SHARE, bestFit(seenWithHalo(), MockSpectra.recipe(CLOUD)).haloShare(), 0.06);
    assertEquals(0, bestFit(sharp, MockSpectra.recipe(CLOUD)).haloShare());
    assertEquals(
        0,
        bestFit(seenWithHalo(), MockSpectra.recipe("fit_line_spread = false\n" + CLOUD))
            .haloShare());
  }

  @Test
  void aLopsidedTableMovesTheLightItsOwnWay() {
    LineSpreadTable table = read("-10 0;0 1;30 0");
    Cells cells = new Cells(0, 1, 201);
    double[] spike = new double[cells.count()];
    spike[100] = 1;
    Samples pixels =
        new Samples(new double[] {85, 115}, new double[] {1, 1}, new double[2], new double[2]);

    assertEquals(20, table.fwhmKms(), 1e-12);
    assertArrayEquals(
        new double[] {0, 0.025}, new Blur(cells, pixels, table.shape(), 20).apply(spike), 1e-4);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({
    "-10 0 0;0 1 1;10 0 0, two columns",
    "10 0;0 1;-10 0, must increase",
    "-10 -1;0 1;10 0, zero or more",
    "0 1;10 0.4;20 0, both halves",
    "0 0;10 1;20 0, from the line's centre",
    "-0.1 0;0 1;0.1 0, in km/s"
  })
  void refusesABadTable(String rows, String cause) {
    String message =
        String.valueOf(assertThrows(H2arcException.class, () -> read(rows)).getMessage());
    assertTrue(message.contains("lsf.txt") && message.contains(cause), message);
  }

  private static LineSpreadTable read(String rows) {
    return LineSpreadTable.read(
        requireNonNull(
            MockSpectra.recipe(WITH_TABLE, rows.replace(';', '\n')).spectra().lineSpread()));
  }
}
