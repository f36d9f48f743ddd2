package org.h2arc.artifacts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.BinaryTableHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.Header;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Quantities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uk.ac.starlink.ecsv.EcsvTableBuilder;
import uk.ac.starlink.table.RowSequence;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.util.ByteArrayDataSource;

/** Reads the data files back with other code than wrote them, and checks what the numbers mean. */
class DataFilesTest {

  private record Row(Map<String, Object> cells) {
    double number(String column) {
      return cells.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    String text(String column) {
      return String.valueOf(cells.get(column));
    }
  }

  @Test
  void theExcitationDiagramDividesByTheWeightsAndItsLineJoinsTheLowestLevels() throws IOException {
    List<Row> rows = ecsv(Example.PUBLISHED, Kind.EXCITATION);
    assertEquals("increasing", rows.get(0).text("model"));
    assertEquals(17.2 - Math.log10(9), rows.get(1).number("logN_over_g"), 1e-3);
    assertEquals(13.5 - Math.log10(9), rows.get(4).number("logN_over_g"), 1e-3);
    assertEquals("upper-limit", rows.get(4).text("status"));
    assertEquals(17.2, rows.get(0).number("T01_line"), 1e-3);
    assertEquals(rows.get(1).number("logN_over_g"), rows.get(1).number("T01_line"), 0.01);
  }

  @Test
  void theLargerFractionGoesWithTheSmallerColumn() throws IOException {
    Subject subject = Example.PUBLISHED.subject();
    double molecular = 2 * Math.pow(10, subject.hydrogen().orElseThrow().logNH2());
    for (Row end : ecsv(Example.PUBLISHED, Kind.FRACTION).subList(0, 2)) {
      assertEquals(Math.log10(molecular), end.number("logN_H") + end.number("log_f_H2"), 1e-6);
    }
  }

  @Test
  void theSchematicPutsTheHostAtItsHeight() throws IOException {
    Row host = ecsv(Example.PUBLISHED, Kind.ORIGIN).get(0);
    // The LMC lies at b = -32.89 degrees.
    assertEquals(-27.15, host.number("z"), 0.02);
    assertEquals(41.98, host.number("along"), 0.02);
  }

  @Test
  void figure1ShowsElevenLinesOfSeveralLevelsAbsorbingAtTheCloudsVelocity() throws IOException {
    List<Row> rows = ecsv(Example.WIDTHS, Kind.SPECTRA);
    List<String> lines = rows.stream().map(row -> row.text("line")).distinct().toList();
    assertEquals(11, lines.size());
    assertTrue(
        lines.stream().map(line -> Example.WIDTHS.subject().transition(line).j()).distinct().count()
            >= 4);
    double core =
        rows.stream()
            .filter(row -> Math.abs(row.number("velocity") + 2) < 8)
            .mapToDouble(row -> row.number("flux") / row.number("level"))
            .filter(Double::isFinite)
            .average()
            .orElseThrow();
    assertTrue(core > 0 && core < 0.6, "the lines' mean core is at " + core);
  }

  @Test
  void theRecipeChoosesTheLinesOfFigure1() throws IOException {
    List<Row> rows = ecsv(Example.PROFILE, Kind.SPECTRA);
    assertEquals(
        List.of("L5-0 R(3)", "L5-0 P(2)"),
        rows.stream().map(row -> row.text("line")).distinct().toList());
    String svg = Example.PROFILE.text(Kind.SPECTRA, Format.SVG);
    assertTrue(svg.contains(">L0-0 R(0)<") && svg.contains(">No data<"));
    List<Row> fitted =
        rows.stream().filter(row -> Math.abs(row.number("residual")) > 0.01).toList();
    assertTrue(fitted.size() > 50);
    fitted.forEach(
        row ->
            assertEquals(
                Math.signum(row.number("flux") - row.number("model")),
                Math.signum(row.number("residual"))));
  }

  @Test
  void theSpectraHoldTheProfileModelAtItsPixels() throws IOException {
    ProfileWindow window = Example.PROFILE.subject().spectroscopy().windows().get(0);
    BinaryTableHDU segment =
        (BinaryTableHDU) fits(Example.PROFILE, Kind.SPECTRA_DATA, window.segment());
    int end = window.firstPixel() + window.model().length();
    assertArrayEquals(
        window.model().toDoubles(),
        Arrays.copyOfRange((double[]) segment.getColumn("MODEL"), window.firstPixel(), end));
    assertArrayEquals(
        window.residual().toDoubles(),
        Arrays.copyOfRange((double[]) segment.getColumn("RESIDUAL"), window.firstPixel(), end));
  }

  @Test
  void aPosteriorCubeReadThroughItsHeaderGivesTheMedianOfTable1() throws IOException {
    BasicHDU<?> cube = fits(Example.WIDTHS, Kind.POSTERIOR_DATA, "POSTERIOR_SAME");
    Header header = cube.getHeader();
    assertEquals(
        List.of("B", "LOGN", "J"),
        Stream.of(1, 2, 3).map(n -> header.getStringValue("CTYPE" + n)).toList());
    float[][] level2 = ((float[][][]) cube.getKernel())[2];
    int row = -1;
    for (double below = 0; below < 0.5; ) {
      for (float cell : level2[++row]) {
        below += cell;
      }
    }
    double median =
        Example.WIDTHS
            .subject()
            .result(Model.SAME, Quantities.levelColumn(2))
            .orElseThrow()
            .value()
            .median();
    double step = header.getDoubleValue("CDELT2");
    assertEquals(median, header.getDoubleValue("CRVAL2") + row * step, step / 2);
  }

  @Test
  void drawsFillTheirCellsAndGiveThePercentilesOfTable1() throws IOException {
    float[] drawn =
        ((float[][]) fits(Example.WIDTHS, Kind.POSTERIOR_DATA, "DRAWN_LOGN_SAME").getKernel())[2];
    double[] sorted =
        IntStream.range(0, drawn.length).mapToDouble(i -> drawn[i]).sorted().toArray();
    Percentiles table =
        Example.WIDTHS
            .subject()
            .result(Model.SAME, Quantities.levelColumn(2))
            .orElseThrow()
            .value();

    assertTrue(Arrays.stream(sorted).distinct().count() > sorted.length / 2);
    assertEquals(table.median(), sorted[sorted.length / 2], 0.02 * (table.p84() - table.p16()));
  }

  @Test
  void table1HasAColumnPerQuantity() throws IOException {
    Row same = ecsv(Example.PUBLISHED, Kind.PROPERTIES).get(0);
    assertEquals("same", same.text("model"));
    assertEquals(15.2, same.number("logN_J2"), 1e-3);
    assertEquals(15.8, same.number("logN_J2_p84"), 0.01);
    assertEquals(13.6, same.number("logN_J4_p95"), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "erg/s/cm2/A, FLUX_DENSITY",
    "erg /s /cm**2 /angstrom, FLUX_DENSITY",
    "ERG CM-2 S-1 ANG-1, FLUX_DENSITY",
    "erg/s/cm2/Hz, NONE",
    "1e-14 erg/s/cm2/A, NONE",
    "erg/s/cm2/A x 1e-14, NONE",
    "erg/s/cm2/A/arcsec2, NONE",
    "'', NONE"
  })
  void aFluxGetsAUnitOnlyIfItsSpellingLeavesNoDoubt(String spelling, Unit unit) {
    assertEquals(unit, Unit.ofFlux(spelling));
  }

  private static List<Row> ecsv(Example example, Kind kind) throws IOException {
    ByteArrayDataSource source =
        new ByteArrayDataSource("table", example.render(kind, Format.ECSV));
    List<Row> rows = new ArrayList<>();
    try (StarTable table =
            new EcsvTableBuilder().makeStarTable(source, false, StoragePolicy.PREFER_MEMORY);
        RowSequence sequence = table.getRowSequence()) {
      while (sequence.next()) {
        Map<String, Object> cells = new HashMap<>();
        for (int i = 0; i < table.getColumnCount(); i++) {
          cells.put(table.getColumnInfo(i).getName(), sequence.getCell(i));
        }
        rows.add(new Row(cells));
      }
    }
    return rows;
  }

  private static BasicHDU<?> fits(Example example, Kind kind, String name) throws IOException {
    try (Fits fits = new Fits(new ByteArrayInputStream(example.render(kind, Format.FITS)))) {
      return Objects.requireNonNull(fits.getHDU(name));
    }
  }
}
