package org.h2arc.builder.profile.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.h2arc.store.model.Model;
import org.junit.jupiter.api.Test;

class SamplerRunsTest {
  private static final int DRAWS = 100;

  /** The main part's log N is uniform over 0.1 dex about a centre. */
  private static SamplerRun run(int parts, double centre, double probabilityOfSame) {
    List<Particle> population = new ArrayList<>();
    for (Model model : List.of(Model.INDEPENDENT, Model.SAME)) {
      for (int draw = 0; draw < DRAWS; draw++) {
        List<Structure.Part> both =
            List.of(
                SmallCloud.part(0, 3, centre + 0.1 * ((double) draw / DRAWS - 0.5)),
                SmallCloud.part(5, 3, 10));
        Structure structure = new Structure(model, both.subList(0, parts));
        population.add(new Particle(structure, 0, null, null, null, 0, 0, 0, 0, 0));
      }
    }
    return new SamplerRun(
        population,
        Map.of(
            Model.SAME,
            Math.log(probabilityOfSame),
            Model.INDEPENDENT,
            Math.log(1 - probabilityOfSame)),
        true);
  }

  private static SamplerRuns of(SamplerRun... runs) {
    Iterator<SamplerRun> next = List.of(runs).iterator();
    return new SamplerRuns(next::next, 1);
  }

  @Test
  void aCloudThatOnePartFitsIsSampledOnce() {
    SamplerRun only = run(1, 16, 0.2);

    SamplerRuns runs = of(only);

    assertThat(runs.pooled().population()).isEqualTo(only.population());
    assertThat(runs.pooled().probability(Model.SAME)).isCloseTo(0.2, within(1e-12));
    assertThat(runs.differIn(Model.SAME, 0, 0.01)).isFalse();
  }

  @Test
  void aCloudWhoseBestFitHasTwoPartsIsSampledAgainWhateverTheFirstRunSays() {
    assertThat(new SamplerRuns(() -> run(1, 16, 0.2), 2).count()).isEqualTo(4);
  }

  @Test
  void runsThatFindDifferentModesWidenTheIntervalAndAreReported() {
    SamplerRuns runs = of(run(2, 17, 0.9), run(2, 17, 0.001), run(2, 17.6, 0.3), run(2, 17, 0.3));

    assertThat(runs.pooled().membersOf(Model.SAME)).hasSize(DRAWS);
    assertThat(runs.pooled().quantile(Model.SAME, 0, 0.16)).isCloseTo(17, within(0.05));
    assertThat(runs.pooled().quantile(Model.SAME, 0, 0.84)).isCloseTo(17.6, within(0.05));
    assertThat(runs.pooled().probability(Model.SAME)).isCloseTo(1.501 / 4, within(1e-12));
    assertThat(runs.differIn(Model.SAME, 0, 0.01)).isTrue();
    assertThat(runs.differInOdds(Model.SAME, Model.INDEPENDENT)).isTrue();
  }

  @Test
  void runsThatAgreeAreNotReported() {
    SamplerRuns runs = of(run(2, 17, 0.5), run(2, 17.02, 0.4), run(2, 16.98, 0.3), run(2, 17, 0.6));

    assertThat(runs.count()).isEqualTo(4);
    assertThat(runs.differIn(Model.SAME, 0, 0.01)).isFalse();
    assertThat(runs.differInOdds(Model.SAME, Model.INDEPENDENT)).isFalse();
  }
}
