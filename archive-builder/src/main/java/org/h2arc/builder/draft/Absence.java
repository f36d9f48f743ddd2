package org.h2arc.builder.draft;

import java.util.List;
import java.util.Optional;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.forest.NormalisedSpectrum;
import org.h2arc.builder.forest.PatternMatcher.Match;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.search.H2Search;
import org.h2arc.builder.width.WidthAnalysis;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.text.Numbers;

/**
 * What a spectrum still allows when the search finds no cloud. A local continuum hides damped
 * lines, so limits from equivalent widths hold only where those are excluded.
 *
 * @param damped the damped cloud that suits the spectrum best
 * @param refusal why not one equivalent width can be measured, if that is so
 */
record Absence(Match damped, Optional<String> refusal) {
  /** A weaker match says too little of a velocity to move the component from the one given. */
  private static final double CANDIDATE_SIGMA = 2;

  /**
   * @param atRest a recipe of the widths method with one component
   */
  static Absence of(Match damped, FirstPass firstPass, VelocitySearch search, Recipe atRest) {
    if (!NormalisedSpectrum.mayHoldForest(firstPass)) {
      try {
        WidthAnalysis.measure(firstPass, atRest, search);
      } catch (H2arcException e) {
        return new Absence(damped, Optional.ofNullable(e.getMessage()));
      }
    }
    return new Absence(damped, Optional.empty());
  }

  boolean hasCandidate() {
    return damped.significance() >= CANDIDATE_SIGMA;
  }

  /** A spectrum with no continuum excludes nothing, but gives a profile fit nothing either. */
  boolean mayBeDamped() {
    return hasCandidate() || (refusal.isEmpty() && !Plan.excludes(damped, 0));
  }

  List<String> warnings() {
    return refusal.filter(why -> !mayBeDamped()).stream()
        .map(why -> "The recipe will not build as it stands. " + why)
        .toList();
  }

  /** What the recipe does about it, in one sentence. */
  String remedy() {
    if (!mayBeDamped()) {
      return "The recipe asks for upper limits instead.";
    }
    return "Damped H2 cannot be excluded, so the recipe fits profiles "
        + (hasCandidate()
            ? "at its best match: "
                + H2Search.describe(damped.velocityKms())
                + ", only "
                + Numbers.fixed(damped.significance(), 1)
                + " sigma."
            : "on a grid that could hold it.");
  }
}
