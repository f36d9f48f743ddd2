package org.h2arc.builder.recipe;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Model;
import org.h2arc.store.text.Numbers;

/**
 * Published columns under one model.
 *
 * @param levels from J = 0 up
 */
public record ColumnSet(Model model, List<Level> levels) {
  static final List<String> KEYS =
      List.of("columns", "columns.independent", "columns.same", "columns.increasing");

  private static final double MAX_ERROR_DEX = 5;

  /** What a paper gives for one level. */
  public enum Kind {
    VALUE,
    UPPER_LIMIT,
    LOWER_LIMIT,
    ABSENT
  }

  /** One level's log N; an error that the paper does not give is zero. */
  public record Level(Kind kind, double logN, double plusDex, double minusDex) {
    public static Level parse(String text) {
      Quoted quoted = Quoted.parse(text);
      if (quoted instanceof Quoted.WithErrors value) {
        return new Level(
            Kind.VALUE,
            logColumn(value.median().value()),
            error(value.plus()),
            error(value.minus()));
      } else if (quoted instanceof Quoted.Bare value) {
        return new Level(Kind.VALUE, logColumn(value.number().value()), 0, 0);
      } else if (quoted instanceof Quoted.Limit limit) {
        Kind kind = limit.upper() ? Kind.UPPER_LIMIT : Kind.LOWER_LIMIT;
        return new Level(kind, logColumn(limit.bound().value()), 0, 0);
      } else if (quoted instanceof Quoted.Absent) {
        return new Level(Kind.ABSENT, Double.NaN, 0, 0);
      }
      throw new H2arcException(
          Excerpt.quoted(text)
              + " is no column. Give a value with errors, such as \"17.2 +-0.1\".");
    }

    /** Whether this is a value with no error, or a zero one, on either side. */
    public boolean lacksError() {
      return kind == Kind.VALUE && (plusDex == 0 || minusDex == 0);
    }

    String text() {
      String value = Numbers.shortest(logN);
      return switch (kind) {
        case VALUE -> value + " +" + Numbers.shortest(plusDex) + " -" + Numbers.shortest(minusDex);
        case UPPER_LIMIT -> "<" + value;
        case LOWER_LIMIT -> ">" + value;
        case ABSENT -> "...";
      };
    }

    private static double error(Quoted.Digits error) {
      if (error.value() > MAX_ERROR_DEX) {
        throw new H2arcException(error.text() + " is too large an error. Give it in dex.");
      }
      return error.value();
    }
  }

  public ColumnSet {
    levels = List.copyOf(levels);
  }

  /** Refuses a number that cannot be log10 of a column density, such as a linear one. */
  static double logColumn(double value) {
    if (!(value >= 5 && value <= 26)) {
      throw new H2arcException(
          Numbers.shortest(value)
              + " is no log column density. Give log10 of N in cm^-2, from 5 to 26.");
    }
    return value;
  }

  static List<ColumnSet> readAll(RecipeTable component) {
    if (!component.has("columns")) {
      return List.of();
    }
    if (!component.isTable("columns")) {
      return List.of(read(component, "columns", Model.PUBLISHED));
    }
    RecipeTable byModel = component.table("columns");
    List<ColumnSet> sets = new ArrayList<>();
    for (Model model : Model.doppler()) {
      if (byModel.has(model.label())) {
        sets.add(read(byModel, model.label(), model));
      }
    }
    if (sets.isEmpty()) {
      throw component.missing("columns", "Give log N from J = 0 up.");
    }
    return sets;
  }

  private static ColumnSet read(RecipeTable table, String key, Model model) {
    List<Level> levels = table.parsedList(key, Level::parse, Level::text);
    int known = LineCatalogue.standard().levels().size();
    if (levels.size() > known) {
      throw table.error(key, "there are too many levels. Stop at J = " + (known - 1) + ".");
    }
    if (levels.stream().allMatch(level -> level.kind() == Kind.ABSENT)) {
      throw table.missing(key, "Give log N from J = 0 up, such as [\"17.2 +-0.1\"].");
    }
    return new ColumnSet(model, levels);
  }
}
