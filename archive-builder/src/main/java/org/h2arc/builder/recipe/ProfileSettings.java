package org.h2arc.builder.recipe;

import java.util.List;
import org.apiguardian.api.API;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.Method;
import org.jspecify.annotations.Nullable;

/**
 * The profile method's choices of continuum and line spread.
 *
 * @param stiffness multiplies the length over which the continuum is smoothed
 * @param fitLineSpread whether the line spread's width and halo may move from their stated values
 */
@API(status = API.Status.INTERNAL)
public record ProfileSettings(double stiffness, PriorMean continuumPrior, boolean fitLineSpread) {
  /** What the continuum is drawn toward. */
  public enum PriorMean implements Labelled {
    FLAT,
    /** The spectrum's own continuum column. */
    FILE
  }

  static final List<String> KEYS =
      List.of("continuum_stiffness", "continuum_prior", "fit_line_spread");

  private static final Interval STIFFNESS = new Interval(0.25, 10);

  /** A table of the line spread is taken as exact, and anything else as a prior. */
  static ProfileSettings defaults(@Nullable InputFile lineSpread) {
    return new ProfileSettings(1, PriorMean.FLAT, lineSpread == null);
  }

  /** Records nothing under another method. */
  static ProfileSettings read(RecipeTable recipe) {
    ProfileSettings defaults = new ProfileSettings(1, PriorMean.FLAT, !recipe.has("line_spread"));
    if (recipe.choice("method", Method.class, Method.WIDTHS) != Method.PROFILE) {
      refuse(recipe, KEYS);
      return defaults;
    }
    recipe.within("continuum_stiffness", STIFFNESS.min(), STIFFNESS.max(), "");
    return new ProfileSettings(
        recipe.number("continuum_stiffness", defaults.stiffness),
        recipe.choice("continuum_prior", PriorMean.class, defaults.continuumPrior),
        recipe.flag("fit_line_spread", defaults.fitLineSpread));
  }

  /** For keys that would do nothing under the recipe's method. */
  static void refuse(RecipeTable table, List<String> keys) {
    for (String key : keys) {
      if (table.has(key)) {
        throw table.error(
            key,
            "only the profile method has this. Put method = \"profile\" at the top of the recipe, or remove it.");
      }
    }
  }
}
