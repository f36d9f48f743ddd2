package org.h2arc.builder.simulation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.BinaryTable;
import nom.tam.fits.BinaryTableHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.NullDataHDU;
import nom.tam.util.ArrayFuncs;
import nom.tam.util.FitsOutputStream;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Segment;

/** Writes segments in the layout of CalFUSE's {@code all} files: one table each. */
final class FuseFile {
  private FuseFile() {}

  static byte[] write(Simulation simulation, List<Segment> segments) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Fits fits = new Fits();
        FitsOutputStream out = new FitsOutputStream(bytes)) {
      fits.addHDU(primary(simulation));
      for (Segment segment : segments) {
        fits.addHDU(table(segment));
      }
      // The library's own comment is the time of day.
      fits.getHDU(0).getHeader().getCard("SIMPLE").setComment("");
      fits.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static BasicHDU<?> primary(Simulation simulation) {
    NullDataHDU primary = new NullDataHDU();
    primary.addValue("TELESCOP", "FUSE", "");
    primary.addValue("INSTRUME", "FUV", "");
    primary.addValue("TARGNAME", "SIMULATED", "");
    primary.addValue("SIMULATE", true, "made by h2arc; not an observation");
    primary.addValue("SEED", Long.toString(simulation.seed()), "of the simulation");
    primary.addValue("APERTURE", "MDRS", "");
    primary.addValue("DETECTOR", "ALL", "");
    primary.addValue("RA_TARG", simulation.position().raDeg(), "[deg] J2000");
    primary.addValue("DEC_TARG", simulation.position().decDeg(), "[deg] J2000");
    primary.addValue("V_LSRSTD", simulation.lsrCorrectionKms(), "[km/s] LSR less heliocentric");
    return primary;
  }

  private static BinaryTableHDU table(Segment segment) {
    BinaryTableHDU table =
        BinaryTable.fromColumnMajor(
                new Object[] {
                  floats(segment.wavelengthA()), floats(segment.flux()), floats(segment.error())
                })
            .toHDU();
    List<String> names = List.of("WAVE", "FLUX", "ERROR");
    for (int column = 0; column < names.size(); column++) {
      table.setColumnName(column, names.get(column), "");
      table.addValue("TUNIT" + (column + 1), column == 0 ? "ANGSTROMS" : "ERG/CM2/S/A", "");
    }
    table.addValue("EXTNAME", segment.name(), "");
    return table;
  }

  private static float[] floats(NumericArray array) {
    return (float[]) ArrayFuncs.convertArray(array.toDoubles(), float.class);
  }
}
