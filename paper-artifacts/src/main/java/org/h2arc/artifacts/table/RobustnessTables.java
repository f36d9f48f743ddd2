package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.h2arc.artifacts.table.Table.Cell;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Robustness;
import org.h2arc.store.model.Shift;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Variation;

/** A sightline's robustness for people: what each choice moves most, and each result's spread. */
public final class RobustnessTables {
  private static final Text FROM_ONE_PART = Text.of("^{‡}");

  private final Robustness robustness;
  private final Marks marks;

  public RobustnessTables(Robustness robustness) {
    this.robustness = robustness;
    this.marks =
        new Marks(
            robustness.shifts().stream()
                .flatMap(shift -> robustness.caveats(shift).stream())
                .distinct()
                .toList());
  }

  /** A row per variation, with the result that it moves by most standard errors. */
  public Table shifts() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Shift shift : robustness.largestShifts()) {
      rows.add(
          List.of(
              Cell.of(name(shift.variation())),
              Cell.of(name(shift.before())),
              cell(shift.before(), shift),
              cell(shift.after(), shift),
              Cell.of(
                  Double.isNaN(shift.sigmas())
                      ? ResultFormat.NO_VALUE
                      : signed(shift.sigmas(), 1))));
    }
    List<Text> notes = new ArrayList<>();
    notes.add(
        Text.of(
            "Each row gives the result that the choice moves most, in units of the larger of its two errors."));
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (Variation each : robustness.skipped()) {
      byReason
          .computeIfAbsent(Objects.requireNonNull(each.skipped()), reason -> new ArrayList<>())
          .add(each.description());
    }
    byReason.forEach(
        (reason, choices) ->
            notes.add(Text.of("Not run, since %s: %s.", reason, String.join("; ", choices))));
    return table(
        "Largest shifts of", List.of("Choice", "Result", "From", "To", "Shift [σ]"), rows, notes);
  }

  /** A row per result, with its statistical error and the range of its shifts. */
  public Table spreads() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Robustness.Spread spread : robustness.spreads()) {
      int decimals = ResultFormat.decimals(spread.range().length());
      rows.add(
          List.of(
              Cell.of(name(spread.result())),
              cell(spread.result(), spread.largest()),
              Cell.of(
                  Text.of(
                      "%s to %s",
                      signed(spread.range().min(), decimals),
                      signed(spread.range().max(), decimals))),
              Cell.of(name(spread.largest().variation()))));
    }
    List<Text> notes = new ArrayList<>();
    notes.add(
        Text.of(
            "Errors are statistical. The spread runs from the lowest shift to the highest, in the result's own unit."));
    notes.addAll(flips());
    return table("Spread of", List.of("Result", "Value", "Spread", "Moved most by"), rows, notes);
  }

  /** A sentence for each variation that changes a status or a verdict, or one that none does. */
  private List<Text> flips() {
    List<Shift> flips = robustness.flips();
    List<Text> sentences = new ArrayList<>();
    for (Variation variation : robustness.variations()) {
      List<Text> changes =
          Stream.concat(
                  flips.stream()
                      .filter(shift -> shift.variation().id().equals(variation.id()))
                      .map(
                          shift ->
                              Text.of(
                                  "%s goes from %s to %s",
                                  name(shift.before()),
                                  words(shift.before()),
                                  words(shift.after()))),
                  variation.verdicts().stream()
                      .map(
                          claim ->
                              Text.of(
                                  "the claim %s is now \"%s\"",
                                  claim.claim(), claim.verdict().label())))
              .toList();
      if (!changes.isEmpty()) {
        sentences.add(Text.of("%s: %s.", name(variation), Text.join("; ", changes)));
      }
    }
    return sentences.isEmpty() ? List.of(Text.of("No detection or claim flips.")) : sentences;
  }

  private Table table(String title, List<String> header, List<List<Cell>> rows, List<Text> notes) {
    if (robustness.variations().stream().anyMatch(variation -> variation.baseline() != null)) {
      notes.add(
          Text.of(
              "%s Both sides are fits of one part per cloud, whose errors leave out its structure.",
              FROM_ONE_PART));
    }
    notes.addAll(marks.notes());
    return new Table(
        Table.titled(Text.of(title), robustness.summary(), "the results"),
        header.stream().map(Text::of).toList(),
        rows,
        notes);
  }

  private Cell cell(Result result, Shift shift) {
    Result plain =
        new Result(
            result.component(),
            result.model(),
            result.quantity(),
            result.status(),
            result.value(),
            false);
    return marks.cell(plain, robustness.caveats(shift));
  }

  private Text name(Result result) {
    Text symbol = ResultFormat.symbol(result.quantity());
    return Headlines.of(robustness.summary()).size() > 1
        ? Text.of("%s of %s", symbol, result.component())
        : symbol;
  }

  private static Text name(Variation variation) {
    return Text.literal(variation.description())
        .plus(variation.baseline() == null ? Text.EMPTY : FROM_ONE_PART);
  }

  private static String words(Result result) {
    return result.status() == Status.NOT_MEASURED
        ? "nothing to quote"
        : result.status().label().replace('-', ' ');
  }

  private static Text signed(double value, int decimals) {
    boolean showsAboveZero = Math.rint(value * StrictMath.pow(10, decimals)) > 0;
    return Text.of("%s%s", showsAboveZero ? "+" : "", ResultFormat.fixed(value, decimals));
  }
}
