package org.h2arc.builder.draft;

import java.util.Locale;
import org.h2arc.store.text.Terminal;

/** Writes TOML with comments, which no library does. Whatever text it is given stays text. */
final class RecipeText {
  private static final int COMMENT_COLUMN = 24;

  private final StringBuilder text = new StringBuilder();

  /** A basic string. */
  static String quoted(String value) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (!Terminal.safe(String.valueOf(c)).equals(String.valueOf(c))) {
        quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  RecipeText comment(String comment) {
    return line("# " + Terminal.safe(comment));
  }

  /** The value is TOML already. The comment may be empty. */
  RecipeText set(String key, String value, String comment) {
    String setting = key + " = " + value;
    String gap = " ".repeat(Math.max(2, COMMENT_COLUMN - setting.length()));
    return line(comment.isEmpty() ? setting : setting + gap + "# " + Terminal.safe(comment));
  }

  RecipeText line(String line) {
    text.append(line).append('\n');
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
