package org.h2arc.builder.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text that a piece of LaTeX prints. A command that is not known stays as it is written, so a
 * number that it might have changed is refused rather than misread.
 */
final class LatexText {
  /** In braces, which may hold two more levels of them. */
  static final String ARGUMENT = "\\{(?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+\\})*+\\})*+\\}";

  /** Rules, spacing and marks of notes, which go with their arguments. */
  private static final Pattern UNPRINTED =
      Pattern.compile(
          "\\\\(?:tablenotemark|tablefootmark|tnote|footnote(?:mark)?|textsuperscript|[hv]?phantom|phm"
              + "|label|cline|cmidrule|noalign|[hv]space\\*?|rowcolor|cellcolor|(?:text)?color"
              + "|addlinespace|tablebreak|(?:rule|multirow)(?:\\[[^]]*])?\\{[^{}]*\\})(?![A-Za-z])"
              + "(?:\\[[^]]*]|\\([lr]+\\))?(?:"
              + ARGUMENT
              + "|(?<=\\})\\*)?");

  private static final Pattern STYLE =
      Pattern.compile(
          "\\\\(?:(?:text|math)(?:bf|it|rm|sf|tt|sc|normal)|text|bf|it|rm|sc|em|emph|bm|boldmath|boldsymbol"
              + "|bfseries|itshape|underline|[mh]box|ensuremath|num|small|footnotesize|scriptsize"
              + "|[dn]?o?colhead|cutinhead|sidehead|ph[nsd]|q?quad|hline|hdashline|tableline"
              + "|(?:top|mid|bottom)rule|end(?:first)?head|end(?:last)?foot|dotfill|hfill|smallskip|centering)(?![A-Za-z])");

  /** A superscript of letters or symbols refers to a note. One of digits may be an exponent. */
  private static final Pattern NOTE_MARK =
      Pattern.compile("\\^\\s*(?:[a-z*†]|\\{[\\s{}a-z*†,()]*\\})");

  private static final Map<String, String> SYMBOLS =
      byCommand(
          "± pm",
          "< lt le leq leqslant lesssim la textless",
          "> gt ge geq geqslant gtrsim ga textgreater",
          "≈ sim approx",
          "Å AA angstrom Angstrom",
          "λ lambda",
          "σ sigma",
          "μ mu",
          "d delta Delta",
          "' prime",
          "log log",
          "† dagger dag ddagger ddag ast star",
          "... nodata ldots dots cdots");

  private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+)");

  private LatexText() {}

  static String plain(String latex) {
    String text = UNPRINTED.matcher(latex).replaceAll("");
    text = STYLE.matcher(text).replaceAll("").replaceAll("\\\\(mathring|r)\\s*(\\{A\\}|A)", "Å");
    text =
        COMMAND
            .matcher(text)
            .replaceAll(
                command ->
                    Matcher.quoteReplacement(
                        SYMBOLS.getOrDefault(command.group(1), command.group())));
    return NOTE_MARK
        .matcher(text)
        .replaceAll("")
        .replaceAll("\\\\[,;:! ]|~", " ")
        .replaceAll("\\\\(?=[&%_#])|[${}]", "")
        .replaceAll("--(?=\\d)", "-")
        .replaceAll("\\s+", " ")
        .strip();
  }

  /** Each entry is a symbol, and then the commands that print it. */
  private static Map<String, String> byCommand(String... entries) {
    Map<String, String> symbols = new HashMap<>();
    for (String entry : entries) {
      List<String> words = List.of(entry.split(" ", -1));
      words.subList(1, words.size()).forEach(command -> symbols.put(command, words.get(0)));
    }
    return Map.copyOf(symbols);
  }
}
