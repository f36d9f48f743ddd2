package org.h2arc.artifacts.text;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Escapes for XML, HTML, JSON and Markdown. */
public final class Markup {

  private static final Pattern MARKDOWN_SYNTAX = Pattern.compile("[\\\\`*_\\[\\]|~$#]");

  private Markup() {}

  public static String xml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** A quoted string in ASCII alone. */
  public static String json(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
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
