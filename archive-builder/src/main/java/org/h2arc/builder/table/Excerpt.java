package org.h2arc.builder.table;

import java.util.List;
import java.util.stream.Collectors;

/** A user's text, cut to fit in a one-line message. */
public final class Excerpt {
  private static final int MAX_CHARACTERS = 80;
  private static final int MAX_ITEMS = 16;

  private Excerpt() {}

  /** On one line, with control characters spelled out. */
  public static String of(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints().limit(MAX_CHARACTERS).forEach(c -> shown.append(visible(c)));
    return text.codePointCount(0, text.length()) > MAX_CHARACTERS
        ? shown + "..."
        : shown.toString();
  }

  public static String quoted(String text) {
    return '"' + of(text) + '"';
  }

  /** The first few items, between commas. */
  public static String list(List<String> items) {
    String shown =
        items.stream().limit(MAX_ITEMS).map(Excerpt::of).collect(Collectors.joining(", "));
    return items.size() > MAX_ITEMS
        ? shown + " and " + (items.size() - MAX_ITEMS) + " more"
        : shown;
  }

  /** What a library says went wrong, without its class names. */
  public static String cause(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null && root.getCause().getMessage() != null) {
      root = root.getCause();
    }
    String message =
        root.getMessage() == null
            ? ""
            : root.getMessage().replaceAll("\\b(?:[a-z]\\w*\\.){2,}[A-Z][\\w$]*:?", "").strip();
    return message.isEmpty() ? "malformed data" : of(message.replaceAll("\\s+", " "));
  }

  private static String visible(int codePoint) {
    return switch (codePoint) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> Character.isISOControl(codePoint) ? "?" : Character.toString(codePoint);
    };
  }
}
