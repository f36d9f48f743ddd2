package org.h2arc.builder.spectrum;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import nom.tam.fits.AsciiTable;
import nom.tam.fits.BinaryTable;
import nom.tam.fits.Data;
import org.h2arc.builder.Limits;
import org.h2arc.builder.table.Column;
import org.jspecify.annotations.Nullable;

/** A FITS table with a row for each pixel, or with a row of arrays for each segment or order. */
final class FitsTable {
  private final Hdu hdu;
  private final Keywords keywords;
  private final Data layout;
  private final int columnCount;
  private final long rows;
  private boolean filled;

  private FitsTable(Hdu hdu, Keywords primary) {
    this.hdu = hdu;
    this.keywords = hdu.keywords().over(primary);
    double fields = hdu.keywords().number("TFIELDS").orElse(-1.0);
    if (fields < 0 || hdu.axes().size() != 2) {
      throw hdu.damaged("the table has no valid shape");
    }
    Limits.TABLE_COLUMNS.check((long) fields, hdu.place());
    this.columnCount = (int) fields;
    this.rows = hdu.axes().get(1);
    this.layout = hdu.layout();
  }

  static List<Dataset> datasets(Hdu hdu, Keywords primary) {
    FitsTable table = new FitsTable(hdu, primary);
    return hdu.decoding(table::datasets);
  }

  /** The cells of a binary table's column of text; none if it has no such column. */
  static List<String> texts(Hdu hdu, String name) {
    FitsTable table = new FitsTable(hdu, Keywords.NONE);
    return hdu.decoding(() -> table.texts(name));
  }

  private List<String> texts(String name) {
    List<String> texts = new ArrayList<>();
    if (layout instanceof BinaryTable table) {
      requireRowFits(table);
      for (int i = 0; i < columnCount; i++) {
        if (column(i).name().equalsIgnoreCase(name) && isText(table.getDescriptor(i))) {
          for (int row = 0; row < Math.min(rows, Limits.FILES.max()); row++) {
            texts.add(String.valueOf(filled(table).get(row, i)).strip());
          }
        }
      }
    }
    return texts;
  }

  private List<Dataset> datasets() {
    if (layout instanceof AsciiTable ascii) {
      return List.of(
          dataset(
              hdu.place(),
              hdu.name(),
              IntStream.range(0, columnCount).filter(i -> ascii.getColumnType(i).isPrimitive()),
              i -> asciiColumn(ascii, i)));
    }
    if (!(layout instanceof BinaryTable table)) {
      throw hdu.damaged("an unknown kind of table");
    }
    requireRowFits(table);
    List<Integer> numeric =
        IntStream.range(0, columnCount)
            .filter(i -> isNumeric(table.getDescriptor(i)))
            .boxed()
            .toList();
    List<Integer> arrays = numeric.stream().filter(i -> isArray(table.getDescriptor(i))).toList();
    boolean byArray =
        arrays.size() >= 2
            && (rows == 1
                || arrays.stream().anyMatch(this::isFlux)
                || arrays.size() == numeric.size());
    if (!byArray) {
      IntStream scalars = numeric.stream().filter(i -> !arrays.contains(i)).mapToInt(i -> i);
      return List.of(dataset(hdu.place(), hdu.name(), scalars, i -> binaryColumn(table, i)));
    }
    Limits.SEGMENTS.check(rows, hdu.place());
    List<Dataset> datasets = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      int row = i;
      String place = rows == 1 ? hdu.place() : hdu.place() + ", row " + (row + 1);
      datasets.add(
          dataset(
              place,
              rowName(table, row),
              arrays.stream().mapToInt(k -> k),
              k -> cell(table, row, k)));
    }
    return datasets;
  }

  private Dataset dataset(
      String place, String name, IntStream indices, IntFunction<double[]> read) {
    List<Supplier<double[]>> values = new ArrayList<>();
    for (int i = 0; i < columnCount; i++) {
      int index = i;
      values.add(() -> hdu.decoding(() -> read.apply(index)));
    }
    return new Dataset(place, name, keywords, indices.mapToObj(this::column).toList(), values);
  }

  private Column column(int index) {
    Keywords own = hdu.keywords();
    return new Column(
        index,
        own.text("TTYPE" + (index + 1)).orElse(""),
        own.text("TUNIT" + (index + 1)).orElse(""));
  }

  private boolean isFlux(int index) {
    return !Role.FLUX.among(List.of(column(index))).isEmpty();
  }

  /**
   * The library sizes its arrays by the columns' formats, which the file's size has not vouched
   * for.
   */
  @SuppressWarnings("deprecation") // Nothing else gives a column's width in bytes.
  private void requireRowFits(BinaryTable table) {
    long rowBytes = 0;
    for (int i = 0; i < columnCount; i++) {
      BinaryTable.ColumnDesc column = table.getDescriptor(i);
      long length = column.rowLen();
      if (length < 0 || column.getTableBaseCount() < 0 || column.getTableBaseCount() > length) {
        throw hdu.damaged("column " + (i + 1) + " is wider than a row");
      }
      rowBytes += length;
    }
    if (rowBytes != hdu.axes().get(0)) {
      throw hdu.damaged("the columns do not add up to a row");
    }
  }

  /** Hubble's tables name each row's detector segment or echelle order. */
  private String rowName(BinaryTable table, int row) {
    for (int i = 0; i < columnCount; i++) {
      String name = column(i).name().toUpperCase(Locale.ROOT);
      BinaryTable.ColumnDesc column = table.getDescriptor(i);
      if (name.equals("SEGMENT") && isText(column)) {
        return String.valueOf(filled(table).get(row, i)).strip().toUpperCase(Locale.ROOT);
      }
      if (name.equals("SPORDER") && column.isNumeric() && !isArray(column)) {
        return "ORDER" + filled(table).getLong(row, i);
      }
    }
    return hdu.name();
  }

  private double[] asciiColumn(AsciiTable table, int index) {
    Limits.PIXELS.check(rows, hdu.place());
    double[] values = physical(filled(table).getColumn(index), index);
    for (int row = 0; row < values.length; row++) {
      values[row] = table.isNull(row, index) ? Double.NaN : values[row];
    }
    return values;
  }

  private double[] binaryColumn(BinaryTable table, int index) {
    Limits.PIXELS.check(rows, hdu.place());
    return physical(filled(table).getColumn(index), index);
  }

  @SuppressWarnings("deprecation") // Nothing else gives an array's length before it is read.
  private double[] cell(BinaryTable table, int row, int index) {
    BinaryTable.ColumnDesc column = table.getDescriptor(index);
    long length =
        column.isVariableSize()
            ? Array.getLong(filled(table).getRawElement(row, index), 0)
            : column.getElementCount();
    Limits.PIXELS.check(length, hdu.place());
    return physical(filled(table).getElement(row, index), index);
  }

  /** The library hands back stored values, so TSCAL, TZERO and TNULL are applied here. */
  private double[] physical(@Nullable Object stored, int index) {
    if (stored == null || !stored.getClass().isArray()) {
      throw hdu.damaged("column " + (index + 1) + " cannot be read");
    }
    Keywords own = hdu.keywords();
    int number = index + 1;
    return Hdu.physical(
        stored,
        own.number("TSCAL" + number).orElse(1.0),
        own.number("TZERO" + number).orElse(0.0),
        own.number("TNULL" + number));
  }

  private <T extends Data> T filled(T table) {
    if (!filled) {
      hdu.fill(table);
      filled = true;
    }
    return table;
  }

  private static boolean isNumeric(BinaryTable.ColumnDesc column) {
    return (column.isNumeric() && !column.isComplex()) || (column.isLogical() && !column.isBits());
  }

  private static boolean isText(BinaryTable.ColumnDesc column) {
    return column.isString() && !column.isVariableSize();
  }

  private static boolean isArray(BinaryTable.ColumnDesc column) {
    return column.isVariableSize() || column.getElementCount() != 1;
  }
}
