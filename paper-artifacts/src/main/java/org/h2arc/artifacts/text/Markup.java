package org.h2arc.artifacts.text;

import java.util.regex.Pattern;

/** Escapes for XML, HTML and Markdown. */
public final class Markup {

  private static final Pattern MARKDOWN_SYNTAX = Pattern.compile("[\\\\`*_\\[\\]|~$#]");

  private Markup() {}

  static String xml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** GitHub's dialect, which has no subscripts of its own but takes HTML's. */
  public static String markdown(Text text) {
    StringBuilder out = new StringBuilder();
    for (Text.Span span : text.spans()) {
      String escaped =
          MARKDOWN_SYNTAX
              .matcher(span.text())
              .replaceAll("\\\\$0")
              .replace("&", "&amp;")
              .replace("<", "&lt;");
      out.append(
          switch (span.style()) {
            case ROMAN -> escaped;
            case ITALIC -> "*" + escaped + "*";
            case SUBSCRIPT, LOWER_ERROR -> "<sub>" + escaped + "</sub>";
            case SUPERSCRIPT, UPPER_ERROR -> "<sup>" + escaped + "</sup>";
          });
    }
    return out.toString();
  }
}
