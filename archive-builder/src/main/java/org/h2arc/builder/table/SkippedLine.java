package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;

/**
 * A line among or below a table's rows that was not read as one.
 *
 * @param place such as {@code line 12}
 * @param comment whether the file itself marks it as no row
 */
public record SkippedLine(String place, String text, boolean comment) {
  /** Starts with a number, or holds the branch and level of an H2 line. */
  private static final Pattern LIKE_A_ROW =
      Pattern.compile("^[-+]?\\.?\\d|[PQR]\\(\\d\\)|\\d[PQR]\\d");

  private static final int MOST_QUOTED = 12;

  /** Each line's place, and the text of the first few. */
  public static String describe(List<SkippedLine> lines) {
    String quoted =
        lines.stream()
            .limit(MOST_QUOTED)
            .map(line -> line.place + " (" + Excerpt.quoted(line.text) + ")")
            .collect(Collectors.joining(", "));
    List<String> rest = lines.stream().skip(MOST_QUOTED).map(SkippedLine::place).toList();
    return rest.isEmpty() ? quoted : quoted + ", " + Excerpt.list(rest);
  }

  /**
   * Names every line, with a warning for those that may have been meant as rows.
   *
   * @param table what the file is, such as {@code the table of widths}
   */
  public static List<Notice> notices(List<SkippedLine> lines, String component, String table) {
    List<SkippedLine> rows = lines.stream().filter(SkippedLine::mayBeRow).toList();
    List<SkippedLine> text = lines.stream().filter(line -> !line.mayBeRow()).toList();
    List<Notice> notices = new ArrayList<>();
    if (!rows.isEmpty()) {
      notices.add(
          NoticeCode.ROW_LEFT_OUT.notice(
              component,
              "Some of %s looks like data, and was not read. It is %s. Complete each row, or put # before it."
                  .formatted(table, describe(rows))));
    }
    if (!text.isEmpty()) {
      notices.add(
          NoticeCode.TEXT_LEFT_OUT.notice(
              component,
              "Comments, headings or notes in %s were passed over. They are %s."
                  .formatted(table, describe(text))));
    }
    return notices;
  }

  private boolean mayBeRow() {
    return !comment && LIKE_A_ROW.matcher(text).find();
  }
}
