package org.h2arc.builder.recipe;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
 * @param lineSpreads by the key of a spectrum file, where the recipe gives more than one table
 * @param lineSpreadPixelA the width of a row of STScI's tables, where the recipe gives it
 */
@API(status = API.Status.INTERNAL)
public record ProfileSettings(
    double stiffness,
    PriorMean continuumPrior,
    boolean fitLineSpread,
    Map<String, InputFile> lineSpreads,
    @Nullable Double lineSpreadPixelA) {
  static final List<String> KEYS =
      List.of("continuum_stiffness", "continuum_prior", "fit_line_spread", "line_spread_pixel");

  private static final Interval STIFFNESS = new Interval(0.25, 10);

  /** What the continuum is drawn toward. */
  public enum PriorMean implements Labelled {
    FLAT,
    /** The spectrum's own continuum column. */
    FILE
  }

  public ProfileSettings {
    lineSpreads = Map.copyOf(lineSpreads);
  }

  /** A table of the line spread is taken as exact, and anything else as a prior. */
  public static ProfileSettings defaults(boolean hasLineSpread) {
    return new ProfileSettings(1, PriorMean.FLAT, !hasLineSpread, Map.of(), null);
  }

  /** The one table that serves all the spectra, if there is just one. */
  static @Nullable InputFile sharedLineSpread(RecipeTable recipe) {
    return hasSeveralLineSpreads(recipe) ? null : recipe.file("line_spread").orElse(null);
  }

  private static boolean hasSeveralLineSpreads(RecipeTable recipe) {
    return isProfile(recipe) && recipe.count("line_spread") > 1;
  }

  private static boolean isProfile(RecipeTable recipe) {
    return recipe.choice("method", Method.class, Method.WIDTHS) == Method.PROFILE;
  }

  /** Records nothing under another method. */
  static ProfileSettings read(RecipeTable recipe, List<InputFile> spectra) {
    ProfileSettings defaults = defaults(recipe.has("line_spread"));
    if (!isProfile(recipe)) {
      refuse(recipe, KEYS);

      return defaults;
    }
    if (recipe.has("line_spread_pixel") && !recipe.has("line_spread")) {
      throw recipe.error(
          "line_spread_pixel",
          "this is the width of a row of line_spread, which is not given. Add it, or remove this key.");
    }
    recipe.within("continuum_stiffness", STIFFNESS.min(), STIFFNESS.max(), "");
    return new ProfileSettings(
        recipe.number("continuum_stiffness", defaults.stiffness),
        recipe.choice("continuum_prior", PriorMean.class, defaults.continuumPrior),
        recipe.flag("fit_line_spread", defaults.fitLineSpread),
        hasSeveralLineSpreads(recipe) ? lineSpreads(recipe, spectra) : Map.of(),
        recipe.within("line_spread_pixel", 1e-4, 1, "Angstrom").orElse(null));
  }

  /** The tables pair off with the entries of {@code spectra}, so a glob's files share one. */
  private static Map<String, InputFile> lineSpreads(RecipeTable recipe, List<InputFile> spectra) {
    List<InputFile> tables = recipe.files("line_spread");
    List<String> entries = spectra.stream().map(InputFile::pattern).distinct().toList();
    boolean byFile = tables.size() == spectra.size();
    if (!byFile && tables.size() != entries.size()) {
      throw recipe.error(
          "line_spread",
          tables.size()
              + " tables do not pair off with the "
              + entries.size()
              + " listed under spectra. Give one table for each, in the same order, or one for all.");
    }
    Map<String, InputFile> byKey = new HashMap<>();
    for (int i = 0; i < spectra.size(); i++) {
      InputFile table = tables.get(byFile ? i : entries.indexOf(spectra.get(i).pattern()));
      byKey.put(spectra.get(i).key(), table);
    }
    recipe.record(
        "line_spread",
        spectra.stream()
            .map(file -> requireNonNull(byKey.get(file.key())).key())
            .collect(Collectors.joining(", ")));
    return byKey;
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
