package org.h2arc.store.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A published value beside the recomputed one.
 *
 * @param id unique within the sightline
 * @param source where the publication says it
 * @param recomputed empty where nothing was computed
 * @param basis what the recomputed value was computed from
 * @param caveats the codes of those on the recomputed value, joined by spaces; none in format 1
 */
public record Claim(
    String id,
    String description,
    String source,
    String published,
    String recomputed,
    Verdict verdict,
    String reason,
    String basis,
    @Nullable String caveats) {
  /** A claim of format 1. */
  public Claim(
      String id,
      String description,
      String source,
      String published,
      String recomputed,
      Verdict verdict,
      String reason,
      String basis) {
    this(id, description, source, published, recomputed, verdict, reason, basis, null);
  }

  /** The outcome of the comparison. */
  public enum Verdict implements Labelled {
    AGREES,
    DIFFERS,
    NOT_TESTED;

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
