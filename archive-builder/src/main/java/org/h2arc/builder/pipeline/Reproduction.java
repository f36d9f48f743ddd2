package org.h2arc.builder.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.Digests;
import org.h2arc.store.diff.Change;
import org.h2arc.store.diff.Differ;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;

/**
 * A sightline's analysis run again from its frozen inputs, and set against what was stored.
 *
 * @param identical whether the two have the same digest
 * @param differences the changes beyond the tolerance, earliest stage first
 * @param minorChanges how many changes are within it, or of wording alone
 */
public record Reproduction(boolean identical, List<Change> differences, int minorChanges) {
  /** In standard errors. The same release reproduces every bit; a later one may round otherwise. */
  public static final double TOLERANCE_SIGMA = 0.02;

  public Reproduction {
    differences = List.copyOf(differences);
  }

  /** Needs nothing but the sightline, whose archive must still be open. */
  public static Reproduction of(Sightline stored, Consumer<Stage> progress) {
    Recipe recipe =
        RecipeReader.read(stored.inputs().recipe(), InputSource.frozen(stored.inputs()));
    return compare(stored, Pipeline.run(recipe, progress));
  }

  static Reproduction compare(Sightline stored, Sightline recomputed) {
    if (Digests.of(stored).equals(Digests.of(recomputed))) {
      return new Reproduction(true, List.of(), 0);
    }
    List<Change> changes = Differ.compare(stored, recomputed);
    List<Change> differences =
        changes.stream()
            .filter(Reproduction::counts)
            .sorted(Comparator.comparing(Change::stage))
            .toList();
    return new Reproduction(false, differences, changes.size() - differences.size());
  }

  /** A later release may reword a note or add a setting with its default, and still reproduce. */
  private static boolean counts(Change change) {
    boolean isNewSetting = change.stage() == Stage.INPUT && change.before().isEmpty();
    return change.size() > TOLERANCE_SIGMA
        && change.section() != Change.Section.NOTES
        && !isNewSetting;
  }
}
