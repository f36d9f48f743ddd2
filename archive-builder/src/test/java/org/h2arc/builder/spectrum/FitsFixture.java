package org.h2arc.builder.spectrum;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes FITS from the standard, apart from the library that reads it. Cards are "KEY=value". */
public final class FitsFixture {
  private static final int BLOCK_BYTES = 2880;

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  /** A file whose primary HDU has no data. */
  public static FitsFixture primary(String... cards) {
    return new FitsFixture().hdu(List.of("SIMPLE=T", "BITPIX=8", "NAXIS=0"), cards, new byte[0]);
  }

  /** A table of doubles with a row for each pixel. The names are separated by spaces. */
  public FitsFixture byRow(String names, double[][] columns, String... cards) {
    return table(names, columns, 1, cards);
  }

  /** A table of doubles with arrays of this length in each cell. */
  FitsFixture table(String names, double[][] columns, int arrayLength, String... cards) {
    int rows = columns[0].length / arrayLength;
    ByteBuffer data = ByteBuffer.allocate(8 * columns.length * columns[0].length);
    for (int row = 0; row < rows; row++) {
      for (double[] column : columns) {
        for (int i = 0; i < arrayLength; i++) {
          data.putDouble(column[row * arrayLength + i]);
        }
      }
    }
    return rawTable(
        names,
        (arrayLength + "D ").repeat(columns.length),
        8 * columns.length * arrayLength,
        rows,
        data.array(),
        cards);
  }

  /** Bytes beyond the rows are the heap. */
  public FitsFixture rawTable(
      String names, String forms, int rowBytes, long rows, byte[] data, String... cards) {
    String[] types = names.split(" ", -1);
    List<String> header =
        new ArrayList<>(
            List.of(
                "XTENSION='BINTABLE'",
                "BITPIX=8",
                "NAXIS=2",
                "NAXIS1=" + rowBytes,
                "NAXIS2=" + rows,
                "PCOUNT=" + Math.max(0, data.length - rowBytes * rows),
                "GCOUNT=1",
                "TFIELDS=" + types.length));
    for (int i = 0; i < types.length; i++) {
      header.add("TTYPE" + (i + 1) + "='" + types[i] + "'");
      header.add("TFORM" + (i + 1) + "='" + forms.split(" ", -1)[i] + "'");
    }
    return hdu(header, cards, data);
  }

  /** An image of doubles; the primary HDU if there is none yet. */
  FitsFixture image(double[][] rows, String... cards) {
    boolean primary = file.size() == 0;
    List<String> header =
        new ArrayList<>(List.of(primary ? "SIMPLE=T" : "XTENSION='IMAGE   '", "BITPIX=-64"));
    header.addAll(
        rows.length == 1
            ? List.of("NAXIS=1", "NAXIS1=" + rows[0].length)
            : List.of("NAXIS=2", "NAXIS1=" + rows[0].length, "NAXIS2=" + rows.length));
    header.addAll(primary ? List.of() : List.of("PCOUNT=0", "GCOUNT=1"));
    ByteBuffer data = ByteBuffer.allocate(8 * rows.length * rows[0].length);
    for (double[] row : rows) {
      for (double value : row) {
        data.putDouble(value);
      }
    }
    return hdu(header, cards, data.array());
  }

  public byte[] bytes() {
    return file.toByteArray();
  }

  private FitsFixture hdu(List<String> required, String[] cards, byte[] data) {
    List<String> all = new ArrayList<>(required);
    all.addAll(List.of(cards));
    StringBuilder header = new StringBuilder();
    for (String card : all) {
      String[] parts = card.split("=", 2);
      if (parts[0].equals("COMMENT")) {
        header.append(String.format(Locale.ROOT, "COMMENT %-72s", parts[1]));
        continue;
      }
      String layout = parts[1].startsWith("'") ? "%-8s= %-70s" : "%-8s= %20s" + " ".repeat(50);
      header.append(String.format(Locale.ROOT, layout, parts[0], parts[1]));
    }
    header.append("END").append(" ".repeat(Math.floorMod(-header.length(), BLOCK_BYTES)));
    file.writeBytes(header.toString().getBytes(StandardCharsets.US_ASCII));
    file.writeBytes(data);
    file.writeBytes(new byte[Math.floorMod(-data.length, BLOCK_BYTES)]);
    return this;
  }
}
