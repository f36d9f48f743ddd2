package org.h2arc.builder.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Which decimal mark a table uses. Most cells speak for themselves; the style decides only those
 * like {@code 1,234}, where the mark could be grouping thousands.
 */
enum NumberStyle {
  POINT,
  COMMA,
  /** Both marks are in use, or no cell shows which. */
  UNCLEAR;

  private static final Set<String> NO_VALUE =
      Set.of(
          "",
          "-",
          "--",
          "---",
          "...",
          "…",
          "nan",
          "-nan",
          "+nan",
          "na",
          "n/a",
          "#n/a",
          "null",
          "none",
          "indef",
          "inf",
          "+inf",
          "-inf",
          "infinity",
          "-infinity",
          "\\nodata");
  private static final int LONGEST_NUMBER = 400;
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");
  private static final Pattern FULL_WIDTH = Pattern.compile("[＋-．０-９]+");
  private static final Pattern WRAPPING = Pattern.compile("^'|\\$|\\p{Cf}|(?<=^[-+])\\h");
  private static final Pattern GROUPING_SPACE =
      Pattern.compile("(?<=\\d)[\u00A0\u202F\u2009'’](?=\\d{3}(?!\\d))");
  private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=[\\d.,])[dD](?=[-+]?\\d)");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}((,\\d{3})+\\.\\d*|(,\\d{3}){2,})");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+,\\d*");
  private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** The style that a table's cells show. Semicolons between them speak for the comma. */
  static NumberStyle of(CellBuffer cells, boolean semicolons) {
    if (!cells.contains(",")) {
      return POINT;
    }
    boolean point = false;
    boolean comma = false;
    boolean doubtfulComma = false;
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 0; column < cells.width(); column++) {
        String cell = cells.get(row, column);
        int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        if (mark >= 0 && isNumber(cell)) {
          boolean doubtful = EITHER_WAY.matcher(tidy(cell)).matches();
          boolean isComma = cell.charAt(mark) == ',' && !GROUPED_BY_COMMAS.matcher(cell).matches();
          point |= !doubtful && !isComma;
          comma |= !doubtful && isComma;
          doubtfulComma |= doubtful && isComma;
        }
      }
    }
    return decide(point, comma || (doubtfulComma && semicolons && !point));
  }

  private static NumberStyle decide(boolean point, boolean comma) {
    if (!comma) {
      return POINT;
    }
    return point ? UNCLEAR : COMMA;
  }

  /** Whether a cell is blank, or one of the usual ways to write that it has no value. */
  static boolean isNoValue(String cell) {
    return cell.length() <= 10 && NO_VALUE.contains(tidy(cell).toLowerCase(Locale.ROOT));
  }

  /** A number that is missing, as against a dash or a blank, which text may be too. */
  static boolean isNaN(String cell) {
    return isNoValue(cell) && cell.chars().anyMatch(Character::isLetter);
  }

  static boolean isNumber(String cell) {
    return parse(cell).isPresent();
  }

  /** Whether the cell's mark is not this table's, so that it may be grouping thousands. */
  boolean isDoubtful(String cell) {
    boolean foreign = this == UNCLEAR || cell.indexOf(this == POINT ? ',' : '.') >= 0;
    return foreign && EITHER_WAY.matcher(tidy(cell)).matches();
  }

  /** Takes a lone mark of either kind as the decimal mark. */
  static OptionalDouble parse(String cell) {
    if (isPlain(cell)) {
      return OptionalDouble.of(Double.parseDouble(cell));
    }
    if (cell.length() > LONGEST_NUMBER || cell.chars().noneMatch(Character::isDigit)) {
      return OptionalDouble.empty();
    }
    String text = FORTRAN_EXPONENT.matcher(tidy(cell)).replaceFirst("e");
    text = GROUPING_SPACE.matcher(text).replaceAll("");
    if (GROUPED_BY_COMMAS.matcher(text).matches()) {
      text = text.replace(",", "");
    } else if (GROUPED_BY_POINTS.matcher(text).matches()) {
      text = text.replace(".", "");
    }
    text = text.replace(',', '.');
    return isPlain(text) ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
  }

  private static String tidy(String cell) {
    String narrow =
        FULL_WIDTH
            .matcher(cell)
            .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
    return WRAPPING.matcher(DASH.matcher(narrow).replaceAll("-")).replaceAll("");
  }

  /** Sign, digits, point and exponent only: Java itself would also take "1f" and "0x1p3". */
  private static boolean isPlain(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == '.') {
      int fraction = end + 1;
      end = afterDigits(text, fraction);
      digits += end - fraction;
    }
    if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
      int exponent = afterSign(text, end + 1);
      end = afterDigits(text, exponent);
      digits = end > exponent ? digits : 0;
    }
    return digits > 0 && end == text.length() && end <= LONGEST_NUMBER;
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
