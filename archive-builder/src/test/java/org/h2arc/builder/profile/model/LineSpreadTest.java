package org.h2arc.builder.profile.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.text.Numbers;
import org.junit.jupiter.api.Test;

class LineSpreadTest {
  private static final String CLOUD = "[grid]\nj_max = 1\n" + MockSpectra.component("A", 100);
  private static final String WITH_TABLE = "line_spread = \"lsf.txt\"\n" + CLOUD;
  private static final TrueCloud TRUTH = MockSpectra.cloud(100, 6, 15, 15.4, 14.8, 14.6);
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
        HALO_SHARE,
        bestFit(seenWithHalo(), MockSpectra.recipe("resolution = 21\n" + CLOUD)).haloShare(),
        0.06);
    assertEquals(
        0,
        bestFit(seenWithHalo(), MockSpectra.recipe("fit_line_spread = false\n" + CLOUD))
            .haloShare());
  }
}
