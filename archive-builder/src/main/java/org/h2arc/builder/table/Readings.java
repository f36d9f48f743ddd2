package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.InputReading;
import org.h2arc.store.model.Notice;

/** Collects what was taken from one file. A fact given twice is kept once. */
public final class Readings {
  /** What a fact is about, in the order in which facts are listed. */
  public enum Aspect {
    FORMAT,
    COLUMNS,
    UNITS,
    FRAME,
    ROWS_USED,
    ROWS_LEFT_OUT;

    private String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  private final String inputKey;
  private final List<SkippedLine> passedOver = new ArrayList<>();
  private final Map<Aspect, Set<String>> facts = new EnumMap<>(Aspect.class);

  public Readings(InputFile file) {
    this.inputKey = file.key();
  }

  /** The detail must name no file, since it enters the digest. */
  public Readings add(Aspect aspect, String detail) {
    facts.computeIfAbsent(aspect, unused -> new LinkedHashSet<>()).add(detail);
    return this;
  }

  public Readings column(String what, Column column) {
    return add(Aspect.COLUMNS, what + ": " + column.describe());
  }

  /** The table's format, and the lines among its rows that are not rows. */
  public Readings layout(InputTable table) {
    return add(Aspect.FORMAT, table.format()).leftOut("comments and notes", table.skipped());
  }

  /** Records a table whose reader has taken every row of the columns that it looked for. */
  public Readings whole(InputTable table) {
    table.taken().forEach(column -> add(Aspect.COLUMNS, column.describe()));
    passedOver.addAll(table.skipped());
    return layout(table).add(Aspect.ROWS_USED, String.valueOf(table.rows().size()));
  }

  /** The notices of the lines that were passed over in a table read {@link #whole}. */
  public List<Notice> notices(String component) {
    return SkippedLine.notices(passedOver, component, "the file " + inputKey);
  }

  Readings leftOut(String why, List<SkippedLine> lines) {
    return lines.isEmpty()
        ? this
        : add(Aspect.ROWS_LEFT_OUT, why + ": " + SkippedLine.describe(lines));
  }

  public List<InputReading> list() {
    List<InputReading> readings = new ArrayList<>();
    facts.forEach(
        (aspect, details) ->
            details.forEach(
                detail -> readings.add(new InputReading(inputKey, aspect.words(), detail))));
    return readings;
  }
}
