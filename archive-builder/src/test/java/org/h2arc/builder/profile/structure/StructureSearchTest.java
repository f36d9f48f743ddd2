package org.h2arc.builder.profile.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.posterior.ColumnCorrelation;
import org.h2arc.builder.posterior.Posteriors;
import org.h2arc.builder.profile.FittedCloud;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.profile.ProfileAnalysis;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.fit.Substitution;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.LineShape;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.CloudStructure;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Segment;
import org.junit.jupiter.api.Test;

class StructureSearchTest {
  private static final String CLOUD =
      "[grid]\nj_max = 1\nlog_n = { min = 12, max = 19, step = 0.02 }\n"
          + MockSpectra.component("A", 100);

  /** Saturated lines inside 3 % of broader gas, which one part takes for damping wings. */
  private static final Segment SKIRT =
      MockSpectra.behind(
          MockSpectra.star("S1", 60, 5),
          MockSpectra.cloud(100, 3.5, 15.9, 16),
          MockSpectra.cloud(100, 14, 14.1, 14.6));

  private static final double SKIRT_LOG_N1 = 16.017;

  private static FittedCloud fit(String toml) {
    return ProfileAnalysis.fit(
            MockSpectra.observation(SKIRT), MockSpectra.recipe(toml), LineCatalogue.standard())
        .clouds()
        .get(0);
  }

  private static Distribution orthoColumn(FittedCloud cloud) {
    return new Posteriors(List.of("A"), ColumnCorrelation.NONE)
        .infer("A", cloud.likelihoods(), cloud.draws())
        .get(Model.doppler().indexOf(Model.SAME))
        .levels()
        .get(1)
        .posterior()
        .logN();
  }

  @Test
  void findsTheBroadPartThatOnePartMistakesForDampingWings() {
    assertThat(orthoColumn(fit(CLOUD + "structure = \"single\"\n")).cumulative(SKIRT_LOG_N1))
        .isNotCloseTo(0.5, within(0.499));
    FittedCloud cloud = fit(CLOUD);
    assertThat(orthoColumn(cloud).cumulative(SKIRT_LOG_N1)).isBetween(0.01, 0.99);
    assertThat(cloud.structures().stream().mapToDouble(CloudStructure::probability).sum())
        .isCloseTo(1, within(1e-9));
    assertThat(cloud.structures())
        .allMatch(structure -> structure.parts().size() > 1 || structure.probability() < 0.05);
    assertThat(cloud.velocityKms()).isCloseTo(100, within(2.0));
  }

  @Test
  void listedPartsKeepWhatIsHeldAndTied() {
    FittedCloud cloud =
        fit(
            CLOUD
                + """
                [[component.part]]
                velocity = 100
                b = "held 3.5"
                [[component.part]]
                velocity = "tied 1"
                b = "tied 1 * 4"
                log_n = ["held 14.1", 14]
                """);
    assertThat(cloud.structures()).hasSize(1);
    List<CloudStructure.SubComponent> parts = cloud.structures().get(0).parts();
    assertThat(parts.get(1).velocityKms()).isCloseTo(parts.get(0).velocityKms(), within(1e-9));
    assertThat(parts.get(0).levels().get(1).bKms()).isCloseTo(3.5, within(1e-9));
    assertThat(parts.get(1).levels().get(1).bKms()).isCloseTo(14, within(1e-9));
    assertThat(parts.get(1).levels().get(0).logN()).isCloseTo(14.1, within(1e-9));
    Distribution logN = orthoColumn(cloud);
    assertThat(logN.cumulative(SKIRT_LOG_N1)).isBetween(0.002, 0.998);
    assertThat(logN.quantile(0.84) - logN.quantile(0.16)).isLessThan(0.3);
  }

  /** On the fit's own pixels, with the continuum and the instrument marginalised. */
  @Test
  void theCompressedChiSquareIsThatOfTheExactSubstitution() {
    JointFit fit = JointFit.of(MockSpectra.problem(CLOUD, SKIRT));
    SampledSpecies subject = SampledSpecies.of(fit, 0);
    CloudData data = new CloudLines(fit, subject);
    StructureSpace blind = CloudPriors.space(fit.problem(), subject, data);
    RandomGenerator random = new MersenneTwister(1);
    StructureSpace space =
        blind.seeing(
            data,
            Stream.generate(() -> blind.draw(Model.INDEPENDENT, random).placed())
                .limit(80)
                .toList());
    Layout layout = fit.problem().layout();
    IntPredicate isOwn =
        k -> IntStream.of(0, 1).anyMatch(a -> k == layout.logN(a) || k == layout.lnB(a));
    Substitution exact =
        new Substitution(fit.linearisation(), fit.priors(), absorber -> absorber < 2, isOwn);
    double atBest = exact.chiSquare(trials(fit, data.best(), subject));
    int compared = 0;
    while (compared < 10) {
      Particle particle = space.draw(Model.INDEPENDENT, random);
      if (particle.structure().size() == 1) {
        double expected = exact.chiSquare(trials(fit, particle.placed(), subject)) - atBest;
        assertThat(particle.chiSquare()).isCloseTo(expected, within(1 + 0.04 * Math.abs(expected)));
        compared++;
      }
    }
  }

  private static List<Substitution.Trial> trials(
      JointFit fit, Structure structure, SampledSpecies subject) {
    return IntStream.of(0, 1)
        .mapToObj(
            j ->
                new Substitution.Trial(
                    fit.problem()
                        .linesOf(j)
                        .profiles(
                            structure.main().logN()[j],
                            new LineShape(structure.bKms(j)[0], fit.problem().cellKms(), false)),
                    subject.centreKms() + structure.main().velocityKms()))
        .toList();
  }
}
