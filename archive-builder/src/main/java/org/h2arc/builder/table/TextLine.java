package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.store.error.H2arcException;

/**
 * A line of delimited text that has content, joined to the next while a quoted cell stays open.
 *
 * @param text for a comment, what follows its mark
 */
record TextLine(int number, String text, boolean comment, List<String> cells) {
  private static final int LONGEST_LINE = 1 << 16;

  /** A spreadsheet puts quotes around a comment that holds its delimiter. */
  private static final Pattern COMMENT_MARK =
      Pattern.compile("\\h*\"?(#(?!N/A|(DIV/0|VALUE|REF|NUM)!|NAME\\?)#*|%+|!+|//|\\\\)");

  private static final Pattern RULE = Pattern.compile("[-=+|:_,;\\h─—]*");

  /** A reader of the lines of a text, in order. */
  static final class Source {
    private final Iterator<String> lines;
    private final Delimiter delimiter;
    private final String label;
    private int number;

    Source(String text, Delimiter delimiter, String label) {
      this.lines = text.lines().iterator();
      this.delimiter = delimiter;
      this.label = label;
    }

    /** Up to this many more lines; none at the end of the text. */
    List<TextLine> next(int count) {
      List<TextLine> batch = new ArrayList<>();
      while (batch.size() < count && lines.hasNext()) {
        String line = take();
        int content = commentEnd(line, delimiter);
        if (content > 0) {
          batch.add(new TextLine(number, Delimiter.trim(line.substring(content)), true, List.of()));
        } else if (!isRuleOrBlank(line)) {
          int first = number;
          String whole = throughClosingQuote(line);
          List<String> cells = delimiter.split(whole);
          if (!cells.isEmpty()) {
            batch.add(new TextLine(first, whole, false, cells));
          }
        }
      }
      return batch;
    }

    private String throughClosingQuote(String line) {
      int first = number;
      String whole = line;
      while (delimiter.leavesQuoteOpen(whole)) {
        if (!lines.hasNext() || number - first > 50) {
          throw new H2arcException(
              label
                  + ", line "
                  + first
                  + ": a quote opens here and is not closed. Close or remove it.");
        }
        whole = whole + "\n" + take();
      }
      return whole;
    }

    private String take() {
      String line = lines.next();
      number++;
      if (line.length() > LONGEST_LINE) {
        throw new H2arcException(
            label
                + ", line "
                + number
                + ": the line is too long for a row of a table."
                + " Save the table with one row per pixel or line.");
      }
      return line;
    }
  }

  /** Lines with a digit that are not comments, taken from the end back so that few are titles. */
  static List<String> sampleRows(String text, int count) {
    int stride = text.length() < LONGEST_LINE / 16 ? 0 : text.length() / (2 * count);
    List<String> rows = new ArrayList<>();
    for (int end = text.length(); end > 0 && rows.size() < count; ) {
      int start = text.lastIndexOf('\n', end - 1) + 1;
      String line = text.substring(start, Math.min(end, start + LONGEST_LINE));
      boolean comment = commentEnd(line, Delimiter.SEMICOLON) > 0 || line.startsWith("; ");
      if (!comment && line.chars().anyMatch(Character::isDigit)) {
        rows.add(line);
        start = text.lastIndexOf('\n', start - 1 - stride) + 1;
      }
      end = start - 1;
    }
    Collections.reverse(rows);
    return rows;
  }

  /** A sampled line, whose number is not known. */
  static TextLine row(String text, Delimiter delimiter) {
    return new TextLine(0, text, false, delimiter.split(text));
  }

  /** How many cells are numbers, limits or numbers with errors; a NaN beside one counts too. */
  long numbers() {
    long numbers = cells.stream().filter(QuotedCell::holdsNumber).count();
    return numbers == 0 ? 0 : numbers + filledCells().stream().filter(NumberStyle::isNaN).count();
  }

  List<String> filledCells() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  private static int commentEnd(String line, Delimiter delimiter) {
    if (line.isEmpty() || Character.isLetterOrDigit(line.charAt(0))) {
      return 0;
    }
    if (line.charAt(0) == ';' && delimiter != Delimiter.SEMICOLON) {
      return 1;
    }
    Matcher mark = COMMENT_MARK.matcher(line);
    return mark.lookingAt() ? mark.end() : 0;
  }

  private static boolean isRuleOrBlank(String line) {
    return RULE.matcher(line).matches();
  }
}
