package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.h2arc.store.error.H2arcException;

/** A table in plain text, with whatever titles, comments, units and footnotes surround it. */
final class DelimitedText {
  private static final int SAMPLED_ROWS = 40;
  private static final int LINES_PER_BATCH = 2000;
  private static final int MOST_NOTES = 4000;

  private final String label;
  private final Delimiter delimiter;
  private final Heading heading;
  private final RowFitter fitter;
  private final CellBuffer cells;
  private final RowShape shape;
  private final List<String> notes = new ArrayList<>();
  private final List<SkippedLine> skipped = new ArrayList<>();

  /** Lines that are footnotes if no more data follows, and rows if some does. */
  private final List<TextLine> pending = new ArrayList<>();

  private DelimitedText(String label, Delimiter delimiter, Heading found, RowShape shape) {
    boolean padded = delimiter == Delimiter.TAB && shape.isPadded(found);
    this.label = label;
    this.delimiter = delimiter;
    this.heading = padded ? found.withoutBlanks(shape) : found;
    this.shape = shape;
    this.fitter = new RowFitter(delimiter, padded, heading.columns(), shape.typical());
    this.cells = new CellBuffer(heading.columns().size(), label);
  }

  static InputTable read(String text, String label, Predicate<Column> expected) {
    List<String> sample = TextLine.sampleRows(text, SAMPLED_ROWS);
    Delimiter delimiter = Delimiter.of(sample);
    RowShape shape =
        RowShape.of(sample.stream().map(line -> TextLine.row(line, delimiter)).toList())
            .orElseThrow(() -> noRows(label));
    TextLine.Source source = new TextLine.Source(text, delimiter, label);
    DelimitedText reading = begin(source.next(LINES_PER_BATCH), delimiter, shape, label, expected);
    for (var lines = source.next(LINES_PER_BATCH);
        !lines.isEmpty();
        lines = source.next(LINES_PER_BATCH)) {
      lines.forEach(reading::accept);
    }
    return reading.table("text, between " + delimiter.plural());
  }

  /** From the lines of a {@link LatexTable}. */
  static InputTable read(List<TextLine> lines, String label, Predicate<Column> expected) {
    RowShape shape = RowShape.of(lines).orElseThrow(() -> noRows(label));
    return begin(lines, Delimiter.AMPERSAND, shape, label, expected).table("LaTeX");
  }

  private static DelimitedText begin(
      List<TextLine> top,
      Delimiter delimiter,
      RowShape shape,
      String label,
      Predicate<Column> expected) {
    Heading heading = Heading.find(top, delimiter, shape, expected);
    DelimitedText reading = new DelimitedText(label, delimiter, heading, shape);
    for (TextLine line : top.subList(0, heading.linesAbove())) {
      reading.note(line, reading.isRowInComment(line));
    }
    top.subList(heading.linesAbove(), top.size()).forEach(reading::accept);
    return reading;
  }

  private void accept(TextLine line) {
    if (line.comment()) {
      note(line, cells.rows() > 0 || isRowInComment(line));
    } else if (isFootnote(line) && pending.size() < MOST_NOTES) {
      pending.add(line);
    } else {
      pending.forEach(this::add);
      pending.clear();
      add(line);
    }
  }

  private boolean isRowInComment(TextLine line) {
    TextLine row = TextLine.row(line.text(), delimiter);
    return line.comment()
        && row.cells().size() == shape.cells()
        && row.numbers() == shape.numbers();
  }

  /** Prose, or a lone cell; but not a row that has only lost its delimiters. */
  private boolean isFootnote(TextLine line) {
    List<String> row = line.cells();
    String first = row.get(0);
    if (NumberStyle.isNumber(first) || cells.rows() == 0 || cells.width() == 1) {
      return false;
    }
    if (delimiter == Delimiter.SPACES) {
      return line.numbers() == 0 || first.endsWith(":") || first.matches("(?i)notes?\\W.*|notes?");
    }
    return row.size() == 1
        && (Delimiter.SPACES.split(first.replaceAll("[;,]", " ")).stream()
                    .filter(NumberStyle::isNumber)
                    .count()
                < 2
            || !Character.isDigit(first.charAt(first.length() - 1)));
  }

  private void add(TextLine line) {
    // The header comes again where files were joined end to end.
    if (heading.named() && heading.isSpelledBy(line)) {
      return;
    }
    cells.add(fitter.fit(line).orElseThrow(() -> misfit(line)), line.number());
  }

  private H2arcException misfit(TextLine line) {
    return new H2arcException(
        label
            + ", line "
            + line.number()
            + ": "
            + line.cells().size()
            + " cells where the table has "
            + cells.width()
            + " columns, in "
            + Excerpt.quoted(line.text().strip())
            + ". Correct the row, or put # before it.");
  }

  private void note(TextLine line, boolean amongRows) {
    if (notes.size() < MOST_NOTES) {
      notes.add(line.text());
    }
    if (amongRows && !line.text().isBlank() && skipped.size() < MOST_NOTES) {
      skipped.add(new SkippedLine("line " + line.number(), line.text().strip(), line.comment()));
    }
  }

  private InputTable table(String format) {
    if (cells.rows() == 0) {
      throw noRows(label);
    }
    pending.forEach(line -> note(line, true));
    List<Column> columns = new ArrayList<>();
    for (Column column : heading.columns()) {
      if (heading.named() && !column.name().isEmpty()) {
        columns.add(column);
      } else if (!isEmpty(column)) {
        columns.add(new Column(column.index(), Integer.toString(columns.size() + 1), ""));
      }
    }
    NumberStyle style = NumberStyle.of(cells, delimiter == Delimiter.SEMICOLON);
    return new InputTable(
        new InputTable.Origin(label, format, "line", notes, skipped), columns, cells, style);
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
