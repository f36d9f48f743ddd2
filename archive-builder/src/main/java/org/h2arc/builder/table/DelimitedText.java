package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.h2arc.store.error.H2arcException;

/** A table in plain text, with whatever titles, comments, units and footnotes surround it. */
final class DelimitedText {
  private static final int SAMPLED_ROWS = 40;
  private static final int LINES_PER_BATCH = 2000;
  private static final int MOST_NOTES = 4000;
  private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}|\\t");

  private final String label;
  private final Delimiter delimiter;
  private final Heading heading;
  private final Cells cells;
  private final List<String> notes = new ArrayList<>();

  /** Lines that are footnotes if no more data follows, and bad rows if some does. */
  private final List<TextLine> pending = new ArrayList<>();

  /** Between spaces, a row may end early only once it is past every column of numbers. */
  private final int fewestCells;

  private DelimitedText(String label, Delimiter delimiter, Heading heading, int fewestCells) {
    this.label = label;
    this.delimiter = delimiter;
    this.heading = heading;
    this.fewestCells = fewestCells;
    this.cells = new Cells(heading.columns().size(), label);
  }

  static Table read(String text, String label, Predicate<Column> expected) {
    List<String> sample = TextLine.lastRows(text, SAMPLED_ROWS);
    Delimiter delimiter = Delimiter.of(sample);
    List<TextLine> rows =
        sample.stream()
            .map(line -> new TextLine(0, line, false, delimiter.split(line)))
            .filter(line -> line.numbers() > 0)
            .sorted(
                Comparator.comparingLong(TextLine::numbers)
                    .thenComparing(line -> line.cells().size()))
            .toList();
    if (rows.isEmpty()) {
      throw noRows(label);
    }
    TextLine typical = rows.get(rows.size() / 2);
    Heading.Shape shape = new Heading.Shape(typical.cells().size(), typical.numbers());
    TextLine.Source source = new TextLine.Source(text, delimiter, label);
    List<TextLine> batch = source.next(LINES_PER_BATCH);
    Heading heading = Heading.find(batch, delimiter, shape, expected);
    int width = heading.columns().size();
    DelimitedText reading =
        new DelimitedText(
            label, delimiter, heading, throughLastNumber(joinWords(typical, width), width));
    batch.subList(0, heading.linesAbove()).forEach(reading::note);
    for (batch = batch.subList(heading.linesAbove(), batch.size()); ; ) {
      batch.forEach(reading::accept);
      batch = source.next(LINES_PER_BATCH);
      if (batch.isEmpty()) {
        return reading.table();
      }
    }
  }

  static List<String> splitAtWideGaps(String text) {
    return List.of(WIDE_GAP.split(Delimiter.trim(text), -1));
  }

  private static int throughLastNumber(List<String> row, int width) {
    int count = Math.min(width, row.size());
    while (count > 0 && !NumberStyle.isNumber(row.get(count - 1))) {
      count--;
    }
    return count;
  }

  private void accept(TextLine line) {
    if (line.comment()) {
      note(line);
    } else if (isFootnote(line) && pending.size() < MOST_NOTES) {
      pending.add(line);
    } else if (!repeatsHeader(line)) {
      pending.forEach(this::add);
      pending.clear();
      add(line);
    }
  }

  private boolean isFootnote(TextLine line) {
    List<String> row = line.cells();
    if (NumberStyle.isNumber(row.get(0)) || cells.rows() == 0 || cells.width() == 1) {
      return false;
    }
    if (delimiter == Delimiter.SPACES) {
      return line.numbers() == 0 || row.get(0).endsWith(":");
    }
    return row.size() == 1
        && Delimiter.SPACES.split(row.get(0)).stream().filter(NumberStyle::isNumber).count() < 2
        && row.get(0).chars().noneMatch(c -> c == '\t' || c == ';');
  }

  /** As where files were joined end to end. */
  private boolean repeatsHeader(TextLine line) {
    return heading.named()
        && line.cells().size() == cells.width()
        && heading.columns().stream()
            .allMatch(column -> column.name().equals(line.cells().get(column.index())));
  }

  private void add(TextLine line) {
    int width = cells.width();
    List<String> row = line.cells();
    if (row.size() > width && delimiter == Delimiter.SPACES) {
      row = joinWords(line, width);
    } else if (row.size() > width && delimiter == Delimiter.TAB) {
      // Tabs that line the columns up, several to a gap.
      List<String> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
      row = filled.size() == width ? filled : row;
    }
    if (row.size() > width || (delimiter == Delimiter.SPACES && row.size() < fewestCells)) {
      throw new H2arcException(
          label
              + ", line "
              + line.number()
              + ": "
              + row.size()
              + " cells where the table has "
              + width
              + " columns, in "
              + Excerpt.quoted(line.text().strip())
              + ". Correct the row, or put # before it.");
    }
    cells.add(row, line.number());
  }

  /** Puts together the words of a name that spaces have cut up, as in {@code L7-0 R(1)}. */
  private static List<String> joinWords(TextLine line, int width) {
    List<String> row = new ArrayList<>(line.cells());
    if (row.size() <= width) {
      return row;
    }
    List<String> spaced = splitAtWideGaps(line.text());
    if (spaced.size() == width) {
      return spaced;
    }
    for (int i = 0; i + 1 < row.size() && row.size() > width; ) {
      if (isWord(row.get(i)) && isWord(row.get(i + 1))) {
        row.set(i, row.get(i) + " " + row.remove(i + 1));
      } else {
        i++;
      }
    }
    return row;
  }

  private static boolean isWord(String cell) {
    return !NumberStyle.isNumber(cell) && !NumberStyle.isNoValue(cell);
  }

  private void note(TextLine line) {
    if (notes.size() < MOST_NOTES) {
      notes.add(line.text());
    }
  }

  private Table table() {
    if (cells.rows() == 0) {
      throw noRows(label);
    }
    pending.forEach(this::note);
    List<Column> columns = new ArrayList<>();
    for (Column column : heading.columns()) {
      boolean unnamed = !heading.named() || column.name().isEmpty();
      if (!unnamed) {
        columns.add(column);
      } else if (!isEmpty(column)) {
        columns.add(new Column(column.index(), Integer.toString(columns.size() + 1), ""));
      }
    }
    NumberStyle style = NumberStyle.of(cells, delimiter == Delimiter.SEMICOLON);
    return new Table(new Table.Origin(label, "line"), columns, cells, style, notes);
  }

  private boolean isEmpty(Column column) {
    return IntStream.range(0, cells.rows())
        .allMatch(row -> cells.get(row, column.index()).isEmpty());
  }

  private static H2arcException noRows(String label) {
    return new H2arcException(
        label
            + ": no rows of numbers were found. Save the table as CSV, or as columns between spaces.");
  }
}
