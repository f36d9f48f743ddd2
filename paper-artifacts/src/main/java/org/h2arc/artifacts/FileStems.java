package org.h2arc.artifacts;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;

/** Names made safe for any file system, URL or LaTeX document. */
@API(status = API.Status.INTERNAL)
public final class FileStems {

  private static final int MAX_LENGTH = 48;
  private static final int HASH_LENGTH = 8;

  private FileStems() {}

  /**
   * Where another name gives the same stem, in either case, a hash of this one tells them apart.
   */
  static String among(List<String> names, String name) {
    String stem = safe(name);
    boolean clashes =
        names.stream().anyMatch(other -> !other.equals(name) && safe(other).equalsIgnoreCase(stem));
    if (!clashes) {
      return stem;
    }
    // No safe name holds two hyphens in a row, so the result cannot clash in its turn.
    String hash = UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
    return stem + "--" + hash.substring(0, HASH_LENGTH);
  }

  /** Letters, digits and single hyphens. Two names may give the same. */
  public static String safe(String name) {
    StringBuilder stem = new StringBuilder();
    String letters = Normalizer.normalize(name, Normalizer.Form.NFKD);
    for (int i = 0; i < letters.length() && stem.length() < MAX_LENGTH; i++) {
      char c = letters.charAt(i);
      if (c < 128 && Character.isLetterOrDigit(c)) {
        stem.append(c);
      } else if (c == '+') {
        // As a hyphen, BD+35 would name another star.
        boolean sign = i + 1 < letters.length() && Character.isDigit(letters.charAt(i + 1));
        stem.append(sign ? "p" : "-plus-");
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        stem.append('-');
      }
    }
    List<String> words =
        Arrays.stream(stem.toString().split("-")).filter(w -> !w.isEmpty()).toList();
    return words.isEmpty() ? "unnamed" : String.join("-", words);
  }
}
