package org.h2arc.builder.profile.species;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.fit.Linearisation;
import org.h2arc.builder.profile.fit.Priors;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Weighting;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.junit.jupiter.api.Test;

/** Fe II 1142, 1143 and 1145 at log N = 14.8: one line is thin, and the others are not. */
class ApparentDepthsTest {
  private static final double LOG_N = 14.8;

  private static final Mask WEAKEST =
      new Mask("star", new Interval(1143.1, 1143.55), Mask.Kind.UNEXPLAINED, "");

  private static final Problem PROBLEM =
      MockSpectra.problem(
          MockSpectra.observation(
              MockSpectra.behind(
                  MockSpectra.star("star", Axis.spanning(1139, 1150, 0.02), 100, 1),
                  new TrueCloud(250, List.of(), List.of(new TrueCloud.Ion("Fe II", LOG_N, 8))))),
          MockSpectra.recipe(MockSpectra.component("cloud", 250) + "species = ['Fe II']\n"));

  private static ApparentDepths under(double logN, Mask... masks) {
    int iron = PROBLEM.absorbersWhere(it -> it.isOf(0, "Fe II")).findFirst().orElseThrow();
    Parameters parameters = Parameters.initial(PROBLEM).with(iron, Absorber.Quantity.LOG_N, logN);
    SpectrumModel model =
        SpectrumModel.of(
            parameters,
            PROBLEM.perWindow(w -> Weighting.of(PROBLEM.windows().get(w), List.of(masks), 1)));
    return new ApparentDepths(new JointFit(new Linearisation(model), new Priors(parameters)), iron);
  }

  @Test
  void withoutItsThinLineAMetalHasOnlyALimitBelowItsColumn() {
    assertThat(under(LOG_N).thinLines()).isEqualTo(1);
    assertThat(under(LOG_N, WEAKEST).thinLines()).isZero();
    assertThat(under(LOG_N, WEAKEST).lowerLimit().orElseThrow().logN()).isBetween(14.0, LOG_N);
  }

  @Test
  void aMaskedThinLineThatNeedsMoreThanTheFitIsFound() {
    assertThat(under(14.3, WEAKEST).maskedLineWithin(new Interval(14.3, 16)))
        .map(limit -> limit.line().name())
        .contains("Fe II 1142.37");
    assertThat(under(LOG_N, WEAKEST).maskedLineWithin(new Interval(LOG_N, 16))).isEmpty();
    assertThat(under(14.3).maskedLineWithin(new Interval(14.3, 16))).isEmpty();
  }
}
