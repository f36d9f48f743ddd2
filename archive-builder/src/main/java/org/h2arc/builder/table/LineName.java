package org.h2arc.builder.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;

/**
 * The name of an H2 line as papers print it: {@code L7-0 R(1)}, {@code B7-0R(1)}, {@code L7R1},
 * {@code Werner (3-0) Q(1)}. Without a band system it is Lyman, unless its branch is Q.
 *
 * @param system L or W
 * @param systemStated whether the name itself gives the system
 */
public record LineName(char system, boolean systemStated, int upperV, char branch, int j) {
  private static final String SYSTEM = "(?<system>LYMAN|WERNER|LY|[BC](?:-?X)?|[LW])?";
  private static final String BAND = "\\(?(?<v>\\d{1,2})(?:[-,]0)?\\)?";
  private static final String ROTATION = "(?<branch>[PQR])\\(?(?<j>\\d{1,2})\\)?";
  private static final Pattern BAND_FIRST =
      Pattern.compile("(?:H2)?" + SYSTEM + BAND + "-?" + ROTATION);
  private static final Pattern ROTATION_FIRST =
      Pattern.compile("(?:H2)?(?<branch>[PQR])\\((?<j>\\d{1,2})\\)" + SYSTEM + BAND);

  /** Empty if the text is not a line's name. */
  static Optional<LineName> parse(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toUpperCase(Locale.ROOT)
            .replaceAll("[\\p{Pd}−]+", "-")
            .replaceAll("(?<=\\d)\\h+(?=\\d)(?<!H2 )", "?")
            .replaceAll("[\\s\\h\\p{Cf}_$~{}]", "");
    Matcher match = BAND_FIRST.matcher(plain);
    if (!match.matches() && !match.usePattern(ROTATION_FIRST).matches()) {
      return Optional.empty();
    }
    String system = match.group("system");
    char branch = match.group("branch").charAt(0);
    boolean werner = system == null ? branch == 'Q' : "WC".indexOf(system.charAt(0)) >= 0;
    return Optional.of(
        new LineName(
            werner ? 'W' : 'L',
            system != null,
            Integer.parseInt(match.group("v")),
            branch,
            Integer.parseInt(match.group("j"))));
  }

  /** The line of this name. A refusal gives the cause alone, for the caller to place. */
  public static Transition resolve(String text, LineList lines) {
    LineName name = parse(text).orElseThrow(() -> new H2arcException(notAName(text)));
    return name.in(lines).orElseThrow(() -> new H2arcException(name.notListed()));
  }

  static String notAName(String text) {
    return Excerpt.quoted(text)
        + " is not the name of an H2 line. Write it as L7-0 R(1), L7R1 or W3-0 Q(1).";
  }

  String notListed() {
    return "the line list has no "
        + canonical()
        + ". It holds the Lyman P and R lines of J = 0-7 and the Werner lines of J = 0-5,"
        + " longward of the Lyman limit.";
  }

  Optional<Transition> in(LineList lines) {
    return lines.transition(canonical());
  }

  LineName inSystem(char other) {
    return new LineName(other, true, upperV, branch, j);
  }

  String canonical() {
    return String.valueOf(system) + upperV + "-0 " + branch + "(" + j + ")";
  }
}
