package org.h2arc.builder.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Takes the folders of the builder's machine out of a message that is to be archived and shared.
 */
final class LocalPaths {
  /** The folders of an absolute path: not those of a URL, nor a unit such as km/s. */
  private static final Pattern FOLDERS =
      Pattern.compile("(?<![^\\s\"'(=])(?:[A-Za-z]:)?[/\\\\](?!\\s)(?:[^/\\\\\":]*[/\\\\])*");

  private LocalPaths() {}

  /**
   * Paths in the recipe's folder become relative to it, and any other absolute one keeps its last
   * name.
   */
  static String removed(String message, Path recipe) {
    String text = message;
    Path absolute = recipe.toAbsolutePath();
    for (Path folder :
        List.of(
            absolute.resolveSibling(""),
            absolute.normalize().resolveSibling(""),
            recipe.resolveSibling(""))) {
      if (!folder.toString().isEmpty() && folder.getNameCount() > 0) {
        String start = "(?<![^\\s\"'(=])" + Pattern.quote(folder.toString());
        text = text.replaceAll(start + "[/\\\\]", "");
        text =
            folder.isAbsolute()
                ? text.replaceAll(start + "(?=\\.?(?:\\s|$))", "the recipe's folder")
                : text;
      }
    }
    return FOLDERS.matcher(text).replaceAll("");
  }
}
