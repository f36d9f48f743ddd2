package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;

/** How to read the cells of a table of results, with only the notes that they call for. */
final class ResultNotes {
  private ResultNotes() {}

  static List<Text> of(List<Result> shown) {
    List<Text> notes = new ArrayList<>();
    if (any(shown, r -> r.status() == Status.MEASURED && r.value().p84() > r.value().p16())) {
      notes.add(Text.of("Values are medians, with errors that span the central 68 %."));
    }
    if (any(shown, r -> r.status() == Status.UPPER_LIMIT)) {
      notes.add(Text.of("Upper limits are 95th percentiles."));
    }
    Predicate<Result> isSpeciesLimit =
        r -> r.status() == Status.LOWER_LIMIT && Quantities.species(r.quantity()).isPresent();
    if (any(
        shown,
        isSpeciesLimit
            .negate()
            .and(r -> r.status() == Status.LOWER_LIMIT || Double.isInfinite(r.value().median())))) {
      notes.add(Text.of("Lower limits are 16th percentiles."));
    }
    if (any(shown, isSpeciesLimit)) {
      notes.add(
          Text.of("Lower limits on species other than H_{2} hold with at least 95 % probability."));
    }
    if (any(
        shown, r -> r.status() == Status.RANGE && r.quantity().equals(Quantities.TOTAL_COLUMN))) {
      notes.add(
          Text.of("A range of *N*(H_{2}) runs from the detected levels to the limit on all."));
    }
    if (any(shown, r -> r.quantity().equals(Quantities.LOG_BAYES_FACTOR))) {
      notes.add(Text.of("*B* is the Bayes factor against independent *b*."));
    }
    return notes;
  }

  static boolean hasDagger(Result result) {
    return result.multimodal() && result.status() != Status.NOT_MEASURED;
  }

  private static boolean any(List<Result> shown, Predicate<Result> test) {
    return shown.stream().anyMatch(test);
  }
}
