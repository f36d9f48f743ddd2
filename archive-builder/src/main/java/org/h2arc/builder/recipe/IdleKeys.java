package org.h2arc.builder.recipe;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;

/**
 * Finds the keys that a recipe sets although nothing in it can use them. Changing one moves no
 * result, which must not pass for a test that the results withstood.
 */
@API(status = API.Status.INTERNAL)
public final class IdleKeys {
  /** Keys and tables that only the reading of spectra uses. */
  private static final List<String> OF_READING =
      List.of("resolution", "line_spread", "format", "mask", "unmask");

  /** Those that only the measurement of a component in spectra uses. */
  private static final List<String> OF_MEASURING =
      List.of("method", "scale_errors", "fit_offsets", "grid.j_max", "figure.lines");

  private static final List<String> OF_INFERENCE = List.of("grid.log_n", "grid.b");

  /** A key at its default means the same as none, and must give the same digest. */
  private static final Set<Inputs.Setting> DEFAULTS = defaults();

  private final Recipe recipe;
  private final List<Notice> notices = new ArrayList<>();

  private IdleKeys(Recipe recipe) {
    this.recipe = recipe;
  }

  public static List<Notice> of(Recipe recipe) {
    IdleKeys idle = new IdleKeys(recipe);
    if (recipe.spectra().files().isEmpty()) {
      idle.warn(OF_READING, "the recipe has no spectra");
    }
    if (idle.none(cloud -> cloud.entry() == Cloud.Entry.SPECTRA)) {
      idle.warn(OF_MEASURING, "no component is measured in spectra");
    }
    if (idle.none(IdleKeys::isInferred)) {
      idle.warn(OF_INFERENCE, "the columns are given, not inferred");
      if (idle.none(idle::hasHeadlineColumns)) {
        idle.warn(List.of("model"), "no columns are given under that model");
      }
    }
    return idle.notices;
  }

  private boolean none(Predicate<ComponentSettings> test) {
    return recipe.components().stream().noneMatch(test);
  }

  private static boolean isInferred(ComponentSettings cloud) {
    return cloud.entry() == Cloud.Entry.SPECTRA || cloud.entry() == Cloud.Entry.WIDTHS;
  }

  private boolean hasHeadlineColumns(ComponentSettings cloud) {
    return cloud.interpretation().columns().stream()
        .anyMatch(set -> set.model() == recipe.headlineModel());
  }

  private void warn(List<String> keys, String reason) {
    for (String key : keys) {
      if (recipe.inputs().settings().stream()
          .filter(setting -> (setting.key() + ".").startsWith(key + "."))
          .anyMatch(setting -> !DEFAULTS.contains(setting))) {
        notices.add(
            NoticeCode.IDLE_KEY.notice("", key + " has no effect here, because " + reason + "."));
      }
    }
  }

  private static Set<Inputs.Setting> defaults() {
    String bare = "name = 'a'\n[[component]]\nname = 'b'\ncolumns = ['15 +-1']";
    Blob bytes = Blob.of(bare.getBytes(StandardCharsets.UTF_8));
    InputFile file = new InputFile("recipe", "", "", bytes);
    return Set.copyOf(RecipeReader.read(file, pattern -> List.of()).inputs().settings());
  }
}
