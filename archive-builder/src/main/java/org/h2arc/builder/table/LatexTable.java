package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.builder.Limits;
import org.h2arc.store.error.H2arcException;

/** Cuts a tabular, a deluxetable or a few rows copied from one into lines of plain cells. */
final class LatexTable {
  private static final String ARGUMENT = LatexText.ARGUMENT;
  private static final String ENVIRONMENT = "\\{(?:tabular[*xy]?|longtable\\*?|supertabular)\\}";
  private static final Pattern BEGIN =
      Pattern.compile(
          "\\\\startdata|\\\\begin" + ENVIRONMENT + "(?:\\h*(?:\\[[^]]*]|" + ARGUMENT + "))*+");
  private static final Pattern END = Pattern.compile("\\\\enddata|\\\\end" + ENVIRONMENT);
  private static final Pattern HEAD = Pattern.compile("\\\\tablehead\\s*\\{");
  private static final Pattern ROW = Pattern.compile("(?m)^(?![#%])[^&\\n]*+&.*\\\\\\\\");
  private static final Pattern COMMENT = Pattern.compile("(?m)(?:(?<!\\\\)%+|^\\h*#+)(.*)");

  /** A heading across a deluxetable ends its own row. */
  private static final String ROW_END =
      "\\\\\\\\\\*?(?:\\[[-\\d. ]+[a-z]{2}])?|\\\\(?:tabularnewline|cr|nl)(?![A-Za-z])"
          + "|(?<heading>\\\\(?:cutinhead|sidehead)\\s*"
          + ARGUMENT
          + ")";

  private static final Pattern CELL_END = Pattern.compile("(?<!\\\\)&");
  private static final Pattern SPAN =
      Pattern.compile("\\\\multicolumn\\s*\\{?(\\d{1,2})\\}?\\s*(?:" + ARGUMENT + "|[lcr])");

  /** The source, with spaces where its comments were. */
  private final String source;

  private final int[] lineStarts;
  private final List<TextLine> lines = new ArrayList<>();

  private LatexTable(String text) {
    this.lineStarts =
        IntStream.range(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
    this.source = COMMENT.matcher(text).replaceAll(comment -> " ".repeat(comment.group().length()));
  }

  static boolean isLatex(String start) {
    return ROW.matcher(start).find() || start.contains("\\startdata");
  }

  /** What surrounds the table comes first, as comments. */
  static List<TextLine> lines(String text, String label) {
    Limits.LATEX_BYTES.check(text.length(), label);
    LatexTable table = new LatexTable(text);
    List<TextLine> around = table.readRows(label);
    COMMENT
        .matcher(text)
        .results()
        .forEach(comment -> table.lines.add(table.comment(comment.start(), comment.group(1))));
    table.lines.sort(Comparator.comparingInt(TextLine::number));
    return Stream.concat(around.stream(), table.lines.stream()).toList();
  }

  /** Returns the captions and notes. */
  private List<TextLine> readRows(String label) {
    Matcher begin = BEGIN.matcher(source);
    if (!begin.find()) {
      addRows(0, source.length(), Pattern.compile(ROW_END + "|\\n"));
      return List.of();
    }
    int opening = begin.start();
    int start = begin.end();
    if (begin.find()) {
      throw new H2arcException(
          label
              + ", line "
              + lineAt(begin.start())
              + ": a second table begins. Keep one in the file.");
    }
    Pattern rowEnd = Pattern.compile(ROW_END);
    Matcher head = HEAD.matcher(source).region(0, opening);
    if (head.find()) {
      opening = head.start();
      addRows(head.end(), Math.min(start, closingBrace(head.end())), rowEnd);
    }
    Matcher end = END.matcher(source);
    int stop = end.find(start) ? end.start() : source.length();
    addRows(start, stop, rowEnd);
    return List.of(comment(0, source.substring(0, opening)), comment(stop, source.substring(stop)));
  }

  private int closingBrace(int from) {
    int at = from;
    for (int depth = 1; at < source.length() && depth > 0; at++) {
      if (source.charAt(at) == '{') {
        depth++;
      } else if (source.charAt(at) == '}') {
        depth--;
      }
    }
    return at;
  }

  private void addRows(int from, int to, Pattern rowEnd) {
    Matcher end = rowEnd.matcher(source).region(from, to);
    int start = from;
    while (end.find()) {
      addRow(start, end.start());
      if (end.group("heading") != null) {
        addRow(end.start(), end.end());
      }
      start = end.end();
    }
    addRow(start, to);
  }

  private void addRow(int from, int to) {
    String row = source.substring(from, to);
    List<String> cells = new ArrayList<>();
    for (String cell : CELL_END.split(row, -1)) {
      Matcher span = SPAN.matcher(cell);
      int columns = span.find() ? Integer.parseInt(span.group(1)) : 1;
      cells.add(LatexText.plain(span.replaceFirst("")));
      cells.addAll(Collections.nCopies(Math.max(0, columns - 1), ""));
    }
    if (cells.stream().skip(1).allMatch(String::isEmpty)) {
      cells.subList(1, cells.size()).clear();
    }
    if (!String.join("", cells).isEmpty()) {
      // Rules may stand on the lines before a row, so its place is that of its first cell's end.
      int at = row.contains("&") ? row.indexOf('&') : row.stripTrailing().length() - 1;
      lines.add(new TextLine(lineAt(from + at), String.join(" & ", cells), false, cells));
    }
  }

  private TextLine comment(int at, String latex) {
    return new TextLine(lineAt(at), LatexText.plain(latex), true, List.of());
  }

  private int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
