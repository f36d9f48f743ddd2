package org.h2arc.cli;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.h2arc.builder.recipe.RecipeRelocator;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;

/**
 * Where an archive's files go within one folder. Recipes lie at the top and alone end in .toml
 * there, so that {@code DIR/*.toml} rebuilds the version. An input lies beside them under its own
 * name or, if that is taken, in inputs/, inputs-2/ and so on. Names come from a stranger's archive:
 * none can lead out of the folder, and none clash on a disk that ignores case.
 */
final class ExtractionPlan {
  private static final String RECIPE_SUFFIX = ".toml";
  private static final Pattern SUBFOLDER = Pattern.compile("(?i)inputs(-\\d+)?");
  private static final Pattern UNSAFE = Pattern.compile("[/\\\\:*?\"<>|\\p{C}]|^[.~\\- ]|[. ]\\z");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  /** File systems allow 255, and a suffix may be added. */
  private static final int MAX_NAME_BYTES = 230;

  private final Map<String, Blob> files = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** By their paths within the folder, with / between the parts. */
  Map<String, Blob> files() {
    return files;
  }

  void add(Inputs inputs) {
    Map<String, String> pathByKey = new HashMap<>();
    Map<String, Set<String>> pathsByList = new HashMap<>();
    for (InputFile file : inputs.files()) {
      String list = file.key().replaceFirst("\\.\\d+$", "");
      pathByKey.put(
          file.key(), place(file, pathsByList.computeIfAbsent(list, key -> new HashSet<>())));
    }
    byte[] recipe =
        RecipeRelocator.pointAt(inputs, file -> Objects.requireNonNull(pathByKey.get(file.key())));
    String stem = safeName(inputs.recipe().name()).replaceFirst("(?i)\\.toml$", "");
    String path = stem + RECIPE_SUFFIX;
    for (int copy = 2; !take(path); copy++) {
      path = stem + "-" + copy + RECIPE_SUFFIX;
    }
    files.put(path, Blob.of(recipe));
  }

  /** Equal files share a path, but for those of one list: a recipe may not name a path twice. */
  private String place(InputFile file, Set<String> pathsOfItsList) {
    String name = safeName(file.name());
    boolean fitsOnTop = !folded(name).endsWith(RECIPE_SUFFIX) && !SUBFOLDER.matcher(name).matches();
    for (int place = fitsOnTop ? 0 : 1; ; place++) {
      String path =
          switch (place) {
            case 0 -> name;
            case 1 -> "inputs/" + name;
            default -> "inputs-" + place + "/" + name;
          };
      if ((take(path) || file.content().equals(files.get(path))) && pathsOfItsList.add(path)) {
        files.put(path, file.content());
        return path;
      }
    }
  }

  private boolean take(String path) {
    return taken.add(folded(path));
  }

  private static String folded(String path) {
    return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Keeps the end of a long name, which says what kind of file it is. */
  private static String safeName(String name) {
    String end = name.substring(Math.max(0, name.length() - MAX_NAME_BYTES));
    while (end.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
      end = end.substring(1);
    }
    String safe = UNSAFE.matcher(end).replaceAll("_");
    return safe.isEmpty() || WINDOWS_DEVICE.matcher(safe).matches() ? "_" + safe : safe;
  }
}
