package org.h2arc.builder.robustness;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing to do otherwise, and how much of the analysis it leaves as it is.
 *
 * @param assignments changes to the recipe, as {@code build --set} takes them
 * @param drops measured lines to leave out
 * @param skipped why it does not apply, if it does not
 */
public record Choice(
    String id,
    String description,
    Keeps keeps,
    List<String> assignments,
    List<Drop> drops,
    @Nullable String skipped) {
  /** The variation that fits each cloud as one part. */
  public static final String ONE_PART = "one-part";

  /** The last stage whose work a choice leaves unchanged. */
  public enum Keeps {
    POSTERIORS,
    WIDTHS,
    NOTHING,
    /** Nothing, and it is itself a choice of method or structure. */
    NOT_EVEN_THE_METHOD
  }

  /** A component's line, in one segment or in all. */
  public record Drop(String component, String line, @Nullable String segment) {}

  public Choice {
    assignments = List.copyOf(assignments);
    drops = List.copyOf(drops);
  }

  static Choice setting(String id, String description, Keeps keeps, List<String> assignments) {
    return new Choice(id, description, keeps, assignments, List.of(), null);
  }

  static Choice dropping(String id, String description, List<Drop> drops) {
    return new Choice(id, description, Keeps.WIDTHS, List.of(), drops, null);
  }

  static Choice skipping(String id, String description, String reason) {
    return new Choice(id, description, Keeps.NOTHING, List.of(), List.of(), reason);
  }

  Choice unless(boolean doesNotApply, String reason) {
    return doesNotApply && skipped == null ? skipping(id, description, reason) : this;
  }
}
