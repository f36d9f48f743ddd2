package org.h2arc.store.text;

import java.util.regex.Pattern;

/** Keeps text from an archive or a recipe from steering a terminal. */
public final class Terminal {
  private static final Pattern LINE_BREAK = Pattern.compile("\\R|\\t");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

  private Terminal() {}

  /** The text on one line, with a question mark for each control character. */
  public static String safe(String text) {
    return CONTROL.matcher(LINE_BREAK.matcher(text).replaceAll(" ")).replaceAll("?");
  }
}
