package org.h2arc.artifacts.text;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.h2arc.artifacts.text.Text.Span;
import org.h2arc.artifacts.text.Text.Style;

/** Text as ASCII LaTeX that needs no package and no particular font encoding. */
public final class Latex {

  private static final Map<Character, String> TEXT =
      Map.ofEntries(
          entry('\\', "\\textbackslash{}"),
          entry('~', "\\textasciitilde{}"),
          entry('^', "\\textasciicircum{}"),
          entry('"', "\\texttt{\\char34}"),
          entry('`', "{}`{}"),
          // After a row's \\, these two would be read as its arguments.
          entry('[', "{[}"),
          entry(']', "{]}"),
          entry('*', "{*}"),
          entry('Å', "\\AA{}"),
          entry('ø', "\\o{}"),
          entry('Ø', "\\O{}"),
          entry('ł', "\\l{}"),
          entry('ß', "\\ss{}"),
          entry('–', "--"),
          entry('—', "---"),
          entry('’', "'"),
          entry('…', "\\ldots{}"),
          entry('\u00a0', "~"));

  private static final Map<Character, String> MATH =
      Map.ofEntries(
          entry('<', "{<}"),
          entry('>', "{>}"),
          entry('|', "|"),
          entry('−', "{-}"),
          entry('±', "{\\pm}"),
          entry('×', "{\\times}"),
          entry('∞', "{\\infty}"),
          entry('†', "{\\dagger}"),
          entry('‡', "{\\ddagger}"),
          entry('ϕ', "{\\phi}"),
          entry('′', "{}^{\\prime}"),
          entry('°', "{}^{\\circ}"));

  private static final Map<Character, String> ACCENTS =
      Map.of(
          '\u0300', "`", '\u0301', "'", '\u0302', "^", '\u0303', "~", '\u0308', "\"", '\u030a', "r",
          '\u030c', "v", '\u0327', "c");

  /** From alpha to omega, in Unicode's order. Stars are named with them. */
  private static final List<String> GREEK =
      List.of(
          "\\alpha",
          "\\beta",
          "\\gamma",
          "\\delta",
          "\\epsilon",
          "\\zeta",
          "\\eta",
          "\\theta",
          "\\iota",
          "\\kappa",
          "\\lambda",
          "\\mu",
          "\\nu",
          "\\xi",
          "o",
          "\\pi",
          "\\rho",
          "\\varsigma",
          "\\sigma",
          "\\tau",
          "\\upsilon",
          "\\phi",
          "\\chi",
          "\\psi",
          "\\omega");

  private final StringBuilder out = new StringBuilder();
  private boolean inMath;

  private Latex() {}

  /** For text mode. A character that LaTeX lacks is written as its code point. */
  public static String of(Text text) {
    Latex latex = new Latex();
    for (Span span : text.spans()) {
      latex.append(span);
    }
    latex.text("");
    return latex.out.toString();
  }

  private void append(Span span) {
    if (span.style() == Style.ROMAN) {
      Normalizer.normalize(span.text(), Normalizer.Form.NFC).codePoints().forEach(this::roman);
      return;
    }
    StringBuilder body = new StringBuilder();
    for (char c : span.text().toCharArray()) {
      String symbol = symbol(c);
      body.append(symbol.isEmpty() ? String.valueOf(c) : symbol.replace("{-}", "-"));
    }
    boolean word = span.text().chars().anyMatch(c -> c < 128 && Character.isLetter(c));
    String script = word ? "{\\mathrm{" + body + "}}" : "{" + body + "}";
    math(
        switch (span.style()) {
          case ROMAN, ITALIC -> body.toString();
          case SUBSCRIPT, LOWER_ERROR -> "_" + script;
          case UPPER_ERROR -> "^" + script;
          case SUPERSCRIPT -> (inMath ? "{}^" : "^") + script;
        });
  }

  private void roman(int codePoint) {
    char c = Character.isBmpCodePoint(codePoint) ? (char) codePoint : '\ufffd';
    String parts = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD);
    String command = TEXT.get(c);
    if (command != null) {
      text(command);
    } else if (!symbol(c).isEmpty()) {
      math(symbol(c));
    } else if ("&%$#_{}".indexOf(c) >= 0) {
      text("\\" + c);
    } else if (c <= '~') {
      boolean ligature =
          (c == '-' || c == '\'') && out.length() > 0 && out.charAt(out.length() - 1) == c;
      text((ligature ? "{}" : "") + c);
    } else if (parts.length() == 2
        && parts.charAt(0) <= 'z'
        && Character.isLetter(parts.charAt(0))
        && ACCENTS.containsKey(parts.charAt(1))) {
      text("\\" + ACCENTS.get(parts.charAt(1)) + "{" + parts.charAt(0) + "}");
    } else {
      text(String.format(Locale.ROOT, "{[}U+%04X{]}", codePoint));
    }
  }

  /** Empty for a character that needs no math mode. */
  private static String symbol(char c) {
    return c >= 'α' && c <= 'ω' ? "{" + GREEK.get(c - 'α') + "}" : MATH.getOrDefault(c, "");
  }

  private void text(String latex) {
    out.append(inMath ? "$" : "").append(latex);
    inMath = false;
  }

  private void math(String latex) {
    out.append(inMath ? "" : "$").append(latex);
    inMath = true;
  }
}
