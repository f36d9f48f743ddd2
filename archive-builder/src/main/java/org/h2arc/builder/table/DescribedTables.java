package org.h2arc.builder.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.h2arc.builder.Limits;
import org.h2arc.store.error.H2arcException;
import org.jspecify.annotations.Nullable;
import uk.ac.starlink.ecsv.EcsvTableBuilder;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.TableBuilder;
import uk.ac.starlink.table.TableSink;
import uk.ac.starlink.table.formats.ErrorMode;
import uk.ac.starlink.table.formats.IpacTableBuilder;
import uk.ac.starlink.table.formats.MrtTableBuilder;
import uk.ac.starlink.votable.VOTableBuilder;

/** Reads through STIL the formats that describe their own columns. */
final class DescribedTables implements TableSink {
  /** Held, because the logging system would otherwise forget the level. Our errors say it all. */
  private static final Logger STIL_LOG = Logger.getLogger("uk.ac.starlink");

  private static final int FLOAT_DIGITS = 9;
  private static final Pattern ECSV_ROW = Pattern.compile("(?m)^[^#\\n]");
  private static final Pattern CLASS_TAG =
      Pattern.compile("(?<=[\\s\\[{])!(astropy|numpy|!python)[\\w./:]*");

  private final String label;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private CellBuffer cells;

  static {
    STIL_LOG.setLevel(Level.OFF);
  }

  private DescribedTables(String label) {
    this.label = label;
    this.cells = new CellBuffer(0, label);
  }

  static InputTable read(String text, Tables.Format format, String label) {
    DescribedTables sink = new DescribedTables(label);
    try {
      builder(format)
          .streamStarTable(new ByteArrayInputStream(bytes(text, format, label)), sink, null);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // A damaged length in binary data asks for an array that cannot exist; nothing else is lost.
      throw refusal(e, format, label, sink.cells.rows());
    }
    if (sink.cells.rows() == 0) {
      throw new H2arcException(
          label + ": the " + format.title() + " table has no rows. Check the file.");
    }

    return new InputTable(
        new InputTable.Origin(label, format.title(), "row", sink.notes, List.of()),
        sink.columns,
        sink.cells,
        NumberStyle.POINT);
  }

  private static H2arcException refusal(
      Throwable failure, Tables.Format format, String label, int rows) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof H2arcException refusal) {
        return refusal;
      }
    }
    return new H2arcException(
        label
            + (rows > 0 ? ", row " + (rows + 1) : "")
            + ": not a valid "
            + format.title()
            + " table ("
            + Excerpt.cause(failure)
            + "). Correct it, or save it as CSV.",
        failure);
  }

  private static TableBuilder builder(Tables.Format format) {
    return switch (format) {
      case ECSV -> new EcsvTableBuilder();
      case VOTABLE -> new VOTableBuilder();
      case MACHINE_READABLE -> new MrtTableBuilder(ErrorMode.FAIL, false, false);
      case IPAC -> new IpacTableBuilder();
    };
  }

  /** Fixed-width formats get one byte for each character, so that their columns stay in place. */
  private static byte[] bytes(String text, Tables.Format format, String label) {
    String plain = text.replace('−', '-').replace('–', '-').stripTrailing() + "\n";
    return switch (format) {
      case ECSV -> withoutClassTags(plain.stripLeading()).getBytes(StandardCharsets.UTF_8);
      case VOTABLE -> SelfContainedXml.of(plain.stripLeading(), label);
      // Astropy writes an empty section of notes, which STIL takes for a row.
      case MACHINE_READABLE ->
          plain
              .replaceFirst("(?m)^Notes:\\s*\\n-{10,}\\n", "")
              .getBytes(StandardCharsets.ISO_8859_1);
      case IPAC -> paddedToHeader(plain, label).getBytes(StandardCharsets.ISO_8859_1);
    };
  }

  /** Astropy tags metadata with its own classes, which no other reader of YAML knows. */
  private static String withoutClassTags(String ecsv) {
    Matcher firstRow = ECSV_ROW.matcher(ecsv);
    int end = firstRow.find() ? firstRow.start() : ecsv.length();
    return CLASS_TAG.matcher(ecsv.substring(0, end)).replaceAll("") + ecsv.substring(end);
  }

  /** Editors strip the spaces that end a row, and STIL fails on a row shorter than the header. */
  private static String paddedToHeader(String ipac, String label) {
    int width = ipac.lines().filter(line -> line.startsWith("|")).findFirst().orElse("").length();
    Limits.UNPACKED_BYTES.check(width * ipac.lines().count(), label);
    return ipac.lines()
        .filter(line -> !line.isBlank())
        .map(line -> line + " ".repeat(Math.max(0, width - line.length())) + "\n")
        .collect(Collectors.joining());
  }

  @Override
  public void acceptMetadata(StarTable table) {
    cells = new CellBuffer(table.getColumnCount(), label);
    for (int i = 0; i < table.getColumnCount(); i++) {
      ColumnInfo info = table.getColumnInfo(i);
      String unit = Objects.toString(info.getUnitString(), "").strip();
      columns.add(
          new Column(
              i,
              Objects.toString(info.getName(), "").strip(),
              NumberStyle.isNoValue(unit) ? "" : unit));
    }
    for (DescribedValue parameter : table.getParameters()) {
      Object value = parameter.getValue();
      for (int i = 0; i < length(value); i++) {
        (parameter.getInfo().getName() + " = " + text(element(value, i)))
            .lines()
            .forEach(notes::add);
      }
    }
  }

  /** A row of arrays, as spectra are often kept, becomes a row for each element. */
  @Override
  public void acceptRow(@Nullable Object[] row) {
    int rows = 1;
    for (Object cell : row) {
      rows = Math.max(rows, length(cell));
    }
    for (int i = 0; i < rows; i++) {
      List<String> texts = new ArrayList<>();
      for (Object cell : row) {
        texts.add(text(element(cell, i)));
      }
      cells.add(texts, cells.rows() + 1);
    }
  }

  @Override
  public void endRows() {}

  private static int length(@Nullable Object cell) {
    return cell != null && cell.getClass().isArray() ? Array.getLength(cell) : 1;
  }

  private static @Nullable Object element(@Nullable Object cell, int index) {
    if (cell == null || !cell.getClass().isArray()) {
      return cell;
    }
    return index < Array.getLength(cell) ? Array.get(cell, index) : null;
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Float number && Float.isFinite(number)) {
      return asWritten(number);
    }
    return Objects.toString(cell, "").strip();
  }

  /** The shortest decimal that is this float; Float.toString differs between Java versions. */
  private static String asWritten(float number) {
    BigDecimal exact = new BigDecimal(number);
    for (int digits = 6; digits < FLOAT_DIGITS; digits++) {
      String rounded = exact.round(new MathContext(digits)).toString();
      if (Float.parseFloat(rounded) == number) {
        return rounded;
      }
    }
    return exact.round(new MathContext(FLOAT_DIGITS)).toString();
  }
}
