package org.h2arc.builder.spectrum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.h2arc.builder.Limits;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.InputTable;
import org.h2arc.builder.table.Tables;

/** Spectra in any format that {@link Tables} reads. A column of segments or orders splits them. */
final class TextSpectra {
  private static final int MOST_COLUMNS = 30;
  private static final Set<String> SET = Set.of("true", "t", "yes", "y");
  private static final Set<String> NOT_SET =
      Set.of("", "-", "--", "false", "f", "no", "n", "good", "ok");

  private TextSpectra() {}

  static InputTable table(byte[] bytes, String label, SpectrumFormat format) {
    Limits.PIXELS.check(linesOfNumbers(bytes), label);
    InputTable table =
        Tables.read(
            bytes,
            label,
            column ->
                Role.of(column).isPresent()
                    || column.isAmong(
                        format.wavelengthColumn(),
                        format.fluxColumn(),
                        format.errorColumn(),
                        format.flagColumn()));
    if (table.columns().size() > MOST_COLUMNS && table.rows().size() < table.columns().size() / 4) {
      throw table.error(
          "the spectrum seems to run along the rows. Save it with one row per pixel.");
    }
    return table;
  }

  static List<Dataset> datasets(InputTable table, String label) {
    Keywords keywords = Keywords.ofNotes(table.notes());
    return table
        .find("segment", "channel", "order")
        .map(column -> bySegment(table, column, label, keywords))
        .orElseGet(() -> List.of(dataset(table, label, "", keywords, UnaryOperator.identity())));
  }

  /**
   * Counts the lines that start with a digit, so that too many pixels can be refused before the
   * text is parsed.
   */
  private static long linesOfNumbers(byte[] bytes) {
    long lines = 0;
    boolean atStart = true;
    for (byte b : bytes) {
      lines += atStart && b >= '0' && b <= '9' ? 1 : 0;
      atStart = b == '\n' || (atStart && b == ' ');
    }
    return lines;
  }

  private static List<Dataset> bySegment(
      InputTable table, Column segments, String label, Keywords keywords) {
    List<String> names = table.texts(segments);
    Map<String, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < names.size(); row++) {
      rows.computeIfAbsent(names.get(row).toUpperCase(Locale.ROOT), name -> new ArrayList<>())
          .add(row);
      if (rows.size() > Limits.SEGMENTS.max()) {
        // So many values number the pixels, as a channel does in radio astronomy.
        return List.of(dataset(table, label, "", keywords, UnaryOperator.identity()));
      }
    }
    List<Dataset> datasets = new ArrayList<>();
    rows.forEach(
        (name, own) ->
            datasets.add(
                dataset(
                    table,
                    label,
                    name,
                    keywords,
                    all -> own.stream().mapToDouble(row -> all[row]).toArray())));
    return datasets;
  }

  private static Dataset dataset(
      InputTable table,
      String label,
      String name,
      Keywords keywords,
      UnaryOperator<double[]> ownRows) {
    List<Column> columns = new ArrayList<>();
    List<Supplier<double[]>> values = new ArrayList<>();
    for (Column column : table.columns()) {
      boolean flags =
          Role.of(column).filter(Role.FLAGS::equals).isPresent() || table.isBoolean(column);
      if (flags || table.isNumeric(column) || Role.of(column).isPresent()) {
        columns.add(new Column(values.size(), column.name(), column.unit()));
      }
      values.add(() -> ownRows.apply(flags ? flagValues(table, column) : table.numbers(column)));
    }
    return new Dataset(label, name, keywords, columns, values);
  }

  private static double[] flagValues(InputTable table, Column column) {
    if (table.isNumeric(column)) {
      return table.numbers(column);
    }
    return table.texts(column).stream()
        .map(cell -> cell.toLowerCase(Locale.ROOT))
        .mapToDouble(TextSpectra::flagValue)
        .toArray();
  }

  /** No is 0 and yes is 1. Any other word, such as "cosmic", is 2, and marks a bad pixel. */
  private static double flagValue(String word) {
    if (NOT_SET.contains(word)) {
      return 0;
    }
    return SET.contains(word) ? 1 : 2;
  }
}
