package org.h2arc.builder.recipe;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;

/** The spellings of a {@link Quoted} value. */
final class QuotedSyntax {
  private static final String SIZE = "((?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d{1,2})?)";
  private static final String SIGNED = "\\+?(-?" + SIZE.substring(1);

  /** Longer than any number that a paper prints, and short enough that every number is finite. */
  private static final int MAX_LENGTH = 100;

  private record Form(Pattern pattern, Function<Matcher, Quoted> value) {
    Form(String regex, Function<Matcher, Quoted> value) {
      this(Pattern.compile(regex.replace(" ", "\\s*")), value);
    }
  }

  private record Sign(Pattern printed, String ascii) {
    Sign(String regex, String ascii) {
      this(Pattern.compile(regex), ascii);
    }
  }

  /** Typographic signs and LaTeX. */
  private static final List<Sign> SIGNS =
      List.of(
          new Sign("[\\u2010-\\u2015\\u2212]", "-"),
          new Sign("\\u00b1|\\\\pm", "+-"),
          new Sign("[\\u2264\\u2272]|\\\\leq?", "<"),
          new Sign("[\\u2265\\u2273]|\\\\geq?", ">"),
          new Sign("[\\u2248\\u223c]|\\\\approx|\\\\sim", "~"),
          new Sign("[\\u2026\\u22ef]", "..."),
          new Sign("[$^_{}()\\h]+", " "));

  private static final List<Form> FORMS =
      List.of(
          new Form("|-+|\\.\\.\\.|nan|n/a|none|\\\\ldots|\\\\nodata", m -> new Quoted.Absent()),
          new Form(SIGNED, m -> new Quoted.Bare(digits(m, 1))),
          new Form(SIGNED + " \\+/?- " + SIZE, m -> withErrors(m, 2, 2)),
          new Form(SIGNED + " \\+ " + SIZE + " [/,]? - " + SIZE, m -> withErrors(m, 2, 3)),
          new Form(SIGNED + " - " + SIZE + " [/,]? \\+ " + SIZE, m -> withErrors(m, 3, 2)),
          new Form("(?:about|~) " + SIGNED, m -> new Quoted.About(digits(m, 1))),
          new Form("<=? " + SIGNED, m -> new Quoted.Limit(digits(m, 1), true)),
          new Form(">=? " + SIGNED, m -> new Quoted.Limit(digits(m, 1), false)),
          new Form(
              SIGNED + " (?:to|--?) " + SIGNED, m -> new Quoted.Range(digits(m, 1), digits(m, 2))));

  private QuotedSyntax() {}

  static Quoted parse(String text) {
    String plain = plain(text);
    for (Form form : FORMS) {
      Matcher matcher = form.pattern().matcher(plain);
      if (plain.length() <= MAX_LENGTH && matcher.matches()) {
        Quoted value = form.value().apply(matcher);
        if (!(value instanceof Quoted.Range range) || range.min().value() < range.max().value()) {
          return value;
        }
      }
    }
    throw new H2arcException(
        "cannot read "
            + Excerpt.quoted(text)
            + ". Write a value such as \"17.2 +0.1 -0.2\", \"17.2 +-0.1\", \"17.2\" or"
            + " \"<13.5\".");
  }

  private static String plain(String text) {
    String plain = text.toLowerCase(Locale.ROOT);
    for (Sign sign : SIGNS) {
      plain = sign.printed().matcher(plain).replaceAll(sign.ascii());
    }
    return plain.strip();
  }

  private static Quoted withErrors(Matcher match, int plusGroup, int minusGroup) {
    return new Quoted.WithErrors(
        digits(match, 1), digits(match, plusGroup), digits(match, minusGroup));
  }

  private static Quoted.Digits digits(Matcher match, int group) {
    return new Quoted.Digits(match.group(group));
  }
}
