package org.h2arc.artifacts;

import java.util.List;
import java.util.function.Predicate;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Stage;

/**
 * Which caveats each kind of artifact carries. A kind that is not named here carries all those of
 * its component, or of its sightline.
 */
final class Doubts {
  private Doubts() {}

  static List<Caveat> of(Kind kind, Subject subject) {
    return switch (kind) {
      case SPECTRA, BANDS, SPECTRA_DATA, WIDTHS, WIDTHS_DATA ->
          on(subject, Doubts::isOfLevel).stream()
              .filter(caveat -> caveat.notice().stage().compareTo(Stage.PROFILE) <= 0)
              .toList();
      case REGIONS, CURVE_OF_GROWTH -> on(subject, Doubts::isOfLevel);
      case POSTERIOR_DATA -> on(subject, is(Quantities.TOTAL_COLUMN).or(Doubts::isOfLevel));
      case EXCITATION ->
          on(subject, is(Quantities.temperature(1)).or(Doubts::isOfLevel).and(isHeadline(subject)));
      case FRACTION -> on(subject, is(Quantities.MOLECULAR_FRACTION));
      case SPECIES ->
          on(
              subject,
              result ->
                  result.model() == Model.FITTED
                      && Quantities.species(result.quantity()).isPresent());
      case EMISSION_DATA -> on(subject, is(Quantities.ATOMIC_COLUMN));
      case CLOUDY, CLOUDY_COLUMNS, CLOUDY_DATA ->
          on(subject, is(Quantities.DENSITY).or(is(Quantities.RADIATION_FIELD)));
      // These show only what the recipe gives.
      case CLOUDY_GRID, ORIGIN, KINEMATICS, KINEMATICS_DATA -> List.of();
      default -> on(subject, result -> true);
    };
  }

  private static List<Caveat> on(Subject subject, Predicate<Result> shown) {
    List<Result> results =
        subject.name().isEmpty() ? subject.summary().results() : subject.results();
    return Caveats.of(subject.summary()).beside(results.stream().filter(shown).toList());
  }

  private static boolean isOfLevel(Result result) {
    return Quantities.isOfLevel(result.quantity());
  }

  private static Predicate<Result> is(String quantity) {
    return result -> result.quantity().equals(quantity);
  }

  private static Predicate<Result> isHeadline(Subject subject) {
    return result ->
        subject
            .summary()
            .headline(result.component(), result.quantity())
            .filter(result::equals)
            .isPresent();
  }
}
