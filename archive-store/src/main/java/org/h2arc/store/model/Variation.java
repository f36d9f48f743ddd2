package org.h2arc.store.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rerun under one choice that a referee would question.
 *
 * @param skipped why it was not run, if it was not
 * @param baseline the id of the variation that this one departs from; none for the sightline itself
 * @param results the headline results that it gave
 * @param verdicts of the claims whose verdict it changed
 */
public record Variation(
    String id,
    String description,
    @Nullable String skipped,
    @Nullable String baseline,
    List<Result> results,
    List<Verdict> verdicts) {
  /** A claim's verdict under the variation. */
  public record Verdict(String claim, Claim.Verdict verdict) {}

  public Variation {
    results = List.copyOf(results);
    verdicts = List.copyOf(verdicts);
  }

  public static Variation skipping(String id, String description, String reason) {
    return new Variation(id, description, reason, null, List.of(), List.of());
  }
}
