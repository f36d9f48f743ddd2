package org.h2arc.builder.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * TOML with each run of comments and blank lines folded into one comment. The parser looks ahead
 * through such a run from each of its lines, and would take minutes over a few thousand.
 */
final class FoldedText {
  /** Starts the comment that stands for a run; it is of Unicode's area for private use. */
  private static final String MARK = "#\uE000";

  private static final Pattern FOLD = Pattern.compile("(?m)^\\h*" + MARK + "(\\d{1,9})$");

  private final StringBuilder folded = new StringBuilder();
  private final List<String> runs = new ArrayList<>();
  private final List<Integer> sourceLines = new ArrayList<>();

  FoldedText(String source) {
    List<String> lines = List.of(source.split("\n", -1));
    String openQuotes = "";
    for (int start = 0; start < lines.size(); ) {
      int end = start;
      while (openQuotes.isEmpty() && end < lines.size() - 1 && isIdle(lines.get(end))) {
        end++;
      }
      folded.append(start == 0 ? "" : "\n");
      sourceLines.add(start + 1);
      if (end > start + 1 || (end > start && lines.get(start).contains(MARK))) {
        folded.append(MARK).append(runs.size());
        runs.add(String.join("\n", lines.subList(start, end)));
        start = end;
      } else {
        folded.append(lines.get(start));
        openQuotes = quotesOpenAfter(lines.get(start++), openQuotes);
      }
    }
  }

  String text() {
    return folded.toString();
  }

  /** The source's line for one of {@link #text}, both from 1. */
  int sourceLine(int line) {
    return sourceLines.get(Math.max(1, Math.min(line, sourceLines.size())) - 1);
  }

  /** Puts the runs back into {@link #text}, or into an edited copy of it. */
  String unfold(String text) {
    return FOLD.matcher(text)
        .replaceAll(
            fold -> {
              int run = Integer.parseInt(fold.group(1));
              return Matcher.quoteReplacement(run < runs.size() ? runs.get(run) : fold.group());
            });
  }

  /** A multi-line string may end in quotes of its own, just before the three that close it. */
  private static int afterClosing(String line, int start, String quotes) {
    int at = start + 1;
    while (quotes.length() == 3 && at < line.length() && line.charAt(at) == quotes.charAt(0)) {
      at++;
    }
    return at;
  }

  private static boolean isIdle(String line) {
    return line.chars().dropWhile(c -> c == ' ' || c == '\t').findFirst().orElse('#') == '#';
  }

  /** The triple quotes of a string that goes on past this line, or nothing. */
  private static String quotesOpenAfter(String line, String openBefore) {
    String open = openBefore;
    for (int at = 0; at < line.length(); ) {
      char c = line.charAt(at);
      if (open.isEmpty() && c == '#') {
        break;
      } else if (open.isEmpty() && (c == '"' || c == '\'')) {
        String triple = String.valueOf(c).repeat(3);
        open = line.startsWith(triple, at) ? triple : String.valueOf(c);
        at += open.length();
      } else if (!open.isEmpty() && line.startsWith(open, at)) {
        at = afterClosing(line, at, open);
        open = "";
      } else {
        at += c == '\\' && open.startsWith("\"") ? 2 : 1;
      }
    }
    return open.length() == 3 ? open : "";
  }
}
