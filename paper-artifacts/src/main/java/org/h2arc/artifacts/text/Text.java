package org.h2arc.artifacts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.store.text.Terminal;

/** One line of typeset text. Each output language escapes the spans, so a name is never markup. */
public record Text(List<Span> spans) {

  public static final Text EMPTY = new Text(List.of());

  private static final Pattern MARKUP = Pattern.compile("\\*([^*]+)\\*|([_^])\\{([^}]*)}|%s");

  /** How a span is set. An upper error is always followed by its lower one, and they stack. */
  public enum Style {
    ROMAN,
    ITALIC,
    SUBSCRIPT,
    SUPERSCRIPT,
    UPPER_ERROR,
    LOWER_ERROR
  }

  /** Characters in one style. */
  public record Span(String text, Style style) {}

  public Text {
    spans = spans.stream().filter(span -> !span.text().isEmpty()).toList();
  }

  /** The characters as they stand, whoever wrote them. */
  public static Text literal(String text) {
    return styled(text, Style.ROMAN);
  }

  public static Text styled(String text, Style style) {
    return new Text(List.of(new Span(Terminal.safe(text), style)));
  }

  /**
   * From a template of the program's own: {@code *italic*}, <code>_{subscript}</code>, <code>
   * ^{superscript}</code>, and {@code %s} for each value, which is a Text or is taken literally.
   */
  public static Text of(String template, Object... values) {
    Iterator<Object> next = Arrays.asList(values).iterator();
    List<Span> spans = new ArrayList<>();
    Matcher markup = MARKUP.matcher(template);
    int end = 0;
    while (markup.find()) {
      spans.add(new Span(template.substring(end, markup.start()), Style.ROMAN));
      end = markup.end();
      if (markup.group(1) != null) {
        spans.add(new Span(markup.group(1), Style.ITALIC));
      } else if (markup.group(2) != null) {
        Style style = markup.group(2).equals("_") ? Style.SUBSCRIPT : Style.SUPERSCRIPT;
        spans.add(new Span(markup.group(3), style));
      } else {
        Object value = next.next();
        spans.addAll((value instanceof Text text ? text : literal(value.toString())).spans());
      }
    }
    spans.add(new Span(template.substring(end), Style.ROMAN));
    return new Text(spans);
  }

  /** A formatted number with a true minus sign. */
  public static Text number(String digits) {
    return literal(digits.replace('-', '−'));
  }

  public static Text join(String separator, List<Text> parts) {
    List<Span> spans = new ArrayList<>();
    for (Text part : parts) {
      if (!spans.isEmpty() && !part.isEmpty()) {
        spans.add(new Span(separator, Style.ROMAN));
      }
      spans.addAll(part.spans());
    }
    return new Text(spans);
  }

  public Text plus(Text more) {
    return join("", List.of(this, more));
  }

  public boolean isEmpty() {
    return spans.isEmpty();
  }

  /** For a terminal or an attribute: {@code log N(H2)}, {@code n_H}, {@code 17.2 +0.1 -0.2}. */
  public String plain() {
    StringBuilder out = new StringBuilder();
    for (Span span : spans) {
      boolean wordy = Character.isLetterOrDigit(span.text().charAt(span.text().length() - 1));
      out.append(
          switch (span.style()) {
            case ROMAN, ITALIC -> "";
            case SUBSCRIPT -> Character.isDigit(span.text().charAt(0)) ? "" : "_";
            case SUPERSCRIPT -> wordy ? "^" : "";
            case UPPER_ERROR, LOWER_ERROR -> " ";
          });
      out.append(span.text());
    }
    return out.toString().replace('−', '-');
  }

  /** Escaped. The two errors share a {@code <span class="errors">}, for a style sheet to stack. */
  public String html() {
    StringBuilder out = new StringBuilder();
    for (Span span : spans) {
      String text = Markup.xml(span.text());
      out.append(
          switch (span.style()) {
            case ROMAN -> text;
            case ITALIC -> "<i>" + text + "</i>";
            case SUBSCRIPT -> "<sub>" + text + "</sub>";
            case SUPERSCRIPT -> "<sup>" + text + "</sup>";
            case UPPER_ERROR -> "<span class=\"errors\"><sup>" + text + "</sup>";
            case LOWER_ERROR -> "<sub>" + text + "</sub></span>";
          });
    }
    return out.toString();
  }
}
