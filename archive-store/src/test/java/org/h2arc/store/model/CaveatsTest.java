package org.h2arc.store.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CaveatsTest {
  private static final List<String> OF_A_MODEL =
      List.of("logN_J0", "logN_J1", "logN_J2", "b_J2", "logN_H2", "T01", "T02");

  @Test
  void whatIsDerivedFromLevelInheritsItsCaveat() {
    assertThat(reachedBy(caution(Stage.WIDTH, "A", "logN_J2", Model.INCREASING)))
        .containsExactlyInAnyOrder(
            "A increasing logN_J2",
            "A increasing b_J2",
            "A increasing logN_H2",
            "A increasing T02",
            "A combined n_H",
            "A combined f_H2",
            "A+B increasing logN_H2");
  }

  @Test
  void theFractionInheritsOnlyFromTheTotalThatItTakes() {
    Notice doubt = caution(Stage.EXCITATION, "A", "logN_H2", Model.SAME);
    Notice basis =
        new Notice(
            Notice.Kind.ASSUMPTION,
            Stage.HYDROGEN,
            "A",
            "It takes same b.",
            "basis",
            Severity.NOTE,
            doubt.concerns());

    assertThat(reachedBy(doubt)).containsExactlyInAnyOrder("A same logN_H2", "A+B same logN_H2");
    assertThat(reachedBy(doubt, basis)).contains("A combined f_H2");
  }

  @Test
  void faultOfTheSpectraSparesTablesAndEmission() {
    assertThat(reachedBy(Notice.warning(Stage.SPECTRUM, "", "Noisy.")))
        .contains("A same logN_J0", "A fitted velocity", "A combined f_H2", "A+B same logN_H2")
        .doesNotContain("A combined logN_HI")
        .noneMatch(result -> result.startsWith("B "));
  }

  @Test
  void warningOfFormatOneReachesItsOwnComponentAndStage() {
    Notice old = Notice.warning(Stage.CLOUDY, "B", "No model fits. Do not quote n_H and I_UV.");

    assertThat(reachedBy(old)).containsExactly("B combined n_H");
    assertThat(new Caveat(old))
        .returns(Severity.WITHHOLD, Caveat::severity)
        .returns("uncoded", Caveat::code)
        .returns("No model fits.", Caveat::brief);
  }

  @Test
  void notesAndAdviceMarkNothing() {
    Notice advice =
        new Notice(
            Notice.Kind.WARNING, Stage.INPUT, "", "Idle.", "idle", Severity.ADVICE, List.of());

    assertThat(reachedBy(advice, Notice.assumption(Stage.INPUT, "", "Given."))).isEmpty();
  }

  private static Notice caution(Stage stage, String component, String quantity, Model model) {
    return new Notice(
        Notice.Kind.WARNING,
        stage,
        component,
        "In doubt.",
        "doubt",
        Severity.CAUTION,
        List.of(new Notice.Concern(quantity, model)));
  }

  private static List<String> reachedBy(Notice... notices) {
    List<Result> results = new ArrayList<>(List.of(result("A", Model.FITTED, "velocity")));
    for (Model model : List.of(Model.SAME, Model.INCREASING)) {
      results.add(result("A+B", model, "logN_H2"));
      OF_A_MODEL.forEach(name -> results.addAll(ofBoth(model, name)));
    }
    Stream.of("logN_HI", "f_H2", "n_H")
        .forEach(name -> results.addAll(ofBoth(Model.COMBINED, name)));
    List<Cloud> clouds =
        List.of(
            new Cloud("A", Cloud.Entry.SPECTRA, 0.0, null),
            new Cloud("B", Cloud.Entry.WIDTHS, 50.0, null));
    Caveats caveats =
        Caveats.of(
            new Summary(
                "star",
                true,
                null,
                Frame.LSR,
                0,
                null,
                clouds,
                results,
                List.of(),
                List.of(notices),
                null));
    return results.stream()
        .filter(result -> !caveats.beside(result).isEmpty())
        .map(result -> result.component() + " " + result.model().label() + " " + result.quantity())
        .toList();
  }

  private static List<Result> ofBoth(Model model, String quantity) {
    return List.of(result("A", model, quantity), result("B", model, quantity));
  }

  private static Result result(String component, Model model, String quantity) {
    return new Result(component, model, quantity, Status.MEASURED, Percentiles.exactly(1), false);
  }
}
