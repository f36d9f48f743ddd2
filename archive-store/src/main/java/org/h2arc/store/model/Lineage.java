package org.h2arc.store.model;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which of a sightline's results each is derived from. A new derived quantity needs a case in
 * {@link #isSource}, and a row in docs/caveats.md.
 */
final class Lineage {
  private final Summary summary;

  Lineage(Summary summary) {
    this.summary = summary;
  }

  /** These results, and all that they are derived from. */
  Set<Result> of(Collection<Result> results) {
    Set<Result> found = new LinkedHashSet<>(results);
    Deque<Result> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      sources(open.pop()).filter(found::add).forEach(open::push);
    }
    return found;
  }

  private Stream<Result> sources(Result derived) {
    if (summary.cloud(derived.component()).isEmpty()) {
      return summary.clouds().stream()
          .map(Cloud::name)
          .filter(part -> ("+" + derived.component() + "+").contains("+" + part + "+"))
          .flatMap(part -> summary.result(part, derived.model(), derived.quantity()).stream());
    }
    return summary.results().stream()
        .filter(result -> result.component().equals(derived.component()))
        .filter(isSource(derived));
  }

  private Predicate<Result> isSource(Result derived) {
    String quantity = derived.quantity();
    Predicate<Result> ofModel = result -> result.model() == derived.model();
    if (quantity.startsWith("b_J")) {
      return ofModel.and(is("logN_J" + quantity.substring("b_J".length())));
    } else if (quantity.startsWith("T0")) {
      return ofModel.and(is("logN_J0").or(is("logN_J" + quantity.substring("T0".length()))));
    }
    if (Quantities.isAbundance(quantity)) {
      Predicate<Result> column =
          result ->
              result.model() == Model.FITTED
                  && Quantities.species(result.quantity()).equals(Quantities.species(quantity));
      return column.or(
          Quantities.isMetallicity(quantity)
              ? is(Quantities.HYDROGEN_COLUMN)
              : totalTaken(derived.component()));
    }
    Predicate<Result> levels = ofModel.and(Lineage::isLevel);
    Predicate<Result> atomic = is(Quantities.ATOMIC_COLUMN);
    return switch (quantity) {
      case Quantities.TOTAL_COLUMN, Quantities.LOG_BAYES_FACTOR -> levels;
      case Quantities.HIGH_TEMPERATURE -> levels.and(Lineage::isMeasuredHighLevel);
      case Quantities.ATOMIC_COLUMN ->
          result ->
              result.model() == Model.FITTED
                  && (atomic.test(result) || (derived.model() != Model.FITTED && standsIn(result)));
      case Quantities.HYDROGEN_COLUMN, Quantities.MOLECULAR_FRACTION ->
          atomic.or(totalTaken(derived.component()));
      case Quantities.DENSITY, Quantities.RADIATION_FIELD ->
          atomic.or(levelsCompared(derived.component()));
      default -> result -> false;
    };
  }

  /** Whether the hydrogen stage's note says that it took N(HI) from this fitted column. */
  private boolean standsIn(Result fitted) {
    return summary.notices().stream()
        .filter(
            note -> note.stage() == Stage.HYDROGEN && note.component().equals(fitted.component()))
        .anyMatch(
            note -> note.concerns().contains(new Notice.Concern(fitted.quantity(), Model.FITTED)));
  }

  /** Cloudy models are compared under same and increasing b, or else with what there is. */
  private Predicate<Result> levelsCompared(String component) {
    Predicate<Result> compared =
        result -> result.model() == Model.SAME || result.model() == Model.INCREASING;
    boolean hasThose =
        summary.results().stream()
            .anyMatch(compared.and(result -> result.component().equals(component)));
    return hasThose ? compared.and(Lineage::isLevel) : Lineage::isLevel;
  }

  private static boolean isMeasuredHighLevel(Result level) {
    return level.status() == Status.MEASURED
        && IntStream.range(0, Quantities.LOWEST_HIGH_LEVEL)
            .noneMatch(j -> level.quantity().equals(Quantities.levelColumn(j)));
  }

  private static boolean isLevel(Result result) {
    return result.quantity().startsWith("logN_J");
  }

  /** Of the total that f(H2) takes, as the hydrogen stage's note names it; none in format 1. */
  Optional<Model> modelOfFraction(String component) {
    return summary.notices().stream()
        .filter(note -> note.stage() == Stage.HYDROGEN && note.component().equals(component))
        .flatMap(note -> note.concerns().stream())
        .filter(concern -> concern.quantity().equals(Quantities.TOTAL_COLUMN))
        .flatMap(concern -> Stream.ofNullable(concern.model()))
        .findFirst();
  }

  private Predicate<Result> totalTaken(String component) {
    List<Result> taken =
        Stream.concat(modelOfFraction(component).stream(), summary.modelsByPreference().stream())
            .flatMap(model -> summary.result(component, model, Quantities.TOTAL_COLUMN).stream())
            .limit(1)
            .toList();
    return taken::contains;
  }

  private static Predicate<Result> is(String quantity) {
    return result -> result.quantity().equals(quantity);
  }
}
