package org.h2arc.builder.profile.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Mask;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fe II has one line that shows on this spectrum, and several that are far too weak. */
class KnownMasksTest {
  private static final double LINE_A = 1056.14;

  private static final Problem PROBLEM =
      MockSpectra.problem(
          MockSpectra.observation(
              MockSpectra.behind(
                  MockSpectra.star("star", Axis.spanning(1038, 1058, 0.02), 30, 1),
                  new TrueCloud(250, List.of(), List.of(new TrueCloud.Ion("Fe II", 15, 8))))),
          MockSpectra.recipe(MockSpectra.component("cloud", 250) + "species = ['Fe II']\n"));

  @ParameterizedTest
  @CsvSource({"13, true", "15, false", "16.5, false"})
  void aMetalLineIsMaskedForABlendButNotForRefutingItsColumn(double logN, boolean isMasked) {
    int iron = PROBLEM.absorbersWhere(it -> it.isOf(0, "Fe II")).findFirst().orElseThrow();
    Parameters parameters = Parameters.initial(PROBLEM).with(iron, Absorber.Quantity.LOG_N, logN);
    Reweighting reweighting = new Reweighting(parameters);

    SpectrumModel settled =
        reweighting.settle(
            SpectrumModel.of(parameters, reweighting.initial()), Outliers.Broad.MASKED);

    assertThat(
            IntStream.range(0, PROBLEM.windows().size())
                .mapToObj(w -> settled.part(w).weighting().masks())
                .flatMap(List::stream)
                .filter(mask -> mask.kind() == Mask.Kind.UNEXPLAINED)
                .anyMatch(mask -> mask.wavelengthA().contains(LINE_A)))
        .isEqualTo(isMasked);
  }
}
