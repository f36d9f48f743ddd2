package org.h2arc.store.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.MethodRevision;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.junit.jupiter.api.Test;

/** A sightline of release 1.0.0 against today's rerun: what it may lack, and what it may not. */
class FirstReleaseTest {
  private static final String LOWEST_B =
      "The posterior of %s piles on the grid's lowest b, so b is only bounded from above and log N depends on grid.b.min.";

  private static final String POOR_FIT =
      "No Cloudy model matches the level columns: the best misses by %s in chi-square over 5 levels. Do not quote n_H and I_UV; compute a grid for this cloud with h2arc cloudy-decks.";

  private static final Notice OLD_GRID =
      Notice.warning(Stage.POSTERIOR, "c", LOWEST_B.formatted("J = 0, 2 (independent b)"));
  private static final Notice OLD_FIT =
      Notice.warning(Stage.CLOUDY, "c", POOR_FIT.formatted("42.2"));
  private static final Result TOTAL = result(Model.SAME, "logN_H2");
  private static final Result AVERAGED = result(Model.AVERAGED, "logN_H2");

  private static final Sightline TODAY =
      sightline(
              List.of(TOTAL, AVERAGED, result(Model.SAME, "a_later_quantity")),
              List.of("frame", "a_later_key"),
              coded(
                  "grid-lowest-b",
                  Stage.POSTERIOR,
                  LOWEST_B.formatted("J = 0, 2 (independent, averaged b)")),
              coded(
                  "cloudy-poor-fit",
                  Stage.CLOUDY,
                  "Do not quote n_H. The best misses by 42.2 over 5 columns."),
              coded("a-later-cause", Stage.WIDTH, "Something else."))
          .withRevisions(List.of(new MethodRevision("totals", 2)));

  @Test
  void laterModelsQuantitiesKeysCausesAndWordsAreNoDifference() {
    assertThat(differences(old(OLD_GRID, OLD_FIT))).isEmpty();
  }

  @Test
  void whatItCouldHaveWrittenMustBeThere() {
    assertThat(differences(sightline(List.of(), List.of(), OLD_GRID, OLD_FIT)))
        .containsExactly("frame", "logN_H2");
  }

  @Test
  void aTableThatHasSomeLaterRowsMustHaveAll() {
    assertThat(
            differences(sightline(List.of(TOTAL, AVERAGED), List.of("frame"), OLD_GRID, OLD_FIT)))
        .containsExactly("a_later_quantity");
  }

  @Test
  void aDeletedWarningIsADifference() {
    assertThat(differences(old(OLD_GRID))).containsExactly("warning cloudy-poor-fit");
    assertThat(differences(old(OLD_FIT))).containsExactly("warning grid-lowest-b");
    assertThat(differences(old())).hasSize(2);
  }

  @Test
  void anAlteredOrInventedNoticeIsADifference() {
    List<Notice> altered =
        List.of(
            Notice.warning(Stage.CLOUDY, "c", POOR_FIT.formatted("2.2")),
            Notice.warning(Stage.CLOUDY, "c", OLD_FIT.text().replace("Do not quote", "Quote")),
            Notice.warning(Stage.CLOUDY, "other", OLD_FIT.text()),
            Notice.warning(Stage.CLAIMS, "c", OLD_FIT.text()),
            Notice.assumption(Stage.CLOUDY, "c", OLD_FIT.text()));

    assertThat(altered)
        .allSatisfy(notice -> assertThat(differences(old(OLD_GRID, notice))).isNotEmpty());
    assertThat(
            differences(
                old(
                    Notice.warning(
                        Stage.POSTERIOR, "c", LOWEST_B.formatted("J = 0 (independent b)")),
                    OLD_FIT)))
        .isNotEmpty();
    assertThat(
            differences(old(OLD_GRID, OLD_FIT, Notice.warning(Stage.WIDTH, "c", "All is well."))))
        .containsExactly("warning");
  }

  private static List<String> differences(Sightline stored) {
    return Comparison.of(stored, TODAY).stream()
        .filter(found -> found.kind() == Difference.Kind.REAL)
        .map(found -> found.change().subject())
        .toList();
  }

  private static Sightline old(Notice... notices) {
    return sightline(List.of(TOTAL), List.of("frame"), notices);
  }

  private static Sightline sightline(List<Result> results, List<String> keys, Notice... notices) {
    Summary summary =
        new Summary(
            "star",
            false,
            null,
            Frame.LSR,
            0,
            null,
            List.of(),
            results,
            List.of(),
            List.of(notices));
    Inputs inputs =
        new Inputs(
            new InputFile("recipe", "", "", Blob.of(new byte[0])),
            keys.stream().map(key -> new Inputs.Setting(key, "lsr")).toList(),
            List.of());
    return new Sightline(
        summary,
        inputs,
        new LineList(List.of(), List.of(), List.of(), List.of()),
        null,
        null,
        null,
        List.of());
  }

  private static Result result(Model model, String quantity) {
    return new Result("c", model, quantity, Status.MEASURED, Percentiles.exactly(15), false);
  }

  private static Notice coded(String code, Stage stage, String text) {
    return new Notice(Notice.Kind.WARNING, stage, "c", text, code, Severity.CAUTION, List.of());
  }
}
