package org.h2arc.builder.recipe;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;

/** Rewrites an archived recipe for its files' new places. */
@API(status = API.Status.INTERNAL)
public final class RecipeRelocator {
  private RecipeRelocator() {}

  /**
   * The recipe with only its paths changed, and each glob replaced by the files that it matched.
   * The result is UTF-8, or the original bytes if no path changes.
   */
  public static byte[] pointAt(Inputs inputs, Function<InputFile, String> newPath) {
    if (inputs.files().stream().allMatch(file -> newPath.apply(file).equals(file.pattern()))) {
      return inputs.recipe().content().bytes();
    }
    RecipeDocument document =
        new RecipeDocument(
            inputs.recipe(), InputSource.frozen(inputs), TextFiles.label(inputs.recipe()));
    RecipeReader.read(document);
    for (RecipeDocument.PathKey pathKey : document.pathKeys()) {
      List<String> key = List.of(pathKey.key());
      Object[] paths = pathKey.files().stream().map(newPath).toArray();
      boolean single = paths.length == 1 && pathKey.table().isString(key);
      ((MutableTomlTable) pathKey.table()).set(key, single ? paths[0] : MutableTomlArray.of(paths));
    }
    return document.edited().getBytes(StandardCharsets.UTF_8);
  }
}
