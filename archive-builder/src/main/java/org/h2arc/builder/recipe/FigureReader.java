package org.h2arc.builder.recipe;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.LineName;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;

/** Records a recipe's choices for the figures, which take them from the archive's settings. */
final class FigureReader {
  /** As many bands as fit on a page. */
  private static final int MOST_BANDS = 4;

  private static final Pattern BAND = Pattern.compile("(?i)L? ?\\(?(\\d{1,2})(?:[-–,] ?0)?\\)?");

  private FigureReader() {}

  static void record(RecipeTable figure, LineList lines) {
    figure.parsedList("lines", line -> LineName.resolve(line, lines), Transition::name);
    if (figure.parsedList("bands", band -> band(band, lines), name -> name).size() > MOST_BANDS) {
      throw figure.error("bands", "a page has room for " + MOST_BANDS + " bands. Name no more.");
    }
  }

  private static String band(String text, LineList lines) {
    Matcher band = BAND.matcher(text);
    String name = band.matches() ? "L" + Integer.parseInt(band.group(1)) + "-0" : "";
    if (lines.transition(name + " R(0)").isEmpty()) {
      throw new H2arcException(
          Excerpt.quoted(text) + " is not a Lyman band of the line list. Write \"L4-0\", say.");
    }
    return name;
  }
}
