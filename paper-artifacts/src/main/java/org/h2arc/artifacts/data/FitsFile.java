package org.h2arc.artifacts.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.BinaryTable;
import nom.tam.fits.BinaryTableHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.Header;
import nom.tam.fits.ImageData;
import nom.tam.fits.NullDataHDU;
import nom.tam.util.ArrayFuncs;
import nom.tam.util.FitsOutputStream;
import org.h2arc.artifacts.data.DataTable.Column;
import org.h2arc.artifacts.subject.CaveatText;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Caveat;

/** A FITS file in the making: an empty primary header, then named extensions, each one stamped. */
final class FitsFile {

  /** An image's axis, which becomes a linear world coordinate. */
  record NamedAxis(String name, Unit unit, String description, Axis axis) {}

  private final Stamp stamp;
  private final List<BasicHDU<?>> units = new ArrayList<>();

  FitsFile(Stamp stamp) {
    this.stamp = stamp;
    add(new NullDataHDU()).addValue("EXTEND", true, "extensions follow");
    stamp.caveats().forEach(caveat -> primary().insertComment(ascii(CaveatText.sentence(caveat))));
  }

  Header primary() {
    return units.get(0).getHeader();
  }

  /** In single precision, from values whose last axis runs fastest, as in a NumPy array. */
  Header image(String name, String description, double[] values, List<NamedAxis> axes) {
    int[] shape = axes.stream().mapToInt(axis -> axis.axis().count()).toArray();
    Object cells = ArrayFuncs.curl(ArrayFuncs.convertArray(values, float.class), shape);
    Header header = add(ImageData.from(cells).toHDU());
    header.addValue("EXTNAME", ascii(name), description);
    for (int n = 1; n <= axes.size(); n++) {
      NamedAxis axis = axes.get(axes.size() - n);
      header.addValue("CTYPE" + n, axis.name(), axis.description());
      if (!axis.unit().fits().isEmpty()) {
        header.addValue("CUNIT" + n, axis.unit().fits(), null);
      }
      header.addValue("CRPIX" + n, 1.0, null);
      header.addValue("CRVAL" + n, axis.axis().min(), "centre of the first cell");
      header.addValue("CDELT" + n, axis.axis().step(), null);
    }
    return header;
  }

  /** An empty table is left out. */
  void table(String name, String description, DataTable<?> table) {
    if (table.rowCount() == 0) {
      return;
    }
    Object[] arrays = table.columns().stream().map(FitsFile::array).toArray();
    BinaryTableHDU unit = BinaryTable.fromColumnMajor(arrays).toHDU();
    Header header = add(unit);
    header.addValue("EXTNAME", ascii(name), description);
    for (int i = 0; i < arrays.length; i++) {
      Column column = table.columns().get(i);
      unit.setColumnName(i, column.name().toUpperCase(Locale.ROOT), null);
      header.addValue("TCOMM" + (i + 1), ascii(column.description()), null);
      if (!column.unit().fits().isEmpty()) {
        header.addValue("TUNIT" + (i + 1), column.unit().fits(), null);
      }
    }
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Fits fits = new Fits();
        FitsOutputStream out = new FitsOutputStream(bytes)) {
      units.forEach(fits::addHDU);
      // The library puts the time of day in this comment.
      primary().getCard("SIMPLE").setComment("conforms to the FITS standard");
      fits.write(out);
    }
    return bytes.toByteArray();
  }

  /** FITS text is printable ASCII; the rest is escaped as Python's unicode_escape reads it. */
  static String ascii(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c >= ' ' && c <= '~' && c != '\\') {
        out.append((char) c);
      } else {
        out.append(
            String.format(Locale.ROOT, Character.isBmpCodePoint(c) ? "\\u%04x" : "\\U%08x", c));
      }
    }
    return out.toString();
  }

  private Header add(BasicHDU<?> unit) {
    Header header = unit.getHeader();
    header.addValue("OBJECT", ascii(stamp.sightline()), null);
    if (!stamp.component().isEmpty()) {
      header.addValue("COMPNENT", ascii(stamp.component()), null);
    }
    header.addValue(
        "SIMULATE", stamp.simulated(), stamp.simulated() ? "from simulated data" : null);
    header.addValue("CREATOR", "h2arc", null);
    header.addValue("ARCHVERS", stamp.version(), "version of the archive");
    header.addValue("DIGEST", stamp.digest(), null);
    List<String> codes = stamp.caveats().stream().map(Caveat::code).distinct().toList();
    for (int i = 0; i < codes.size(); i++) {
      header.addValue("CAVEAT" + (i + 1), ascii(codes.get(i)), null);
    }
    units.add(unit);
    return header;
  }

  private static Object array(Column column) {
    List<?> cells = column.cells();
    return switch (column.type()) {
      case FLOAT64 -> cells.stream().mapToDouble(Double.class::cast).toArray();
      case INT32 -> cells.stream().mapToInt(Integer.class::cast).toArray();
      case BOOL -> cells.toArray(Boolean[]::new);
      case STRING -> cells.stream().map(cell -> ascii(cell.toString())).toArray(String[]::new);
    };
  }
}
