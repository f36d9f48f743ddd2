package org.h2arc.builder.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.junit.jupiter.api.Test;

/** A result claims no more than the data say. */
class HonestResultsTest {
  private static final String COARSE = "grid.log_n.step = 0.05\ngrid.b.step = 0.25\n";

  @Test
  void totalThatLimitsCouldHoldIsRangeAndTheFractionFollows() {
    Built built =
        Built.component(
            "columns = ['<17.9', '<16.5', '<16', '14.2 +-0.1']\nhydrogen.log_n_hi = '21.40 +-0.08'");
    Result total = built.result(Model.PUBLISHED, "logN_H2");
    Result fraction = built.result(Model.COMBINED, "f_H2");

    assertThat(List.of(total.status(), fraction.status())).containsOnly(Status.RANGE);
    assertThat(total.value().p16()).isCloseTo(14.2, within(1e-9));
    assertThat(total.value().p84()).isCloseTo(17.91, within(0.01));
    assertThat(fraction.value().p16())
        .isCloseTo(2 * Math.pow(10, 14.2 - 21.48), withinPercentage(1));
    assertThat(fraction.value().p84())
        .isCloseTo(2 * Math.pow(10, 17.91 - 21.32), withinPercentage(3));
    assertThat(built.codes()).contains("total-is-range");
  }

  @Test
  void withoutTheLowestLevelsThereIsNoUpperLimitAndLimitsDoNotRaiseTheLowerOne() {
    Built unseen = Built.component("columns = ['...', '...', '...', '...', '<15.74']");
    Built partial = Built.component("columns = ['...', '<18', '14 +-0.1']");

    assertThat(unseen.result(Model.PUBLISHED, "logN_H2").status()).isEqualTo(Status.NOT_MEASURED);
    assertThat(unseen.codes()).contains("total-unbounded");
    assertThat(partial.result(Model.PUBLISHED, "logN_H2").value().p16())
        .isCloseTo(13.9, within(0.01));
  }

  @Test
  void linesTooNoisyToExcludeAnyColumnGiveNoLimit() {
    Built built = widths("", "L7-0 R(0),0,5000\nL7-0 R(1),0,5000");

    assertThat(built.sightline().summary().results())
        .filteredOn(row -> row.quantity().matches("logN_(J.|H2)"))
        .hasSize(12)
        .allMatch(row -> row.status() == Status.NOT_MEASURED);
    assertThat(built.codes()).contains("no-limit");
  }

  @Test
  void limitThatTheLowestDopplerParameterSetsSaysSo() {
    String table = "L7-0 R(0),0,8\nL7-0 R(1),0,8";
    Built free = widths("", table);
    Built bounded = widths("grid.b.min = 2\n", table);
    Result limit = free.result(Model.INCREASING, "logN_H2");

    assertThat(limit.value().p95() - bounded.result(Model.INCREASING, "logN_H2").value().p95())
        .isGreaterThan(0.2);
    assertThat(caveats(free, limit)).isEqualTo("limit-from-lowest-b");
    assertThat(bounded.codes()).isEmpty();
  }

  @Test
  void pileAtTheLowestDopplerParameterMarksTheColumnOnlyWhereItFollowsB() {
    String grid = "grid.log_n.max = 21\n";
    Built damped =
        widths(grid, "L1-0 R(0),690,20\nL4-0 R(0),1240,30\nL1-0 R(1),14,1\nL4-0 R(1),17,1");

    assertThat(caveats(damped, damped.result(Model.INCREASING, "b_J0"))).contains("grid-lowest-b");
    assertThat(caveats(damped, damped.result(Model.INCREASING, "logN_J0")))
        .doesNotContain("grid-lowest-b");
    Built saturated = widths("grid.b.min = 2\n", "L1-0 R(0),26,2\nL4-0 R(0),31,2\nL7-0 R(0),31,2");
    assertThat(caveats(saturated, saturated.result(Model.SAME, "logN_J0")))
        .contains("grid-lowest-b");
  }

  @Test
  void theHeadlineModelFeedsTheFractionAndIsQuestionedWhereTheDataDisfavourIt() {
    // J = 0 is nearly unsaturated, and J = 1 has the flat curve of growth of a low b.
    String table =
        "L0-0 R(0),12,2\nL1-0 R(0),35,2\nL4-0 R(0),75,2\n"
            + "L0-0 R(1),24,2\nL1-0 R(1),33,2\nL4-0 R(1),41,2";
    Built paper = widths("", table);
    Built averaged = widths("model = 'averaged'\n", table);

    assertThat(caveats(paper, paper.result(Model.COMBINED, "f_H2"))).contains("model-disfavoured");
    assertThat(caveats(paper, paper.result(Model.AVERAGED, "logN_H2")))
        .doesNotContain("model-disfavoured");
    assertThat(averaged.codes()).doesNotContain("model-disfavoured");
    assertThat(averaged.component().hydrogen())
        .matches(hydrogen -> hydrogen != null && hydrogen.h2Model() == Model.AVERAGED);
    assertThatThrownBy(() -> widths("model = 'fitted'\n", table)).hasMessageContaining("line 2");
  }

  @Test
  void atomicColumnWithErrorsGivesTheFractionMedianAndInterval() {
    Built built =
        Built.component("columns = ['16 +-0.06', '<12']\nhydrogen.log_n_hi = '21 +-0.08'");
    Result fraction = built.result(Model.COMBINED, "f_H2");
    Percentiles value = fraction.value();

    assertThat(fraction.status()).isEqualTo(Status.MEASURED);
    assertThat(value.median()).isCloseTo(2e-5, withinPercentage(0.5));
    assertThat(Math.log10(value.p84() / value.p16()) / 2).isCloseTo(0.1, within(0.002));
  }

  @Test
  void keysThatCanHaveNoEffectAreNamedUnlessAtTheirDefaults() {
    String cloud = "[[component]]\nname = 'c'\ncolumns = ['15 +-0.1', '15 +-0.1']";
    Built idle =
        Built.recipe("name = 's'\nresolution = 30\ngrid.log_n.max = 16\n" + cloud, Map.of());

    assertThat(idle.sightline().summary().warnings())
        .allMatch(notice -> "idle-key".equals(notice.code()))
        .map(Notice::text)
        .map(text -> text.split(" ", -1)[0])
        .containsExactly("resolution", "grid.log_n");
    assertThat(Built.recipe("name = 's'\nmethod = 'widths'\n" + cloud, Map.of()).codes()).isEmpty();
  }

  @Test
  void claimCarriesTheCaveatsOfItsValue() {
    Built built =
        Built.component(
            "columns = ['15', '15 +-0.1']\n[[claim]]\nid = 'c'\nquantity = 'T01'\npublished = '78 +-9'\n");

    assertThat(built.claim("c").caveats()).isEqualTo("published-without-errors");
  }

  private static Built widths(String keys, String rows) {
    return Built.recipe(
        "name = 's'\n"
            + keys
            + COARSE
            + "[[component]]\nname = 'c'\nwidths = 'w.csv'\nhydrogen.log_n_hi = [19, 20]",
        Map.of("w.csv", "line,ew_mA,ew_err_mA\n" + rows));
  }

  private static String caveats(Built built, Result result) {
    return Caveats.codes(Caveats.of(built.sightline().summary()).beside(result));
  }
}
