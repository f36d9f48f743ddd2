package org.h2arc.builder.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What separates the cells of a line. If two fit equally well, the one listed first is taken. */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  AMPERSAND('&'),
  COMMA(','),
  SPACES(' ');

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}|\\t");

  private final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  /**
   * Among the delimiters that most of these lines hold outside quotes, the one that leaves the most
   * cells that are numbers. A semicolon or an ampersand in a column of notes adds no such cell.
   */
  static Delimiter of(List<String> lines) {
    List<String> bare =
        lines.stream().map(line -> QUOTED.matcher(line).replaceAll("\"\"")).toList();
    Delimiter best = SPACES;
    long most = 0;
    for (Delimiter delimiter : values()) {
      boolean possible = delimiter != SPACES && delimiter.separatesMost(bare);
      long numbers =
          possible
              ? lines.stream().mapToLong(line -> TextLine.row(line, delimiter).numbers()).sum()
              : 0;
      if (numbers > most) {
        best = delimiter;
        most = numbers;
      }
    }
    return best;
  }

  /** The cells, without the spaces and quotes around them, and without blank ones at the end. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    if (this == SPACES) {
      splitAtSpaces(line, cells);
    } else if (line.indexOf('"') >= 0) {
      splitQuoted(line, cells);
    } else {
      int comment = line.indexOf(" # ");
      splitPlain(comment > line.lastIndexOf(symbol) ? line.substring(0, comment) : line, cells);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Such as {@code commas}. */
  String plural() {
    return this == SPACES ? "spaces" : name().toLowerCase(Locale.ROOT) + "s";
  }

  /** For cells that hold single spaces themselves. */
  static List<String> splitAtWideGaps(String text) {
    return List.of(WIDE_GAP.split(trim(text), -1));
  }

  /** Whether a quoted cell is still open at the end of this text. */
  boolean leavesQuoteOpen(String text) {
    boolean open = false;
    boolean atStart = true;
    for (int i = text.indexOf('"') < 0 ? text.length() : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' && (open || atStart)) {
        open = !open;
        // A doubled quote closes the cell and opens it again.
        atStart = true;
      } else if (!open && (c == symbol || c != ' ')) {
        atStart = c == symbol;
      }
    }
    return open && this != SPACES;
  }

  /** Strips no-break and zero-width spaces too, which text pasted from a page brings along. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  /** In a tie the last line decides, since titles come first. */
  private boolean separatesMost(List<String> lines) {
    long count = lines.stream().filter(this::separates).count();
    return 2 * count > lines.size()
        || (count > 0 && 2 * count == lines.size() && separates(lines.get(lines.size() - 1)));
  }

  private boolean separates(String line) {
    String content = line.contains(" #") ? line.substring(0, line.indexOf(" #")) : line;
    if (trim(content).indexOf(symbol) < 0) {
      return false;
    }
    return switch (this) {
      case TAB -> split(content).stream().noneMatch(Delimiter::isSeveralCells);
      case COMMA -> !hasOnlyDecimalCommas(content);
      default -> true;
    };
  }

  /** Tabs that only pad leave two numbers, or a number and its comma, in one cell. */
  private static boolean isSeveralCells(String cell) {
    List<String> words = SPACES.split(cell);
    boolean endsInDelimiter = cell.endsWith(",") || cell.endsWith(";");
    return (words.size() > 1 && words.stream().allMatch(NumberStyle::isNumber))
        || (endsInDelimiter && NumberStyle.isNumber(cell.substring(0, cell.length() - 1)));
  }

  private static boolean hasOnlyDecimalCommas(String line) {
    List<String> words = SPACES.split(line);
    return words.size() > 1
        && words.stream()
            .filter(word -> word.contains(","))
            .allMatch(
                word -> NumberStyle.isNumber(word) && !word.endsWith(",") && !word.startsWith(","));
  }

  private void splitPlain(String line, List<String> cells) {
    for (int start = 0; start <= line.length(); ) {
      int end = line.indexOf(symbol, start);
      end = end < 0 ? line.length() : end;
      cells.add(trim(line.substring(start, end)));
      start = end + 1;
    }
  }

  private void splitQuoted(String line, List<String> cells) {
    try {
      CsvReader.builder()
          .fieldSeparator(symbol)
          .trimWhitespacesAroundQuotes(symbol != '\t')
          .ofSingleCsvRecord(line)
          .getFields()
          .forEach(cell -> cells.add(trim(cell)));
    } catch (CsvParseException e) {
      // As in a title: "Cold" clouds. The quotes are then part of the text.
      splitPlain(line, cells);
    }
  }

  private static void splitAtSpaces(String line, List<String> cells) {
    int at = 0;
    while (at < line.length()) {
      char first = line.charAt(at);
      if (first == '#' && !cells.isEmpty()) {
        return;
      }
      int closing = first == '"' || first == '\'' ? line.indexOf(first, at + 1) : -1;
      int end = at + 1;
      if (closing > 0 && (closing + 1 == line.length() || isSpace(line.charAt(closing + 1)))) {
        cells.add(trim(line.substring(end, closing)));
        end = closing + 1;
      } else if (!isSpace(first)) {
        while (end < line.length() && !isSpace(line.charAt(end))) {
          end++;
        }
        cells.add(line.substring(at, end));
      }
      at = end;
    }
  }
}
